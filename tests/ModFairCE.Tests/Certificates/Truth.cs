using System.Text.Json.Nodes;

namespace ModFairCE.Tests;

/// <summary>Holds a verdict, and the certificate that it accepts, to the enumeration of all partitions.</summary>
internal sealed class Truth(Graph graph)
{
    public void AssertTrue(Verdict verdict, JsonObject certificate)
    {
        var problem = verdict.Problem!;
        if (problem.Tolerance is { IsNormalised: true })
        {
            var blind = Enumeration.FewestEdits(graph, new Problem { Variant = problem.Variant })!.Value;
            Assert.Equal(problem.Tolerance.Value * 2 * blind / graph.Groups.Min(group => group.Size), verdict.Delta);
            problem = problem with { Tolerance = Tolerance.Absolute(verdict.Delta!.Value) };
        }

        var best = Enumeration.Permitted(graph, problem).MinBy(cost => Rank(problem, cost));
        Assert.Equal((string?)certificate["status"], verdict.Status.ToString(), ignoreCase: true);
        Assert.Equal(((long?)certificate["edits"], (long?)certificate["lowerBound"]), (verdict.Edits, verdict.LowerBound));
        Assert.False(best?.Edits < verdict.LowerBound);
        Assert.True(verdict.Status != SolveStatus.Infeasible || best is null);
        Assert.Equal(verdict.Status is SolveStatus.Optimal or SolveStatus.Feasible, certificate["clusterOf"] is not null);
        if (certificate["clusterOf"] is JsonArray labels)
        {
            var ids = certificate["vertices"]!.AsArray().Select(id => (string)id!).ToList();
            var own = Enumeration.Judge(graph, problem, [.. graph.Ids.Select(id => (int)labels[ids.IndexOf(id)]!)]);
            Assert.Equal(own?.Edits, verdict.Edits);
            Assert.True(verdict.Status != SolveStatus.Optimal || Rank(problem, own!) == Rank(problem, best!));
        }
    }

    private static (Rational, Rational) Rank(Problem problem, Enumeration.Cost cost) => problem.Objective switch
    {
        Objective.WorstGroup => (cost.WorstAverage, cost.Edits),
        Objective.FairestOptimum => (cost.Edits, cost.Imbalance),
        _ => (cost.Edits, 0),
    };
}
