using ModFairCE.Proofs;

namespace ModFairCE.Bounds.Clusters;

/// <summary>
/// The state of the exact search, by places: the members so far, the candidates, and how many of each kind are still wanted.
/// All sums are whole numbers, scaled as the prices are.
/// </summary>
internal sealed class PartialCluster
{
    private readonly LinkRanges ranges;
    private readonly ClusterPrices prices;
    private readonly int[] members, held;
    private readonly int[][] cutsAt;
    private readonly ulong[] apart, candidates;

    /// <summary>For each number of members.</summary>
    private readonly long[][] margins;
    private readonly long[] profits;

    public PartialCluster(Pieces pieces, LinkRanges ranges, ClusterPrices prices)
    {
        var (n, words) = (pieces.Rules.Size, ranges.Words);
        (this.ranges, this.prices, Wanted, KindAt) = (ranges, prices, new int[pieces.Rules.Kinds], new int[ranges.Places]);
        (members, held, margins, profits) = (new int[n], new int[prices.Cuts.Length], new long[n + 1][], new long[n + 1]);
        (apart, candidates, margins[0]) = (new ulong[ranges.Places * words], new ulong[(n + 1) * words], new long[ranges.Places]);
        var cuts = prices.Cuts.SelectMany((cut, c) => cut.Vertices.Select(v => (v, c)))
            .ToLookup(at => ranges.PlaceOf[at.v], at => at.c);
        cutsAt = [.. Enumerable.Range(0, ranges.Places).Select(place => cuts[place].ToArray())];
        for (var v = 0; v < n; v++)
        {
            var place = ranges.PlaceOf[v];
            (KindAt[place], margins[0][place]) = (pieces.Rules.KindOf[v], -prices.Prices[v]);
            for (var u = 0; u < n; u++)
            {
                var other = ranges.PlaceOf[u];
                apart[(place * words) + (other / 64)] |= pieces.Between(u, v) == Fixing.Apart ? 1UL << other : 0;
            }
        }
    }

    public int[] KindAt { get; }

    /// <summary>By kind.</summary>
    public int[] Wanted { get; }

    public int Size { get; private set; }

    public ReadOnlySpan<int> Members => members.AsSpan(0, Size);

    public Span<ulong> Candidates => candidates.AsSpan(Size * ranges.Words, ranges.Words);

    /// <summary>By place: its weights to the members, less its price. Kept only for the places that were followed.</summary>
    public long[] Margins => margins[Size];

    /// <summary>What the members gain, less their prices and tolls.</summary>
    public long Profit => profits[Size];

    public bool IsApartFromAny(int place) => apart.AsSpan(place * ranges.Words, ranges.Words).ContainsAnyExcept(0UL);

    /// <summary>No cluster pays more in tolls for this vertex.</summary>
    public long MostTolls(int place) => cutsAt[place].Sum(cut => prices.Cuts[cut].Toll);

    public void Exclude(int place) => candidates[(Size * ranges.Words) + (place >> 6)] &= ~(1UL << place);

    /// <summary>Makes a vertex a member, unless it is no candidate or no more of its kind are wanted.</summary>
    /// <param name="place">The vertex.</param>
    /// <param name="followed">The places whose margins are still needed.</param>
    public bool TryAdd(int place, ReadOnlySpan<int> followed)
    {
        var before = Candidates;
        if (((before[place >> 6] >> place) & 1) == 0 || Wanted[KindAt[place]] == 0)
        {
            return false;
        }

        var (from, profit) = (Margins, Profit + Margins[place]);
        foreach (var cut in cutsAt[place])
        {
            profit -= ++held[cut] % prices.Cuts[cut].Divisor == 0 ? prices.Cuts[cut].Toll : 0;
        }

        members[Size++] = place;
        Wanted[KindAt[place]]--;
        profits[Size] = profit;
        for (var word = 0; word < before.Length; word++)
        {
            candidates[(Size * before.Length) + word] = before[word] & ~apart[(place * before.Length) + word];
        }

        Exclude(place);
        var (to, shift) = (margins[Size] ??= new long[ranges.Places], prices.Shift);
        var weights = ranges.Weights.AsSpan(place * ranges.Places, ranges.Places);
        foreach (var other in followed)
        {
            to[other] = from[other] + (weights[other] << shift);
        }

        return true;
    }

    /// <summary>Takes back the last members. The candidates become what they were.</summary>
    public void ShrinkTo(int size)
    {
        while (Size > size)
        {
            var place = members[--Size];
            Wanted[KindAt[place]]++;
            foreach (var cut in cutsAt[place])
            {
                held[cut]--;
            }
        }
    }
}
