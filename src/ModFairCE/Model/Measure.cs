namespace ModFairCE.Model;

/// <summary>
/// Something that a clustering adds up over its pairs: its cost, its number of edits, or its distance to another. Each is
/// editing under some weights, so the search and the bound treat them alike.
/// </summary>
internal sealed class Measure
{
    public Measure(PairWeights weights)
    {
        Weights = weights;
        var n = weights.VertexCount;
        var (joined, _) = weights.Burdens(new int[n]);
        (Repulsion, Attraction) = (joined, new long[n]);
        var (attractions, repulsions, heaviest) = (0L, 0L, 0L);
        for (var v = 0; v < n; v++)
        {
            for (var entry = weights.Pairs.Starts[v]; entry < weights.Pairs.Starts[v + 1]; entry++)
            {
                var weight = weights.At(entry);
                (Attraction[v], attractions) = (Attraction[v] + Math.Max(0, weight), attractions + (weight > 0 ? 1 : 0));
                (Largest, repulsions) = (Math.Max(Largest, Math.Abs(weight)), repulsions + (weight < 0 ? 1 : 0));
            }

            (Positive, Negative) = (Positive + Attraction[v], Negative + Repulsion[v]);
            heaviest = Math.Max(heaviest, weights.MassOf(v));
        }

        LargestAbsent = weights.Factor * heaviest * heaviest;
        Largest = Math.Max(1, Math.Max(Largest, LargestAbsent));
        repulsions = weights.Factor > 0 ? ((long)n * (n - 1)) - attractions : repulsions;
        var (pull, push) = ((double)Positive / Math.Max(1, attractions), (double)Negative / Math.Max(1, repulsions));
        var blend = pull * push == 0 ? pull + push : pull * Math.Pow(Math.Min(1, push / pull), Tuning.RepulsionPower);
        Typical = Largest == 1 ? 1 : Math.Max(1, blend);
        HasWalls = push > Tuning.WallWeight * Typical;
        (Positive, Negative) = (Positive / 2, Negative / 2);
    }

    public PairWeights Weights { get; }

    /// <summary>By vertex: what it bears alone, and what in one cluster with all others.</summary>
    public long[] Attraction { get; }

    /// <inheritdoc cref="Attraction"/>
    public long[] Repulsion { get; }

    /// <summary>The measure when every vertex is alone, and when all are in one cluster.</summary>
    public long Positive { get; }

    /// <inheritdoc cref="Positive"/>
    public long Negative { get; }

    /// <summary>No weight is larger in size.</summary>
    public long Largest { get; }

    /// <summary>The same among the pairs that are not listed.</summary>
    public long LargestAbsent { get; }

    /// <summary>
    /// The weight that counts as 1 in floating point, so that temperatures and steps suit weights of any scale.
    /// </summary>
    public double Typical { get; }

    /// <summary>Whether repulsions are so heavy that one of them keeps a vertex out of a cluster.</summary>
    public bool HasWalls { get; }

    /// <summary>The distance to a clustering is the number of edits that turn its cliques into the other's.</summary>
    public static Measure DistanceTo(Clustering near)
    {
        var joined = new List<Edge>();
        foreach (var cluster in near.Clusters)
        {
            for (var i = 0; i < cluster.Count; i++)
            {
                for (var j = 0; j < i; j++)
                {
                    joined.Add(new Edge(cluster[i], cluster[j]));
                }
            }
        }

        return new Measure(PairWeights.Classic(Adjacency.Build(near.Labels.Length, [.. joined])));
    }
}
