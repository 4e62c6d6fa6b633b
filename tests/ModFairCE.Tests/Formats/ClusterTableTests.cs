using ModFairCE.Formats;

namespace ModFairCE.Tests.Formats;

public class ClusterTableTests
{
    private static readonly Graph Path = Typed.Read("a b\nb c\n").Graph;

    [Theory]
    [InlineData("c 9\na 4\nb 4\n")]
    [InlineData("0\n0\n1\n")]
    [InlineData("cluster\nx\nx\ny\n")]
    [InlineData("community,node\n1,a\n1,b\n2,c\n")]
    [InlineData("Id;Label;modularity_class\na;Ann;0\nb;Bo;0\nc;Cy;1\n")]
    public void Clusters_are_read_as_other_tools_write_them(string text) =>
        Assert.Equal([0, 0, 1], ClusterTable.Read(Typed.File(text), Path).Labels.ToArray());

    [Theory]
    [InlineData("a 1\nb 1\n", "no cluster for 1 vertex: 'c'")]
    [InlineData("a 1\nb 1\nc 2\nb 2\n", "line 4: the vertex 'b' has '2' here, but '1' on line 2. Clusters cannot overlap")]
    [InlineData("id,p,q\na,1,1\nb,1,2\nc,2,2\n", "--clusters-by. The likeliest are 'p', 'q'")]
    [InlineData("1\n1\n", "2 labels, but the graph has 3 vertices")]
    public void What_is_no_partition_is_refused(string text, string cause) =>
        Assert.Contains(cause, Assert.Throws<BadInputException>(() => ClusterTable.Read(Typed.File(text), Path)).Message);

    [Fact]
    public void Vertices_that_the_graph_lacks_are_passed_over_with_a_note()
    {
        var notes = new List<string>();

        var clustering = ClusterTable.Read(Typed.File("a 1\nb 1\nc 2\nz 2\n"), Path, notes);

        Assert.Equal(1, clustering.Edits);
        Assert.Contains("'z'", Assert.Single(notes));
    }
}
