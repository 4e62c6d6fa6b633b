namespace ModFairCE;

/// <summary>What a solve established.</summary>
public enum SolveStatus
{
    /// <summary>It stopped with no permitted clustering, and with no proof that there is none.</summary>
    Unknown,

    /// <summary>The clustering is permitted, but a better one may exist.</summary>
    Feasible,

    /// <summary>The clustering is permitted, and proven best.</summary>
    Optimal,

    /// <summary>It is proven that no clustering is permitted.</summary>
    Infeasible,
}

/// <summary>The immutable answer to a <see cref="ModFairCE.Problem"/>.</summary>
public sealed record SolveResult
{
    /// <summary>The graph that was solved.</summary>
    public required Graph Graph { get; init; }

    /// <summary>The problem, as asked.</summary>
    public required Problem Problem { get; init; }

    /// <summary>What was established.</summary>
    public required SolveStatus Status { get; init; }

    /// <summary>The best permitted clustering found; null when the status is unknown or infeasible.</summary>
    public required Clustering? Clustering { get; init; }

    /// <summary>The best clustering has at least this many edits. 0 when there is none.</summary>
    public required long LowerBound { get; init; }

    /// <summary>The δ that was enforced, with a normalised tolerance worked out; null without a tolerance.</summary>
    public Rational? Delta { get; init; }

    /// <summary>
    /// The same variant without any other condition, for comparison; null if that is this problem. A normalised tolerance
    /// rests on its edits, which are k∞ only if its status is optimal.
    /// </summary>
    public SolveResult? ColourBlind { get; init; }

    /// <summary>The proof, if <see cref="SolveOptions.Certify"/> asked for it.</summary>
    public Certificate? Certificate { get; init; }

    /// <summary>The wall time of the solve.</summary>
    public TimeSpan Elapsed { get; init; }

    /// <summary>The edits of <see cref="Clustering"/>, if there is one.</summary>
    public long? Edits => Clustering?.Edits;

    /// <summary>The share of the edits that the lower bound does not account for, if there is a clustering.</summary>
    public double? Gap => Edits is { } edits ? (double)(edits - LowerBound) / Math.Max(1, edits) : null;

    /// <summary>One line, such as <c>Optimal: 6 edits, lower bound 6</c>.</summary>
    public override string ToString() => Edits is { } edits ? $"{Status}: {edits} edits, lower bound {LowerBound}" : $"{Status}";
}
