using ModFairCE.Model;

namespace ModFairCE.Proofs;

/// <summary>A proof that no permitted clustering has as low a value as the cutoff.</summary>
internal sealed record ProofTree(long Cutoff, ProofNode Root);

/// <summary>The proof of a lower bound for a problem, or for one case of it.</summary>
/// <param name="Trees">With rising cutoffs. Each may assume what the one before it proves.</param>
/// <param name="Cases">The two cases into which it then divides, if it does.</param>
internal sealed record CaseProof(IReadOnlyList<ProofTree> Trees, CaseSplit? Cases = null);

/// <summary>A group bears at most so much, or more. The lesser of the two bounds holds.</summary>
internal sealed record CaseSplit(int Group, long AtMost, long Bound, CaseProof Below, CaseProof Above);

/// <summary>A bound on the cost of some vertices under weights that are minus their reduced costs, over a unit.</summary>
internal sealed record RegionProof(int[] Vertices, long Unit, PartProof Proof);

/// <summary>The proof of a lower bound for a part of a graph. The bounds of disjoint parts add up.</summary>
/// <param name="Vertices">The part, in the order in which the proof numbers it; null for the whole graph.</param>
/// <param name="Conditions">The part's problem.</param>
/// <param name="Bound">What is proven.</param>
/// <param name="Whole">How.</param>
internal sealed record PartProof(int[]? Vertices, Conditions Conditions, long Bound, CaseProof Whole);
