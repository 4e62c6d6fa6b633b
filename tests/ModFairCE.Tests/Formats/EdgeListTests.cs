using System.Text;
using ModFairCE.Formats;

namespace ModFairCE.Tests.Formats;

public class EdgeListTests
{
    [Theory]
    [InlineData("a b\nb c\n")]
    [InlineData("a\tb\r\nb\tc")]
    [InlineData("a,b\rb,c\r")]
    [InlineData("a|b\nb|c\n")]
    [InlineData("  a   b \n\n\tb\tc\t\n")]
    [InlineData("a , b\nb, c\n")]
    [InlineData("a,b,\nb,c,\n,,\n")]
    [InlineData("\"a\";\"b\"\n\"b\";\"c\"\n")]
    [InlineData("\"a\", \"b\"\n\"b\" , \"c\"\n")]
    [InlineData("\"a\" \"b\"\n\"b\" \"c\"\n")]
    [InlineData(" Source; Target;Type\n\"a\";\"b\"\n\"b\";\"c\"\n")]
    [InlineData("sep=;\nsource;target\na;b\nb;c\n")]
    [InlineData("My network\n\nsource,target\na,b\nb,c\n")]
    [InlineData("My network,\nExported 1 May, 2020\n,\nFROM,TO\na,b\nb,c\n")]
    [InlineData("Friends in the year 2020\nsource target\na b\nb c\n")]
    [InlineData(",,\n,Source,Target\n,a,b\n,b,c\n")]
    [InlineData("Id,Target,Source,Label\n0,b,a,\"x, \"\"y\"\"\nz\"\n1,c,b,5\" disk\n")]
    [InlineData(",source,target\n0,a,b\n1,b,c\n")]
    [InlineData("\"\",\"V1\",\"V2\"\n\"1\",\"a\",\"b\"\n\"2\",\"b\",\"c\"\n")]
    [InlineData("\"from\" \"to\"\n\"1\" \"a\" \"b\"\n\"2\" \"b\" \"c\"\n")]
    [InlineData("node_1,node_2\na,b\nb,c\n")]
    [InlineData("who,whom,times\na,b,1\nb,c,1\n")]
    [InlineData("source,target\na,b\nsource,target\nb,c\n")]
    [InlineData("# it's \"quoted\n% more\n// more\na b # why, though\nb c\n")]
    [InlineData("a b {}\nb c {'weight': 2, 'kind': 'x, y'}\nc a {'weight': 0.0}\n")]
    [InlineData("a b {'weight': np.float64(1.5), 'k': 1}\nb c {'weight': 1, 'k': 2}\nc a {'weight': np.float64(0.0), 'k': 3}\n")]
    [InlineData("a b 0,5\nb c 1,5\nc a 0,0\n")]
    [InlineData("a;b;0,5\nb;c;1,5\nc;a;0,0\n")]
    [InlineData("a,b,True\nb,c,True\nc,a,False\n")]
    [InlineData("a b\nb c\n\x1a")]
    public void Every_way_of_typing_a_path_gives_the_path(string text) =>
        Assert.Equal("a-b, b-c", Typed.Read(text).Graph.Shape());

