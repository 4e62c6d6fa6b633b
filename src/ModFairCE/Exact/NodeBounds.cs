using ModFairCE.Bounds;

namespace ModFairCE.Exact;

/// <summary>Which bounds a subproblem gets, and in what order. One thread each.</summary>
internal sealed class NodeBounds(CuttingPlanes pairs)
{
    public long Work => pairs.Work;

    /// <summary>
    /// Whether a subproblem holds nothing within the cutoff. Otherwise it is left with the pairs fixed that the bounds decide.
    /// </summary>
    public bool Refute(Subproblem node, long cutoff, Deadline deadline)
    {
        var bound = pairs.Raise(node.Relaxation, cutoff, node.Proof, deadline);
        node.Bound = Math.Max(node.Bound, pairs.Estimate);
        return bound > cutoff || !node.FixByReducedCost(pairs.Exact, cutoff);
    }
}
