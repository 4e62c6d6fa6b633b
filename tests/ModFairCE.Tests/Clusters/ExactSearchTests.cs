using ModFairCE.Bounds;
using ModFairCE.Bounds.Clusters;
using ModFairCE.Certificates.Checking;
using ModFairCE.Exact;
using ModFairCE.Model;
using ModFairCE.Proofs;

namespace ModFairCE.Tests;

/// <summary>Holds the solver's search for a profitable cluster, and the checker's, to trying every set of vertices.</summary>
public class ExactSearchTests
{
    private static readonly Deadline Never = Deadline.After(null, default);

    [Theory]
    [InlineData(1, false, 400)]
    [InlineData(2, true, 400)]
    public void Both_searches_find_a_profit_exactly_if_there_is_one(int seed, bool isRigid, int rounds)
    {
        var (random, profitable) = (new Random(seed), 0);
        for (var round = 0; round < rounds; round++)
        {
            var node = new PricedNode(random, isRigid);
            var (pieces, prices) = Price(node, random);
            var search = new ExactSearch(pieces, new LinkRanges(pieces.Rules), prices, Never);

            var (refutes, checkerFinds) = (search.Refutes(long.MaxValue), CheckerFindsProfit(node, prices));

            var expected = node.HasProfit(prices.Prices, prices.Cuts);
            Assert.Equal((round, expected, expected, expected), (round, !refutes, search.Found.Count > 0, checkerFinds));
            Assert.All(search.Found, set => Assert.True(node.Permits(set) && node.Profit(set, prices.Prices, prices.Cuts) > 0));
            profitable += expected ? 1 : 0;
        }

        Assert.InRange(profitable, rounds / 3, 2 * rounds / 3);
    }

    [Fact]
    public void A_search_that_is_cut_short_refutes_nothing()
    {
        var (random, refuted) = (new Random(3), 0);
        for (var round = 0; round < 40; round++)
        {
            var (pieces, prices) = Price(new PricedNode(random), random);
            ExactSearch Search(Deadline deadline) => new(pieces, new LinkRanges(pieces.Rules), prices, deadline);

            refuted += Search(Never).Refutes(long.MaxValue) ? 1 : 0;

            Assert.False(Search(Never).Refutes(mostWork: 1));
            Assert.False(Search(Deadline.After(null, new CancellationToken(canceled: true))).Refutes(long.MaxValue));
        }

        Assert.InRange(refuted, 10, 30);
    }

    private static (Pieces, ClusterPrices) Price(PricedNode node, Random random)
    {
        var conditions = new Conditions(new Instance(node.Graph, node.Problem));
        var subproblem = new Subproblem(new PairTable(conditions, isComplete: true), conditions);
        foreach (var (u, v, together) in node.Decisions)
        {
            Assert.True(subproblem.Decide(u, v, together ? Fixing.Together : Fixing.Apart));
        }

        var pieces = new Pieces(new ClusterRules(conditions), subproblem.Relaxation);
        var (prices, cuts) = node.Price(pieces.PieceOf, random);
        return (pieces, new ClusterPrices(PricedNode.Shift, pieces.Rules.Groups, pieces.Rules.HasCap, prices, cuts));
    }

    private static bool CheckerFindsProfit(PricedNode node, ClusterPrices prices)
    {
        var (graph, all) = (node.Graph, Enumerable.Range(0, node.Graph.VertexCount));
        Pair[] pairs = [.. from u in all from v in all where u < v select new Pair(u, v, node.Weight(u, v))];
        var weights = new Weights(pairs, 0, new long[graph.VertexCount]);
        var statement = new Statement(weights, [.. all.Select(graph.GroupOf)], graph.Groups.Count)
        {
            Version = 2,
            MaxVertexCost = (node.Problem.MaxVertexCost / graph.Weights.Unit)?.Floor(),
            Shares =
            [
                .. from bound in node.Problem.Shares
                   let number = graph.Groups.Select(named => named.Name).ToList().IndexOf(bound.Group)
                   from limit in Certificates.Checking.ShareLimit.Of(number, bound, graph.VertexCount)
                   select limit,
            ],
        };
        var cuts = Array.ConvertAll(prices.Cuts, cut => new CutSection(cut.Toll, cut.Divisor, cut.Vertices));
        var section = new ClusterSection(1 << prices.Shift, prices.Groups, prices.IsCapped, prices.Prices, cuts);
        return new ClusterHunt(new Market(statement, FixedPairs.From(weights, node.Decisions)!, section)).FindsProfit();
    }
}
