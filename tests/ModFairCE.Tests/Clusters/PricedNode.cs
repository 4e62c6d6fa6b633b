using ModFairCE.Certificates.Checking;
using ModFairCE.Proofs;

namespace ModFairCE.Tests;

/// <summary>
/// A random node with prices and cuts, and the greatest profit of any permitted cluster, found by trying every set. It has twins,
/// signed weights, shares, a cap and fixed pairs, and may be padded with vertices that are too dear to join.
/// </summary>
internal sealed class PricedNode
{
    public const int Shift = 3;

    private const long Dear = 100_000;

    private readonly int[] live;
    private readonly long[,] weights;
    private readonly long unit;
    private readonly int[][] clusters;

    /// <param name="random">The source.</param>
    /// <param name="isRigid">Whether half of every cluster must be of one group, so that only exchanges keep the shares.</param>
    public PricedNode(Random random, bool isRigid = false)
    {
        var size = isRigid ? 10 : random.Next(40) == 0 ? random.Next(130, 150) : random.Next(3, 11);
        live = [.. Enumerable.Range(0, size).OrderBy(_ => random.Next()).Take(10)];
        var model = Enumerable.Range(0, size).Select(v => live.Contains(v) && random.Next(5) == 0 ? live[0] : v).ToArray();
        var (isClassic, density, groups) = (random.Next(2) == 0, random.Next(2, 10), random.Next(2, 4));
        weights = new long[size, size];
        foreach (var (u, v) in Pairs(size))
        {
            var sign = random.Next(10) < density ? 1 : -1;
            weights[u, v] = weights[v, u] = isClassic ? sign : sign * random.Next(5);
        }

        var drawn = (long[,])weights.Clone();
        drawn[live[0], live[0]] = random.Next(2) == 0 ? 1 : -1;
        Pairs(size).ForEach(pair => weights[pair.U, pair.V] = weights[pair.V, pair.U] = drawn[model[pair.U], model[pair.V]]);
        var labels = Array.ConvertAll(model, _ => $"g{random.Next(groups)}");
        string[] ids = [.. Enumerable.Range(0, size).Select(v => $"{v}")];
        WeightedPair[] listed = [.. Pairs(size).Select(pair => new WeightedPair(pair.U, pair.V, weights[pair.U, pair.V]))];
        Graph = Graph.CreateWeighted(ids, listed, new Weighting { UsesValues = true })
            .WithGroups(Array.ConvertAll(model, v => labels[v]));
        var shares = Graph.Groups.Where(_ => random.Next(3) > 0).Select(group => new ShareBound(
            group.Name, new Rational(random.Next(2) * random.Next(4), 9), new Rational(random.Next(4, 9), 8)));
        var half = new ShareBound(Graph.Groups[0].Name, new Rational(1, 2), new Rational(1, 2));
        var isCapped = !isRigid && size == live.Length && random.Next(4) == 0;
        Problem = new Problem { Shares = [.. isRigid ? [half] : shares], MaxVertexCost = isCapped ? random.Next(2, 9) : null };
        var hidden = Array.ConvertAll(model, _ => random.Next(3));
        var decided = Pairs(live.Length).Where(_ => !isRigid && random.Next(25) == 0)
            .Select(pair => (U: live[pair.U], V: live[pair.V]));
        Decisions = [.. decided.Select(pair => new Decision(pair.U, pair.V, hidden[pair.U] == hidden[pair.V]))];
        unit = (long)Graph.Weights.Unit.Floor();
        var sets = Enumerable.Range(1, (1 << live.Length) - 1)
            .Select(set => live.Where((_, i) => ((set >> i) & 1) == 1).ToArray());
        clusters = [.. sets.Where(Permits)];
    }

    public Graph Graph { get; }

    public Problem Problem { get; }

    public Decision[] Decisions { get; }

    /// <summary>In the graph's units.</summary>
    public long Weight(int u, int v) => weights[u, v] / unit;

    /// <summary>Prices that treat each class of vertices alike, and at which the best cluster has about no profit.</summary>
    public (long[] Prices, PricedCut[] Cuts) Price(int[] classOf, Random random)
    {
        var spread = 4 << random.Next(4);
        var ofClass = Array.ConvertAll(classOf, _ => (long)random.Next(-spread, spread));
        long[] prices = [.. classOf.Select((piece, v) => live.Any(u => classOf[u] == piece) ? ofClass[piece] : Dear)];
        var cuts = new PricedCut[random.Next(3)];
        for (var cut = 0; cut < cuts.Length; cut++)
        {
            var chosen = live.Select(v => classOf[v]).Where(_ => random.Next(2) == 0).ToHashSet();
            int[] vertices = [.. Enumerable.Range(0, classOf.Length).Where(v => chosen.Contains(classOf[v]))];
            cuts[cut] = new PricedCut(random.Next(1, 12), random.Next(2, 4), vertices);
        }

        var rise = clusters.Select(cluster => Math.Ceiling((double)Profit(cluster, prices, cuts) / cluster.Length));
        var level = (long)rise.DefaultIfEmpty().Max() - random.Next(2);
        return (Array.ConvertAll(prices, price => price + level), cuts);
    }

    public bool HasProfit(long[] prices, PricedCut[] cuts) => clusters.Any(cluster => Profit(cluster, prices, cuts) > 0);

    public long Profit(int[] cluster, long[] prices, PricedCut[] cuts) =>
        (cluster.Sum(v => cluster.Where(u => u < v).Sum(u => Weight(u, v))) << Shift) - cluster.Sum(v => prices[v])
        - cuts.Sum(cut => cut.Toll * (cut.Vertices.Count(cluster.Contains) / cut.Divisor));

    public bool Permits(int[] cluster) =>
        Decisions.All(pair => pair.Together
            ? cluster.Contains(pair.U) == cluster.Contains(pair.V)
            : !(cluster.Contains(pair.U) && cluster.Contains(pair.V)))
        && Problem.Shares.All(bound => new Rational(cluster.Count(v => Graph.GroupNameOf(v) == bound.Group), cluster.Length)
            is var share && bound.Min <= share && share <= bound.Max)
        && (Problem.MaxVertexCost is not { } cap
            || cluster.All(v => live.Sum(u => Math.Max(0, cluster.Contains(u) ? -weights[u, v] : weights[u, v])) <= cap));

    private static List<(int U, int V)> Pairs(int size) =>
        [.. from v in Enumerable.Range(0, size) from u in Enumerable.Range(0, v) select (u, v)];
}
