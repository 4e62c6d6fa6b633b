using ModFairCE.Formats;
using static ModFairCE.Tests.Formats.Typed;

namespace ModFairCE.Tests.Formats;

/// <summary>Which columns are the ends, the weights and the signs.</summary>
public class ColumnTests
{
    private const int Graphs = 24;

    /// <summary>In a layout, u and v are the ends; the other letters are in <see cref="Cell"/>.</summary>
    [Theory]
    [InlineData("u v w", null)]
    [InlineData("u v r", null)]
    [InlineData("u v w e", null)]
    [InlineData("u v k", null)]
    [InlineData("u v e", null)]
    [InlineData("u,v,w", "a,b,c")]
    [InlineData("n,u,v", "edge_id,mentor,mentee")]
    [InlineData("r,r,u,v", "match_weight,match_probability,id_l,id_r")]
    [InlineData("t,u,v,k", "time,who,whom,place")]
    [InlineData("u,v,y,y", "person1,person2,from,to")]
    [InlineData("l,u,v,w", "layer,left_id,right_id,weight")]
    [InlineData("r u v", null)]
    public void An_ordinary_table_is_read(string layout, string? header) => Assert.All(
        Tables(layout, header), table => Assert.Equal(table.Shape, Read(table.Text).Graph.Shape()));

    [Theory]
    [InlineData("l u v 1", null)]
    [InlineData("l u v", null)]
    [InlineData("t u v", null)]
    [InlineData("s u v", null)]
    [InlineData("e u v", null)]
    [InlineData("n u v", null)]
    [InlineData("n,u,v,w", null)]
    [InlineData("n,u,v", "id,mentor,mentee")]
    [InlineData("u k v", null)]
    [InlineData("t u v k k", null)]
    public void Ends_in_other_columns_are_found_or_asked_for(string layout, string? header)
    {
        foreach (var (text, shape) in Tables(layout, header))
        {
            var error = Record.Exception(() => Assert.Equal(shape, Read(text).Graph.Shape()));
            Assert.True(error is null || (error is BadInputException && error.Message.Contains("--edge-columns")), $"{error}");
        }
    }

    [Theory]
    [InlineData("a b +\nb c -\nc d +\n")]
    [InlineData("a + b\nb - c\nc + d\nd + c\n")]
    [InlineData("a,b,friend\nb,c,enemy\nc,d,colleague\n")]
    [InlineData("a b 3 +\nb c 2 -\nc d 1 +\n")]
    [InlineData("from,to,relation\na,b,Positive\nb,c,Negative\nc,d,Positive\n")]
    [InlineData("from,to,weight,sign\na,b,2,1\nb,c,2,-1\nc,d,1,1\n")]
    [InlineData("from,to,stance\na,b,1\nb,c,-1\nc,d,1\n")]
    [InlineData("from,to,year,tone\na,b,2001,0.4\nb,c,2002,-0.2\nc,d,2002,1.5\n")]
    [InlineData("id1,id2,is_duplicate\na,b,yes\nb,c,no\nc,d,yes\n")]
    [InlineData("p,q,connected\na,b,TRUE\nb,c,FALSE\nc,d,TRUE\n")]
    [InlineData("SOURCE_FORUM,TARGET_FORUM,POST,DAY,LINK_SENTIMENT\na,b,x1,1/2/20,1\nb,c,x2,1/2/20,-1\nc,d,x3,2/2/20,1\n")]
    [InlineData("ltable_id,rtable_id,label\na,b,1\nb,c,0\nc,d,1\n")]
    [InlineData("left,right,cosine_similarity\na,b,.9\nb,c,0\nc,d,.3\n")]
    [InlineData("from,to,verdict\na,b,1\na,c,0\na,d,0\nb,c,0\nb,d,0\nc,d,1\n")]
    [InlineData("a b {'sign': 1}\nb c {'sign': -1}\nc d {'sign': 1, 'k': [1, 2]}\n")]
    [InlineData("graph { a -- b [sign=\"+\"]; b -- c [sign=\"-\"]; c -- d }")]
    [InlineData("""{"links":[{"source":"a","target":"b"},{"source":"b","target":"c","match":false},""" +
        """{"source":"c","target":"d"}]}""")]
    [InlineData("*Vertices 4\n1 a\n2 b\n3 c\n4 d\n*Edgeslist\n2 1 -3\n3 4\n")]
    [InlineData("*Vertices 4\n1 a\n2 b\n3 c\n4 d\n*Arcs :1 \"like\"\n1 2\n3 4\n*Arcs :2 \"dislike\"\n2 3 2\n")]
    [InlineData(
        """<gexf><graph><attributes class="edge"><attribute id="0" title="sign"><default>1</default></attribute></attributes>""" +
        """<edges><edge source="a" target="b" weight="1.0"/><edge source="c" target="d"/>""" +
        """<edge source="b" target="c" weight="1.0">""" +
        """<attvalues><attvalue for="0" value="-1"/></attvalues></edge></edges></graph></gexf>""")]
    public void An_enemy_or_a_mismatch_is_no_edge(string text)
    {
        var network = Read(text);
        Assert.Equal("a-b, c-d", network.Graph.Shape());
        network.AssertNote("no edge");
    }

