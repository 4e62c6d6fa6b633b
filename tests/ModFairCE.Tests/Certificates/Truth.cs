using System.Text.Json.Nodes;

namespace ModFairCE.Tests;

/// <summary>Holds a verdict, and the certificate that it accepts, to the enumeration of all partitions.</summary>
internal static class Truth
{
    public static void AssertTrue(Graph graph, Verdict verdict, JsonObject certificate)
    {
        var problem = verdict.Problem!;
        if (problem.Tolerance is { IsNormalised: true })
        {
            var blind = Enumeration.Best(graph, new Problem { Variant = problem.Variant })!.Total;
            Assert.Equal(problem.Tolerance.Value * 2 * blind / graph.Groups.Min(group => group.Size), verdict.Delta);
            problem = problem with { Tolerance = Tolerance.Absolute(verdict.Delta!.Value) };
        }

        var best = Enumeration.Best(graph, problem);
        Assert.Equal((string?)certificate["status"], verdict.Status.ToString(), ignoreCase: true);
        Assert.Equal(Rational.Parse((certificate["costBound"] ?? certificate["lowerBound"])!.ToString()), verdict.CostBound);
        Assert.Equal(verdict.Status is SolveStatus.Optimal or SolveStatus.Feasible, certificate["clusterOf"] is not null);
        Assert.False(best?.Total < verdict.CostBound || best?.Edits < verdict.LowerBound);
        Assert.False(best is not null && Enumeration.Rank(problem.Objective, best).Item1 < verdict.ObjectiveBound);
        Assert.True(verdict.Status != SolveStatus.Infeasible || best is null);
        if (certificate["clusterOf"] is JsonArray labels)
        {
            var ids = certificate["vertices"]!.AsArray().Select(id => (string)id!).ToList();
            var own = Enumeration.Judge(graph, problem, [.. graph.Ids.Select(id => (int)labels[ids.IndexOf(id)]!)]);
            Assert.NotNull(own);
            var rank = Enumeration.Rank(problem.Objective, own);
            Assert.Equal((own.Edits, own.Edits, own.Total), ((long?)certificate["edits"], verdict.Edits, verdict.Cost));
            Assert.Equal(own.Total, Rational.Parse((certificate["cost"] ?? certificate["edits"])!.ToString()));
            Assert.Equal(rank.Item1, verdict.ObjectiveValue ?? rank.Item1);
            Assert.True(verdict.Status != SolveStatus.Optimal || rank == Enumeration.Rank(problem.Objective, best!));
        }
    }
}
