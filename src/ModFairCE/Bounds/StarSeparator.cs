namespace ModFairCE.Bounds;

/// <summary>
/// Adds partition rows that the centre of a relaxation breaks. From a centre vertex and a first leaf it grows a star greedily;
/// in depth, a star that is not broken gets further centres. One thread each.
/// </summary>
internal sealed class StarSeparator(int windowSize, int mostVertices, SplitMix random)
{
    private const int LeastGain = (int)(Tuning.LeastGain * Ranked.One);
    private const int LeastExcess = (int)(Tuning.LeastExcess * Ranked.One);
    private const int MostCentreLoss = (int)(Tuning.MostCentreLoss * Ranked.One);

    private readonly PartitionSearch search = new(windowSize, mostVertices, random);
    private readonly RowSet known = new();
    private readonly int[] window = new int[windowSize], firstLeaves = new int[windowSize + 1];
    private readonly int[] centres = new int[mostVertices], leaves = new int[mostVertices];
    private long work;

    public long Work => search.Work + work;

    /// <summary>Searches among all vertices of a complete table, from so many first leaves at each centre.</summary>
    /// <param name="relaxation">It is only read, unless its pool gets the rows.</param>
    /// <param name="found">Gets the rows.</param>
    /// <param name="starts">The first leaves to try at each centre.</param>
    /// <param name="deep">Whether to try rows of several centres.</param>
    /// <param name="share">Only the centres with this remainder, modulo so many, are tried.</param>
    /// <param name="deadline">When to stop.</param>
    public void SeparateAll(
        Relaxation relaxation, RowPool found, int starts, bool deep, (int Remainder, int Of) share, Deadline deadline)
    {
        var table = relaxation.Table;
        for (var slot = 0; slot < table.Slots; slot++)
        {
            var (u, v) = table.PairAt(slot);
            search.Set(u, v, u == v ? 1 : relaxation.Centre[slot]);
        }

        work += 2 * table.Slots;
        known.Reset(relaxation.Pool, table.VertexCount * (starts + (int)(Tuning.StartsPerLeaf * starts * table.VertexCount)));
        for (var v = 0; v < table.VertexCount; v++)
        {
            window[v] = v;
        }

        for (var centre = share.Remainder; centre < table.VertexCount && !deadline.Passed; centre += share.Of)
        {
            GrowFrom(centre, table.VertexCount, starts, deep, table, found);
        }
    }

    /// <summary>Begins a round of <see cref="SeparateWindow"/> that may add so many rows, of so many vertices.</summary>
    public void Prepare(RowPool pool, int room, int longest)
    {
        known.Reset(pool, room);
        search.Longest = longest;
    }

    /// <summary>Searches the window around a vertex of a sparse table, unless another has served it.</summary>
    public void SeparateWindow(Windows windows, int vertex, bool deep, PairTable table, RowPool found)
    {
        if (windows.Open(vertex, search))
        {
            windows.Vertices.AsSpan(0, windows.Size).CopyTo(window);
            work += windows.Size * (20 + (windows.Size / 8));
            foreach (var centre in windows.Centres)
            {
                GrowFrom(centre, windows.Size, Tuning.SparseStarts, deep, table, found);
            }
        }
    }

    private void GrowFrom(int centre, int size, int starts, bool deep, PairTable table, RowPool found)
    {
        var count = 0;
        var values = search.ValuesAt(centre);
        for (var t = 0; t < size; t++)
        {
            firstLeaves[count] = t;
            count += values[t] > LeastGain && t != centre ? 1 : 0;
        }

        var perLeaf = table.IsComplete ? Tuning.StartsPerLeaf : Tuning.StartsPerSparseLeaf;
        for (starts += (int)(perLeaf * starts * count); starts > 0 && count > 0; starts--)
        {
            var pick = random.Below(count);
            search.Restart(centre, firstLeaves[pick]);
            firstLeaves[pick] = firstLeaves[--count];
            search.Climb(LeastGain, leavesOnly: true);
            var extra = deep ? Tuning.ExtraCentres : 0;
            while (!Emit(table, found) && extra-- > 0 && search.ForceCentre(MostCentreLoss))
            {
                search.Climb(LeastGain, leavesOnly: false);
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

        var (centreCount, leafCount) = search.Read(window, centres, leaves);
        work += 10 * (centreCount + leafCount);
        if (!known.Add(RowSet.HashOf(centres.AsSpan(0, centreCount), leaves.AsSpan(0, leafCount))))
        {
            return false;
        }

        found.AddPartition(table, centres.AsSpan(0, centreCount), leaves.AsSpan(0, leafCount));
        work += (centreCount + leafCount) * (centreCount + leafCount);
        return true;
    }
}
