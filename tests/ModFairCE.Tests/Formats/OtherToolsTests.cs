using ModFairCE.Formats;

namespace ModFairCE.Tests.Formats;

/// <summary>The habits of other tools and of public collections, each in a small file made for the test.</summary>
public class OtherToolsTests
{
    private const string Networkx = "#a.py\n# GMT today\n#\n";

    [Theory]
    [InlineData("x.sif", "d\na pp b c\nb pd c\n", "a-b, a-c, b-c, d")]
    [InlineData("x.sif", "a 1\tbinds to\tb\nc 2\nd 3\n", "a 1-b, c 2, d 3")]
    [InlineData("x", Networkx + "Ann Lee 1\nBo Li {'k': 'a b'}\nBo Li 0\nCy 0\n", "Ann Lee-Bo Li, Cy")]
    [InlineData("out.x", "% asym positive\n1 2 1 1262304000\n2 3 1\n", "1-2, 2-3")]
    [InlineData("out.x", "% sym positive\n1 1 5\n1 2\n2 3\n", "1-2, 2-3")]
    [InlineData("x.csv", "0,1\na,b\nb,c\n", "a-b, b-c")]
    [InlineData("x.csv", "0,1,2\na,b,5\nb,c,3\n", "a-b, b-c")]
    [InlineData("x", "from to\n1 a b\n2 b c\n", "a-b, b-c")]
    [InlineData("x", "1 -- 2\n3 -- 4\n", "1-2, 3-4")]
    [InlineData("x", "900 1 2\n900 1 3\n900 2 3\n907 3 4\n", "1-2, 1-3, 2-3, 3-4")]
    [InlineData("x", "20 40 1\n40 60 2\n60 80 1\n", "20-40, 40-60, 60-80")]
    [InlineData("x", "2 1 1\n3 1 2\n3 2 1\n4 1 2\n", "1-2, 1-3, 1-4, 2-3")]
    [InlineData("x", "p max 3 1\nn 1 s\nn 3 t\na 1 2 4\n", "1-2, 3")]
    [InlineData("x", "*Vertices 3\n*Arcs\n1: 1 2 1\n2: 2 3 1\n", "1-2, 2-3")]
    [InlineData("x", """{"nodes":[{"ID":1},{"ID":2},{"ID":3}],"links":[{"source":1,"target":2}]}""", "1-2, 3")]
    [InlineData(
        "x",
        """{"nodes":[{"id":"(0,)","value":[0]},{"id":"(1,)","value":[1]}],"edges":[{"source":[0],"target":[1]}]}""",
        "(0,)-(1,)")]
    public void A_file_gives_the_graph_that_its_tool_meant(string name, string text, string shape) =>
        Assert.Equal(shape, Typed.Read(text, name: name).Graph.Shape());

