using ModFairCE.Model;

namespace ModFairCE.Proofs;

/// <summary>
/// A node of a proof that no permitted clustering is within a cutoff: multipliers and, unless they settle it, a split.
/// </summary>
internal sealed class ProofNode
{
    // Proofs run to millions of rows, so the partition rows lie end to end: the size of each side, then its vertices.
    private readonly List<int> sides = [];
    private readonly List<long> multipliers = [];

    /// <summary>By the row's number among the limits at vertices.</summary>
    public List<(int Row, long Multiplier)> VertexRows { get; } = [];

    public List<(CountRow Row, long Multiplier)> CountRows { get; } = [];

    /// <summary>At a root: whether the tree starts from the colour-blind reductions.</summary>
    public bool IsReduced { get; init; }

    public (Split Split, ProofNode Apart, ProofNode Together)? Branch { get; set; }

    public void AddPartition(long multiplier, ReadOnlySpan<int> centres, ReadOnlySpan<int> leaves)
    {
        multipliers.Add(multiplier);
        sides.Add(centres.Length);
        sides.AddRange(centres);
        sides.Add(leaves.Length);
        sides.AddRange(leaves);
    }

    public IEnumerable<(long Multiplier, int[] Centres, int[] Leaves)> Partitions()
    {
        var at = 0;
        foreach (var multiplier in multipliers)
        {
            yield return (multiplier, Side(), Side());
        }

        int[] Side()
        {
            var side = new int[sides[at]];
            sides.CopyTo(at + 1, side, 0, side.Length);
            at += side.Length + 1;
            return side;
        }
    }
}
