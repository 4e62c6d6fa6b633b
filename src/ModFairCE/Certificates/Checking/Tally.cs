using System.Numerics;

namespace ModFairCE.Certificates.Checking;

/// <summary>
/// The checker's own count of a clustering: what it costs, who bears that, and whether it meets every condition.
/// </summary>
internal sealed class Tally
{
    private readonly Statement statement;
    private readonly int[] clusterOf;
    private readonly Int128[] burdens;
    private readonly BigInteger[] ends;
    private long insertions, deletions, mono;

    public Tally(Statement statement, int[] clusterOf)
    {
        (this.statement, this.clusterOf) = (statement, clusterOf);
        (burdens, ends) = (new Int128[statement.Size], new BigInteger[statement.GroupCount + 1]);
        CountAsIfUnlisted();
        foreach (var pair in statement.Weights.ListedPairs())
        {
            Count(pair with { Weight = statement.Weights.Unlisted(pair.U, pair.V) }, times: -1);
            Count(pair, times: 1);
        }

        for (var v = 0; v < burdens.Length; v++)
        {
            ends[statement.Colour[v]] += burdens[v];
        }
    }

    public long Edits => insertions + deletions;

    public BigInteger Cost => ends.Aggregate(BigInteger.Add) / 2;

    public BigInteger WorstVertex => burdens.DefaultIfEmpty().Max();

    public Fraction WorstAverage => Averages.Max();

    public Fraction Imbalance => WorstAverage - Averages.Min();

    /// <summary>The pairs that are together here or in the statement's other clustering, but not in both.</summary>
    public long Distance =>
        PairsAlike(clusterOf) + PairsAlike(statement.Near!) - (2 * PairsAlike(clusterOf.Zip(statement.Near!)));

    public bool IsPermitted =>
        !(statement.Variant == Variant.Deletion && insertions > 0)
        && !(statement.Variant == Variant.Completion && deletions > 0)
        && !(statement.MonoOnly && mono < Edits)
        && !(Edits > statement.MaxEdits || mono > statement.MaxMonoEdits)
        && !(Cost > statement.MaxCost || WorstVertex > statement.MaxVertexCost)
        && !(statement.Delta is { } delta && Imbalance > delta)
        && !(statement.MaxDistance is { } distance && Distance > distance)
        && !Array.Exists(statement.EndLimits, limit => ends[limit.Colour] < limit.Least || ends[limit.Colour] > limit.Most)
        && Array.TrueForAll(statement.Shares, share => Vertices.GroupBy(v => clusterOf[v])
            .All(cluster => share.Permits(cluster.Count(v => statement.Colour[v] == share.Group), cluster.Count())));

    private IEnumerable<int> Vertices => Enumerable.Range(0, statement.Size);

    private IEnumerable<Fraction> Averages =>
        Enumerable.Range(0, statement.GroupCount).Select(g => new Fraction(ends[g], statement.Sizes[g]));

    /// <summary>The number of pairs of equal keys.</summary>
    public static long PairsAlike<TKey>(IEnumerable<TKey> keys)
        where TKey : notnull =>
        keys.CountBy(key => key).Sum(entry => (long)entry.Value * (entry.Value - 1) / 2);

    /// <summary>If no pair were listed, the edits would be the pairs within a cluster whose two ends have mass.</summary>
    private void CountAsIfUnlisted()
    {
        var weights = statement.Weights;
        var massive = Vertices.Where(v => weights.Mass(v) > 0).ToArray();
        var masses = massive.AggregateBy(v => clusterOf[v], 0L, (sum, v) => checked(sum + weights.Mass(v))).ToDictionary();
        foreach (var v in massive)
        {
            burdens[v] = checked((Int128)weights.Factor * weights.Mass(v) * (masses[clusterOf[v]] - weights.Mass(v)));
        }

        insertions = PairsAlike(massive.Select(v => clusterOf[v]));
        mono = PairsAlike(massive.Where(v => statement.IsMono(v, v)).Select(v => (clusterOf[v], statement.Colour[v])));
    }

    private void Count(Pair pair, int times)
    {
        var (u, v, weight) = pair;
        if (clusterOf[u] == clusterOf[v] ? weight < 0 : weight > 0)
        {
            var cost = (Int128)(times * Math.Abs(weight));
            (burdens[u], burdens[v]) = (checked(burdens[u] + cost), checked(burdens[v] + cost));
            (weight < 0 ? ref insertions : ref deletions) += times;
            mono += statement.IsMono(u, v) ? times : 0;
        }
    }
}
