using System.Text;
using ModFairCE.Formats;

namespace ModFairCE.Tests.Formats;

public class GraphRecordsTests
{
    private static readonly ReadOptions Weighted = new() { Weighting = new Weighting { UsesValues = true } };

    private static readonly GraphRecords Example = new()
    {
        Ids = ["a", "b", "c", "d"],
        Edges = [new(0, 1), new(1, 0), new(1, 2), new(2, 2), new(2, 3)],
        Attributes = new Dictionary<string, string?[]> { ["side"] = ["x", "x", "y", null] },
        EdgeAttributes = new Dictionary<string, string?[]> { ["weight"] = ["0.1", "1/3", "-2", "1", "5"] },
    };

    private static CancellationToken Cancellation => TestContext.Current.CancellationToken;

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Records_mean_what_a_file_of_them_does(bool usesWeights)
    {
        var options = usesWeights ? Weighted : new ReadOptions();
        var text = Encoding.UTF8.GetBytes("source,target,weight\na,b,0.1\nb,a,1/3\nb,c,-2\nc,c,1\nc,d,5\n");
        var file = GraphReader.Read(InputFile.FromBytes(Example.Name, text), options, Cancellation);

        var network = Example.Read(options, Cancellation);

        Assert.Equal(file.Graph.ListedPairs, network.Graph.ListedPairs);
        Assert.Empty(file.Notes.Except(network.Notes));
        Assert.Equal(["x", "x", "y", null], Enumerable.Range(0, 4).Select(network.Graph.GroupNameOf));
    }

    [Fact]
    public void The_records_of_a_network_hold_the_vertices_that_stayed()
    {
        var records = GraphRecords.Of(Example.Read(Weighted with { DropUngrouped = true }, Cancellation));

        Assert.Equal(["a", "b", "c"], records.Ids);
        Assert.Equal([new Edge(0, 1), new Edge(1, 2)], records.Edges);
        Assert.Equal("13/30 -2", string.Join(' ', records.EdgeAttributes["weight"]));
        Assert.Equal("x x y", string.Join(' ', records.Attributes["side"]));
    }

    [Fact]
    public void Clusters_are_not_taken_for_the_groups()
    {
        var network = (Example with { Clusters = ["1", "2", "2", "1"] }).Read(cancellationToken: Cancellation);

        Assert.Equal("side", network.GroupBy);
        Assert.Equal([0, 1, 1, 0], ClusterTable.Read(null, network, GraphRecords.ClusterAttribute).Labels.ToArray());
    }

    [Fact]
    public void Records_that_do_not_fit_together_are_refused() => Assert.All(
        [
            Example with { Ids = ["a", "b", "c", "a"] },
            Example with { Edges = [.. Example.Edges.Skip(1), new(0, 4)] },
            Example with { Edges = [] },
            Example with { Clusters = ["1"] },
        ],
        records => Assert.Throws<BadInputException>(() => records.Read(cancellationToken: Cancellation)));

    [Theory]
    [InlineData("weight,Target,Source", "(2, 1)")]
    [InlineData("time,i,j", "(1, 2)")]
    [InlineData("start,end,i,j", "")]
    [InlineData("who,whom", "")]
    public void Columns_are_the_ends_only_if_their_names_leave_no_doubt(string header, string ends) =>
        Assert.Equal(ends, $"{GraphRecords.EndsAmong(header.Split(','))}");
}
