using ModFairCE.Analysis;

namespace ModFairCE.Tests;

public class FrontierTests
{
    [Theory]
    [InlineData(Variant.Editing, "(5, 7/10) (6, 3/10) (7, 1/10) (8, 1/20) (9, 0)")]
    [InlineData(Variant.Deletion, "(5, 7/10) (6, 3/10) (7, 1/10) (8, 1/20)")]
    [InlineData(Variant.Completion, "(25, 29/20)")]
    public void Figure_1_has_its_known_frontiers(Variant variant, string expected)
    {
        foreach (var method in new[] { Method.Auto, Method.Ilp, Method.Fpt })
        {
            var frontier = Frontier.Trace(TestGraphs.Figure1, new() { Variant = variant }, new() { Method = method });

            Assert.Equal(expected, string.Join(' ', frontier.Points.Select(Pair)));
            Assert.True(frontier.IsComplete);
            Assert.All(frontier.Points, p => Assert.Equal((SolveStatus.Optimal, p.Edits), (p.Status, p.LowerBound)));
        }
    }

    [Theory]
    [InlineData(Method.Auto)]
    [InlineData(Method.Heuristic)]
    public void Whatever_is_called_proven_agrees_with_enumeration(Method method)
    {
        var random = new Random(1);
        for (var round = 0; round < 60; round++)
        {
            var graph = RandomProblems.Graph(random);
            var problem = RandomProblems.Any(random, graph) with { Tolerance = null };
            var expected = NonDominated(graph, problem);

            var frontier = Frontier.Trace(graph, problem, new SolveOptions { Method = method });

            var proven = frontier.Points.Where(point => point.Status == SolveStatus.Optimal).Select(Pair).ToHashSet();
            Assert.Subset(expected.ToHashSet(), proven);
            Assert.True(frontier.IsComplete || method == Method.Heuristic);
            Assert.True(!frontier.IsComplete || (proven.SetEquals(expected) && proven.Count == frontier.Points.Count));
        }
    }

    [Theory]
    [InlineData(FrontierMeasure.Imbalance)]
    [InlineData(FrontierMeasure.WorstGroup)]
    public void With_or_without_weights_it_lists_every_best_trade(FrontierMeasure against)
    {
        var random = new Random(2);
        for (var round = 0; round < 80; round++)
        {
            var graph = round % 2 == 0 ? RandomProblems.Weighted(random, 6) : RandomProblems.Graph(random, 7);
            var problem = round % 3 == 0 ? RandomProblems.Any(random, graph) with { Tolerance = null } : Problem.ColourBlind;
            var all = Enumeration.Permitted(graph, problem).Select(Trade).Distinct().ToList();

            var frontier = Frontier.TraceAgainst(against, graph, problem);

            Assert.Equal(
                all.Where(a => !all.Exists(b => b != a && b.Cost <= a.Cost && b.Value <= a.Value)).Order(),
                frontier.Points.Select(point => Trade(Enumeration.Judge(graph, problem, point.Clustering!.Labels)!)));
            Assert.True(frontier.IsComplete);
            Assert.All(
                frontier.Points, point => Assert.Equal((SolveStatus.Optimal, point.Cost), (point.Status, point.CostBound)));
        }

        (Rational Cost, Rational Value) Trade(Enumeration.Cost cost) =>
            (cost.Total, against == FrontierMeasure.Imbalance ? cost.Imbalance : cost.WorstAverage);
    }

    [Fact]
    public void A_point_is_proven_only_when_nothing_fairer_is_as_cheap()
    {
        var graph = TestGraphs.Figure1;
        var staircase = new Staircase(graph, FrontierMeasure.Imbalance);

        staircase.Add(null, Solver.Solve(graph, new Problem { Objective = Objective.FairestOptimum }));
        Assert.Equal(SolveStatus.Feasible, staircase.Points()[0].Status);
        Assert.Equal([new Rational(13, 20)], staircase.OpenSteps());

        var below = new Rational(13, 20);
        staircase.Add(below, Solver.Solve(graph, new Problem { Tolerance = Tolerance.Absolute(below) }));
        Assert.Equal([SolveStatus.Optimal, SolveStatus.Feasible], staircase.Points().Select(point => point.Status));
    }

    [Fact]
    public void A_frontier_that_would_take_hours_ends_at_its_limit_and_is_marked()
    {
        var graph = TestGraphs.Random(new Random(2), 150, density: 0.5);

        var frontier = Frontier.Trace(graph, options: new SolveOptions { TimeLimit = TimeSpan.FromSeconds(1) });

        Assert.False(frontier.IsComplete);
        Assert.NotEmpty(frontier.Points);
        Assert.All(frontier.Points, point => Assert.Equal(SolveStatus.Feasible, point.Status));
    }

    [Fact]
    public void What_has_no_frontier_is_refused()
    {
        Assert.Throws<BadInputException>(() => Frontier.Trace(Graph.Create(3, [])));
        Assert.Throws<BadInputException>(() => Frontier.Trace(TestGraphs.Figure1, new() { Tolerance = Tolerance.Absolute(1) }));
        Assert.Throws<BadInputException>(() => Frontier.Trace(TestGraphs.Figure1, new() { Objective = Objective.WorstGroup }));
    }

    private static (long, Rational) Pair(SolveResult point) => (point.Clustering!.Edits, point.Clustering.Imbalance);

    private static List<(long, Rational)> NonDominated(Graph graph, Problem problem)
    {
        var points = new List<(long Edits, Rational Imbalance)>();
        foreach (var point in Enumeration.Permitted(graph, problem).Select(cost => (cost.Edits, cost.Imbalance)).Order())
        {
            if (points.Count == 0 || point.Imbalance < points[^1].Imbalance)
            {
                points.Add(point);
            }
        }

        return points;
    }
}
