using System.Text;
using ModFairCE.Formats;

namespace ModFairCE.Tests.Formats;

public class FormatTests
{
    public static TheoryData<string> Labelled => [.. Samples.Labelled.Keys];

    public static TheoryData<string> Numbered => [.. Samples.Numbered.Keys];

    [Theory]
    [MemberData(nameof(Labelled))]
    public void A_format_with_attributes_is_recognised_by_content_and_gives_its_groups(string sample)
    {
        foreach (var network in ReadAsSaved(Samples.Labelled[sample].Text))
        {
            Assert.Equal(Samples.Labelled[sample].Format, network.Format);
            Assert.Equal(("a-b, b-c, d", "a=x, b=x, c=y, d=y"), (network.Graph.Shape(), network.Graph.Labels()));
        }
    }

    [Theory]
    [MemberData(nameof(Numbered))]
    public void A_numbered_format_is_recognised_by_content_and_keeps_its_isolated_vertex(string sample) => Assert.All(
        ReadAsSaved(Samples.Numbered[sample].Text),
        network => Assert.Equal((Samples.Numbered[sample].Format, "1-2, 2-3, 4"), (network.Format, network.Graph.Shape())));

    [Fact]
    public void Directed_GML_is_made_simple_with_a_count_of_each_change()
    {
        var network = Typed.Read("""
            graph [ directed 1 node [ id 1 ] node [ id 2 ] node [ id 3 ]
              edge [ source 1 target 2 ] edge [ source 1 target 2 ] edge [ source 2 target 1 ] edge [ source 3 target 3 ] ]
            """);

        Assert.Equal("1-2, 3", network.Graph.Shape());
        Assert.Equal(
            ["Directions were ignored: " +
                "an edge either way joins its two vertices.", "Merged 2 repeated or reversed edges.", "Dropped 1 loop."],
            network.Notes);
    }

    [Fact]
    public void A_GraphML_default_can_make_two_groups_of_one() => Assert.Equal("a=red, b=blue", Typed.Read("""
        <graphml><key id="g" for="node" attr.name="colour"><default>blue</default></key>
        <graph><node id="a"><data key="g">red</data></node><node id="b"/></graph></graphml>
        """).Graph.Labels());

    [Fact]
    public void A_yEd_drawing_offers_its_colours_labels_and_nesting()
    {
        const string Drawing = """
            <graphml xmlns:y="http://www.yworks.com/xml/graphml"><key for="node" id="d6" yfiles.type="nodegraphics"/><graph>
              <node id="n0" yfiles.foldertype="group"><graph id="n0:">
                <node id="n0::n0"><data key="d6"><y:ShapeNode><y:Fill color="#FF0000"/>
                  <y:NodeLabel>Ann<y:LabelModel/></y:NodeLabel></y:ShapeNode></data></node>
              </graph></node>
              <node id="n1"><data key="d6"><y:ShapeNode><y:Fill color="#0000FF"/></y:ShapeNode></data></node>
              <edge source="n0::n0" target="n1"/>
            </graph></graphml>
            """;

        Assert.Equal("n0, n0::n0-n1", Typed.Read(Drawing).Graph.Shape());
        Assert.Equal("n0::n0=#FF0000, n0=, n1=#0000FF", Typed.Read(Drawing).Graph.Labels());
        Assert.Equal("n0::n0=Ann, n0=, n1=", Typed.Read(Drawing, null, new() { GroupBy = "label" }).Graph.Labels());
        Assert.Equal("n0::n0=n0, n0=, n1=", Typed.Read(Drawing, null, new() { GroupBy = "parent" }).Graph.Labels());
    }

    [Fact]
    public void XML_is_read_in_the_encoding_that_it_declares()
    {
        var start = "<?xml version=\"1.0\" encoding=\"windows-1251\"?><graphml><graph><node id=\""u8;
        var file = InputFile.FromBytes("graph", [.. start, 0xdf, 0xed, .. "\"/></graph></graphml>"u8]);

        Assert.Equal(["Ян"], GraphReader.Read(file).Graph.Ids);
    }

