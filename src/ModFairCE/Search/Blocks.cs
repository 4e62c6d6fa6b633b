namespace ModFairCE.Search;

/// <summary>Sets of vertices that are to move as one. Labels lie below the number of vertices.</summary>
internal static class Blocks
{
    /// <summary>
    /// Divides each cluster: in random order, a vertex that is still alone joins the block that gains most from it.
    /// </summary>
    public static int[] Within(PairWeights weights, int[] labels, SplitMix random)
    {
        var n = labels.Length;
        var (blocks, masses, links, isAlone, near) = (new int[n], new long[n], new long[n], new bool[n], new List<int>());
        for (var v = 0; v < n; v++)
        {
            (blocks[v], masses[v], isAlone[v]) = (v, weights.MassOf(v), true);
        }

        foreach (var v in random.Permutation(n))
        {
            for (var entry = weights.Pairs.Starts[v]; isAlone[v] && entry < weights.Pairs.Starts[v + 1]; entry++)
            {
                if (weights.Pairs.Targets[entry] is var u && labels[u] == labels[v])
                {
                    near.Add(blocks[u]);
                    links[blocks[u]] += weights.At(entry) + weights.Absent(u, v);
                }
            }

            var most = 0.0;
            foreach (var block in near)
            {
                var gain = (links[block] - (weights.Factor * weights.MassOf(v) * masses[block]))
                    * (1 + (Tuning.BlockNoise * random.Fraction()));
                (blocks[v], most, links[block]) = gain > most ? (block, gain, 0) : (blocks[v], most, 0L);
            }

            if (most > 0)
            {
                (masses[blocks[v]], isAlone[blocks[v]], isAlone[v]) = (masses[blocks[v]] + weights.MassOf(v), false, false);
            }

            near.Clear();
        }

        return blocks;
    }

    /// <summary>The vertices that two clusterings both keep together.</summary>
    public static int[] Shared(int[] first, int[] second)
    {
        var (numbers, blocks) = (new Dictionary<(int, int), int>(), new int[first.Length]);
        for (var v = 0; v < blocks.Length; v++)
        {
            blocks[v] = numbers.TryAdd((first[v], second[v]), v) ? v : numbers[(first[v], second[v])];
        }

        return blocks;
    }

    /// <summary>Numbers labels from 0 without gaps, in place, and counts them.</summary>
    public static int Renumber(int[] labels, int limit)
    {
        var (numbers, count) = (new int[limit + 1], 0);
        for (var v = 0; v < labels.Length; v++)
        {
            labels[v] = (numbers[labels[v]] = numbers[labels[v]] > 0 ? numbers[labels[v]] : ++count) - 1;
        }

        return count;
    }

    /// <summary>The weights between blocks that are numbered without gaps: each is the sum over their pairs.</summary>
    public static PairWeights Contract(PairWeights weights, int[] blocks, int count)
    {
        var (masses, between) = (new long[count], new List<Edge>());
        for (var v = 0; v < blocks.Length; v++)
        {
            masses[blocks[v]] += weights.MassOf(v);
            foreach (var u in weights.Pairs[v])
            {
                if (blocks[u] < blocks[v])
                {
                    between.Add(new Edge(blocks[u], blocks[v]));
                }
            }
        }

        var pairs = Adjacency.Build(count, System.Runtime.InteropServices.CollectionsMarshal.AsSpan(between));
        var sums = new long[pairs.Targets.Length];
        for (var v = 0; v < blocks.Length; v++)
        {
            for (var entry = weights.Pairs.Starts[v]; entry < weights.Pairs.Starts[v + 1]; entry++)
            {
                if (weights.Pairs.Targets[entry] is var u && blocks[u] != blocks[v])
                {
                    sums[pairs.EntryOf(blocks[v], blocks[u])] += weights.At(entry) + weights.Absent(u, v);
                }
            }
        }

        for (var block = 0; block < count; block++)
        {
            for (var entry = pairs.Starts[block]; entry < pairs.Starts[block + 1]; entry++)
            {
                sums[entry] -= weights.Factor * masses[block] * masses[pairs.Targets[entry]];
            }
        }

        return new PairWeights(pairs, sums, weights.Factor, masses);
    }
}
