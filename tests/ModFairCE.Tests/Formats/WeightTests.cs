using ModFairCE.Formats;
using static ModFairCE.Tests.Formats.Typed;

namespace ModFairCE.Tests.Formats;

public class WeightTests
{
    private static readonly ReadOptions Weighted = new() { Weighting = new Weighting { UsesValues = true } };

    [Theory]
    [InlineData("0.1", "1/10")]
    [InlineData("-2,5", "-5/2")]
    [InlineData("\u22122.5", "-5/2")]
    [InlineData("(1.5)", "-3/2")]
    [InlineData("2-", "-2")]
    [InlineData("-１２", "-12")]
    [InlineData("1/3", "1/3")]
    [InlineData("+1.5E-3", "3/2000")]
    [InlineData("1e-330", null)]
    [InlineData("9007199254740993", "9007199254740993")]
    [InlineData("+", "1")]
    [InlineData("-", "-1")]
    [InlineData("enemy", "-1")]
    [InlineData("TRUE", "1")]
    public void A_weight_is_read_exactly(string text, string? value)
    {
        var options = new ReadOptions { Weighting = new Weighting { UsesValues = true, AbsentWeight = 0 } };
        var graph = Read($"source;target;weight\na;b;{text}\n", options: options).Graph;
        Assert.Equal(Rational.Parse(value ?? text), graph.Weights[0, 1]);
    }

    [Theory]
    [InlineData("a b 2\nb c 1\na b 0.5\n", "a-b 5/2, b-c 1", "Added up the records")]
    [InlineData("a b\nb c\na b\nb a\n", "a-b 3, b-c 1", "each of weight 1")]
    [InlineData("a b 2\nb a 3\nb c 1\n", "a-b 5, b-c 1", "two directions")]
    [InlineData("a b 2\nb a 2\nb c 1\n", "a-b 4, b-c 1", "two directions")]
    [InlineData("a b 2\nb a 2\nb c 1\nc b 1\n", "a-b 2, b-c 1", "Counted once")]
    [InlineData("a b .1\nb a .1\na c .2\nc a .2\na d .3\nd a .3\na e .4\ne a .4\na f .5\nf a .5\nb c 1\n",
        "a-b 1/10, a-c 1/5, a-d 3/10, a-e 2/5, a-f 1/2, b-c 1", "Counted once")]
    [InlineData(",a,b,c\na,0,2,-1\nb,2,0,0\nc,-1,0,0\n", "a-b 2, a-c -1", "not listed weigh 0")]
    [InlineData(",a,b,c\na,0,2,1\nb,0,0,0\nc,0,0,0\n", "a-b 2, a-c 1", "not listed weigh -1")]
    [InlineData(",a,b,c\na,0,2,1\nb,4,0,0\nc,0,0,0\n", "a-b 3, a-c 1/2", "mean of its two directions")]
    [InlineData("a b\nb c\n", "a-b 1, b-c 1", "found no weights")]
    [InlineData("a b 0\nb c 1\n", "a-b 0, b-c 1", "listed with weight 0")]
    public void Repeats_add_up_and_an_edge_listed_twice_counts_once(string text, string weights, string note)
    {
        var network = Read(text, options: Weighted);
        Assert.Equal(weights, network.Graph.Values());
        network.AssertNote(note);
    }

