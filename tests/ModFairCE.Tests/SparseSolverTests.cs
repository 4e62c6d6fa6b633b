using System.Text.Json.Nodes;
using ModFairCE.Bounds;
using ModFairCE.Exact;
using ModFairCE.Model;
using ModFairCE.Proofs;
using static ModFairCE.Tests.CertificateJson;

namespace ModFairCE.Tests;

/// <summary>The path of large graphs, on graphs small enough to hold it to enumeration or to the table of all pairs.</summary>
public class SparseSolverTests
{
    private static readonly SolveOptions Sparse = new() { Certify = true, SparseAtOnce = true };

    /// <summary>Three rings of seven. They need twelve deletions, and the relaxation leaves a gap of one and a half.</summary>
    private static readonly Edge[] Rings = [.. Enumerable.Range(0, 21).Select(v => new Edge(v, v % 7 == 6 ? v - 6 : v + 1))];

    [Theory]
    [InlineData(1, false, 1)]
    [InlineData(2, true, 1)]
    [InlineData(3, true, 2)]
    public void Any_mix_of_conditions_gets_the_best_and_a_certificate_that_holds(int seed, bool isWeighted, int threads)
    {
        var (random, split) = (new Random(seed), 0);
        for (var round = 0; round < 100; round++)
        {
            var graph = isWeighted ? RandomProblems.Weighted(random, 6, isMild: threads > 1) : RandomProblems.Graph(random, 7);
            var problem = RandomProblems.Wide(random, graph);

            var result = Solver.Solve(graph, problem, Sparse with { Seed = round, Threads = threads });

            var (best, certificate) = (Enumeration.Best(graph, problem), Json(result));
            var (verdict, status) = (Verify(graph, certificate), best is null ? SolveStatus.Infeasible : SolveStatus.Optimal);
            Assert.Equal((round, status, best?.Total), (round, result.Status, result.Cost));
            Assert.Equal((round, null, status), (round, verdict.Fault, verdict.Status));
            split += certificate.ToJsonString().Contains("\"split\"") ? 1 : 0;
        }

        Assert.InRange(split, 5, 100);
    }

    [Fact]
    public void Graphs_with_hubs_get_the_same_optimum_as_over_all_pairs()
    {
        var random = new Random(4);
        for (var round = 0; round < 12; round++)
        {
            var plain = TestGraphs.Random(random, 36, density: 0.08);
            var spokes = Enumerable.Range(0, 40).Select(i => new Edge(i % 3, random.Next(3, 36)));
            var graph = Graph.Create(36, [.. plain.Edges, .. spokes])
                .WithGroups([.. Enumerable.Range(0, 36).Select(plain.GroupNameOf)]);
            var problem = new Problem
            {
                Variant = round % 3 == 0 ? Variant.Deletion : Variant.Editing,
                Tolerance = round % 2 == 0 ? Tolerance.Absolute(new Rational(1, 2)) : null,
            };

            var result = Solver.Solve(graph, problem, Sparse);

            Assert.Equal((round, Solver.Solve(graph, problem).Cost), (round, result.Cost));
            Assert.Equal((round, null, result.Status), (round, Verify(graph, Json(result)).Fault, SolveStatus.Optimal));
        }
    }

    [Fact]
    public void Lazy_rows_give_the_bound_and_the_reduced_costs_of_rows_with_all_their_pairs()
    {
        var random = new Random(5);
        for (var round = 0; round < 200; round++)
        {
            var graph = round % 2 == 0 ? RandomProblems.Weighted(random, 14) : TestGraphs.Random(random, 14, density: 0.2);
            var (conditions, n) = (new Conditions(new Instance(graph, Problem.ColourBlind)), graph.VertexCount);
            var (complete, sparse) = (new PairTable(conditions, isComplete: true), new PairTable(conditions, isComplete: false));
            Relaxation[] both = [new(complete, conditions), new(sparse, conditions)];
            for (var row = 0; row < 12; row++)
            {
                var all = Enumerable.Range(0, n).OrderBy(_ => random.Next()).Take(random.Next(2, n + 1)).ToArray();
                var (centres, y) = (random.Next(1, Math.Min(3, all.Length)), Math.Max(0, random.NextSingle() - 0.3f));
                Array.ForEach(both, one => one.Pool.AddPartition(one.Table, all.AsSpan(..centres), all.AsSpan(centres..), y));
            }

            var (expected, lazy) = (new ExactBound(complete, 1), new ExactBound(sparse, 1));
            expected.Evaluate(both[0]);
            foreach (var links in (bool[])[false, true, true, false])
            {
                lazy.Evaluate(both[1], links);
                Assert.Equal((round, expected.Value), (round, lazy.Value));
            }

            var every = Enumerable.Range(0, n).ToArray();
            var costs = lazy.ReducedCostsAmong(every, every);
            Assert.Equal(
                from u in every from v in every where u != v select expected.ReducedCosts[complete.Find(u, v)],
                from u in every from v in every where u != v select costs[(u * n) + v]);
        }
    }

    [Fact]
    public void Twins_are_all_vertices_that_can_trade_places()
    {
        var (random, found) = (new Random(6), 0);
        for (var round = 0; round < 300; round++)
        {
            var graph = TestGraphs.Random(random, 7, density: random.NextDouble());
            var (twins, all) = (Twins.Of(new Instance(graph, Problem.ColourBlind)), Enumerable.Range(0, 7).ToArray());
            foreach (var u in all)
            {
                var alike = all.Where(v => graph.GroupOf(u) == graph.GroupOf(v)
                    && all.All(w => w == u || w == v || graph.HasEdge(u, w) == graph.HasEdge(v, w)));

                Assert.Equal(alike, twins.With(u).Order());
                found += twins.With(u).Length - 1;
            }
        }

        Assert.InRange(found, 300, int.MaxValue);
    }

    [Theory]
    [InlineData(SparseTuning.MostOpenEntries, true)]
    [InlineData(200, false)]
    public void A_tree_that_outgrows_its_room_is_given_up_and_refutes_nothing(long room, bool refutes)
    {
        var conditions = new Conditions(new Instance(Graph.Create(21, Rings), new Problem { Variant = Variant.Deletion }));
        var (table, incumbent) = (new PairTable(conditions, isComplete: false), new Incumbent(conditions));
        var root = new Subproblem(table, conditions) { Twins = Twins.Of(conditions.Instance) };
        var tree = new SearchTree(root, cutoff: 11, incumbent) { Room = room };

        tree.Search(long.MaxValue, new Explorers(conditions, table, incumbent, Sparse), Deadline.After(null, default));

        Assert.Equal((true, refutes), (tree.IsOver, tree.IsRefuted));
        Assert.InRange(tree.Nodes, 1, long.MaxValue);
    }

    [Fact]
    public void A_tree_on_thousands_of_vertices_is_checked_without_a_table_of_all_pairs()
    {
        // The variant rules out regions, and the limit components.
        var graph = Graph.Create(2100, Rings);

        var result = Solver.Solve(graph, new Problem { Variant = Variant.Deletion, MaxEdits = 20 }, Sparse);

        var certificate = Json(result);
        Assert.Equal((SolveStatus.Optimal, 12), (result.Status, result.Edits));
        Assert.Equal((2, null), ((int)certificate["formatVersion"]!, Verify(graph, certificate).Fault));
        var splits = Nodes(certificate["proof"]![0]).Select(node => node!["split"]).OfType<JsonObject>().ToArray();
        (splits[0]["first"], splits[0]["second"]) = (List([2000]), List([2001]));
        Assert.Contains("does not exceed", Verify(graph, Reseal(certificate)).Fault);
    }
}
