using ModFairCE.Formats;

namespace ModFairCE.Tests.Formats;

public class MatrixTests
{
    [Theory]
    [InlineData("0 1 0\n1 0 0\n0 0 0\n", "1-2, 3")]
    [InlineData("0,1,0,\n0,0,0,\n0,0,1,\n", "1-2, 3")]
    [InlineData("0 2.5 0\n2.5 0 0\n0 0 0\n", "1-2, 3")]
    [InlineData("0.0e+00 1.0e+00 0.0e+00\n1.0e+00 0.0e+00 0.0e+00\n0.0e+00 0.0e+00 0.0e+00\n", "1-2, 3")]
    [InlineData("Who likes whom\n0,1,0\n1,0,0\n0,0,0\n", "1-2, 3")]
    [InlineData("0,1,2\n0,1,0\n1,0,0\n0,0,0\n", "0-1, 2")]
    [InlineData(",0,1,2\n0,0,1,0\n1,1,0,0\n2,0,0,0\n", "0-1, 2")]
    [InlineData("\"\",\"V1\",\"V2\",\"V3\"\n\"1\",0,1,0\n\"2\",1,0,0\n\"3\",0,0,0\n", "1-2, 3")]
    [InlineData(";a;b;c\na;0;1;0\nb;1;0;0\nc;0;0;0\n", "a-b, c")]
    [InlineData("Title,,,\nname,a,b,c\na,,x,\nb,x,,\nc,,,\n", "a-b, c")]
    [InlineData(",b,c,a\na,1,0,0\nb,0,0,1\nc,0,0,0\n", "a-b, c")]
    [InlineData("a b c\na 0 1 0\nb 1 0 0\nc 0 0 NA\n", "a-b, c")]
    [InlineData("a,b,c\n0,1,0\n1,0,0\n0,0,0\n", "a-b, c")]
    [InlineData("a,0,1,0\nb,1,0,0\nc,0,0,0\n", "a-b, c")]
    [InlineData(",a,b,c,,\na,0,1,0,,asked twice\nb,1,0,0,,\nc,0,0,0,7,\n", "a-b, c")]
    [InlineData("who,a,b,c,Notes\na,0,1,0,asked twice\nb,1,0,0,\nc,0,0,0,\n\nAsked in May,,,,\n", "a-b, c")]
    [InlineData(",a,b,c,Total\na,0,1,0,1\nb,1,0,0,1\nc,0,0,0,0\nTotal,1,1,0,2\n", "a-b, c")]
    [InlineData(",a,b,c\na,,+,-\nb,+,,\nc,-,,\n", "a-b, c")]
    [InlineData(",A.B,C.D,E.F\nA B,0,1,0\nC D,0,0,0\nE F,0,0,0\n", "A B-C D, E F")]
    [InlineData(",1,2,3\na,0,1,0\nb,0,0,0\nc,0,0,0\n", "a-b, c")]
    [InlineData(",a,b,c\na,0,1,0\nb,1,0,0,see me\nc,0,0,0\nNote:,1 is a tie\n", "a-b, c")]
    [InlineData(",a,b,c,degree\na,0,1,0,1\nb,1,0,0,1\nc,0,0,0,0\n", "a-b, c")]
    [InlineData(",a,b\na,0,1\nb,1,0\n", "a-b")]
    [InlineData("0 3 0 0 0\n0 0 0 0 0\n0 0 0 0 0\n0 0 0 0 7\n0 0 0 0 0\n", "1-2, 3, 4-5")]
    public void A_matrix_is_recognised_with_or_without_labels(string text, string shape)
    {
        var network = Typed.Read(text);

        Assert.Equal((GraphFormat.Matrix, shape), (network.Format, network.Graph.Shape()));
    }

    [Theory]
    [InlineData("0 1 1\n0 2 1\n1 2 1\n")]
    [InlineData("1 2 3\n2 3 1\n3 1 1\n")]
    [InlineData("1 2 1\n2 3 1\n3 1 1\n")]
    [InlineData("source,target,weight\n0,1,1\n1,2,1\n2,0,1\n")]
    [InlineData("i,j,w\n0,1,1\n1,2,1\n2,0,1\n")]
    [InlineData(",u,v\n0,0,1\n1,1,2\n2,2,0\n")]
    public void A_few_weighted_edges_are_no_matrix(string text)
    {
        var network = Typed.Read(text);

        Assert.Equal((GraphFormat.EdgeList, 3, 3), (network.Format, network.Graph.VertexCount, network.Graph.EdgeCount));
    }

    [Theory]
    [InlineData("0 1 2\n3 0 4\n5 6 0\n", "--format matrix or --format edge-list")]
    [InlineData("0 1 0 0 0\n1 0 0 0 0\n", "two-mode")]
    [InlineData(",a,b,c,d,e\na,0,1,0,0,0\nb,1,0,0,0,0\n", "5 columns and only 2 rows")]
    [InlineData(",a,b,c,d,e\na,0,1,0,0,0\nb,1,0,?,0,0\n", "line 3: '?', in column 4")]
    [InlineData(",tea,fair,ball\nann,1,1,0\nbo,0,0,1\ncy,1,0,0\n", "two-mode")]
    [InlineData(",E1,E2,E3\nP1,1,1,0\nP2,0,0,1\nP3,1,0,0\n", "two-mode")]
    [InlineData("guest,tea,fair\nann,x,\nbo,,x\ncy,x,x\ndi,,x\n", "two-mode")]
    [InlineData("guest,tea,fair,ball\nann,2,0,1\nbo,0,3,1\ncy,1,1,0\ndi,0,0,4\n", "two-mode")]
    [InlineData("id,tea,fair\n1,1,0\n2,0,1\n3,1,1\n4,0,1\n", "two-mode")]
    [InlineData("1 0\n0 1\n1 1\n0 1\n1 0\n0 0\n", "two-mode")]
    [InlineData("DL NR=2 NC=3\nDATA:\n1 0 1\n0 1 1\n", "two-mode")]
    [InlineData("guest,tea,fair,ball\nann,1,1,0\nbo,0,0,1\ncy,1,0,0\n", "two-mode")]
    [InlineData(",a,x,b\na,0,1,0\nb,1,0,0\nc,0,0,0\n", "differ in labels and in order")]
    public void A_doubtful_matrix_is_refused(string text, string cause) => Assert.Contains(cause, Typed.Refusal(text));

    [Fact]
    public void The_format_can_be_named() =>
        Assert.Equal("1-2", Typed.Read("0 1\n1 0\n", null, new() { Format = GraphFormat.Matrix }).Graph.Shape());

    [Theory]
    [InlineData(false, false)]
    [InlineData(true, false)]
    [InlineData(true, true)]
    public void A_matrix_larger_than_the_sample_is_read_whole(bool header, bool rowLabels)
    {
        var all = Enumerable.Range(0, 600).ToArray();
        var rows = all.Select(i => (rowLabels ? $"{i}," : "") + string.Join(',', all.Select(j => Math.Abs(i - j) == 1 ? 1 : 0)));
        var top = header ? (rowLabels ? "," : "") + string.Join(',', all) + "\n" : "";

        var graph = Typed.Read(top + string.Join('\n', rows)).Graph;

        Assert.Equal((600, 599, 1), (graph.VertexCount, graph.EdgeCount, graph.Components().Count));
    }
}
