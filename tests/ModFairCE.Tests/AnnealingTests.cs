using ModFairCE.Model;
using ModFairCE.Proofs;
using ModFairCE.Search;

namespace ModFairCE.Tests;

public class AnnealingTests
{
    /// <summary>
    /// Vertices 2 and 5 would each gain in the other's cluster. But they cannot meet, and to be alone on the way costs too much.
    /// </summary>
    [Theory]
    [InlineData(false, 440)]
    [InlineData(true, 400)]
    public void A_cold_run_passes_a_wall_only_by_displacing_the_vertex_behind_it(bool displaces, long cost)
    {
        WeightedPair[] pairs =
        [
            new(0, 1, 100), new(0, 2, 100), new(1, 2, 100), new(3, 4, 100), new(3, 5, 100), new(4, 5, 100),
            new(0, 5, 110), new(1, 5, 110), new(2, 3, 110), new(2, 4, 110),
            new(0, 3, -9999), new(0, 4, -9999), new(1, 3, -9999), new(1, 4, -9999), new(2, 5, -9999),
        ];
        var graph = Graph.CreateWeighted(["a", "b", "c", "d", "e", "f"], pairs);
        var conditions = new Conditions(new Instance(graph, Problem.ColourBlind));
        var incumbent = new Incumbent(conditions);

        new Annealing(conditions, incumbent, new SplitMix(1)) { Displaces = displaces }
            .Run([0, 0, 0, 1, 1, 1], Tuning.FinalTemperature, passes: 20, Deadline.After(null, default));

        Assert.True(conditions.Cost.HasWalls);
        Assert.Equal(cost, new Clustering(graph, incumbent.Labels).Cost);
    }
}
