namespace ModFairCE.Proofs;

/// <summary>What a method claims. It is recounted and checked before anyone sees it.</summary>
/// <param name="Labels">A cluster number for each vertex, or null if no permitted clustering was found.</param>
/// <param name="LowerBound">The best clustering has at least this value: unless the goal is another, its cost in units.</param>
/// <param name="Finished">Whether the search was exhaustive: the labels are best or, without labels, none exists.</param>
internal sealed record Outcome(int[]? Labels, long LowerBound, bool Finished)
{
    public static Outcome Nothing { get; } = new(null, 0, Finished: false);

    /// <summary>If asked for: the proof of the lower bound.</summary>
    public IReadOnlyList<PartProof> Proof { get; init; } = [];

    /// <summary>Under an objective whose first aim is not the cost: nothing is better than this in that aim.</summary>
    public Rational? ObjectiveBound { get; init; }

    /// <summary>If asked for: the proof of that, or that no optimum is fairer.</summary>
    public IReadOnlyList<PartProof> ObjectiveProof { get; init; } = [];
}