    [Theory]
    [InlineData("007 7\n7 45670945678\n", "007-7, 45670945678-7")]
    [InlineData("725731259612196864 725731259612196865\n", "725731259612196864-725731259612196865")]
    [InlineData("1 11\n1 7\n", "1-11, 1-7")]
    [InlineData("# note\nx#a x#b\n", "x#a-x#b")]
    [InlineData("# tags\n#cats,#dogs\n#dogs,#fish\n", "#cats-#dogs, #dogs-#fish")]
    [InlineData("1 2 1\n1 3 0\n", "1-2, 3")]
    [InlineData("1 2 1\n1 3 0\n2 3 1\n", "1-2, 2-3")]
    [InlineData("1 2\t5\n2 3\t7\n", "1-2, 2-3")]
    [InlineData("Ann Lee\tBo Li\nBo Li\tCy\n", "Ann Lee-Bo Li, Bo Li-Cy")]
    [InlineData("Lee, Ann;Li, Bo\nLi, Bo;Cy\n", "Cy-Li, Bo, Lee, Ann-Li, Bo")]
    [InlineData("<script>x</script>,=1+1\n", "<script>x</script>-=1+1")]
    [InlineData("node1,node2\nnode2,node3\n", "node1-node2, node2-node3")]
    [InlineData("mentor pupil\n1 2\n2 3\n", "1-2, 2-3")]
    [InlineData("a from\nfrom to\n", "a-from, from-to")]
    [InlineData("node1,node2,start,end\na,b,1,2\n", "a-b")]
    [InlineData("(0, 0) (0, 1) {}\n(0, 1) (1, 1) {}\n", "(0, 0)-(0, 1), (0, 1)-(1, 1)")]
    [InlineData("hub 1\n1 2\n", "1-2, 1-hub")]
    [InlineData("a b\nc d\n", "a-b, c-d")]
    [InlineData("0 1\n1 2\n", "0-1, 1-2")]
    [InlineData("person,friend\nann,bo\nbo,cy\n", "ann-bo, bo-cy")]
    [InlineData("% sym unweighted\n% 1 3 3\n1 2\n", "1-2, 3")]
    [InlineData("% asym positive\n1 2 3 1262304000\n2 3 1 1262304001\n", "1-2, 2-3")]
    [InlineData("# Directed graph\n# FromNodeId\tToNodeId\n0\t1\n", "0-1")]
    [InlineData("source,target\n", "")]
    [InlineData("", "")]
    public void Ids_are_text_and_a_first_row_is_a_header_only_on_evidence(string text, string shape) =>
        Assert.Equal(shape, Typed.Read(text).Graph.Shape());

    [Theory]
    [InlineData("1 2\n2 1\n1 2\n", "Merged 2 repeated or reversed edges")]
    [InlineData("1 2\n3 3\n", "Dropped 1 loop")]
    [InlineData("1 2 1\n1 3 0\n", "Dropped 1 pair of weight 0")]
    [InlineData("1 2 5\n1 3 -1\n", "Weights were ignored: every edge counts as one")]
    [InlineData("Source,Target,Type\na,b,Directed\n", "Directions were ignored")]
    [InlineData("source,target,kin\na,b,1\na,c,0\n", "--edge-columns 1,2,3")]
    [InlineData("Ann,Bo\nann,Cy\n", "'Ann' and 'ann' are different vertices")]
    [InlineData("1,02\n2,3\n", "'2' and '02' are different vertices")]
    [InlineData("1 2\n2 4\n", "leave out 1 of the numbers from 1 to 4")]
    [InlineData("# Nodes: 5 Edges: 1\n1 2\n", "announces 5 vertices")]
    [InlineData("mentor,pupil\nann,bo\nbo,cy\n", "If it is a header, give --header yes")]
    [InlineData("#c,a\na,b\n", "passed over as comments")]
    [InlineData("#N/A\t1\n1\t2\n", "'#N/A' in graph was read as a vertex")]
    [InlineData("a,b\n#c,a\n", "passed over as comments")]
    [InlineData("Title\nsource,target\na,b\n", "Passed over the title of graph: 'Title'")]
    public void What_is_merged_dropped_or_assumed_is_noted(string text, string note) => Typed.Read(text).AssertNote(note);

    [Fact]
    public void A_clean_file_has_no_notes() => Assert.Empty(Typed.Read("source,target,weight\n1,2,1\n2,3,1\n").Notes);

    [Theory]
    [InlineData("1 2\n3\n4 5\n", "graph, line 2: an edge needs two ends")]
    [InlineData("a,b\n\nc,\n", "graph, line 3: an edge needs two ends")]
    [InlineData("1 2\n2 3 4 5\n3 4\n", "--format adjacency-list")]
    [InlineData("source,target\nLee, Ann,Bo\n", "line 2: the row 'Lee Ann Bo' has 3 cells")]
    [InlineData("Ann Lee Bo Li\nBo Li Cy Day\n", "--edge-columns")]
    [InlineData("20 1 2 A B\n40 2 3 B B\n", "--edge-columns")]
    [InlineData("a knows b\nb knows c\n", "--edge-columns")]
    [InlineData("a,b\n\"c,d\ne,f\n", "line 2: a quote is not closed")]
    [InlineData("a,b\n\"c,d\n\"e\",f\ng,h\n", "line 2: a quote is not closed")]
    [InlineData("4 5\n1 2\n2 3\n3 4\n1 3\n1 4\n", "--header yes")]
    [InlineData("id,gender\n1,F\n2,M\n", "Give it to --groups")]
    [InlineData("% bip unweighted\n1 1\n1 2\n", "bipartite")]
    [InlineData("a b\nc \u0001\n", "line 2: the id '?' holds a control character")]
    [InlineData("nodedef>name VARCHAR,label VARCHAR\na,A\n", "GDF")]
    [InlineData("<!DOCTYPE html>\n<html lang=en>\n", "a web page")]
    [InlineData("version https://git-lfs.github.com/spec/v1\noid sha256:0\nsize 1\n", "Git LFS")]
    public void What_could_be_misread_is_refused_with_the_cause(string text, string cause) =>
        Assert.Contains(cause, Typed.Refusal(text));

