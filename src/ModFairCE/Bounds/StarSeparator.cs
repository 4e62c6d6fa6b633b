namespace ModFairCE.Bounds;

/// <summary>
/// Adds partition rows that the centre of a relaxation breaks. From a centre vertex and a first leaf it grows a star greedily;
/// in depth, a star that is not broken gets further centres. One thread each.
/// </summary>
internal sealed class StarSeparator(int windowSize, int mostVertices, SplitMix random)
{
    private const int LeastGain = (int)(Tuning.LeastGain * PartitionSearch.One);
    private const int LeastExcess = (int)(Tuning.LeastExcess * PartitionSearch.One);
    private const int MostCentreLoss = (int)(Tuning.MostCentreLoss * PartitionSearch.One);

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

    /// <summary>Searches each vertex's neighbourhood, a window at a time, and so in time linear in the edges.</summary>
    public void SeparateNeighbourhoods(Relaxation relaxation, Adjacency adjacency, Deadline deadline)
    {
        var (table, x, near) = (relaxation.Table, relaxation.Centre, new List<int>());
        var slots = table.Slots;
        known.Reset(relaxation.Pool, adjacency.VertexCount + (2 * adjacency.Targets.Length / Tuning.NeighboursPerStart));
        for (var centre = 0; centre < adjacency.VertexCount && !deadline.Passed; centre++)
        {
            near.Clear();
            foreach (var v in adjacency[centre])
            {
                if (x[table.Find(centre, v)] > Tuning.LeastSparseLeaf)
                {
                    near.Add(v);
                    var other = random.Below(near.Count);
                    (near[other], near[^1]) = (near[^1], near[other]);
                }
            }

            for (var first = 0; first + 1 < near.Count; first += window.Length - 1)
            {
                var size = 1 + Math.Min(window.Length - 1, near.Count - first);
                window[0] = centre;
                near.CopyTo(first, window, 1, size - 1);
                search.Clear();
                for (var a = 1; a < size; a++)
                {
                    for (var b = 0; b < a; b++)
                    {
                        search.Set(a, b, table.Find(window[a], window[b]) is var slot and >= 0 && slot < slots ? x[slot] : 0);
                    }
                }

                work += 10 * size * size;
                GrowFrom(0, size, 1 + (size / Tuning.NeighboursPerStart), deep: false, table, relaxation.Pool);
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

        for (starts += (int)(Tuning.StartsPerLeaf * starts * count); starts > 0 && count > 0; starts--)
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
