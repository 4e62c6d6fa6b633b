using System.Text;

namespace ModFairCE.Tests;

/// <summary>Graphs too large to enumerate, each of which needs one device of the solver. The checker has the last word.</summary>
public class HardShapeTests
{
    private static readonly SolveOptions Certified = new() { Certify = true };

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void A_large_graph_with_a_gap_in_many_places_is_proven_region_by_region(int threads)
    {
        const int Rings = 40;
        var (graph, one) = (RingsOnAChain(Rings), Solver.Solve(RingsOnAChain(1)));

        var result = Solver.Solve(graph, null, Certified with { Threads = threads, TimeLimit = TimeSpan.FromMinutes(5) });

        Assert.True(graph.VertexCount > Tuning.MostExactVertices);
        Assert.Equal((SolveStatus.Optimal, (Rings * (one.Edits + 1)) - 1), (result.Status, result.Edits));
        Assert.Contains("\"regions\"", Verified(result));
    }

    [Fact]
    public void A_large_graph_stops_by_itself_without_a_time_limit_and_uses_one_that_it_is_given()
    {
        var graph = TestGraphs.Random(new Random(1), 1100, density: 0.002);
        var fair = new Problem { Tolerance = Tolerance.Absolute(0), Shares = [new ShareBound("g0", new(1, 3), new(2, 3))] };

        Assert.Equal(StopReason.Stalled, Solver.Solve(graph, fair).StopReason);
        Assert.Equal(StopReason.TimeLimit, Solver.Solve(graph, fair, new() { TimeLimit = TimeSpan.FromSeconds(1.5) }).StopReason);
    }

    [Fact]
    public void A_graph_that_is_renumbered_inside_is_answered_and_certified_in_its_own_order()
    {
        var (random, n) = (new Random(3), SparseTuning.RenumberedVertices / 4 * 4);
        var order = Enumerable.Range(0, n).OrderBy(_ => random.Next()).ToArray();
        WeightedPair[] paths =
            [.. Enumerable.Range(1, n - 1).Where(i => i % 4 > 0).Select(i => new WeightedPair(order[i - 1], order[i], 3))];
        var graph = Graph.CreateWeighted([.. Enumerable.Range(0, n).Select(v => $"v{v}")], paths);
        var near = new Clustering(graph, [.. Enumerable.Range(0, n)]);

        var result = Solver.Solve(graph, new Problem { Near = near }, Certified);
        var again = Solver.Solve(graph, new Problem { MaxCost = result.Cost }, new() { Earlier = [result] });

        // Each path of four is cheapest as one cluster, which joins three pairs of weight -1.
        Assert.Equal((SolveStatus.Optimal, 3 * n / 4), (result.Status, result.Cost));
        Assert.Same(graph, again.Clustering!.Graph);
        Assert.Equal((SolveStatus.Optimal, result.Cost), (again.Status, again.Cost));
        Verified(result);
    }

    [Fact]
    public void A_cap_that_one_component_cannot_meet_is_refuted_beside_any_number_of_others()
    {
        var graph = Graph.Create(2000, [.. Enumerable.Range(0, 5).Select(v => new Edge(v, (v + 1) % 5))]);

        var result = Solver.Solve(graph, new Problem { MaxVertexEdits = 1 }, Certified);

        Assert.Equal(SolveStatus.Infeasible, result.Status);
        Verified(result);
    }

    [Fact]
    public void Perfect_fairness_with_ungrouped_vertices_is_proven_case_by_case()
    {
        var divided = 0;
        for (var seed = 0; seed < 12; seed++)
        {
            var graph = TestGraphs.Random(new Random(seed), 19, ungrouped: true, density: 0.2);

            var result = Solver.Solve(graph, new Problem { Tolerance = Tolerance.Absolute(0) }, Certified);

            Assert.Equal(StopReason.Proven, result.StopReason);
            divided += Verified(result).Contains("\"cases\"") ? 1 : 0;
        }

        Assert.NotEqual(0, divided);
    }

    [Theory]
    [InlineData(Objective.WorstGroup)]
    [InlineData(Objective.WorstVertex)]
    [InlineData(Objective.Nearest)]
    public void An_objective_that_is_cut_short_has_a_valid_bound_of_its_own(Objective objective)
    {
        var graph = TestGraphs.Random(new Random(2), 16, density: 0.3);
        var near = new Clustering(graph, [.. Enumerable.Range(0, 16).Select(v => v % 3)]);
        var problem = new Problem { Objective = objective, Near = near, Tolerance = Tolerance.Absolute(new Rational(1, 4)) };
        var (best, cutShort) = (Solver.Solve(graph, problem), 0);
        for (var reports = 1; reports < 8; reports++)
        {
            using var stop = new CancellationTokenSource();
            var left = reports;
            var progress = new OnProgress(_ => (--left > 0 ? null : stop)?.Cancel());

            var result = Solver.Solve(graph, problem, Certified with { Progress = progress }, stop.Token);

            Assert.True(result.ObjectiveBound <= best.ObjectiveValue && !(result.ObjectiveValue < best.ObjectiveValue));
            Assert.True(result.CostBound <= best.Cost);
            Verified(result);
            cutShort += result.StopReason == StopReason.Cancelled ? 1 : 0;
        }

        Assert.NotEqual(0, cutShort);
    }

    /// <summary>
    /// Cliques of 20, each joined by one edge to the next, and by one to a ring of 7. Those edges are cut, and the relaxation
    /// keeps half of every edge of a ring, which no clustering can.
    /// </summary>
    private static Graph RingsOnAChain(int count) => Graph.Create(27 * count,
    [
        .. from link in Enumerable.Range(0, count)
           from u in Enumerable.Range(0, 27)
           from v in Enumerable.Range(0, 28)
           where (u < v && v < 20) || (u >= 19 && v == (u == 26 ? 20 : u + 1)) || (u == 1 && v == 27 && link + 1 < count)
           select new Edge((27 * link) + u, (27 * link) + v),
    ]);

    private static string Verified(SolveResult result)
    {
        using var stream = new MemoryStream();
        result.Certificate!.WriteTo(stream);
        var verdict = CertificateChecker.Verify(result.Graph, stream.ToArray());
        Assert.True(verdict.Holds, verdict.ToString());
        Assert.Equal(result.Status, verdict.Status);
        return Encoding.UTF8.GetString(stream.ToArray());
    }
}
