using ModFairCE.Bounds;
using ModFairCE.Bounds.Clusters;
using ModFairCE.Proofs;

namespace ModFairCE.Exact;

/// <summary>Which bounds a subproblem gets, and in what order. One thread each.</summary>
internal sealed class NodeBounds(CuttingPlanes pairs, ClusterPlan plan, SplitMix random)
{
    private ClusterBound? clusters;

    public long Work => pairs.Work + (clusters?.Work ?? 0);

    /// <summary>Whether it is time for <see cref="RaiseRoot"/>.</summary>
    public bool IsRootDue => plan.IsDue(pairs.Work);

    private ClusterBound Clusters => clusters ??= plan.NewBound(random);

    /// <summary>Gives the root the bound over clusters. True if the tree is to use it from now on.</summary>
    public bool RaiseRoot(Root root, Deadline deadline)
    {
        plan.RaiseRoot(root, Clusters, pairs.Work, deadline);
        return plan.ForTree is not null;
    }

    /// <summary>
    /// Whether a subproblem holds nothing within the cutoff. Otherwise it is left with the pairs fixed that the bounds decide.
    /// </summary>
    public bool Refute(Subproblem node, long cutoff, Deadline deadline)
    {
        pairs.DriftRounds = node.Origin is null ? Tuning.DriftRounds : 0;
        if (plan.KeepsPairs && (Refutes(pairs) || !node.FixByReducedCost(pairs.Exact, cutoff)))
        {
            return true;
        }

        if (plan.ForTree is not var (stock, budget))
        {
            return false;
        }

        (Clusters.Stock, Clusters.SearchBudget) = (stock, budget);
        Clusters.Latest = node.Origin is null ? stock : Clusters.Latest ?? stock;
        return Refutes(Clusters);

        bool Refutes(IBound bound)
        {
            var proven = bound.Raise(node.Relaxation, cutoff, node.Proof, deadline);
            node.Bound = Math.Max(node.Bound, bound.Estimate);
            return proven > cutoff;
        }
    }

    /// <summary>The split that the bound over clusters asks for at the node that it has just failed to refute, if any.</summary>
    public Split? Choose(Subproblem node, Deadline deadline) =>
        plan.ForTree is not null && Clusters.Choose(deadline) is var (u, v, together)
            ? new Split(node.Twins.With(u), node.Twins.With(v), TogetherFirst: together > 0.5)
            : null;
}
