using ModFairCE.Bounds;
using ModFairCE.Model;
using ModFairCE.Proofs;
using ModFairCE.Search;

namespace ModFairCE.Exact;

/// <summary>
/// The exact solver: anneal, raise the bound at the root, and then work on the case with the least bound until the two meet.
/// </summary>
/// <param name="conditions">The problem.</param>
/// <param name="incumbent">What is known of it.</param>
/// <param name="options">How to solve it.</param>
/// <param name="warm">Relaxations to go on from.</param>
internal sealed class BranchAndCut(Conditions conditions, Incumbent incumbent, SolveOptions options, WarmStart warm) : IStrategy
{
    private readonly List<Case> open = [];
    private Root? root;
    private Case? whole;
    private CaseSearch? ahead;
    private long steps;

    /// <summary>The work of the bound so far.</summary>
    public long Work { get; private set; }

    public CaseSplit? Cases => whole?.Proof;

    /// <summary>Whether the incumbent has shown that no bound would be of use.</summary>
    public Func<bool> IsFutile { get; init; } = () => false;

    public void Bound(Deadline deadline)
    {
        var random = new SplitMix(options.Seed);
        var improver = new Improver(conditions, incumbent, random);
        var (start, heat) = warm.Labels is { } labels && conditions.GoalMeasure < 0
            ? (labels, Tuning.PolishTemperature)
            : (incumbent.Labels ?? conditions.Start(), Tuning.HotTemperature);
        improver.Anneal(start, heat, Tuning.FirstPasses, deadline);
        if (!conditions.IsCoupled && !conditions.IsClassic)
        {
            improver.Refine(deadline);
        }

        if (incumbent.IsProven || deadline.Passed || IsFutile())
        {
            return;
        }

        root = Root.Of(conditions);
        var relaxation = root.Node.Relaxation;
        relaxation.CentreOn(incumbent.Labels is null || conditions.IsCoupled ? improver.Labels : incumbent.Labels);
        warm.Begin(relaxation, improver.Prices, random, deadline);
        Begin(root, deadline);
    }

    /// <summary>In place of <see cref="Bound"/>: goes on from a root that has its rows.</summary>
    public BranchAndCut Begin(Root start, Deadline deadline)
    {
        open.Add(whole = new Case(root = start, incumbent, options));
        whole.Bound(deadline);
        return this;
    }

    public void Close(long turns, Deadline deadline)
    {
        if (root is null && !IsFutile())
        {
            Bound(deadline);
        }

        root?.Node.Twins = Twins.Of(conditions.Instance);
        while (!incumbent.IsProven && !deadline.Passed && !IsFutile() && turns-- > 0 && Next() is { } next)
        {
            Work += next.Advance(deadline);
            if (next.Halves is var (_, _, below, above))
            {
                open.Remove(next);
                open.AddRange(below, above);
            }

            incumbent.Raise(Math.Min(whole!.LowerBound, incumbent.Value));
            if (whole.Halves is { Group: var group } && conditions is { Instance.Goal: Goal.Cost, Graph.Groups.Count: > 2 })
            {
                ahead ??= new CaseSearch(conditions, incumbent, new SplitMix(~options.Seed));
                ahead.KeepUp(group, Tuning.CaseSearchShare * Work, deadline);
            }
        }
    }

    /// <summary>
    /// The case with the least bound, unless it has had many turns. While no clustering is known, every other step goes to the
    /// case with the highest, where there is most room to find one.
    /// </summary>
    private Case? Next()
    {
        open.RemoveAll(other => other.Incumbent.IsProven);
        var direction = incumbent.Labels is null && steps++ % 2 == 1 ? -1 : 1;
        return open.MinBy(other => (direction * other.LowerBound) + (other.Turns * Tuning.BoundPerTurn * conditions.Grain));
    }
}