    [Theory]
    [InlineData("from,to,directed\na,b,true\nb,c,false\n")]
    [InlineData("from,to,layer\na,b,0\nb,c,1\n")]
    [InlineData("from,to,distance\na,b,0\nb,c,2.5\n")]
    [InlineData("from,to,duration\na,b,0\nb,c,20\n")]
    [InlineData("from,to,remark\na,b,-\nb,c,met twice\n")]
    [InlineData("from,to,x,y\na,b,1.5,-2.5\nb,c,1,2\n")]
    [InlineData("from,to,sex\na,b,F\nb,c,M\n")]
    [InlineData("from,to,lat,lon\na,b,-3.5,2\nb,c,1,-2\n")]
    public void Other_columns_drop_no_edge(string text) => Assert.Equal("a-b, b-c", Read(text).Graph.Shape());

    [Theory]
    [InlineData("from,to,day,minutes\na,b,1,2\na,b,2,3\n", "a-b 5")]
    [InlineData("from,to,closeness\na,b,1/2\n", "a-b 1/2")]
    [InlineData("from,to,weight,sign\na,b,0.5,-\nb,c,2,+\n", "a-b -1/2, b-c 2")]
    [InlineData("from,to,timestamp\na,b,7\na,b,9\n", "a-b 2")]
    [InlineData("a b 1262304000\na b 1262304020\n", "a-b 2")]
    [InlineData("graph [ edge [ source 1 target 2 score 0.3 ] ]", "1-2 3/10")]
    public void Weights_that_are_asked_for_are_found(string text, string values) =>
        Assert.Equal(values, Read(text, options: new() { Weighting = new() { UsesValues = true } }).Graph.Values());

    [Theory]
    [InlineData("from,to,p,q\na,b,1,5\nb,c,5,1\n")]
    [InlineData("graph { a -- b [p=1 q=5]; b -- c [p=5 q=1] }")]
    public void Of_two_possible_weights_one_must_be_named(string text)
    {
        Assert.Contains("'p', 'q'. Name one", Refusal(text, options: new() { MinWeight = 2 }));
        Assert.Equal("a-b, c", Read(text, options: new() { MinWeight = 2, EdgeColumns = ["q"] }).Graph.Shape());
        Assert.Contains("names 'r', which is no", Refusal(text, options: new() { EdgeColumns = ["r"] }));
    }

    [Theory]
    [InlineData("1,2.0\n2,3.0\n", "1-2, 2-3")]
    [InlineData("1.000000000000000000e+00 1.000000000000000000e+01\n", "1-10")]
    [InlineData("99999 1e+05\n100000 7\n", "100000-7, 100000-99999")]
    [InlineData("1.1 1.10\n1.10 1.0\n", "1.0-1.10, 1.1-1.10")]
    [InlineData("a b,c\u00a0d\nc d,e\u200b\ne,f\n", "a b-c d, c d-e, e-f")]
    [InlineData("Zoé,a\nZoe\u0301,b\n", "Zoé-a, Zoé-b")]
    [InlineData("0,1\n11,12\n12,13\n13,14\n", "11-12, 12-13, 13-14")]
    [InlineData("0,1\n2,3\n3,4\n4,5\n", "0-1, 2-3, 3-4, 4-5")]
    [InlineData("0 1 1 2\n1 0 2 1\n", "0-1, 1-2")]
    [InlineData(",0,1,2,3,4\n0,5,5,6,7,8\n1,6,7,7,8,9\n", "5-6, 5-7, 6-7, 7-8, 8-9")]
    [InlineData("[[0,0,1,2,3],[1,2,2,3,4]]", "0-1, 0-2, 1-2, 2-3, 3-4")]
    [InlineData("5\n2\n0 1\n1 3\n", "0-1, 1-3, 2, 4")]
    [InlineData("6 6\n2 3\n1 3\n1 2\n5 6\n4 6\n4 5\n", "1-2, 1-3, 2-3, 4-5, 4-6, 5-6")]
    [InlineData("# day1\n1 2\n# day2\n2 3\n", "1-2, 2-3")]
    [InlineData("1 2\n2 3\n#\n3 1\n", "1-2, 1-3, 2-3")]
    public void A_table_is_read_as_its_program_meant(string text, string shape) => Assert.Equal(shape, Read(text).Graph.Shape());

