using ModFairCE.Model;
using ModFairCE.Parameterized;

namespace ModFairCE.Tests;

public class MatchingTests
{
    [Fact]
    public void It_finds_the_best_clustering_and_claims_no_more_than_is_certain()
    {
        var random = new Random(1);
        var seen = new HashSet<(bool Found, bool Finished)>();
        for (var round = 0; round < 500; round++)
        {
            var graph = TestGraphs.Random(random, random.Next(3, 9));
            var mostMono = round % 25 == 0 ? 99 : random.Next(5);
            var problem = RandomProblems.Any(random, graph) with { MonoOnly = false, MaxVertexEdits = null, Shares = [] };
            var instance = new Instance(graph, problem with { MaxMonoEdits = mostMono });
            var best = MethodCases.Best(instance.Problem, Enumeration.Permitted(graph, instance.Problem));

            var outcome = MatchingMethod.Solve(instance, new SolveOptions { Seed = round }, MethodCases.Never);

            MethodCases.AssertFound(instance, outcome, best);
            Assert.True(best is null || (outcome.Finished ? outcome.LowerBound == best.Edits : outcome.LowerBound < best.Edits));
            seen.Add((best is not null, outcome.Finished));
        }

        // Optimal, infeasible, and both of the answers that rest on chance.
        Assert.Equal(4, seen.Count);
    }

    [Fact]
    public void Exact_matching_finds_just_the_costs_that_occur()
    {
        var random = new Random(2);
        var matching = new ExactMatching(1e-40, random, MethodCases.Never);
        for (var round = 0; round < 60; round++)
        {
            var (rows, columns) = (random.Next(1, 5), random.Next(4, 6));
            var costs = Enumerable.Range(0, rows)
                .Select(_ => random.GetItems<int?>([null, null, null, -4, -1, 0, 1, 2, 5, 7, 8], columns))
                .ToArray();
            var occurring = Totals(costs, 0, 0).ToHashSet();

            Assert.Equal(occurring.Min(total => (long?)total), Assignment.Cheapest(costs)?.Cost);
            Assert.Equal(occurring.Max(total => (long?)total), Assignment.Dearest(costs)?.Cost);
            for (var least = -18; least <= 34; least++)
            {
                var expected = occurring.Where(total => total >= least && total <= least + 2).Min(total => (long?)total);
                Assert.Equal(expected, matching.LeastCost(costs, least, least + 2));
            }

            foreach (var total in occurring.Take(4))
            {
                var found = matching.Find(costs, total);
                Assert.Distinct(found);
                Assert.Equal(total, found.Select((column, row) => costs[row][column]!.Value).Sum());
            }
        }
    }

    [Fact]
    public void It_solves_sixty_vertices_when_each_group_is_nearly_clustered()
    {
        // Deleting an edge of the red path costs 2/24. Each edit between the groups costs blue 1/36 and red 1/24, which makes it
        // worse, so balance needs blue edits: with two, 4/36 − 2/24 = t·(1/24 − 1/36) at t = 2.
        var bluePairs = Enumerable.Range(12, 18).Select(i => new Edge(2 * i, (2 * i) + 1));
        var graph = Graph.Create(60, [new(0, 1), new(1, 2), .. bluePairs])
            .WithGroups([.. Enumerable.Range(0, 60).Select(v => v < 24 ? "red" : "blue")]);
        var instance = new Instance(graph, new Problem { Tolerance = Tolerance.Absolute(0), MaxMonoEdits = 3 });

        var outcome = MatchingMethod.Solve(instance, new SolveOptions(), MethodCases.Never);

        var clustering = new Clustering(graph, outcome.Labels);
        Assert.Equal((true, 5, 0), (outcome.Finished, clustering.Edits, clustering.Imbalance));
    }

    [Fact]
    public void A_stopped_search_claims_nothing()
    {
        var instance = new Instance(TestGraphs.Random(new Random(3), 120), new Problem { MaxMonoEdits = 5000 });

        var outcome = MatchingMethod.Solve(instance, new SolveOptions(), Deadline.After(TimeSpan.FromMilliseconds(50), default));

        Assert.Equal((false, null), (outcome.Finished, outcome.Labels));
    }

    [Fact]
    public void What_it_cannot_do_is_refused_by_name()
    {
        var (graph, problem) = (TestGraphs.Figure1, new Problem { MaxMonoEdits = 2 });
        MatchingMethod.Check(graph, problem);

        Assert.Contains("--max-mono", Refusal(graph, Problem.ColourBlind));
        Assert.Contains("exactly two groups", Refusal(TestGraphs.Random(new Random(1), 6, groupCount: 3), problem));
        Assert.Contains("every vertex", Refusal(Graph.Create(3, []).WithGroups(["a", "b", null]), problem));
        Assert.Contains("objective", Refusal(graph, problem with { Objective = Objective.WorstGroup }));
        Assert.Contains("same-colour edits only", Refusal(graph, problem with { MonoOnly = true }));
        Assert.Contains("at a vertex", Refusal(graph, problem with { MaxVertexEdits = 2 }));
        Assert.Contains("shares", Refusal(graph, problem with { Shares = [new("red", 0, 1)] }));

        static string Refusal(Graph graph, Problem problem) =>
            Assert.Throws<BadInputException>(() => MatchingMethod.Check(graph, problem)).Message;
    }

    private static IEnumerable<int> Totals(int?[][] costs, int row, int usedColumns) => row == costs.Length
        ? [0]
        : from column in Enumerable.Range(0, costs[row].Length)
          where costs[row][column] is not null && (usedColumns & (1 << column)) == 0
          from rest in Totals(costs, row + 1, usedColumns | (1 << column))
          select costs[row][column]!.Value + rest;
}
