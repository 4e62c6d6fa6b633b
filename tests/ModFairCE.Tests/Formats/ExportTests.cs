using System.Text;
using System.Xml.Linq;
using ModFairCE.Formats;
using static ModFairCE.Tests.Formats.Typed;

namespace ModFairCE.Tests.Formats;

/// <summary>What the output keeps of the input.</summary>
public class ExportTests
{
    private const string Edges = "source,target,weight,kind\na,b,2.5,work\nb,c,0.1,home\nb,c,0.2,club\nc,d,-1,work\n";
    private const string People = "id,name,sex,zip,cluster\na,Al <1>,F,007,x\nb,Bo,M,12,x\nc,Cy,F,13,y\nd,Di,,14,y\n";

    private static readonly Weighting Own = new() { UsesValues = true };

    [Theory]
    [InlineData(GraphFormat.GraphMl)]
    [InlineData(GraphFormat.Gexf)]
    public void Names_attributes_and_unused_weights_are_kept(GraphFormat format)
    {
        var network = Read(Edges, People, new() { GroupBy = "sex", DropUngrouped = true, KeepEdgeColumns = true });
        var clustered = new ClusteredNetwork(network, new Clustering(network.Graph, [0, 0, 1]));
        var text = Encoding.UTF8.GetString(Bytes(format == GraphFormat.Gexf ? clustered.WriteGexf : clustered.WriteGraphMl));

        Assert.Equal("a-b 5/2, b-c 3/10", Read(text, options: new() { Weighting = Own }).Graph.Values());
        Assert.Equal("a=Al <1>, b=Bo, c=Cy", By("name"));
        Assert.Equal("a=007, b=12, c=13", By("zip"));
        Assert.Equal(("a=1, b=1, c=2", "a=x, b=x, c=y"), (By("cluster"), By("input_cluster")));
        Assert.Contains("home", text);

        string By(string attribute) => Read(text, options: new() { GroupBy = attribute }).Graph.Labels();
    }

    [Fact]
    public void With_weights_each_listed_pair_has_its_edit_and_each_vertex_its_cost()
    {
        var network = Read("a b 2\nb c -1\nc d -3\nd e 0.5\n", options: new() { Weighting = Own });
        var clustering = new Clustering(network.Graph, [0, 0, 0, 1, 2]);

        var xml = XDocument.Load(new MemoryStream(Bytes(new ClusteredNetwork(network, clustering).WriteGraphMl)));

        Assert.Equal(
            ["2kept", "-1inserted", "-3apart", "0.5deleted"],
                xml.Descendants().Where(e => e.Name.LocalName == "edge").Select(e => e.Value));
        Assert.StartsWith(
            "vertex,group,cluster,edits,cost\na,,1,0,0\nb,,1,1,1\nc,,1,1,1\nd,,2,1,0.5\n",
            Encoding.UTF8.GetString(Bytes(stream => ClusteringWriter.WriteCsv(clustering, stream))));
        Assert.Equal(
            "source,target,edit,cost\nd,e,deleted,0.5\nb,c,inserted,1\n",
            Encoding.UTF8.GetString(Bytes(stream => ClusteringWriter.WriteEditsCsv(clustering, stream))));
    }

    [Theory]
    [InlineData(GraphFormat.GraphMl, "-1/3")]
    [InlineData(GraphFormat.EdgeList, "-1/3")]
    [InlineData(GraphFormat.Gexf, "-0.001")]
    [InlineData(GraphFormat.Gml, "-0.001")]
    [InlineData(GraphFormat.NodeLinkJson, "-0.001")]
    public void A_weighted_graph_is_read_back_exactly(GraphFormat format, string weight)
    {
        var graph = Read($"a b 12.5\nb c {weight}\nc d 0\n", options: new() { Weighting = Own }).Graph;

        var text = Encoding.UTF8.GetString(Bytes(stream => GraphWriter.Write(graph, stream, format)));

        Assert.Equal(graph.Values(), Read(text, options: new() { Weighting = Own }).Graph.Values());
    }
}
