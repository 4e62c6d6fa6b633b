using ModFairCE.Formats;
using static ModFairCE.Tests.Formats.Typed;

namespace ModFairCE.Tests.Formats;

/// <summary>One clustering, and one set of groups, in every shape that programs write.</summary>
public class ClusterShapeTests
{
    private const string Edges = "0 1\n1 2\n2 3\n3 4\n4 5\n";
    private const string People = "id,name,sex,found\n0,Al B,F,7\n1,Bo,M,7\n2,Cy,F,7\n3,Di,M,8\n4,Ed,F,8\n5,Fay,M,9\n";

    private static readonly Network Path = Read(Edges, People, new() { GroupBy = "sex" });

    [Theory]
    [InlineData("0 1 2\n3 4\n5\n")]
    [InlineData("0\t1\t2\n4\t3\n")]
    [InlineData("0,1,2\n3,4,\n5,,\n")]
    [InlineData("[0, 1, 2]\n[3, 4]\n[5]\n")]
    [InlineData("frozenset({0, 1, 2})\nfrozenset({3, 4})\nfrozenset({5})\n")]
    [InlineData("Community 1: 0 1 2\nCommunity 2: 3 4\nCommunity 3: 5\n")]
    [InlineData("circle0\t0\t1\t2\ncircle1\t3\t4\ncircle2\t5\n")]
    [InlineData("0 0 1 2\n1 3 4\n2 5\n")]
    [InlineData("cluster,members\nA,\"0;1;2\"\nB,\"3;4\"\nC,5\n")]
    [InlineData("Al B, Bo, Cy\nDi, Ed\nFay\n")]
    [InlineData("Al B\tBo\tCy\nDi\tEd\nFay\n")]
    [InlineData("[[0,1,2],[3,4],[5]]")]
    [InlineData("[\n [0,1,2],\n [3,4],\n [5]\n]")]
    [InlineData("[4,4,4,2,2,0]")]
    [InlineData("0 0 0 1 1 2\n")]
    [InlineData("0.0e+00\n0.0e+00\n0\n1.0\n1\n2\n")]
    [InlineData("[[0,1],[1,1],[2,1],[3,0],[4,0],[5,2]]")]
    [InlineData("""{"0":1,"1":1,"2":1,"3":2,"4":2,"5":null}""")]
    [InlineData("""{"Al B":"x","Bo":"x","Cy":"x","Di":"y","Ed":"y","Fay":"z"}""")]
    [InlineData("""{"0":[0,1,2],"1":[3,4],"2":[5]}""")]
    [InlineData("""{"communities":[[0,1,2],[3,4],[5]],"algorithm":"Louvain"}""")]
    [InlineData("""{"formatVersion":1,"groups":[{"name":"F"}],"clusters":[["0","1","2"],["3","4"],["5"]]}""")]
    [InlineData("""[{"id":7,"members":[0,1,2]},{"id":8,"members":[3,4]},{"id":9,"members":[5]}]""")]
    [InlineData("""{"id":[5,4,3,2,1,0],"leiden":[2,1,1,0,0,0]}""")]
    [InlineData("""{"louvain":{"0":0,"1":0,"2":0,"3":1,"4":1,"5":2}}""")]
    [InlineData("# node_id module flow\n0 1 0.1\n1 1 0.2\n2 1 0.2\n3 2 0.2\n4 2 0.2\n5 3 0.1\n")]
    [InlineData(",sex,leiden_0.5\n0,F,0\n1,M,0\n2,F,0\n3,M,1\n4,F,1\n5,M,NA\n")]
    [InlineData("sex,degree,part\nF,1,a\nM,2,a\nF,2,a\nM,2,b\nF,2,b\nM,1,c\n")]
    [InlineData("name,cluster\nFay,\nEd,1\nDi,1.0\nCy,2\nBo,2\nAl B,2\n")]
    [InlineData("0,1\n0,5\n1,5\n2,5\n3,6\n4,6\n5,7\n")]
    [InlineData("graph { node [community=1] 0 1 2; node [community=2] 3 4; 5 [community=3] }")]
    public void Every_shape_gives_the_clustering(string text) =>
        Assert.Equal([0, 0, 0, 1, 1, 2], ClusterTable.Read(File(text), Path).Labels.ToArray());

    [Fact]
    public void The_clusters_can_be_an_attribute_or_a_named_column()
    {
        Assert.Equal("sex", Read(Edges, People, new() { ClustersBy = "found", RequireGroups = true }).GroupBy);
        Assert.Equal([0, 0, 0, 1, 1, 2], ClusterTable.Read(null, Path, "Found").Labels.ToArray());
        Assert.Equal([0, 1, 0, 1, 0, 1], ClusterTable.Read(File(People), Path, "sex").Labels.ToArray());
        Assert.Contains("'name', 'sex', 'found'",
            Assert.Throws<BadInputException>(() => ClusterTable.Read(null, Path, "x")).Message);
    }