    [Theory]
    [InlineData("x", "20 1 2\n40 20 3\n40 1 3\n100 7 9\n", "give --edge-columns 2,3")]
    [InlineData("x", "2 1 2\n2 1 3\n2 2 4\n2 3 5\n2 4 6\n2 5 7\n", "not clear which two")]
    [InlineData("x", "pupil,friend1,friend2\n1,2,3\n2,1,4\n3,4,1\n4,2,3\n", "--format adjacency-list")]
    [InlineData("x", "a;b;c\nb;c;d\nc;d;e\n", "--format adjacency-list")]
    [InlineData("x", "1: 2\n2: 3\n", "a colon. Give --format adjacency-list")]
    [InlineData("x", ",tea,fair,ball\nann,1,0,0\nbo,0,1,0\ncy,1,1,0\ndi,0,0,1\n", "two-mode")]
    [InlineData("x", "[1, 2]\n[2, 3]\n", "lists in brackets")]
    [InlineData("x", "interaction,name,selected\npp,a (pp) b,false\n", "Cytoscape's table of edges")]
    [InlineData("x", "9 9 3\n1 2 1\n2 3 1\n1 3 2\n", "Give --format matrix-market")]
    [InlineData("x.mtx", "1 1 1\n1 2 1\n", "If the first row is an edge, give --format edge-list")]
    [InlineData("x", "[[0,1,0],[1,0,1],[0,1,0]]", "it seems to be a matrix")]
    [InlineData("x", "<graph label='x'>\n<node id='1'/>\n</graph>", "XML of another kind")]
    [InlineData("x.clu", "*Vertices 2\n1\n2\n", "Give it to --groups")]
    [InlineData("x.sif", "a pp b\nb c\n", "line 2: a row of SIF")]
    [InlineData("x", Networkx + "Ann Lee Bo Li\nBo Li\n", "its ids hold spaces")]
    [InlineData("x", Networkx + "a 2\nb {}\n", "cut short")]
    [InlineData("x", Networkx + "a 2\nb {}\nb 0\n", "line 6: a multiline adjacency list")]
    [InlineData("x", "#a.py\n#\u00a0GMT\u00a0today\na\u00a01\nb\u00a0{}\n", "line 3: a multiline adjacency list")]
    [InlineData("x.adjlist", "a,b,c\nb\nc\n", "Give --separator")]
    public void A_file_that_would_give_another_graph_is_refused(string name, string text, string remedy) =>
        Assert.Contains(remedy, Typed.Refusal(text, name: name));

    [Theory]
    [InlineData("% sym unweighted\n% 9 3 3\n1 2\n", "announces 9 edges, but lists 1")]
    [InlineData("# Nodes: 2 Edges: 9\n1 2\n", "announces 9 edges, but lists 1")]
    [InlineData("source,target\n1.23457E+17,5\n", "a spreadsheet has rounded")]
    [InlineData("source,target\nann,\"bo, cy\"\nbo,cy\n", "'bo, cy' was read as one vertex")]
    [InlineData("from to\n1 2 5\n2 3 7\n", "for row numbers")]
    public void A_sign_of_lost_edges_is_noted(string text, string note) => Typed.Read(text).AssertNote(note);

    [Fact]
    public void A_survey_of_friends_is_an_adjacency_list_under_a_header()
    {
        const string Survey = "pupil,friend1,friend2\n1,2,3\n2,1,\n4,,\n";
        var options = new ReadOptions { Format = GraphFormat.AdjacencyList };

        Typed.Read(Survey, null, options).AssertNote("give --header yes");
        Assert.Equal("1-2, 1-3, 4", Typed.Read(Survey, null, options with { Header = true }).Graph.Shape());
    }

    [Theory]
    [InlineData("\"\",\"x\"\n\"1\",\"F\"\n\"2\",\"M\"\n\"3\",\"F\"\n")]
    [InlineData(",0\n1,F\n2,M\n3,F\n")]
    [InlineData("id sex\n1 3 F\n2 1 F\n3 2 M\n")]
    [InlineData("team\n1 F\n2 M\n3 F\n")]
    public void The_tables_of_R_and_pandas_give_the_groups(string groups) =>
        Assert.Equal("1=F, 2=M, 3=F", Typed.Read("1 2\n2 3\n", groups).Graph.Labels());

    [Fact]
    public void A_KONECT_folder_holds_one_graph()
    {
        InputFile[] files =
        [
            Typed.File("% sym unweighted\n1 2\n", "club/out.club"),
            Typed.File("name: Club\ncode: CL\n", "club/meta.club"),
            Typed.File("Ann Lee\nBo Li\n", "club/ent.club.person.name"),
        ];

        Assert.Equal("club/out.club", Assert.Single(Dataset.Open(files).Graphs).Name);
    }

    [Fact]
    public void An_ego_network_without_features_says_that_vertices_are_missing()
    {
        InputFile[] files = [Typed.File("1 2\n", "0.edges"), Typed.File("", "0.feat"), Typed.File("0 gender:f\n", "0.featnames")];

        Assert.Single(Dataset.Open(files).Graphs).Read().AssertNote("0.feat is empty");
    }
}
