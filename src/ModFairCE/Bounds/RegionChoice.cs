namespace ModFairCE.Bounds;

/// <summary>
/// Finds disjoint regions that hold a relaxation's gap. A region grows from a vertex with much of it, along the pairs that the
/// centre puts together, and takes in whole rows.
/// </summary>
internal sealed class RegionChoice
{
    private readonly Relaxation relaxation;
    private readonly Support support;
    private readonly float[] gaps;
    private readonly int[] regionOf, places;
    private readonly bool[] isCore;
    private readonly List<int>?[] rowsAt;
    private readonly Dictionary<int, Region> latest = [];
    private int lastNumber;

    /// <param name="relaxation">Over a sparse table.</param>
    /// <param name="bound">Just evaluated.</param>
    /// <param name="labels">The best clustering.</param>
    public RegionChoice(Relaxation relaxation, ExactBound bound, int[] labels)
    {
        (this.relaxation, support) = (relaxation, new Support(labels.Length).Load(relaxation));
        var (n, pool, typical) = (labels.Length, relaxation.Pool, bound.Tick * relaxation.Conditions.Grain);
        (regionOf, places, isCore, rowsAt) = (new int[n], new int[n], new bool[n], new List<int>?[n]);
        var reduced = Array.ConvertAll(bound.ReducedCosts, cost => (float)(cost / typical));
        gaps = new GapShares(n).ByVertex(relaxation, labels, reduced.AsSpan(0, relaxation.Table.Slots));
        for (var i = 0; i < pool.Count; i++)
        {
            (rowsAt[pool.Centres(pool.Rows[i])[0]] ??= []).Add(i);
        }
    }

    /// <summary>Keeps the vertices of an earlier region out of all new ones.</summary>
    public void Spare(Region region) => Array.ForEach(region.Vertices, v => regionOf[v] = -1);

    /// <summary>Regions of at most so many vertices, those with the most gap first.</summary>
    public List<Region> Choose(int size, SplitMix random)
    {
        var (regions, seeds) = (new List<Region>(), random.Permutation(gaps.Length));
        Array.Sort(Array.ConvertAll(seeds, v => -gaps[v] * (1 + random.Fraction())), seeds);
        foreach (var seed in seeds.Where(seed => regionOf[seed] == 0 && gaps[seed] > SparseTuning.LeastSeedGap))
        {
            regions.Add(Grow(seed, ++lastNumber, size));
        }

        foreach (var v in regions.Where(region => !HoldsGap(region)).SelectMany(region => region.Vertices))
        {
            regionOf[v] = 0;
        }

        return WithRows(regions.FindAll(HoldsGap));

        bool HoldsGap(Region region) => region.Vertices.Sum(v => gaps[v]) > SparseTuning.LeastRegionGap;
    }

    /// <summary>
    /// A region leaks where its own best clustering gains by a change that rows across its border would forbid. Each gets the
    /// vertices of those rows, and the partners of the vertices that changed.
    /// </summary>
    /// <param name="leaks">Regions, with the vertices that changed.</param>
    /// <param name="most">The most vertices of a region.</param>
    /// <returns>Those that have grown.</returns>
    public List<Region> Widen(List<(Region Region, int[] Changed)> leaks, int most)
    {
        var (wanted, grown) = (Wanted(leaks), new List<Region>());
        foreach (var (i, (region, changed)) in leaks.Index())
        {
            var members = region.Vertices.ToList();
            var room = Math.Min(most, (int)(SparseTuning.RegionGrowth * members.Count));
            Array.ForEach(changed, v => isCore[v] = true);
            foreach (var (v, _) in wanted[i].OrderByDescending(want => want.Weight))
            {
                if (regionOf[v] == 0 && members.Count < room)
                {
                    regionOf[v] = region.Number;
                    members.Add(v);
                }
            }

            grown.AddRange(members.Count > region.Vertices.Length ? [Close(members, region.Number)] : []);
        }

        return WithRows(grown);
    }

    /// <summary>Whether a region has not grown.</summary>
    public bool Stands(Region region) => ReferenceEquals(latest[region.Number], region);

    private List<(int Vertex, float Weight)>[] Wanted(List<(Region Region, int[] Changed)> leaks)
    {
        var (pool, leakAt, wanted) = (relaxation.Pool, new int[gaps.Length], new List<(int, float)>[leaks.Count]);
        foreach (var (i, (_, changed)) in leaks.Index())
        {
            wanted[i] = [.. changed.SelectMany(v => support[v].ToArray()).Select(partner => (partner.Vertex, partner.Value))];
            Array.ForEach(changed, v => leakAt[v] = i + 1);
        }

        foreach (ref var row in pool.Rows)
        {
            var (first, twice) = (0, false);
            foreach (var v in row.Multiplier > 0 ? pool.Vertices(row) : [])
            {
                (twice, first) = (twice || (first > 0 && leakAt[v] == first), first > 0 ? first : leakAt[v]);
            }

            foreach (var v in twice ? pool.Vertices(row) : [])
            {
                wanted[first - 1].Add((v, row.Multiplier));
            }
        }

        return wanted;
    }

    private List<Region> WithRows(List<Region> regions)
    {
        var (pool, byNumber) = (relaxation.Pool, regions.ToDictionary(region => region.Number));
        for (var i = 0; i < pool.Count; i++)
        {
            var vertices = pool.Vertices(pool.Rows[i]);
            var number = regionOf[vertices[0]];
            for (var j = 1; j < vertices.Length && number > 0; j++)
            {
                number = regionOf[vertices[j]] == number ? number : 0;
            }

            (number > 0 ? byNumber.GetValueOrDefault(number) : null)?.Rows.Add(i);
        }

        return regions.FindAll(region => region.Rows.Count > 0);
    }

    private Region Close(List<int> members, int number)
    {
        int[] vertices = [.. members.OrderByDescending(v => isCore[v])];
        for (var i = 0; i < vertices.Length; i++)
        {
            places[vertices[i]] = i;
        }

        return latest[number] = new Region(number, vertices, members.Count(v => isCore[v]), places);
    }

    private Region Grow(int seed, int number, int size)
    {
        var (members, near, pool) = (new List<int>(), new PriorityQueue<int, float>([(seed, 0)]), relaxation.Pool);
        while (members.Count < size && near.TryDequeue(out var vertex, out var distance))
        {
            if (isCore[vertex] || !Take(vertex))
            {
                continue;
            }

            isCore[vertex] = true;
            foreach (var row in rowsAt[vertex] ?? [])
            {
                foreach (var v in pool.Rows[row].Multiplier > 0 ? pool.Vertices(pool.Rows[row]) : [])
                {
                    near.Enqueue(v, distance + (Take(v) ? SparseTuning.RowDistance : 0));
                }
            }

            foreach (var (v, value) in support[vertex])
            {
                near.Enqueue(v, distance + 1 - value);
            }
        }

        return Close(members, number);

        bool Take(int vertex)
        {
            if (regionOf[vertex] == 0 && members.Count < size)
            {
                regionOf[vertex] = number;
                members.Add(vertex);
            }

            return regionOf[vertex] == number;
        }
    }
}
