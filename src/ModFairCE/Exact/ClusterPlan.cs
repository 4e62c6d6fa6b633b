using ModFairCE.Bounds.Clusters;
using ModFairCE.Model;
using ModFairCE.Proofs;

namespace ModFairCE.Exact;

/// <summary>
/// When the bound over clusters is used, for all threads of one problem. The pair bound goes first, and settles what is easy.
/// Then the root gets the bound over clusters, with a budget. The tree gets it too if it was proven there, and was the better.
/// </summary>
/// <param name="conditions">The problem.</param>
/// <param name="incumbent">What is known of it.</param>
/// <param name="hasAllPairs">Whether the table is complete, which the bound needs.</param>
/// <param name="atOnce">Whether the pair bound gets no head start.</param>
internal sealed class ClusterPlan(Conditions conditions, Incumbent incumbent, bool hasAllPairs, bool atOnce)
{
    private ClusterRules? rules;
    private LinkRanges? ranges;

    /// <summary>The pair bound's work at which the root is next tried.</summary>
    private long dueAt = !hasAllPairs || !conditions.HasVertexLimits || conditions.Instance.Goal != Goal.Cost ? long.MaxValue
        : atOnce ? 0
        : ClusterTuning.HeadStart;

    /// <summary>Once the tree is to use the bound: the root's columns and cuts, and the work that a node may search.</summary>
    public (Seed Stock, long SearchBudget)? ForTree { get; private set; }

    /// <summary>Whether the nodes need the pair bound: for the other conditions, or to fix pairs by their weights.</summary>
    public bool KeepsPairs => ForTree is null || !KnowsAll || !conditions.Graph.Weights.IsClassic;

    private bool KnowsAll => conditions.Rows.Length == 0 && conditions.Shares.All(share => rules!.Groups.Contains(share.Group));

    public bool IsDue(long pairWork) => pairWork >= dueAt;

    /// <summary>The first call must come before any other thread starts.</summary>
    public ClusterBound NewBound(SplitMix random)
    {
        rules ??= new ClusterRules(conditions);
        return new ClusterBound(rules, ranges ??= new LinkRanges(rules), incumbent, random);
    }

    public void RaiseRoot(Root root, ClusterBound clusters, long pairWork, Deadline deadline)
    {
        // Under shares alone the pair bound is weak, and most of the time is better spent here.
        var isFavoured = (conditions.Shares.Length > 0 && KnowsAll) || atOnce;
        var (before, later) = (incumbent.LowerBound, ClusterTuning.BudgetGrowth * pairWork);
        var first = conditions.Graph.Weights.IsClassic ? ClusterTuning.FirstBudget : ClusterTuning.FirstWeightedBudget;
        clusters.SearchBudget = isFavoured ? Math.Max(first, later) : pairWork;
        if (Prove(root, clusters, isFavoured ? before : before + 1, deadline))
        {
            ForTree = (clusters.Latest!, clusters.SearchBudget);
        }

        dueAt = clusters.IsOverBudget ? Math.Max(clusters.Work, later) : long.MaxValue;
    }

    /// <summary>Tries to refute all that beats the incumbent, and failing that what the estimate promises.</summary>
    /// <returns>Whether a bound was proven. None below the least is tried.</returns>
    private bool Prove(Root root, ClusterBound clusters, long least, Deadline deadline)
    {
        var (relaxation, cutoff) = (root.Node.Under(conditions).Relaxation, incumbent.Cutoff);
        for (var attempt = 0; attempt < ClusterTuning.RootAttempts && cutoff >= least - 1 && !incumbent.IsProven; attempt++)
        {
            var proof = root.NewProof();
            if (clusters.Raise(relaxation, cutoff, proof, deadline) > cutoff)
            {
                incumbent.Raise(cutoff + 1, () => proof);
                return true;
            }

            var promised = (long)Math.Ceiling(clusters.Estimate - (ClusterTuning.LastGap * conditions.Grain));
            var next = incumbent.Cutoff < cutoff ? incumbent.Cutoff : promised - 1;
            if (next >= cutoff || clusters.IsOverBudget || deadline.Passed)
            {
                break;
            }

            cutoff = next;
        }

        return false;
    }
}
