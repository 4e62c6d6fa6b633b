namespace ModFairCE.Bounds;

/// <summary>
/// Adds partition rows that an <see cref="Outlook"/> breaks. From a centre vertex and a first leaf it grows a star greedily;
/// in depth, a star that is not broken gets further centres. One thread each.
/// </summary>
internal sealed class StarSeparator(int windowSize, SplitMix random)
{
    private const int LeastExcess = (int)(Tuning.LeastExcess * Ranked.One);
    private const int MostCentreLoss = (int)(Tuning.MostCentreLoss * Ranked.One);

    private readonly PartitionSearch search = new(windowSize, random);
    private readonly RowSet known = new();
    private readonly int[] window = new int[windowSize], firstLeaves = new int[windowSize + 1];
    private readonly int[] centres = new int[PartitionSearch.MostChanges], leaves = new int[PartitionSearch.MostChanges];
    private Aim aim;
    private int leastGain;
    private long work;

    public long Work => search.Work + work;

    /// <summary>Searches among all vertices of a complete table.</summary>
    /// <param name="relaxation">It is only read, unless its pool gets the rows.</param>
    /// <param name="outlook">Of the relaxation.</param>
    /// <param name="found">Gets the rows.</param>
    /// <param name="share">Only the centres with this remainder, modulo so many, are tried.</param>
    /// <param name="deadline">When to stop.</param>
    public void SeparateAll(
        Relaxation relaxation, Outlook outlook, RowPool found, (int Remainder, int Of) share, Deadline deadline)
    {
        var (table, n, starts) = (relaxation.Table, relaxation.Table.VertexCount, outlook.Aim.Starts);
        var values = outlook.Values;
        for (var slot = 0; slot < table.Slots; slot++)
        {
            var (u, v) = table.PairAt(slot);
            search.Set(u, v, u == v ? 1 : values[slot]);
        }

        work += 2 * table.Slots;
        Prepare(relaxation.Pool, n * (starts + (int)(Tuning.StartsPerLeaf * starts * n)), outlook);
        for (var v = 0; v < n; v++)
        {
            window[v] = v;
        }

        for (var centre = share.Remainder; centre < n && !deadline.Passed; centre += share.Of)
        {
            GrowFrom(centre, n, table, found);
        }
    }

    /// <summary>Begins a round that may add so many rows.</summary>
    public void Prepare(RowPool pool, int room, Outlook outlook)
    {
        known.Reset(pool, room);
        (aim, leastGain, search.Longest) = (outlook.Aim, Ranked.Gain(outlook.LeastGain), outlook.Aim.Longest);
    }

    /// <summary>Searches the window around a vertex of a sparse table, unless another has served it.</summary>
    public void SeparateWindow(Windows windows, int vertex, PairTable table, RowPool found)
    {
        if (windows.Open(vertex, search))
        {
            windows.Vertices.AsSpan(0, windows.Size).CopyTo(window);
            work += windows.Size * (20 + (windows.Size / 8));
            foreach (var centre in windows.Centres)
            {
                GrowFrom(centre, windows.Size, table, found);
            }
        }
    }

    private void GrowFrom(int centre, int size, PairTable table, RowPool found)
    {
        var count = 0;
        var values = search.ValuesAt(centre);
        for (var t = 0; t < size; t++)
        {
            firstLeaves[count] = t;
            count += values[t] > leastGain && t != centre ? 1 : 0;
        }

        var perLeaf = table.IsComplete ? Tuning.StartsPerLeaf : SparseTuning.StartsPerLeaf;
        for (var starts = aim.Starts + (int)(perLeaf * aim.Starts * count); starts > 0 && count > 0; starts--)
        {
            var pick = random.Below(count);
            (var first, firstLeaves[pick]) = (firstLeaves[pick], firstLeaves[--count]);
            if (values[first] <= leastGain)
            {
                continue;
            }

            search.Restart(centre, first);
            search.Climb(leastGain, leavesOnly: true);
            var extra = aim.Deep ? Tuning.ExtraCentres : 0;
            while (!Emit(table, found) && extra-- > 0 && search.ForceCentre(MostCentreLoss))
            {
                search.Climb(leastGain, leavesOnly: false);
            }
        }
    }

    /// <summary>Adds the row that the search holds, if it is broken and new.</summary>
    private bool Emit(PairTable table, RowPool found)
    {
        if (search.Excess <= LeastExcess)
        {
            return false;
        }

        var (centreCount, leafCount) = search.Read(centres, leaves);
        Span<int> ownCentres = centres.AsSpan(0, centreCount), ownLeaves = leaves.AsSpan(0, leafCount);
        search.Discount(ownCentres, ownLeaves);
        Name(ownCentres);
        Name(ownLeaves);
        work += 10 * (centreCount + leafCount);
        if (!known.Add(RowSet.HashOf(ownCentres, ownLeaves)))
        {
            return false;
        }

        found.AddPartition(table, ownCentres, ownLeaves);
        work += (centreCount + leafCount) * (table.IsComplete ? centreCount + leafCount : 10);
        return true;
    }

    /// <summary>Turns places in the window into vertices.</summary>
    private void Name(Span<int> places)
    {
        foreach (ref var place in places)
        {
            place = window[place];
        }
    }
}
