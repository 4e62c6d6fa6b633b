namespace ModFairCE;

/// <summary>The values that a weighted graph was given: exact, of any sign, and before any <see cref="Weighting"/>.</summary>
internal sealed class PairValues
{
    private PairValues(Adjacency pairs, Rational[] values) => (Pairs, Values) = (pairs, values);

    public Adjacency Pairs { get; }

    /// <summary>By entry of <see cref="Pairs"/>.</summary>
    public Rational[] Values { get; }

    /// <summary>Drops loops, and adds up the values of a pair that is listed more than once.</summary>
    public static PairValues Build(int vertexCount, ReadOnlySpan<WeightedPair> listed)
    {
        var ends = new Edge[listed.Length];
        for (var i = 0; i < ends.Length; i++)
        {
            ends[i] = new Edge(listed[i].U, listed[i].V);
        }

        var pairs = Adjacency.Build(vertexCount, ends);
        var values = new Rational[pairs.Targets.Length];
        foreach (var (u, v, weight) in listed)
        {
            if (u != v && pairs.EntryOf(u, v) is var entry)
            {
                values[pairs.EntryOf(v, u)] = values[entry] = values[entry].Numerator.IsZero ? weight : values[entry] + weight;
            }
        }

        return new PairValues(pairs, values);
    }

    public IEnumerable<WeightedPair> List() =>
        Pairs.Entries().Select(pair => new WeightedPair(pair.U, pair.V, Values[pair.Entry]));

    public Adjacency Positive() => Pairs.Where(entry => Values[entry].Numerator.Sign > 0);

    public PairValues Induce(IReadOnlyList<int> vertices)
    {
        var pairs = Pairs.Induce(vertices);
        return new PairValues(pairs, pairs.Gather(vertices, Pairs, Values));
    }
}
