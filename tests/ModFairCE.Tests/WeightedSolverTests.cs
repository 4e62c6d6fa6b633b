namespace ModFairCE.Tests;

/// <summary>
/// Holds every method to the enumeration of all partitions, with weights and under all conditions and objectives.
/// </summary>
public class WeightedSolverTests
{
    [Theory]
    [InlineData(1, true, 1)]
    [InlineData(2, true, 3)]
    [InlineData(3, false, 1)]
    public void The_solver_finds_the_best_or_proves_that_nothing_is_permitted(int seed, bool isWeighted, int threads)
    {
        var infeasible = 0;
        foreach (var (round, graph, problem)
            in Cases(seed, 500, random => isWeighted ? RandomProblems.Weighted(random) : RandomProblems.Graph(random, 7)))
        {
            var result = Solver.Solve(graph, problem, new SolveOptions { Seed = round, Threads = threads });

            AssertBest(round, result);
            infeasible += result.Status == SolveStatus.Infeasible ? 1 : 0;
        }

        Assert.InRange(infeasible, 50, 400);
    }

    [Fact]
    public void So_does_the_integer_program()
    {
        foreach (var (round, graph, problem) in Cases(4, 100, random => RandomProblems.Weighted(random, 6, isMild: true)))
        {
            AssertBest(round, Solver.Solve(graph, problem, new SolveOptions { Method = Method.Ilp }));
        }
    }

    [Fact]
    public void The_heuristic_claims_nothing_false()
    {
        var proven = 0;
        foreach (var (round, graph, problem) in Cases(5, 200, random => RandomProblems.Weighted(random)))
        {
            var result = Solver.Solve(graph, problem, new SolveOptions { Method = Method.Heuristic });

            if (result.Status is SolveStatus.Optimal or SolveStatus.Infeasible)
            {
                AssertBest(round, result);
                proven++;
            }
            else if (Enumeration.Best(graph, problem) is { } best)
            {
                Assert.True(result.CostBound <= best.Total, $"round {round}");
                Assert.False(result.ObjectiveBound > Enumeration.Rank(problem.Objective, best).Item1, $"round {round}");
            }
        }

        Assert.InRange(proven, 50, 199);
    }

    [Fact]
    public void Earlier_results_of_any_problem_never_change_the_best()
    {
        var random = new Random(6);
        for (var round = 0; round < 40; round++)
        {
            var (graph, earlier) = (RandomProblems.Weighted(random, 6), new List<SolveResult>());
            for (var step = 0; step < 8; step++)
            {
                earlier.Add(Solver.Solve(graph, RandomProblems.Wide(random, graph), new SolveOptions { Earlier = [.. earlier] }));

                AssertBest(round, earlier[^1]);
            }
        }
    }

    [Theory]
    [InlineData(Method.Fpt)]
    [InlineData(Method.Matching)]
    public void The_parameterised_methods_refuse_weights(Method method)
    {
        var graph = RandomProblems.Weighted(new Random(7));

        var refusal = Assert.Throws<BadInputException>(() => Solver.Solve(graph, null, new SolveOptions { Method = method }));

        Assert.Contains("does not support weights", refusal.Message);
    }

    private static IEnumerable<(int Round, Graph Graph, Problem Problem)> Cases(int seed, int count, Func<Random, Graph> draw)
    {
        var random = new Random(seed);
        for (var round = 0; round < count; round++)
        {
            var graph = draw(random);
            yield return (round, graph, round % 5 == 0 ? Problem.ColourBlind : RandomProblems.Wide(random, graph));
        }
    }

    private static void AssertBest(int round, SolveResult result)
    {
        var (best, objective) = (Enumeration.Best(result.Graph, result.Problem), result.Problem.Objective);
        Assert.Equal((round, best is null ? SolveStatus.Infeasible : SolveStatus.Optimal), (round, result.Status));
        if (best is not null)
        {
            var found = Enumeration.Judge(result.Graph, result.Problem, result.Clustering!.Labels)!;
            Assert.Equal((round, Enumeration.Rank(objective, best)), (round, Enumeration.Rank(objective, found)));
            Assert.Equal((round, found.Total, found.Total, found.Edits), (round, result.Cost, result.CostBound, result.Edits));
            Assert.Equal(result.ObjectiveValue, result.ObjectiveBound);
        }
    }
}
