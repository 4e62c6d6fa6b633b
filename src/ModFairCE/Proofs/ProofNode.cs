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

    /// <summary>
    /// The multipliers of rows over the cost are as they stand, and all others are times 2 to this power, so that they fit a
    /// long.
    /// </summary>
    public int Shift { get; set; }

    /// <summary>The limits at vertices: the share's place among the conditions', or -1 for the cap.</summary>
    public List<(int Vertex, int Share, long Multiplier)> VertexRows { get; } = [];

    /// <summary>Where the goal is the distance: its multiplier.</summary>
    public long DistanceMultiplier { get; set; }

    public List<(CountRow Row, long Multiplier)> CountRows { get; } = [];

    /// <summary>At a root: whether the tree starts from the colour-blind reductions.</summary>
    public bool IsReduced { get; init; }

    /// <summary>At a root: whether it starts from the pairs that the cap at each vertex decides.</summary>
    public bool IsCapped { get; init; }

    /// <summary>The bound over clusters that closes this node, if one does.</summary>
    public ClusterPrices? Clusters { get; set; }

    /// <summary>In the one node of a large part: disjoint regions whose own bounds add to that of the rows.</summary>
    public IReadOnlyList<RegionProof> Regions { get; init; } = [];

    public (Split Split, ProofNode Apart, ProofNode Together)? Branch { get; set; }

    /// <summary>Whether it uses anything that version 1 of the certificate cannot hold.</summary>
    public bool NeedsVersion2 =>
        IsCapped || Regions.Count > 0 || Clusters is not null || CountRows.Exists(row => row.Row.Kind == CountRowKind.Cost);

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
