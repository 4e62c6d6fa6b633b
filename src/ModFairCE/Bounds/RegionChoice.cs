namespace ModFairCE.Bounds;

/// <summary>Some vertices of a large graph, with the places in the pool of the rows that lie wholly among them.</summary>
/// <param name="Vertices">Those of the core, and then those that their rows reach.</param>
/// <param name="Core">How many are of the core.</param>
/// <param name="Places">By vertex of the graph: its place in its own region, whichever that is.</param>
internal sealed record Region(int[] Vertices, int Core, int[] Places)
{
    public List<int> Rows { get; } = [];
}

/// <summary>
/// Finds disjoint regions that hold a relaxation's gap. The gap to a clustering is a sum: each row's multiplier times its slack
/// there, and each reduced cost that the clustering goes against. A region grows from a vertex with much of it, along the
/// pairs that the centre puts together, and takes in whole rows.
/// </summary>
internal sealed class RegionChoice
{
    private readonly Relaxation relaxation;
    private readonly Support support;
    private readonly double[] gaps;
    private readonly int[] regionOf, places;
    private readonly bool[] isCore;
    private readonly List<int>?[] rowsAt;

    /// <param name="relaxation">Over a sparse table.</param>
    /// <param name="bound">Just evaluated.</param>
    /// <param name="labels">The best clustering.</param>
    public RegionChoice(Relaxation relaxation, ExactBound bound, int[] labels)
    {
        (this.relaxation, support) = (relaxation, new Support(labels.Length).Load(relaxation));
        (gaps, regionOf, isCore, rowsAt) =
            (new double[labels.Length], new int[labels.Length], new bool[labels.Length], new List<int>?[labels.Length]);
        places = new int[labels.Length];
        var (table, pool, typical) = (relaxation.Table, relaxation.Pool, bound.Tick * relaxation.Conditions.Grain);
        for (var slot = 0; slot < table.Slots; slot++)
        {
            var ((u, v), reduced) = (table.PairAt(slot), bound.ReducedCosts[slot] / typical);
            var half = ((labels[u] == labels[v] ? reduced : 0) - Math.Min(0, reduced)) / 2;
            (gaps[u], gaps[v]) = (gaps[u] + half, gaps[v] + half);
        }

        var sums = new int[labels.Length + 1];
        for (var i = 0; i < pool.Count; i++)
        {
            // With b = 1 on leaves and −1 on centres, each two vertices in one cluster take the product of their b off the row.
            var (row, slack) = (pool.Rows[i], pool.Rows[i].Centres);
            var vertices = pool.Vertices(row);
            for (var j = 0; j < vertices.Length; j++)
            {
                var side = j < row.Centres ? -1 : 1;
                slack += side * sums[labels[vertices[j]]];
                sums[labels[vertices[j]]] += side;
            }

            foreach (var v in vertices)
            {
                sums[labels[v]] = 0;
            }

            gaps[pool.Centres(row)[0]] += row.Multiplier * slack;
            (rowsAt[pool.Centres(row)[0]] ??= []).Add(i);
        }
    }

    /// <summary>Regions of at most so many vertices, those with the most gap first.</summary>
    public List<Region> Choose(int size, SplitMix random)
    {
        var (regions, seeds, pool) = (new List<Region>(), random.Permutation(gaps.Length), relaxation.Pool);
        Array.Sort(Array.ConvertAll(seeds, v => -gaps[v] * (1 + random.Fraction())), seeds);
        foreach (var seed in seeds.Where(seed => regionOf[seed] == 0 && gaps[seed] > Tuning.LeastSeedGap))
        {
            regions.Add(Grow(seed, regions.Count + 1, size));
        }

        for (var i = 0; i < pool.Count; i++)
        {
            var vertices = pool.Vertices(pool.Rows[i]);
            var number = regionOf[vertices[0]];
            foreach (var v in vertices)
            {
                number = regionOf[v] == number ? number : 0;
            }

            if (number > 0)
            {
                regions[number - 1].Rows.Add(i);
            }
        }

        return regions.FindAll(region => region.Rows.Count > 0 && region.Vertices.Sum(v => gaps[v]) > Tuning.LeastRegionGap);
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
                    near.Enqueue(v, distance + (Take(v) ? Tuning.RowDistance : 0));
                }
            }

            foreach (var (v, value) in support[vertex])
            {
                near.Enqueue(v, distance + 1 - value);
            }
        }

        int[] vertices = [.. members.OrderByDescending(v => isCore[v])];
        for (var i = 0; i < vertices.Length; i++)
        {
            places[vertices[i]] = i;
        }

        return new Region(vertices, members.Count(v => isCore[v]), places);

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
