namespace ModFairCE.Tests;

/// <summary>How values become weights: exactly, or with a word about it.</summary>
public class WeightingTests
{
    private static readonly string[] Ids = ["a", "b", "c", "d"];

    [Theory]
    [InlineData("2 1/3 5", "-1")]
    [InlineData("2 -1/3 5", "0")]
    public void Pairs_that_are_not_listed_weigh_nothing_only_in_a_signed_graph(string values, string absent)
    {
        var graph = Path(values);

        Assert.Equal(Rational.Parse(absent), graph.Weights[0, 3]);
        Assert.Equal(Rational.Parse(values.Split(' ')[1]), graph.Weights[2, 1]);
        Assert.Equal(Rational.Parse(absent), graph.Subgraph([0, 1, 3]).Weights[0, 2]);
    }

    [Fact]
    public void Repeated_and_reversed_pairs_add_up_and_loops_are_dropped()
    {
        var graph = Graph.CreateWeighted(Ids, [new(0, 1, 2), new(1, 0, 3), new(2, 2, 7), new(2, 3, 1), new(2, 3, -1)]);

        Assert.Equal([new(0, 1, 5), new(2, 3, 0)], graph.ListedPairs);
        Assert.Equal([new Edge(0, 1)], graph.Edges);
    }

    [Fact]
    public void Modularity_is_that_of_its_definition()
    {
        var random = new Random(1);
        for (var round = 0; round < 50; round++)
        {
            var gamma = new Rational(random.Next(1, 5), 2);
            var graph = TestGraphs.Random(random, 9, density: 0.5).WithWeighting(new() { Modularity = true, Resolution = gamma });
            var clustering = new Clustering(graph, [.. Enumerable.Range(0, 9).Select(_ => random.Next(3))]);

            var expected = clustering.Clusters.Aggregate(default(Rational), (sum, cluster) =>
            {
                var inside = new Rational(
                    graph.Edges.Count(edge => cluster.Contains(edge.U) && cluster.Contains(edge.V)), graph.EdgeCount);
                var ends = new Rational(cluster.Sum(v => graph.Neighbours(v).Length), 2 * graph.EdgeCount);
                return sum + inside - (gamma * ends * ends);
            });

            Assert.Equal(expected, clustering.Modularity);
        }
    }

    [Fact]
    public void Scores_printed_from_floating_point_are_rounded_and_the_description_says_so()
    {
        var graph = Path("0.12345678901234566 0.30000000000000004 1.2345678901234567e-05", new() { Resolution = new(1, 5) });

        Assert.InRange(graph.Weights.RoundedTo!.Value, 12, 14);
        Assert.Contains($"rounded to {graph.Weights.RoundedTo} decimal places", graph.Weights.Description);
        Assert.Equal(new Rational(1, 10), graph.Weights[1, 2]);
        Assert.Equal(SolveStatus.Optimal, Solver.Solve(graph).Status);
    }

    [Theory]
    [InlineData("1e30 1 1")]
    [InlineData("1/100000007 1/100000037 1/100000039")]
    public void Weights_that_would_overflow_are_refused_with_a_remedy_that_works(string values)
    {
        var refusal = Assert.Throws<BadInputException>(() => Path(values, new() { AbsentWeight = 0 }));

        var decimals = int.Parse(refusal.Message.Split("--weight-decimals ")[1].Split(' ')[0], null);
        Assert.Equal(decimals, Path(values, new() { AbsentWeight = 0, Decimals = decimals }).Weights.RoundedTo);
    }

    [Fact]
    public void A_weighting_that_contradicts_itself_or_the_values_is_refused()
    {
        Assert.Contains("0 or less", Assert.Throws<BadInputException>(() => Path("1 1 1", new() { AbsentWeight = 1 })).Message);
        Assert.Contains("negative", Assert.Throws<BadInputException>(() => Path("1 -1 1", new() { Modularity = true })).Message);
        Assert.Contains(
            "Leave --absent-weight out",
            Assert.Throws<BadInputException>(() => Path("1 1 1", new() { AbsentWeight = 0, Resolution = 1 })).Message);
    }

    private static Graph Path(string values, Weighting? weighting = null) => Graph.CreateWeighted(
        Ids,
        [.. values.Split(' ').Select((value, i) => new WeightedPair(i, i + 1, Rational.Parse(value)))],
        (weighting ?? new()) with { UsesValues = true });
}