    [Theory]
    [InlineData("p cep 11 2\n1 11\n1 7\n", "1-11, 1-7, 10, 2, 3, 4, 5, 6, 8, 9", "8 of the 11 vertices are isolated")]
    [InlineData("p cep 0 0\n", "", null)]
    [InlineData("p cep 2 0\n1 2\n", "1-2", "announces 0 edges, but lists 1")]
    [InlineData("*vertices 3 1\n*matrix\n1 0\n", "1-2, 3", null)]
    [InlineData("*vertices 2\n1 \"x\"\n2 \"x\"\n*edges\n1 2\n*network two\n*vertices 3\n*edges\n1 3\n", "1-2", "Only the first")]
    [InlineData("graph [ node [ id 1 label \"x\" ] node [ id 2 label \"x\" ] ]", "1, 2", null)]
    [InlineData("graph [ node [ id 1 ] edge [ source 1 target 2 ] ]", "1-2", "only the edges of graph name: '2'")]
    [InlineData("<graphml><graph><node id='a'/><node id='a'/></graph></graphml>", "a", "lists twice")]
    [InlineData("""{"nodes":[{"id":1},{"id":0},{"id":2}],"links":[{"source":0,"target":2}]}""", "0-2, 1", null)]
    [InlineData("""{"nodes":[{"id":"a"},{"id":"b"}],"links":[{"source":0,"target":1}]}""", "a-b", "places in the list")]
    [InlineData("""{"nodes":[{"name":"a"},{"name":"b"}],"links":[{"source":"a","target":"b"}]}""", "a-b", "go by their name")]
    [InlineData("""{"nodes":[{"id":[0, 1]},{"id":725731259612196865}],"links":[]}""", "725731259612196865, [0,1]", null)]
    [InlineData("""[{"source":"a","target":"b"}]""", "a-b", null)]
    public void Odd_but_meaningful_files_are_read(string text, string shape, string? note)
    {
        var network = Typed.Read(text);

        Assert.Equal(shape, network.Graph.Shape());
        Assert.True(
            note is null ? network.Notes.Count == 0 : network.Notes.Any(line => line.Contains(note, StringComparison.Ordinal)));
    }

    [Theory]
    [InlineData("x.gr", "1 2\n", "line 1: a PACE file begins with")]
    [InlineData("x", "p cep 3 2\n1 2\n2 4\n", "line 3: '4' is not a vertex")]
    [InlineData("x", "p cep 3 2\n0 1\n", "line 2: '0' is not a vertex")]
    [InlineData("x", "p cep 3 2\n1 2\n", "line 1: the file announces 2 edges, but lists 1")]
    [InlineData("x", "p cep 3 1\n1 2 3\n", "line 2: an edge is two vertex numbers")]
    [InlineData("x", "graph [\nnode [ id 1 ]\n", "line 3: the file ends before")]
    [InlineData("x", "graph [\nnode [ id 1\nnode [ id 2 ] ] ]", "line 3: 'node' is out of place")]
    [InlineData("x", "graph [ node [ id 1 ] ]\nnode [ id 2 ]", "line 2: this node is outside")]
    [InlineData("x", "graph [ node [ label \"a\" ] ]", "has no 'id'")]
    [InlineData("x", "graph [\nnode [ id 1 label \"a ] ]", "line 2: a quote is not closed")]
    [InlineData("x", "graph [ node [ id \"Ann\" ] edge [ source \"Ann\" target \"ann\" ] ]", "Spell them alike")]
    [InlineData("x.gml", "", "holds no graph")]
    [InlineData("x", "<graphml>\n<graph>\n<node id='a'>", "line 3: it is not well-formed XML")]
    [InlineData("x", "<graphml><graph>\n<edge source='a'/></graph></graphml>", "line 2: <edge> has no 'target'")]
    [InlineData("x", "<graphml><graph><hyperedge/></graph></graphml>", "hyperedge")]
    [InlineData("x.gexf", "<?xml version='1.0'?><svg/>", "should be <gexf>")]
    [InlineData("x", "*Vertices 2\n*Edges\n1 3\n", "line 3: '3' is not a vertex")]
    [InlineData("x", "*Vertices 2\n*Edgez\n1 2\n", "line 2: '*Edgez' is no section")]
    [InlineData("x.clu", "*Vertices 2\n1\n1\n", "partition")]
    [InlineData("x", "*Vertices 2\n*Matrix\n0 1 1\n", "line 2: the matrix has 3 numbers")]
    [InlineData(
        "x", "%%MatrixMarket matrix coordinate pattern general\n2 3 1\n1 3\n", "line 2: the matrix has 2 rows and 3 columns")]
    [InlineData("x", "%%MatrixMarket matrix coordinate pattern general\n3 3 2\n1 3\n", "cut short")]
    [InlineData("x", "{\"nodes\": [\n{\"id\": 1} {", "line 2: it is not valid JSON")]
    [InlineData("x", """{"nodes": [], "ties": []}""", "holds no graph")]
    [InlineData("x", """{"nodes": [{"id": 1}], "links": [{"source": 1}]}""", "x, link 1: a link needs")]
    [InlineData("x", """{"nodes": [{"name": "a"}], "links": [{"source": 0, "target": 1}]}""", "x, link 1:")]
    [InlineData("x", """{"nodes": [{"id": "\ud800"}], "links": []}""", "half of a Unicode character")]
    public void A_damaged_file_is_refused_with_its_line(string name, string text, string cause) =>
        Assert.Contains(cause, Typed.Refusal(text, name: name));