    [Theory]
    [InlineData("p sp 3 2\na 1 2 0.1\na 2 3 -7\n")]
    [InlineData("%%MatrixMarket matrix coordinate real symmetric\n3 3 2\n2 1 0.1\n3 2 -7\n")]
    [InlineData("%%MatrixMarket matrix coordinate real general\n3 3 4\n2 1 0.1\n1 2 0.1\n3 2 -7\n2 3 -7\n")]
    [InlineData("*Vertices 3\n*Edges\n1 2 0.1\n2 3 -7\n")]
    [InlineData("*Vertices 3\n*Matrix\n0 .1 0\n.1 0 -7\n0 -7 0\n")]
    [InlineData("1 2 {'weight': 0.1}\n2 3 {'weight': -7}\n")]
    [InlineData("graph [ edge [ source 1 target 2 weight 0.1 ] edge [ source 2 target 3 weight -7 ] ]")]
    [InlineData("""{"links":[{"source":1,"target":2,"weight":0.1},{"source":2,"target":3,"weight":-7}]}""")]
    [InlineData("""<gexf><graph><edges><edge source="1" target="2" weight="0.1"/><edge source="2" target="3" weight="-7"/>""" +
        "</edges></graph></gexf>")]
    [InlineData("""<graphml><key id="w" attr.name="weight" for="edge"><default>0.1</default></key><graph>""" +
        """<edge source="1" target="2"/><edge source="2" target="3"><data key="w">-7</data></edge></graph></graphml>""")]
    public void Every_format_gives_its_weights_and_a_negative_one_is_no_edge(string text)
    {
        Assert.Equal("1-2 1/10, 2-3 -7", Read(text, options: Weighted).Graph.Values());
        var plain = Read(text);
        Assert.Equal("1-2, 3", plain.Graph.Shape());
        plain.AssertNote("0 or less");
        Assert.Equal("1-2, 2-3", Read(text, options: new ReadOptions { MinWeight = -10 }).Graph.Shape());
    }

    [Fact]
    public void The_quick_way_to_a_decimal_rounds_as_the_runtime_does()
    {
        var random = new Random(1);
        for (var i = 0; i < 10_000; i++)
        {
            var text = $"{random.GetString("0123456789", random.Next(9))}.{random.GetString("0123456789", random.Next(1, 12))}";
            Assert.True(Numerals.TryNumber(text, out var value));
            Assert.Equal(double.Parse(text, System.Globalization.CultureInfo.InvariantCulture), value);
        }
    }

    [Fact]
    public void A_weight_that_is_no_number_is_refused_when_weights_are_used() =>
        Assert.Contains("line 3: the weight 'NA'", Refusal("from,to,weight\na,b,1\nb,c,NA\n", options: Weighted));

    [Fact]
    public void The_least_weight_applies_to_the_sum_of_repeats() =>
        Assert.Equal("a-b 2", Read("a b\nb c\na b\n", options: Weighted with { MinWeight = 2 }).Graph.Values());

    [Fact]
    public void The_least_weight_says_when_it_finds_no_weights() =>
        Read("a b\nb c\n", options: new ReadOptions { MinWeight = 0.5 }).AssertNote("--min-weight found no weights");

    [Fact]
    public void The_weighting_follows_the_dropping_of_vertices()
    {
        var options = Weighted with { DropUngrouped = true, DropIsolated = true };
        var graph = Read("a b 2\nb c -1\nc d 1\n", "id,group\na,x\nb,y\nc,\nd,x\n", options).Graph;
        Assert.Equal("a=x, b=y", graph.Labels());
        Assert.Equal(-1, graph.Weighting!.AbsentWeight);
    }

    [Fact]
    public void A_vertex_with_enemies_alone_is_not_isolated() =>
        Assert.Equal(3, Read("a b 2\nb c -1\nd d 1\n", options: Weighted with { DropIsolated = true }).Graph.VertexCount);

    [Fact]
    public void Many_isolated_vertices_get_a_note() => Read("p cep 5 1\n1 2\n").AssertNote("3 of the 5 vertices are isolated");

    [Fact]
    public void Missing_values_are_of_no_group_on_request_unless_compared()
    {
        const string Groups = "id,sex\na,F\nb,Unknown\nc,n/a\n";
        var options = new ReadOptions { MissingIsUngrouped = true };
        Assert.Equal("a=F, b=, c=", Read("a b\nb c\n", Groups, options).Graph.Labels());
        Assert.Equal("a=F, b=Unknown, c=",
            Read("a b\nb c\n", Groups, options with { Compare = ["F", "Unknown"] }).Graph.Labels());
        Read("a b\nb c\n", Groups).AssertNote("'n/a' counts as a group");
    }
}