    [Theory]
    [InlineData("0 1 2 3\n3 4 5\n", "Clusters cannot overlap")]
    [InlineData("[[0,1,2,3],[3,4,5]]", "Clusters cannot overlap")]
    [InlineData("1 1\n2 1\n3 1\n4 2\n5 2\n6 2\n", "count from 1 and the graph from 0")]
    [InlineData("1 2 3\n4 5 6\n", "count from 1 and the graph from 0")]
    [InlineData("id,leiden,louvain\n0,1,1\n1,1,1\n2,1,2\n3,2,2\n4,2,2\n5,2,2\n", "'leiden', 'louvain'")]
    [InlineData("""{"formatVersion":1,"status":"infeasible","clusters":null}""", "holds no clustering")]
    public void What_is_no_partition_is_refused(string text, string cause) =>
        Assert.Contains(cause, Assert.Throws<BadInputException>(() => ClusterTable.Read(File(text), Path)).Message);

    [Theory]
    [InlineData("0\n0\nNA\nNA\n1\n1\n", 4, "'NA'")]
    [InlineData("0\n0\nx\nx\n1\n1\n", 3, "'x'")]
    [InlineData("0\n0\n-1\n-1\n1\n1\n", 3, "'-1'")]
    [InlineData("0\n0\n0\n1\n1\n1\n", 2, "by position")]
    public void Doubtful_labels_are_noted(string text, int clusters, string note)
    {
        var notes = new List<string>();
        Assert.Equal(clusters, ClusterTable.Read(File(text), Path, null, notes).Clusters.Count);
        Assert.Contains(notes, line => line.Contains(note));
    }

    [Fact]
    public void A_list_of_labels_follows_the_ids_though_vertices_were_added_or_dropped()
    {
        const string Groups = "id,sex\n0,F\n1,M\n2,F\n3,M\n";
        var (kept, dropped) = (Read("0 2\n2 3\n", Groups), Read("0 2\n2 3\n", Groups, new() { DropIsolated = true }));

        Assert.Equal("0 2|3|1", Members(ClusterTable.Read(File("a\nb\na\nc\n"), kept)));
        Assert.Equal("0 2|3|1", Members(ClusterTable.Read(File("a\na\nc\n"), kept)));
        Assert.Equal("0 2|3", Members(ClusterTable.Read(File("a\nb\na\nc\n"), dropped)));

        static string Members(Clustering clustering) =>
            string.Join('|',
                clustering.Clusters.Select(cluster => string.Join(' ', cluster.Select(v => clustering.Graph.Ids[v]))));
    }

    [Fact]
    public void A_list_in_the_order_of_first_mention_is_not_given_to_ascending_ids()
    {
        var pairs = from part in Enumerable.Range(0, 4)
                    from u in Enumerable.Range(0, 5)
                    from v in Enumerable.Range(0, u)
                    select $"{(4 * v) + part} {(4 * u) + part}";
        var labels = File(string.Join('\n', Enumerable.Range(0, 20).Select(place => place / 5)));

        var error = Assert.Throws<BadInputException>(() => ClusterTable.Read(labels, Read(string.Join('\n', pairs))));

        Assert.Contains("seem to be in the order in which the edges first name the vertices", error.Message);
    }

    [Theory]
    [InlineData("""{"0":"F","1":"M","2":"F","3":"M","4":"F","5":"M"}""")]
    [InlineData("""{"F":[0,2,4],"M":[1,3,5]}""")]
    [InlineData("""["F","M","F","M","F","M"]""")]
    [InlineData("""{"0":{"sex":"F"},"1":{"sex":"M"},"2":{"sex":"F"},"3":{"sex":"M"},"4":{"sex":"F"},"5":{"sex":"M"}}""")]
    [InlineData("""{"columns":["sex"],"index":[1,0,2,3,4,5],"data":[["M"],["F"],["F"],["M"],["F"],["M"]]}""")]
    [InlineData("F: 0 2 4\nM: 1 3 5\n")]
    [InlineData("sex,height\nF,1.5\nM,1.6\nF,1.7\nM,1.8\nF,1.9\nM,2.0\n")]
    [InlineData("sex,height\n,m\nF,1.5\nM,1.6\nF,1.7\nM,1.8\nF,1.9\nM,2.0\nTotal,10.5\n")]
    [InlineData("name,sex\nAl,F\nBo,M\nCy,F\nDi,M\nEd,F\nFay,M\n")]
    [InlineData("degree,sex\n1,F\n2,M\n3,F\n4,M\n2,F\n1,M\n")]
    [InlineData("0,1\n5,M\n0,F\n1,M\n2,F\n3,M\n4,F\n")]
    public void Every_shape_gives_the_groups(string text) =>
        Assert.Equal("0=F, 1=M, 2=F, 3=M, 4=F, 5=M", Read(Edges, text).Graph.Labels());

    [Theory]
    [InlineData("id,tall\n0,1.5\n1,1.6\n2,1.7\n3,1.8\n4,1.9\n5,2\n", "may be a measurement")]
    [InlineData("id,age\n0,21\n1,22\n2,23\n3,24\n4,25\n5,25\n", "may be a measurement")]
    [InlineData("id,use\n0,a\n1,b\n2,a;b\n3,a\n4,b\n5,b\n", "'a;b' seems to list several")]
    [InlineData("""{"0":["a"],"1":["b"],"2":["a","b"],"3":["a"],"4":["b"],"5":["b"]}""", "'a;b' seems to list several")]
    [InlineData("sex,year\nF,a\nM,a\nF,a\nM,a\nF,a\nM,a\n", "by position")]
    public void Doubtful_groups_are_noted(string text, string note) => Read(Edges, text).AssertNote(note);
}
