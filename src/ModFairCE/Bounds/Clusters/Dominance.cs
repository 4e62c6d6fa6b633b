using System.Runtime.CompilerServices;
using ModFairCE.Proofs;

namespace ModFairCE.Bounds.Clusters;

/// <summary>
/// The least margin that each member of the cluster sought must have. Under a cap, the cap says it. Otherwise: if any permitted
/// cluster has a profit, so has the smallest of the most profitable, and only that one is sought. No permitted removal leaves it
/// as good, and no permitted addition or exchange makes it better.
/// </summary>
internal sealed class Dominance
{
    private const long NoNeed = long.MinValue / 4;

    private readonly Pieces pieces;
    private readonly LinkRanges ranges;
    private readonly ClusterPrices prices;
    private readonly PartialCluster cluster;

    /// <summary>By place: whether it can leave a cluster alone, and whether it can also enter any.</summary>
    private readonly bool[] isSingle, isFree;
    private readonly long[] needs, mostTolls;

    /// <summary>By kind: whether one more would keep the shares, and what an outsider would add in a member's stead.</summary>
    private readonly bool[] mayGrow;
    private readonly long[] rivals;

    public Dominance(Pieces pieces, LinkRanges ranges, ClusterPrices prices, PartialCluster cluster)
    {
        (this.pieces, this.ranges, this.prices, this.cluster) = (pieces, ranges, prices, cluster);
        (isSingle, isFree) = (new bool[ranges.Places], new bool[ranges.Places]);
        (needs, mostTolls) = (new long[ranges.Places], new long[ranges.Places]);
        (mayGrow, rivals) = (new bool[pieces.Rules.Kinds], new long[pieces.Rules.Kinds]);
        foreach (var (v, place) in ranges.PlaceOf.Index())
        {
            isSingle[place] = !pieces.Rules.HasCap && pieces.SizeOf(pieces.PieceOf[v]) == 1;
            (isFree[place], mostTolls[place]) = (isSingle[place] && !cluster.IsApartFromAny(place), cluster.MostTolls(place));
        }
    }

    /// <summary>Starts on the clusters with as many of each kind as are wanted now.</summary>
    public void Begin(int size)
    {
        var (rules, counts) = (pieces.Rules, cluster.Wanted);
        Span<bool> mayShrink = stackalloc bool[counts.Length];
        for (var kind = 0; kind < counts.Length; kind++)
        {
            counts[kind]--;
            mayShrink[kind] = rules.Excess(counts, size - 1) == 0;
            counts[kind] += 2;
            mayGrow[kind] = size < rules.Size && rules.Excess(counts, size + 1) == 0;
            counts[kind]--;
        }

        for (var v = 0; v < rules.Size; v++)
        {
            var place = ranges.PlaceOf[v];
            needs[place] = rules.HasCap ? (rules.LeastLink(v) << prices.Shift) - prices.Prices[v]
                : isSingle[place] && mayShrink[rules.KindOf[v]] ? 1
                : NoNeed;
        }
    }

    public bool IsFree(int place) => isFree[place];

    /// <summary>Looks at free vertices that were left out. False if one would improve every cluster still possible.</summary>
    public bool Withstands(ReadOnlySpan<int> outsiders)
    {
        Array.Fill(rivals, NoNeed);
        foreach (var place in outsiders)
        {
            var kind = cluster.KindAt[place];
            var toCome = ranges.Least(place, cluster.Candidates, cluster.Wanted) << prices.Shift;
            var least = cluster.Margins[place] + toCome - mostTolls[place];
            if (least > 0 && mayGrow[kind])
            {
                return false;
            }

            rivals[kind] = Math.Max(rivals[kind], least - (ranges.Strongest[place] << prices.Shift));
        }

        return true;
    }

    public Needs NeedsOf(int kind) => new(needs, isSingle, rivals[kind]);

    /// <summary>The least margin that a member of one kind must end with, by its place.</summary>
    public readonly struct Needs(long[] own, bool[] isSingle, long rival)
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public long At(int place) => rival > own[place] && isSingle[place] ? rival : own[place];
    }
}