    [Theory]
    [InlineData("# 1\n2 5\n3 1\n# 2\n3 4\n", "--format lgl")]
    [InlineData("0,1\n5,2\n1,3\n4,2\n7,3\n2,6\n9,1\n3,8\n6,4\n8,5\n2,9\n", "pandas")]
    [InlineData("1 2 3\n2 3 4\n3 4 5\n4 5 6\n5 6 1\n6 1 2\n", "--format adjacency-list")]
    [InlineData("e,d,c,b,a,\n0,0,0,1,0,a\n0,0,1,0,1,b\n0,1,0,1,0,c\n1,0,1,0,0,d\n0,1,0,0,0,e\n", "--edge-columns")]
    [InlineData("Id,Label,job,gender,born\nAl,Al,cook,F,1638\nBo,Bo,poet,M,1640\nCy,Cy,nun,F,1651\n", "Give it to --groups")]
    [InlineData("2\n1 5\n5 7\n7 9\n", "neither an edge")]
    public void What_has_two_readings_is_refused(string text, string cause) => Assert.Contains(cause, Refusal(text));

    [Theory]
    [InlineData("1,2,NA\n2,3,4\n3,NA,NA\n4,NA,NA\n", "'NA'")]
    [InlineData("1,2,0\n2,3,4\n3,0,0\n4,0,0\n", "'0'")]
    public void Padding_is_no_neighbour(string text, string padding)
    {
        var network = Read(text, options: new() { Format = GraphFormat.AdjacencyList });
        Assert.Equal("1-2, 2-3, 2-4", network.Graph.Shape());
        network.AssertNote(padding);
    }

    /// <summary>Random graphs of 20 to 2,000 edges, sorted or not, with numbers or names for ids.</summary>
    private static IEnumerable<(string Text, string Shape)> Tables(string layout, string? header)
    {
        for (var seed = 0; seed < Graphs; seed++)
        {
            var random = new Random(seed);
            var (n, first) = (seed % 10 == 0 ? 700 : random.Next(10, 60), random.GetItems([0, 1, 1, 101], 1)[0]);
            var edges =
                Enumerable.Range(0, 3 * n).Select(_ => (U: random.Next(n), V: random.Next(n))).Where(edge => edge.U != edge.V)
                .Select(edge => seed % 2 == 0 ? (U: Math.Min(edge.U, edge.V), V: Math.Max(edge.U, edge.V)) : edge)
                .Distinct().ToList();
            edges = seed % 4 < 2 ? [.. edges.Order()] : edges;
            var ids = Enumerable.Range(first, n).Select(id => seed % 3 == 0 ? $"p{id}" : $"{id}").ToArray();
            var rows = edges.Select((edge, row) => string.Concat(layout.Select(letter =>
                letter == 'u' ? ids[edge.U] : letter == 'v' ? ids[edge.V] : Cell(letter, row, edges.Count, random))));
            yield return (
                string.Join('\n', header is null ? rows : rows.Prepend(header)),
                Read(string.Join('\n', edges.Select(edge => $"{ids[edge.U]},{ids[edge.V]}").Prepend("source,target")))
                    .Graph.Shape());
        }
    }

    private static string Cell(char letter, int row, int rows, Random random) => letter switch
    {
        'w' => $"{random.Next(1, 10)}",
        'r' => $"{random.Next(5)}.{random.Next(1, 10)}",
        'e' => $"{1_400_000_000 + (row * 37)}",
        't' => $"{31_220 + (row / 3 * 20)}",
        's' => $"{1 + (row * 5 / rows)}",
        'l' => $"{1 + (row * 3 / rows)}",
        'n' => $"{row + 1}",
        'y' => $"{random.Next(1990, 2020)}",
        'k' => random.GetItems(["work", "home", "club"], 1)[0],
        _ => $"{letter}",
    };
}
