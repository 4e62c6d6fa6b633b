using System.Diagnostics;
using ModFairCE.Bounds;
using ModFairCE.Model;
using ModFairCE.Proofs;
using ModFairCE.Search;

namespace ModFairCE.Exact;

/// <summary>
/// The solver for a large graph: the search beside the sparse bound, and once that stalls, regions and a tree. With a time limit
/// it goes on until the two meet. Without one it stops when more work closes little of the gap.
/// </summary>
internal sealed class SparseSearch(Conditions conditions, Incumbent incumbent, SolveOptions options, WarmStart warm) : IStrategy
{
    private readonly SideSearch search = new(conditions, incumbent, options);
    private SparseBound? bound;
    private Regions? regions;
    private BranchAndCut? tree;
    private TimeSpan roundTime;
    private long regionWork;

    /// <summary>The work of the bound when it first stalled.</summary>
    private long? stalledAt;

    public CaseSplit? Cases => tree?.Cases;

    private long Work => bound!.Work + regionWork + (tree?.Work ?? 0);

    private bool RegionsApply => Regions.Apply(conditions) && incumbent.Labels is not null;

    /// <summary>A tree closes only a small gap. The longer all else has failed, the larger a gap it is tried on.</summary>
    private bool TreeApplies => (incumbent.Labels is null && conditions.GoalMeasure >= 0)
        || incumbent.Cutoff - bound!.Estimate < SparseTuning.TreeGap * conditions.Grain * bound.Work / stalledAt;

    /// <summary>Goes on until the bound first stalls.</summary>
    public void Bound(Deadline deadline)
    {
        if (bound is null)
        {
            Begin(deadline);
        }

        while (stalledAt is null && IsOpen(deadline))
        {
            Advance(deadline);
        }

        bound?.Prove();
        search.Finish();
    }

    public void Close(long turns, Deadline deadline)
    {
        Bound(deadline);
        for (var pays = options.Method == Method.Auto; pays && turns > 0 && IsOpen(deadline);)
        {
            var (gap, until) = (incumbent.Value - incumbent.LowerBound, SparseTuning.EpochGrowth * Work);
            while (Work <= until && turns > 0 && IsOpen(deadline))
            {
                turns -= TakeTurn(deadline) ? 1 : 0;
            }

            bound!.Prove();
            pays = options.TimeLimit is not null || options.SparseAtOnce
                || incumbent.Value - incumbent.LowerBound < (1 - SparseTuning.WorthwhileEpoch) * gap;
        }

        search.Finish();
        while (search.Pays && IsOpen(deadline))
        {
            search.Run(bound!.Relaxation, deadline);
        }
    }

    /// <summary>Rounds, regions and the tree each get their share of the work. True if it was the tree's turn.</summary>
    private bool TakeTurn(Deadline deadline)
    {
        var byRounds = (bound!.Work - stalledAt) / SparseTuning.RoundsShare;
        var (byRegions, byTree) = (RegionsApply ? regionWork : long.MaxValue, TreeApplies ? tree?.Work ?? 0 : long.MaxValue);
        if (byRounds < Math.Min(byRegions, byTree))
        {
            Advance(deadline);
        }
        else if (byRegions <= byTree)
        {
            RaiseByRegions(deadline);
        }
        else
        {
            tree ??= new BranchAndCut(conditions, incumbent, options, warm).Begin(Root.Over(bound.Relaxation), deadline);
            tree.Close(1, deadline);
            return true;
        }

        return false;
    }

    private void RaiseByRegions(Deadline deadline)
    {
        if (regions is null || bound!.Estimate > regions.Base + (SparseTuning.StaleRegions * conditions.Grain))
        {
            regions = new Regions(bound!.Relaxation, incumbent, options, (regions?.Series ?? 0) / 2);
        }

        regionWork -= regions.Work;
        regions.Raise(search.Finish(), deadline);
        regionWork += regions.Work;
    }

    private bool IsOpen(Deadline deadline) => !incumbent.IsProven && !deadline.Passed;

    private void Begin(Deadline deadline)
    {
        var improver = search.Finish();
        var start = (conditions.GoalMeasure < 0 ? warm.Labels : null) ?? incumbent.Labels ?? warm.Labels ?? conditions.Start();
        improver.Anneal(start, Tuning.PolishTemperature, SparseTuning.FirstPasses, deadline);
        if (conditions.IsCoupled)
        {
            SettlePrices(improver, deadline.Share(SparseTuning.PricingShare));
        }
        else
        {
            improver.Refine(deadline);
        }

        bound = IsOpen(deadline) ? new SparseBound(conditions, incumbent, improver, warm, options, deadline) : null;
    }

    /// <summary>
    /// Prices take long to settle on a large graph. So runs go on from the last, and double while that gains much.
    /// </summary>
    private void SettlePrices(Improver improver, Deadline deadline)
    {
        var (elapsed, before) = (TimeSpan.Zero, long.MaxValue);
        for (var passes = 2 * SparseTuning.FirstPasses; passes <= SparseTuning.MostPasses && IsOpen(deadline); passes *= 2)
        {
            var gainedMuch = incumbent.Labels is null || before - incumbent.Value > SparseTuning.SettledGain * incumbent.Value;
            if (!gainedMuch || deadline.Remaining < 2 * elapsed)
            {
                return;
            }

            (var start, before) = (Stopwatch.GetTimestamp(), incumbent.Value);
            improver.Anneal(improver.Labels, SparseTuning.Temperature, passes, deadline);
            elapsed = Stopwatch.GetElapsedTime(start);
        }
    }

    /// <summary>A round of the bound, or a run of the search if that is due. The last of the time settles the bound.</summary>
    private void Advance(Deadline deadline)
    {
        if (deadline.Remaining < roundTime * SparseTuning.ProvingTime)
        {
            bound!.Prove();
            search.Run(bound.Relaxation, deadline);
        }
        else if (deadline.Remaining < roundTime * SparseTuning.SettlingTime && incumbent.Labels is not null)
        {
            bound!.Settle(deadline);
        }
        else if (!search.KeepUp(bound!, deadline))
        {
            var start = Stopwatch.GetTimestamp();
            stalledAt = bound!.Round(deadline) ? stalledAt : stalledAt ?? bound.Work;
            roundTime = Stopwatch.GetElapsedTime(start);
        }
    }
}