    [Fact]
    public void An_ego_network_has_the_vertices_of_its_features_and_is_grouped_by_gender()
    {
        using var folder = new TempFolder();
        folder.Write(
            "0.featnames", "0 gender;anonymized feature 77\n1 gender;anonymized feature 78\n2 locale;anonymized feature 1\n");
        folder.Write("0.feat", "1 1 0 1\n2 0 1 1\n3 0 1 0\n4 0 0 1\n");
        var edges = folder.Write("0.edges", "1 2\n2 1\n");

        var graph = GraphReader.Read(edges).Graph;

        Assert.Equal(("1-2, 3, 4", "1=77, 2=78, 3=78, 4="), (graph.Shape(), graph.Labels()));
        Assert.Equal("1=1, 2=1, 3=, 4=1", GraphReader.Read(edges, new() { GroupBy = "locale" }).Graph.Labels());
        File.Delete(folder["0.featnames"]);
        Assert.Contains("0.featnames beside it", Assert.Throws<BadInputException>(() => GraphReader.Read(edges)).Message);
    }

    [Fact]
    public void Customers_who_reviewed_too_much_are_left_out_with_a_note()
    {
        var products = Enumerable.Range(1, 4).Select(
            i => $"Id: {i}\nASIN: {i}\n 2001-1-1 cutomer: ALL\n 2001-1-1 cutomer: C{(i + 1) / 2}\n");

        Network Read(int limit) => Typed.Read(string.Concat(products), null, new() { Limits = new() { MaxCoReviews = limit } });

        Assert.Equal(6, Read(8).Graph.EdgeCount);
        Assert.Equal("1-2, 3-4", Read(7).Graph.Shape());
        Read(7).AssertNote("Left out 1 customer who reviewed 4 or more products");
    }

    /// <summary>The text under a name that says nothing, as Unix, Windows, an old Mac and gzip save it.</summary>
    private static IEnumerable<Network> ReadAsSaved(string text) => new[]
    {
        Encoding.UTF8.GetBytes(text),
        [.. Encoding.Unicode.GetPreamble(), .. Encoding.Unicode.GetBytes(text.ReplaceLineEndings("\r\n"))],
        [.. Encoding.UTF8.GetPreamble(), .. Encoding.UTF8.GetBytes(text.ReplaceLineEndings("\r"))],
        Typed.Gzip(Encoding.UTF8.GetBytes(text)),
    }.Select(bytes => GraphReader.Read(InputFile.FromBytes("data.txt", bytes)));
}