    [Fact]
    public void Options_settle_what_the_file_leaves_open()
    {
        Assert.Equal("1-2, 2-3", Shape("20 1 2 A B\n40 2 3 B B\n", new() { EdgeColumns = ["2", "3"] }));
        Assert.Equal("a-b, c", Shape("n,p,q\n1,a,b\n0,b,c\n", new() { EdgeColumns = ["P", "q", "n"] }));
        Assert.Equal("a-b", Shape("mentor,pupil\na,b\n", new() { Header = true }));
        Assert.Equal("a-b, from-to", Shape("from,to\na,b\n", new() { Header = false }));
        Assert.Equal("a-b", Shape("a:b\n", new() { Separator = ':' }));
        Assert.Equal("a-b, c", Shape("a b 0.5\nb c 0.49\n", new() { MinWeight = 0.5 }));
        Assert.Equal("a-b, a-c, d", Shape("a;b;c\nd\n", new() { Format = GraphFormat.AdjacencyList, Separator = ';' }));
        Assert.Equal("1-2, 1-3, 4", Shape("1: 2, 3\n2: 1\n3: 1\n4:\n", new() { Format = GraphFormat.AdjacencyList }));
        Assert.Contains(
            "The columns are 'from', 'to'", Typed.Refusal("from,to\na,b\n", null, new() { EdgeColumns = ["from", "x"] }));

        static string Shape(string text, ReadOptions options) => Typed.Read(text, null, options).Graph.Shape();
    }

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-8", false)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-16BE", false)]
    [InlineData("utf-32", true)]
    [InlineData("latin1", false)]
    public void The_encoding_does_not_matter(string name, bool marked)
    {
        var encoding = Encoding.GetEncoding(name);
        byte[] bytes = [.. marked ? encoding.GetPreamble() : [], .. encoding.GetBytes("Source,Target\r\nZoë,Zoé\r\n")];

        foreach (var network in new[] { bytes, Typed.Gzip(bytes) }.Select(file =>
            GraphReader.Read(InputFile.FromBytes("graph", file))))
        {
            Assert.Equal("Zoé-Zoë", network.Graph.Shape());
            Assert.Equal(name == "latin1", network.Notes.Any(note => note.Contains("--encoding", StringComparison.Ordinal)));
        }
    }

    [Fact]
    public void A_code_page_can_be_named()
    {
        var file = InputFile.FromBytes("graph", [0xdf, 0xed, (byte)',', 0xce, 0xeb, 0xff]);

        Assert.Equal("Оля-Ян", GraphReader.Read(file, new() { Encoding = "windows-1251" }).Graph.Shape());
        Assert.Contains("no encoding 'klingon'", Typed.Refusal("a b", null, new() { Encoding = "klingon" }));
    }

    [Theory]
    [InlineData("{0},{1}\r\n")]
    [InlineData("\"v {0}\";\"v {1}\";\"two\nlines\"\n")]
    [InlineData("é{0} é{1}\r")]
    public void Rows_beyond_the_sample_and_the_buffer_are_read_alike(string row)
    {
        var text = string.Concat(Enumerable.Range(0, 30_000).Select(i => string.Format(null, row, i, i + 1)));

        var graph = Typed.Read(text).Graph;

        Assert.Equal((30_001, 30_000, 1), (graph.VertexCount, graph.EdgeCount, graph.Components().Count));
        Assert.Contains($"line {(row.Contains("two") ? 60_001 : 30_001)}:", Typed.Refusal(text + "alone"));
    }

    [Fact]
    public void Numbered_vertices_are_in_ascending_order_and_others_as_first_named()
    {
        Assert.Equal(["2", "9", "10"], Typed.Read("10 9\n2 10\n").Graph.Ids);
        Assert.Equal(["z", "9", "a"], Typed.Read("z 9\na z\n").Graph.Ids);
    }
}
