namespace ModFairCE.Certificates.Checking;

/// <summary>
/// What a champion (see <see cref="ClusterHunt"/>) with so many members of each sort must be like. A vertex's margin in a cluster
/// is its weights to the other members less its price. Adding it gains that much, less tolls, and removing it loses at most that.
/// </summary>
internal sealed class ChampionTest(Market market, Reach[] reaches, int[] counts)
{
    private const long None = long.MinValue;

    private readonly bool[] mayShrink = [.. counts.Select((count, sort) => count > 0 && market.KeepsShares(counts, sort, -1))];
    private readonly bool[] mayGrow = [.. counts.Select((_, sort) => market.KeepsShares(counts, sort, +1))];
    private readonly long[] mostTolls = Array.ConvertAll(market.CutsAt, cuts => cuts.Sum(cut => market.Cuts[cut].Toll));
    private readonly int[][] lists = Array.ConvertAll(counts, _ => new int[market.Size]);
    private readonly int[] listed = new int[counts.Length];
    private readonly long[] worths = new long[market.Size], sorted = new long[market.Size];

    /// <summary>By sort: the least margin of a member that could leave alone, and the least of the best worths.</summary>
    private readonly long[] floors = new long[counts.Length], lastWorths = new long[counts.Length];

    /// <summary>Thins a draft's pool, and returns a vertex left in it. Null means that the draft holds no champion.</summary>
    public int? Sift(Draft draft)
    {
        draft.ListPool(lists, listed);
        for (var sort = 0; sort < listed.Length; sort++)
        {
            if (listed[sort] < draft.Missing[sort])
            {
                return null;
            }
        }

        if (!SetFloors(draft))
        {
            return null;
        }

        foreach (var v in draft.Members)
        {
            if (draft.Margins[v] + reaches[v].Most(draft.Pool, draft.Missing, own: -1) < LeastMargin(v))
            {
                return null;
            }
        }

        // Each pair of newcomers is counted at both ends, and tolls to come only lower the profit.
        var twiceProfit = 2 * draft.Profit;
        for (var sort = 0; sort < listed.Length; sort++)
        {
            if (BestWorths(draft, sort) is not { } best)
            {
                return null;
            }

            twiceProfit += best;
        }

        return twiceProfit > 0 ? Thin(draft, twiceProfit) : null;
    }

    /// <summary>
    /// A member that could be removed must have a margin above 0. An outsider that could enter any cluster must not add to the
    /// profit, neither as a further member nor in the place of one of its sort. False if one surely would, as a further member.
    /// </summary>
    private bool SetFloors(Draft draft)
    {
        for (var sort = 0; sort < floors.Length; sort++)
        {
            floors[sort] = mayShrink[sort] ? 1 : None;
        }

        foreach (var v in draft.Outsiders)
        {
            if (market.LeastLinks is null && market.Blocks[v].Length == 1 && market.Apart[v].Length == 0)
            {
                var sort = market.SortOf[v];
                var gain = draft.Margins[v] + reaches[v].Least(draft.Pool, draft.Missing) - mostTolls[v];
                if (gain > 0 && mayGrow[sort])
                {
                    return false;
                }

                floors[sort] = Math.Max(floors[sort], gain - reaches[v].Greatest);
            }
        }

        return true;
    }

    /// <summary>Under a cap, any change of members might break it. Then only the cap itself says what a margin must be.</summary>
    private long LeastMargin(int v) => market.LeastLinks is { } least ? least[v] - market.Prices[v]
        : market.Blocks[v].Length == 1 ? floors[market.SortOf[v]] : None;

    /// <summary>
    /// A newcomer's worth is twice its margin and the most that it can have with the other newcomers. This is the sum of the best
    /// worths for all that are missing of a sort, or null if too few could be members.
    /// </summary>
    private long? BestWorths(Draft draft, int sort)
    {
        var (fit, missing) = (0, draft.Missing[sort]);
        foreach (var v in lists[sort].AsSpan(0, listed[sort]))
        {
            worths[v] = None;
            if (missing > 0 && reaches[v].Most(draft.Pool, draft.Missing, sort) is var most
                && draft.Margins[v] + most >= LeastMargin(v))
            {
                sorted[fit++] = worths[v] = (2 * draft.Margins[v]) + most;
            }
        }

        if (fit < missing)
        {
            return null;
        }

        sorted.AsSpan(0, fit).Sort();
        var sum = 0L;
        for (var rank = 1; rank <= missing; rank++)
        {
            sum += lastWorths[sort] = sorted[fit - rank];
        }

        return sum;
    }

    /// <summary>Removes those that cannot be members, or would cost all the profit in place of the last of the best.</summary>
    private int Thin(Draft draft, long twiceProfit)
    {
        var (best, lead) = (-1, None);
        for (var sort = 0; sort < listed.Length; sort++)
        {
            foreach (var v in lists[sort].AsSpan(0, listed[sort]))
            {
                if (worths[v] == None || twiceProfit + worths[v] - lastWorths[sort] <= 0)
                {
                    draft.Remove(v);
                }
                else if (worths[v] - lastWorths[sort] > lead)
                {
                    (best, lead) = (v, worths[v] - lastWorths[sort]);
                }
            }
        }

        return best;
    }
}
