namespace ModFairCE.Proofs;

/// <summary>What a method claims. The solver recounts and checks it before anyone sees it.</summary>
/// <param name="Labels">A cluster number for each vertex, or null if no permitted clustering was found.</param>
/// <param name="LowerBound">The best clustering has at least this many edits.</param>
/// <param name="Finished">Whether the search was exhaustive: the labels are best or, without labels, none exists.</param>
internal sealed record Outcome(int[]? Labels, long LowerBound, bool Finished)
{
    /// <summary>If asked for: the proof of the lower bound.</summary>
    public IReadOnlyList<PartProof> Proof { get; init; } = [];

    /// <summary>If asked for: the proof that nothing is better under an objective other than the edits.</summary>
    public IReadOnlyList<PartProof> ObjectiveProof { get; init; } = [];
}
