namespace ModFairCE;

/// <summary>
/// The signed weight of every pair of a graph. Cutting a pair of positive weight costs that weight, joining one of negative
/// weight costs its size, and a pair of weight 0 is never an edit. Classic editing has +1 on edges and −1 elsewhere.
/// </summary>
/// <remarks>
/// Weights are whole multiples of one unit. Listed pairs have their own, and any other pair has −factor · mass(u) · mass(v), so
/// that memory follows the listed pairs even under modularity.
/// </remarks>
public sealed class PairWeights
{
    private readonly long[]? listed, masses;

    /// <param name="pairs">The listed pairs.</param>
    /// <param name="listed">Their weights by entry, or null for 1 each.</param>
    /// <param name="factor">At least 0.</param>
    /// <param name="masses">At least 0 for each vertex, or null for 1 each.</param>
    internal PairWeights(Adjacency pairs, long[]? listed, long factor, long[]? masses)
    {
        (Pairs, Factor, this.masses) = (pairs, factor, masses);
        this.listed = listed is null || !listed.AsSpan().ContainsAnyExcept(1) ? null : listed;
    }

    /// <summary>How the weights arose, and any rounding, in sentences fit to show.</summary>
    public string Description { get; internal init; } = "Edges weigh 1, and other pairs -1.";

    /// <summary>The decimal places to which values were rounded, or null if none was changed.</summary>
    public int? RoundedTo { get; internal init; }

    /// <summary>What one whole unit of weight is worth.</summary>
    internal Rational Unit { get; init; } = 1;

    /// <summary>Under modularity: 2m, and the modularity of a clustering that would cost nothing.</summary>
    internal (Rational Total, Rational Ceiling)? Modularity { get; init; }

    internal Adjacency Pairs { get; }

    internal long Factor { get; }

    internal int VertexCount => Pairs.VertexCount;

    internal bool HasMasses => masses is not null;

    /// <summary>Whether listed pairs weigh one unit and all others minus one.</summary>
    internal bool IsClassic => listed is null && masses is null && Factor == 1;

    /// <summary>The weight of a pair of distinct vertices.</summary>
    public Rational this[int u, int v] => Unit * Between(u, v);

    /// <summary>The weights of classic editing.</summary>
    internal static PairWeights Classic(Adjacency edges) => new(edges, null, 1, null);

    internal long At(int entry) => listed is null ? 1 : listed[entry];

    internal long MassOf(int vertex) => masses is null ? 1 : masses[vertex];

    /// <summary>What joining a pair would cost if it were not listed.</summary>
    internal long Absent(int u, int v) => masses is null ? Factor : Factor * masses[u] * masses[v];

    internal long Between(int u, int v) => Pairs.EntryOf(u, v) is var entry and >= 0 ? At(entry) : -Absent(u, v);

    /// <summary>The pairs of positive weight.</summary>
    internal Adjacency Attractions() => listed is null ? Pairs : Pairs.Where(entry => listed[entry] > 0);

    /// <summary>The weights under which the cost is the number of edits.</summary>
    internal PairWeights Signs() => IsClassic ? Classic(Pairs) : new(
        Pairs,
        listed is null ? null : Array.ConvertAll(listed, weight => (long)Math.Sign(weight)),
        Math.Sign(Factor),
        masses is null ? null : Array.ConvertAll(masses, mass => (long)Math.Sign(mass)));

    /// <summary>The same weights among some vertices, numbered in the order given.</summary>
    internal PairWeights Induce(IReadOnlyList<int> vertices)
    {
        var pairs = Pairs.Induce(vertices);
        var induced = listed is null ? null : pairs.Gather(vertices, Pairs, listed);
        long[]? own = masses is null ? null : [.. vertices.Select(v => masses[v])];
        return new PairWeights(pairs, induced, Factor, own) { Unit = Unit, RoundedTo = RoundedTo };
    }

    /// <summary>What each vertex bears, in units, for the pairs that a clustering joins and for those that it cuts.</summary>
    /// <param name="labels">Between 0 and the number of vertices.</param>
    internal (long[] Joined, long[] Cut) Burdens(ReadOnlySpan<int> labels)
    {
        var (joined, cut, clusterMass) = (new long[labels.Length], new long[labels.Length], new long[labels.Length + 1]);
        for (var v = 0; v < labels.Length; v++)
        {
            clusterMass[labels[v]] += MassOf(v);
        }

        for (var v = 0; v < labels.Length; v++)
        {
            var unlisted = clusterMass[labels[v]] - MassOf(v);
            for (var entry = Pairs.Starts[v]; entry < Pairs.Starts[v + 1]; entry++)
            {
                var (u, weight) = (Pairs.Targets[entry], At(entry));
                if (labels[u] == labels[v])
                {
                    (unlisted, joined[v]) = (unlisted - MassOf(u), joined[v] + Math.Max(0, -weight));
                }
                else
                {
                    cut[v] += Math.Max(0, weight);
                }
            }

            joined[v] += Factor * MassOf(v) * unlisted;
        }

        return (joined, cut);
    }
}
