namespace ModFairCE.Tests;

public class ClusteringTests
{
    [Fact]
    public void Counts_agree_with_counting_pair_by_pair()
    {
        var random = new Random(1);
        for (var round = 0; round < 200; round++)
        {
            var graph = round % 2 == 0
                ? RandomProblems.Weighted(random, 11)
                : TestGraphs.Random(random, random.Next(3, 12), groupCount: 3, ungrouped: true);
            var labels = Enumerable.Range(0, graph.VertexCount).Select(_ => random.Next(-2, 3)).ToArray();

            var clustering = new Clustering(graph, labels);

            var cost = new Enumeration.Cost(
                clustering.Edits, clustering.Imbalance, clustering.WorstAverage, clustering.Cost, clustering.WorstVertexCost, 0);
            Assert.Equal(Enumeration.Judge(graph, Problem.ColourBlind, labels), cost);
            Assert.Equal(clustering.Edits, clustering.ListEdits().Distinct().Count());
            Assert.NotNull(Enumeration.Judge(graph, new Problem { MaxMonoEdits = clustering.CountMonoEdits() }, labels));
            Assert.Null(Enumeration.Judge(graph, new Problem { MaxMonoEdits = clustering.CountMonoEdits() - 1 }, labels));
        }
    }
}
