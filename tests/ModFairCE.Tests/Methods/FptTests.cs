using ModFairCE.Model;
using ModFairCE.Parameterized;
using ModFairCE.Proofs;

namespace ModFairCE.Tests;

public class FptTests
{
    [Fact]
    public void Every_problem_agrees_with_enumeration()
    {
        var random = new Random(1);
        var feasible = 0;
        for (var round = 0; round < 400; round++)
        {
            var instance = MethodCases.Any(random, Objective.FewestEdits, Objective.FairestOptimum);

            feasible += MethodCases.AssertSolved(instance, Solve(instance)) ? 1 : 0;
        }

        Assert.InRange(feasible, 100, 360);
    }

    [Fact]
    public void The_reduction_rules_lose_no_solution_among_many_small_cliques()
    {
        var random = new Random(2);
        var extended = 0;
        for (var round = 0; round < 120; round++)
        {
            // One path to mend, beside isolated vertices and edges of which fairness may need some.
            var edges = Enumerable.Range(0, random.Next(3)).Select(i => new Edge(3 + (2 * i), 4 + (2 * i)));
            var graph = Graph.Create(8, [new(0, 1), new(1, 2), .. edges])
                .WithGroups([.. Enumerable.Range(0, 8).Select(v => v == 0 || (v < 7 && random.Next(2) == 0) ? "g0" : "g1")]);
            var instance = new Instance(graph, new Problem { Tolerance = Tolerance.Absolute(new Rational(random.Next(3), 12)) });

            var outcome = Solve(instance);

            extended += MethodCases.AssertSolved(instance, outcome) && outcome.LowerBound > 1 ? 1 : 0;
        }

        Assert.InRange(extended, 40, 120);
    }

    [Fact]
    public void The_reduction_rules_keep_only_what_the_budget_can_reach()
    {
        var graph = TestGraphs.Parse("b1 b2 b3 r1 r2 r3 r4 b4 r5 b5 r6 b6 r7 r8", "b1-b2 b2-b3 b1-b3 b4-r5 b5-r6 r7-r8");
        var leaf = EditedGraph.Of(graph, Variant.Editing);

        var kept = ReductionRules.Apply(leaf, leaf.Labels(), budget: 1);

        Assert.Equal("r1 r2 b4 r5 b6 r7 r8", string.Join(' ', kept.Select(v => graph.Ids[v])));
    }

    [Fact]
    public void A_large_graph_with_few_edits_is_solved()
    {
        // Mending the red path costs red one edit, and only one blue edit can balance it.
        var pairs = Enumerable.Range(1, 9999).Select(i => new Edge(3 * i, (3 * i) + 1));
        var graph = Graph.Create(30_000, [new(0, 1), new(1, 2), .. pairs])
            .WithGroups([.. Enumerable.Range(0, 30_000).Select(v => v < 15_000 ? "red" : "blue")]);

        var outcome = Solve(new Instance(graph, new Problem { Tolerance = Tolerance.Absolute(0) }));

        var clustering = new Clustering(graph, outcome.Labels);
        Assert.Equal((true, 2, 0), (outcome.Finished, clustering.Edits, clustering.Imbalance));
    }

    [Fact]
    public void The_fairest_minimal_solution_agrees_with_enumeration()
    {
        var random = new Random(3);
        for (var round = 0; round < 200; round++)
        {
            var graph = TestGraphs.Random(random, random.Next(4, 8), random.Next(2, 5), round % 4 == 0);
            var problem = new Problem
            {
                Objective = Objective.FairestMinimal,
                Variant = (Variant)Math.Max(0, random.Next(-2, 3)),
                MaxEdits = random.Next(2, 14),
            };
            var solutions = Enumeration.Partitions(graph.VertexCount)
                .Select(labels => (Pairs: EditedPairs(graph, labels), Cost: Enumeration.Judge(graph, problem, labels)))
                .ToArray();
            var minimal = Array.FindAll(solutions, s => solutions.Count(t => (t.Pairs & s.Pairs) == t.Pairs) == 1);
            var best = MethodCases.Best(problem, minimal.Select(s => s.Cost).OfType<Enumeration.Cost>());
            var instance = new Instance(graph, problem);

            var outcome = Solve(instance);

            if (MethodCases.AssertSolved(instance, outcome, best))
            {
                Assert.Contains(EditedPairs(graph, outcome.Labels!), minimal.Select(s => s.Pairs));
            }
        }
    }

    [Fact]
    public void A_stopped_search_returns_a_bound_and_no_claim()
    {
        var instance = new Instance(TestGraphs.Random(new Random(4), 80), Problem.ColourBlind);
        using var cancellation = new CancellationTokenSource();
        var options = new SolveOptions { Progress = new OnProgress(_ => cancellation.CancelAfter(50)) };

        var outcome = FptMethod.Solve(instance, options, Deadline.After(null, cancellation.Token));

        Assert.Equal((false, null), (outcome.Finished, outcome.Labels));
        Assert.InRange(outcome.LowerBound, 1, instance.Graph.EdgeCount);
    }

    [Fact]
    public void What_it_cannot_do_is_refused_by_name()
    {
        var path = Graph.Create(2001, [.. Enumerable.Range(0, 2000).Select(v => new Edge(v, v + 1))]);
        var worstGroup = new Problem { Objective = Objective.WorstGroup };

        Assert.Contains("fpt takes at most 2,000", Assert.Throws<BadInputException>(() => FptMethod.Check(path, new())).Message);
        Assert.Contains("worst group", Assert.Throws<BadInputException>(() => FptMethod.Check(path, worstGroup)).Message);
    }

    private static Outcome Solve(Instance instance) => FptMethod.Solve(instance, new SolveOptions(), MethodCases.Never);

    private static long EditedPairs(Graph graph, int[] labels) => (
        from u in Enumerable.Range(0, labels.Length)
        from v in Enumerable.Range(0, u)
        where labels[u] == labels[v] != graph.HasEdge(u, v)
        select 1L << ((u * labels.Length) + v)).Sum();
}
