namespace ModFairCE.Bounds;

/// <summary>
/// Adds up, exactly and for one vertex at a time, the multipliers that lazy rows put on its pairs with higher vertices. It needs
/// no more memory than a few numbers for each vertex, however many pairs there are. One thread each.
/// </summary>
internal sealed class LeafWalk(LazyRows rows, PairTable table, ExactPrices prices)
{
    /// <summary>By vertex: twice its load and 1, or 0 if no row has reached it.</summary>
    private readonly long[] loads = new long[table.VertexCount];

    /// <summary>By vertex: 1 more than the slot to link, the complement of a place among the new pairs, or 0 for none.</summary>
    private readonly int[] targets = new int[table.VertexCount];
    private readonly int[] reached = new int[table.VertexCount + 1];
    private int[] links = [];
    private int linkCount;
    private WideSum rewards;

    /// <summary>Σ min(0, r) over the pairs that have no slot.</summary>
    public System.Numerics.BigInteger Rewards => rewards.Total;

    /// <summary>The pairs without a slot that are to get one, with their reduced costs.</summary>
    public List<(int U, int V, long Reduced)> NewPairs { get; } = [];

    /// <summary>Runs of a row's number, a count, and so many <see cref="targets"/>.</summary>
    public ReadOnlySpan<int> Links => links.AsSpan(0, linkCount);

    public long Work { get; private set; }

    public void Reset()
    {
        (linkCount, rewards) = (0, default);
        NewPairs.Clear();
    }

    /// <summary>Takes a vertex's loads off the reduced costs. A pair is to be linked if it is in use or below a margin.</summary>
    public void Charge(int u, Relaxation relaxation, long[] reduced, long margin)
    {
        var (count, centre, fixings) = (Gather(u), relaxation.Centre, relaxation.Fixings);
        foreach (var (v, slot) in count > 0 ? rows.SlotsAt(u) : [])
        {
            if (loads[v] != 0)
            {
                (reduced[slot], loads[v]) = (checked(reduced[slot] - (loads[v] >> 1)), 0);
                targets[v] = centre[slot] > 0 || (reduced[slot] < margin && fixings[slot] == Fixing.Free) ? slot + 1 : 0;
            }
        }

        var forbidsEdits = relaxation.Conditions.ForbidsEdits;
        foreach (var v in reached.AsSpan(0, count))
        {
            if (loads[v] == 0)
            {
                continue;
            }

            var cost = checked(prices.AbsentCost(u, v) - (loads[v] >> 1));
            (loads[v], targets[v]) = (0, 0);
            if (cost < margin && !(forbidsEdits && relaxation.Conditions.ForbidsUnlisted(u, v)))
            {
                rewards.Add(Math.Min(0, cost));
                targets[v] = ~NewPairs.Count;
                NewPairs.Add((u, v, cost));
            }
        }
    }

    /// <summary>Lists the links of the vertex that was charged last.</summary>
    public void Link(int u)
    {
        foreach (var mention in rows.MentionsOf(u))
        {
            Buffers.Grow(ref links, linkCount + mention.Count + 2);
            var (list, end) = (links, linkCount + 2);
            foreach (var v in rows.HigherLeaves(mention))
            {
                end += (list[end] = targets[v]) != 0 ? 1 : 0;
            }

            (list[linkCount], list[linkCount + 1]) = (mention.Row, end - linkCount - 2);
            linkCount = end > linkCount + 2 ? end : linkCount;
        }
    }

    private int Gather(int u)
    {
        var (count, sums, list) = (0, loads, reached);
        foreach (var mention in rows.MentionsOf(u))
        {
            var twice = 2 * rows.MultiplierOf(mention);
            foreach (var v in rows.HigherLeaves(mention))
            {
                list[count] = v;
                count += sums[v] == 0 ? 1 : 0;
                sums[v] = checked(sums[v] + twice) | 1;
            }

            Work += mention.Count + 8;
        }

        return count;
    }
}
