using ModFairCE.Analysis;

namespace ModFairCE.Studies.Tests;

public sealed class PictureTests
{
    [Fact]
    public void The_picture_has_both_clusterings_and_the_vertices_that_move()
    {
        var blind = Result(TestGraphs.Figure1, [0, 1, 1, 2, 0, 0, 3, 3, 2]);
        var moved = Result(TestGraphs.Figure1, [5, 6, 7, 8, 5, 5, 7, 7, 8]);
        var fair = moved with { ColourBlind = blind, Status = SolveStatus.Feasible };

        var page = SolvePage.Render("<b>", fair);

        Assert.Contains("The clusters of &lt;b&gt;", page);
        Assert.Contains("not proven optimal", page);
        Assert.Equal("[2]", OutputTests.Data(page)["network"]!["moved"]!.ToJsonString());
        Assert.Equal("[0,1,2,3,0,0,2,2,3]", OutputTests.Data(page)["panels"]![1]!["labels"]!.ToJsonString());
    }

    [Fact]
    public void An_infeasible_problem_shows_the_colour_blind_clustering_alone()
    {
        var result = Solver.Solve(TestGraphs.Figure1, new() { Variant = Variant.Deletion, Tolerance = Tolerance.Absolute(0) });

        var page = SolvePage.Render("figure 1", result);

        Assert.Contains("it is proven that no clustering meets the conditions", page);
        Assert.Single(OutputTests.Data(page)["panels"]!.AsArray());
    }

    [Fact]
    public void A_large_graph_is_drawn_as_its_largest_clusters()
    {
        // A path, cut into one cluster of 5 vertices and then pairs.
        var graph = Graph.Create(50_001, [.. Enumerable.Range(0, 50_000).Select(v => new Edge(v, v + 1))]);

        var page = SolvePage.Render("path", Result(graph, [.. Enumerable.Range(0, 50_001).Select(v => v < 5 ? 0 : (v + 1) / 2)]));

        var panel = OutputTests.Data(page)["panels"]![0]!;
        Assert.InRange(page.Length, 0, 500_000);
        Assert.Equal("""{"members":[5],"insertions":6}""", panel["clusters"]![0]!.ToJsonString());
        Assert.Equal((80, 79), (panel["clusters"]!.AsArray().Count, panel["links"]!.AsArray().Count));
    }

    [Fact]
    public void The_frontier_chart_has_the_known_points_of_figure_1()
    {
        var page = FrontierPage.Render("figure 1", Frontier.Trace(TestGraphs.Figure1));

        var points = OutputTests.Data(page)["points"]!.AsArray()
            .Select(point => ((int)point!["edits"]!, (double)point["imbalance"]!));
        Assert.Equal([(5, 0.7), (6, 0.3), (7, 0.1), (8, 0.05), (9, 0)], points);
        Assert.Contains("5 points, proven to be the whole frontier", page);
    }

    [Fact]
    public void An_unproven_result_claims_no_price_and_gives_the_gap_of_its_objective()
    {
        // Singletons leave the two groups at 13/4 and 9/5 edits a vertex.
        var result = Result(TestGraphs.Figure1, [.. Enumerable.Range(0, 9)]) with
        {
            Problem = new() { Objective = Objective.WorstGroup },
            Status = SolveStatus.Feasible,
            ObjectiveBound = new Rational(2, 3),
            ColourBlind = Solver.Solve(TestGraphs.Figure1, Problem.ColourBlind),
        };

        Assert.Equal(
            ["11 edits, not proven optimal.", "The worst-off group's average is 3.25: lower bound 0.666666, gap 79.49%."],
            ResultWording.Outcome(result));
        Assert.Equal("Colour-blind: 5 edits; the clustering found costs 6 more (120%).", ResultWording.Price(result));
    }

    private static SolveResult Result(Graph graph, int[] labels) => new()
    {
        Graph = graph,
        Problem = Problem.ColourBlind,
        Status = SolveStatus.Optimal,
        Clustering = new Clustering(graph, labels),
        LowerBound = 0,
    };
}
