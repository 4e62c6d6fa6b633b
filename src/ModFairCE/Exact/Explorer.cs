using ModFairCE.Bounds;
using ModFairCE.Model;
using ModFairCE.Proofs;

namespace ModFairCE.Exact;

/// <summary>One thread's tools for working on subproblems.</summary>
internal sealed class Explorer
{
    private readonly Conditions conditions;
    private readonly Incumbent incumbent;
    private readonly Branching branching;

    public Explorer(Conditions conditions, PairTable table, Incumbent incumbent, SplitMix random)
    {
        (this.conditions, this.incumbent) = (conditions, incumbent);
        Planes = new CuttingPlanes(table, random);
        Rounding = new Rounding(conditions, incumbent, random);
        branching = new Branching(table);
    }

    public CuttingPlanes Planes { get; }

    public Rounding Rounding { get; }

    /// <summary>
    /// Bounds a subproblem, and returns how to split it. Null means that it holds no permitted clustering within the cutoff,
    /// unless the incumbent is now within it.
    /// </summary>
    public Split? Explore(Subproblem node, long cutoff, Deadline deadline)
    {
        if (node.IsEmpty)
        {
            return null;
        }

        var pruned = Prunes(node.Relaxation, cutoff, deadline);
        node.Proof?.Record(node.Relaxation, Planes.Exact);
        node.Bound = Math.Max(node.Bound, Planes.Estimate);
        if (node.Origin is var (origin, before))
        {
            var closed = (node.Bound - before) / Math.Max(Tuning.LeastGap, cutoff - before);
            branching.History.Add(origin, pruned ? 1 : (float)Math.Min(1, closed));
        }

        if (pruned || !node.FixByReducedCost(Planes.Exact, cutoff))
        {
            return null;
        }

        Rounding.KeepUp(node.Relaxation, Tuning.TreeSearchShare * Planes.Work, deadline);
        var split = branching.Choose(node);
        if (split is null && new Clustering(conditions.Graph, node.Blocks()) is var leaf && conditions.Instance.Permits(leaf))
        {
            incumbent.Offer(leaf.Labels, leaf.Edits);
        }

        return split;
    }

    /// <summary>Raises the bound while that promises to pass the cutoff, and leaves it evaluated exactly.</summary>
    private bool Prunes(Relaxation relaxation, long cutoff, Deadline deadline)
    {
        var progress = new Progress(Tuning.NodeWindow);
        while (!Planes.Ascend(relaxation, Tuning.NodeStep, Tuning.NodeSweeps, cutoff, deadline))
        {
            if (deadline.Passed || !progress.Promises(Planes.Estimate, cutoff, Tuning.NodePatience))
            {
                return Planes.Evaluate(relaxation) > cutoff;
            }

            Planes.Separate(relaxation, deep: true, Tuning.NodeStarts, deadline);
        }

        return true;
    }
}
