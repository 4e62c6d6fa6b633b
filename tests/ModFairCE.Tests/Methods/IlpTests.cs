using ModFairCE.Ilp;
using ModFairCE.Model;

namespace ModFairCE.Tests;

public class IlpTests
{
    public static TheoryData<IlpBackend> Backends => [.. Enum.GetValues<IlpBackend>()];

    [Theory]
    [InlineData(IlpBackend.Highs, 150)]
    [InlineData(IlpBackend.Scip, 60)]
    [InlineData(IlpBackend.CpSat, 60)]
    public void Every_problem_agrees_with_enumeration(IlpBackend backend, int rounds)
    {
        var random = new Random(rounds + (int)backend);
        var feasible = 0;
        for (var round = 0; round < rounds; round++)
        {
            var instance = MethodCases.Any(random, Objective.FewestEdits, Objective.WorstGroup, Objective.FairestOptimum);
            var options = new SolveOptions { IlpBackend = backend, Seed = -round, Threads = 1 + (round % 10 / 9) };

            feasible += MethodCases.AssertSolved(instance, IlpMethod.Solve(instance, options, MethodCases.Never)) ? 1 : 0;
        }

        Assert.InRange(feasible, rounds / 4, rounds - (rounds / 10));
    }

    [Theory]
    [MemberData(nameof(Backends))]
    public void A_tolerance_a_hair_too_small_is_not_rounded_up(IlpBackend backend)
    {
        Assert.Equal(5, Edits("0.7"));
        Assert.Equal(6, Edits("0.699999999999999999999999"));

        long Edits(string delta)
        {
            var instance = new Instance(TestGraphs.Figure1, new() { Tolerance = Tolerance.Absolute(Rational.Parse(delta)) });
            var outcome = IlpMethod.Solve(instance, new SolveOptions { IlpBackend = backend }, MethodCases.Never);
            return new Clustering(TestGraphs.Figure1, outcome.Labels).Edits;
        }
    }

    [Theory]
    [MemberData(nameof(Backends))]
    public void Graphs_without_a_triple_are_solved(IlpBackend backend)
    {
        Graph[] graphs = [Graph.Create(0, []), Graph.Create(1, []), Graph.Create(2, []), Graph.Create(2, [new(0, 1)])];
        foreach (var graph in graphs)
        {
            var instance = new Instance(graph, Problem.ColourBlind);

            MethodCases.AssertSolved(instance, IlpMethod.Solve(instance, new() { IlpBackend = backend }, MethodCases.Never));
        }
    }

    [Fact]
    public void The_model_is_the_papers()
    {
        var fair = new Instance(TestGraphs.Figure1, new Problem { Tolerance = Tolerance.Absolute(0) });

        var model = new TriangleProgram(fair, MethodCases.Never).Model;

        // Nine vertices have 36 pairs and 84 triples.
        Assert.Equal((36, (3 * 84) + 1), (model.Costs.Length, model.RowCount));
    }

    [Theory]
    [MemberData(nameof(Backends))]
    public void A_solve_that_would_take_hours_ends_at_its_limit_and_on_cancellation(IlpBackend backend)
    {
        var (instance, options) = (Hard(), new SolveOptions { IlpBackend = backend });
        using var cancellation = new CancellationTokenSource();

        var limited = IlpMethod.Solve(instance, options, Deadline.After(TimeSpan.FromSeconds(0.3), CancellationToken.None));
        cancellation.CancelAfter(300);
        var cancelled = IlpMethod.Solve(instance, options, Deadline.After(null, cancellation.Token));

        Assert.False(limited.Finished || cancelled.Finished);
    }

    [Fact]
    public void Highs_keeps_its_solution_and_its_own_bound_when_it_is_stopped()
    {
        var instance = Hard();
        using var cancellation = new CancellationTokenSource();
        var progress = new OnProgress(state =>
        {
            if (state is { Edits: not null, LowerBound: > 0 })
            {
                cancellation.Cancel();
            }
        });

        var outcome = IlpMethod.Solve(instance, new() { Progress = progress }, Deadline.After(null, cancellation.Token));

        Assert.False(outcome.Finished);
        Assert.InRange(outcome.LowerBound, 1, new Clustering(instance.Graph, outcome.Labels).Edits - 1);
    }

    [Fact]
    public void A_model_that_will_not_fit_is_refused()
    {
        var tooMany = Assert.Throws<BadInputException>(() => IlpMethod.Check(Graph.Create(251, []), Problem.ColourBlind));
        var tooLarge = Assert.Throws<BadInputException>(() => IlpMethod.Check(Graph.Create(200, []), new(), 1L << 31));

        Assert.Contains("at most 250 vertices", tooMany.Message);
        Assert.Contains("3,940,200 rows", tooLarge.Message);
        IlpMethod.Check(Graph.Create(80, []), Problem.ColourBlind, 1L << 31);
    }

    /// <summary>Half of all pairs, at random: the relaxation is weak, and there is no structure to find.</summary>
    private static Instance Hard()
    {
        var random = new Random(1);
        var pairs = from u in Enumerable.Range(0, 36) from v in Enumerable.Range(0, u) select new Edge(u, v);
        return new Instance(Graph.Create(36, [.. pairs.Where(_ => random.Next(2) == 0)]), Problem.ColourBlind);
    }
}
