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

    public Explorer(Conditions conditions, PairTable table, Incumbent incumbent, SplitMix random, ClusterPlan plan)
    {
        (this.conditions, this.incumbent, Table) = (conditions, incumbent, table);
        Planes = new CuttingPlanes(table, random);
        Bounds = new NodeBounds(Planes, plan, random);
        Rounding = new Rounding(conditions, incumbent, random);
        branching = new Branching(table);
    }

    public PairTable Table { get; }

    public CuttingPlanes Planes { get; }

    public NodeBounds Bounds { get; }

    public Rounding Rounding { get; }

    /// <summary>A node, over this thread's table.</summary>
    public Subproblem TakeOver(Subproblem node)
    {
        if (node.Relaxation.Table != Table)
        {
            Planes.Link((node = node.On(Table)).Relaxation);
        }

        return node;
    }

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

        var pruned = Bounds.Refute(node, cutoff, deadline);
        if (node.Origin is var (origin, before))
        {
            var closed = (node.Bound - before) / Math.Max(Tuning.LeastGap * conditions.Grain, cutoff - before);
            branching.History.Add(origin, pruned ? 1 : (float)Math.Min(1, closed));
        }

        if (pruned)
        {
            return null;
        }

        var isFar = incumbent.Value - cutoff > Tuning.FarCutoff * conditions.Grain;
        Rounding.KeepUp(node.Relaxation, (isFar ? Tuning.FarSearchShare : Tuning.TreeSearchShare) * Bounds.Work, deadline);
        var split = Bounds.Choose(node, deadline) ?? branching.Choose(node, incumbent.Labels);
        if (split is null)
        {
            incumbent.Consider(new Clustering(conditions.Graph, node.Blocks()));
        }

        return split;
    }
}
