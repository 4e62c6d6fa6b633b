namespace ModFairCE;

/// <summary>What checking a certificate found. Unless it holds, only <see cref="Fault"/> is set.</summary>
public sealed record Verdict
{
    internal Verdict()
    {
    }

    /// <summary>Whether every claim of the certificate is proven for the graph.</summary>
    public bool Holds => Fault is null;

    /// <summary>Why the certificate does not hold, or null.</summary>
    public string? Fault { get; internal init; }

    /// <summary>
    /// The problem for which the claims are proven; <see cref="IsAbout"/> tells whether it is the one that you mean. Its
    /// tolerance is normalised only if δ is proven to follow from δnorm.
    /// </summary>
    public Problem? Problem { get; internal init; }

    /// <summary>The weighting for which the claims are proven, or null for classic editing.</summary>
    public Weighting? Weighting { get; internal init; }

    /// <summary>The δ that the claims are for, if the problem has a tolerance.</summary>
    public Rational? Delta { get; internal init; }

    /// <summary>The proven status.</summary>
    public SolveStatus Status { get; internal init; }

    /// <summary>The edits of the certificate's clustering, if it has one.</summary>
    public long? Edits { get; internal init; }

    /// <summary>The cost of the certificate's clustering, if it has one.</summary>
    public Rational? Cost { get; internal init; }

    /// <summary>
    /// The best clustering costs at least this. Under an objective with an <see cref="ObjectiveValue"/>, clusterings that have a
    /// higher value than the certificate's may cost less.
    /// </summary>
    public Rational CostBound { get; internal init; }

    /// <summary><see cref="CostBound"/> as a number of edits. With weights it is 0.</summary>
    public long LowerBound { get; internal init; }

    /// <summary>
    /// What the objective minimises before the cost, at the certificate's clustering: the worst group's average, the worst
    /// vertex's cost or the distance. Otherwise null.
    /// </summary>
    public Rational? ObjectiveValue { get; internal init; }

    /// <summary>No permitted clustering has a lower <see cref="ObjectiveValue"/> than this, if that is claimed.</summary>
    public Rational? ObjectiveBound { get; internal init; }

    /// <summary>
    /// Whether the certificate states a δnorm, but rests it on a colour-blind clustering that is not proven best. The claims
    /// then hold for <see cref="Delta"/> only.
    /// </summary>
    public bool RestsOnUnprovenOptimum { get; internal init; }

    /// <summary>Whether the claims hold, and are about this problem. A δ matches whether it was given or worked out.</summary>
    /// <param name="problem">A problem on the graph that was checked.</param>
    public bool IsAbout(Problem problem) =>
        Problem is { } proven
        && (problem.Tolerance is { IsNormalised: false } given ? given.Value == Delta : problem.Tolerance == proven.Tolerance)
        && problem.Shares.ToHashSet().SetEquals(proven.Shares)
        && problem.GroupLimits.ToHashSet().SetEquals(proven.GroupLimits)
        && problem.VertexCap == proven.VertexCap
        && Partition(problem.Near).SequenceEqual(Partition(proven.Near))
        && Rest(problem) == Rest(proven);

    /// <summary>The members that are compared as they stand.</summary>
    private static Problem Rest(Problem problem) => problem with
    {
        Tolerance = null,
        Shares = [],
        GroupLimits = [],
        MaxVertexEdits = null,
        MaxVertexCost = null,
        Near = null,
    };

    /// <summary>Each vertex's id with the least id in its cluster, which no order of vertices or clusters changes.</summary>
    private static IEnumerable<(string Id, string? Least)> Partition(Clustering? clustering) => (clustering?.Clusters ?? [])
        .Select(cluster => cluster.Select(v => clustering!.Graph.Ids[v]).Order(StringComparer.Ordinal).ToArray())
        .SelectMany(ids => ids, (ids, id) => (id, (string?)ids[0]))
        .OrderBy(vertex => vertex.id, StringComparer.Ordinal);
}
