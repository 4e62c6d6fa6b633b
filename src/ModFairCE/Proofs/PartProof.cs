namespace ModFairCE.Proofs;

/// <summary>A proof that no permitted clustering has as few edits as the cutoff.</summary>
internal sealed record ProofTree(long Cutoff, ProofNode Root);

/// <summary>The proof of a lower bound for a part of a graph. The bounds of disjoint parts add up.</summary>
/// <param name="Vertices">The part, in the order in which the proof numbers it; null for the whole graph.</param>
/// <param name="Trees">With rising cutoffs. Each may assume what the one before it proves.</param>
internal sealed record PartProof(int[]? Vertices, IReadOnlyList<ProofTree> Trees);
