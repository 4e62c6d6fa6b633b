using ModFairCE.Model;

namespace ModFairCE.Bounds.Clusters;

/// <summary>
/// What a cluster gains, and whether it is permitted: both depend on that cluster alone. It gains the weights of its pairs, and
/// a clustering costs <see cref="Attraction"/> less the gains of its clusters.
/// </summary>
internal sealed class ClusterRules
{
    private readonly Measure cost;
    private readonly long? cap;
    private readonly long[] weights, greatestLinks;

    /// <summary>By kind and size of cluster: the fewest and the most members of that kind.</summary>
    private readonly int[][] fewest, most;

    public ClusterRules(Conditions conditions)
    {
        var n = Size = conditions.Graph.VertexCount;
        (cost, cap, weights, greatestLinks) = (conditions.Cost, conditions.Cap, new long[n * n], new long[n * n]);
        for (var v = 0; v < n; v++)
        {
            for (var u = 0; u < n; u++)
            {
                weights[(v * n) + u] = u == v ? 0 : cost.Weights.Between(u, v);
            }

            long[] others = [.. WeightsAt(v)[..v], .. WeightsAt(v)[(v + 1)..]];
            Array.Sort(others);
            for (var count = 1; count < n; count++)
            {
                greatestLinks[(v * n) + count] = greatestLinks[(v * n) + count - 1] + others[^count];
            }
        }

        // Every further kind multiplies the exact search. Leaving a share out only weakens the bound.
        Groups = [.. conditions.Shares.Select(share => share.Group).Distinct().Take(ClusterTuning.MostGroups)];
        KindOf = Array.ConvertAll(conditions.Colouring.ColourOf, colour => Array.IndexOf(Groups, colour) + 1);
        fewest = [.. Enumerable.Range(0, Kinds).Select(_ => new int[n + 1])];
        most = [.. Enumerable.Range(0, Kinds).Select(_ => Enumerable.Range(0, n + 1).ToArray())];
        foreach (var (group, numerator, denominator, isUpper) in conditions.Shares.Where(share => Groups.Contains(share.Group)))
        {
            var kind = Array.IndexOf(Groups, group) + 1;
            for (var size = 1; size <= n; size++)
            {
                var (down, up) = (size * numerator / denominator, ((size * numerator) + denominator - 1) / denominator);
                most[kind][size] = isUpper ? Math.Min(most[kind][size], down) : most[kind][size];
                fewest[kind][size] = isUpper ? fewest[kind][size] : Math.Max(fewest[kind][size], up);
            }
        }
    }

    public int Size { get; }

    /// <summary>The groups whose share is limited. Each is a kind, from 1 up; all other vertices are of kind 0.</summary>
    public int[] Groups { get; }

    public int Kinds => Groups.Length + 1;

    public int[] KindOf { get; }

    public bool HasCap => cap is not null;

    /// <summary>The sum of the positive weights.</summary>
    public long Attraction => cost.Positive;

    /// <summary>The unit of all floating-point gains and prices.</summary>
    public double Typical => cost.Typical;

    /// <summary>The sum of the sizes of all weights.</summary>
    public long Magnitude => cost.Positive + cost.Negative;

    public long AttractionAt(int vertex) => cost.Attraction[vertex];

    /// <summary>Under a cap: the least sum of a vertex's weights within its cluster, which lowers what it bears.</summary>
    public long LeastLink(int vertex) => cost.Attraction[vertex] - cap!.Value;

    public ReadOnlySpan<long> WeightsAt(int vertex) => weights.AsSpan(vertex * Size, Size);

    /// <summary>The sum of so many of a vertex's greatest weights.</summary>
    public long GreatestLink(int vertex, int others) => greatestLinks[(vertex * Size) + others];

    public int Fewest(int kind, int size) => fewest[kind][size];

    public int Most(int kind, int size) => most[kind][size];

    /// <summary>How many members a cluster with so many of each kind has too many or too few of; 0 if its shares hold.</summary>
    public int Excess(ReadOnlySpan<int> counts, int size)
    {
        var excess = 0;
        for (var kind = 1; kind < counts.Length; kind++)
        {
            excess += Math.Max(0, fewest[kind][size] - counts[kind]) + Math.Max(0, counts[kind] - most[kind][size]);
        }

        return excess;
    }

    public bool IsWithinCap(ReadOnlySpan<int> cluster)
    {
        foreach (var v in cluster)
        {
            var link = 0L;
            foreach (var u in cluster)
            {
                link += weights[(v * Size) + u];
            }

            if (HasCap && link < LeastLink(v))
            {
                return false;
            }
        }

        return true;
    }
}
