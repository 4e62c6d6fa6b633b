namespace ModFairCE.Certificates.Checking;

/// <summary>Two vertices, the lower first, and their weight in units.</summary>
internal readonly record struct Pair(int U, int V, long Weight) : IComparable<Pair>
{
    public int CompareTo(Pair other) => (U, V).CompareTo((other.U, other.V));
}

/// <summary>
/// The weight of every pair, in whole units. Listed pairs have their own, and any other has −factor · mass(u) · mass(v), so no
/// table of all pairs is needed. Classic editing lists the edges with 1, and has factor and masses of 1.
/// </summary>
internal sealed class Weights
{
    private readonly int[] starts, others;
    private readonly long[] listed, masses;

    /// <param name="pairs">The listed pairs, in ascending order.</param>
    /// <param name="factor">At least 0.</param>
    /// <param name="masses">At least 0 for each vertex.</param>
    public Weights(Pair[] pairs, long factor, long[] masses)
    {
        // So a pair that is not listed weighs 0 exactly if one of its masses is 0.
        (Factor, this.masses) = (factor, factor == 0 ? new long[masses.Length] : masses);
        Positive = Array.FindAll(pairs, pair => pair.Weight > 0);
        (starts, others, listed) = (new int[Size + 1], new int[2 * pairs.Length], new long[2 * pairs.Length]);
        foreach (var (u, v, _) in pairs)
        {
            starts[u + 1]++;
            starts[v + 1]++;
        }

        for (var v = 0; v < Size; v++)
        {
            starts[v + 1] += starts[v];
        }

        var next = starts.ToArray();
        foreach (var (u, v, weight) in pairs)
        {
            (others[next[u]], listed[next[u]], others[next[v]], listed[next[v]]) = (v, weight, u, weight);
            next[u]++;
            next[v]++;
        }
    }

    public int Size => masses.Length;

    public long Factor { get; }

    /// <summary>Whether every pair weighs 1 or −1.</summary>
    public bool IsClassic => Enumerable.Range(0, Size).All(v => !WeightsAt(v).ContainsAnyExcept(1, -1))
        && ((Factor == 1 && !masses.AsSpan().ContainsAnyExcept(1)) || AllPairs().All(pair => Math.Abs(pair.Weight) == 1));

    /// <summary>The pairs of positive weight, in ascending order.</summary>
    public Pair[] Positive { get; }

    public long this[int u, int v] => ListedAt(u).BinarySearch(v) is >= 0 and var i ? WeightsAt(u)[i] : Unlisted(u, v);

    public long Mass(int v) => masses[v];

    /// <summary>What a pair would weigh if it were not listed.</summary>
    public long Unlisted(int u, int v) => checked(-Factor * masses[u] * masses[v]);

    /// <summary>The vertices with which one is listed, in ascending order.</summary>
    public ReadOnlySpan<int> ListedAt(int v) => others.AsSpan(starts[v]..starts[v + 1]);

    /// <summary>The weights that go with <see cref="ListedAt"/>.</summary>
    public ReadOnlySpan<long> WeightsAt(int v) => listed.AsSpan(starts[v]..starts[v + 1]);

    public IEnumerable<Pair> ListedPairs()
    {
        for (var u = 0; u < Size; u++)
        {
            for (var i = starts[u]; i < starts[u + 1]; i++)
            {
                if (others[i] > u)
                {
                    yield return new Pair(u, others[i], listed[i]);
                }
            }
        }
    }

    /// <summary>Every pair, in ascending order.</summary>
    public IEnumerable<Pair> AllPairs()
    {
        for (var u = 0; u < Size; u++)
        {
            for (var v = u + 1; v < Size; v++)
            {
                yield return new Pair(u, v, this[u, v]);
            }
        }
    }

    /// <summary>The same weights among some distinct vertices, numbered in the order given.</summary>
    public Weights Among(int[] vertices)
    {
        var (place, pairs) = (vertices.Index().ToDictionary(vertex => vertex.Item, vertex => vertex.Index), new List<Pair>());
        foreach (var (u, vertex) in vertices.Index())
        {
            for (var i = starts[vertex]; i < starts[vertex + 1]; i++)
            {
                if (place.TryGetValue(others[i], out var v) && v > u)
                {
                    pairs.Add(new Pair(u, v, listed[i]));
                }
            }
        }

        pairs.Sort();
        return new Weights([.. pairs], Factor, Array.ConvertAll(vertices, v => masses[v]));
    }
}
