using ModFairCE.Bounds;
using ModFairCE.Model;
using ModFairCE.Proofs;

namespace ModFairCE.Exact;

/// <summary>
/// Raises the bound before any branching: with stars until they stall, then with rows of several centres until those do.
/// Threads share the separation and the search. They cannot share a sweep: rows that do not see each other overshoot.
/// </summary>
internal sealed class RootBound(Conditions conditions, Incumbent incumbent, Root root, Explorers explorers)
{
    private const int RoundsPerEvaluation = 8;

    private readonly CuttingPlanes planes = explorers.RootPlanes;
    private readonly Relaxation relaxation = root.Node.Relaxation;

    // A sparse relaxation comes with its first rounds behind it.
    private double step = root.Node.Relaxation.Table.IsComplete ? Tuning.FirstStep : Tuning.LastStep;
    private bool deep = !root.Node.Relaxation.Table.IsComplete;

    public void Raise(Deadline deadline)
    {
        var (progress, proven) = (new Progress(Tuning.RootWindow), 0L);
        for (var round = 1; !incumbent.IsProven; round++)
        {
            var cutoff = incumbent.Cutoff;
            if (conditions.RowsWithin(floor: 0, cutoff) is not { } rows)
            {
                incumbent.Raise(cutoff + 1, () => new ProofNode());
                return;
            }

            // While the bound is far off, the tighter rows only drive the multipliers far out.
            relaxation.SetCountRows(deep || planes.Estimate > Tuning.NarrowingShare * cutoff ? rows : conditions.Rows);
            var pruned = planes.Ascend(relaxation, step, Tuning.CentresPerRound, cutoff, deadline);
            var target = round > Tuning.PatientRounds
                ? cutoff
                : Math.Min(cutoff, Math.Ceiling(planes.Estimate) + conditions.Grain);
            var patience = deep ? Tuning.RootPatience : Tuning.StarPatience;
            var stalled = round > Tuning.SettlingRounds && !progress.Promises(planes.Estimate, target, patience);
            var last = (stalled && deep) || deadline.Passed;
            if (pruned || ((last || round % RoundsPerEvaluation == 1) && planes.Estimate > proven))
            {
                // The count rows hold only within the cutoff, so they prove no more than that nothing is within it.
                proven = Math.Min(cutoff + 1, planes.Evaluate(relaxation));
                incumbent.Raise(proven, () => planes.Exact.Record(root.NewProof()));
            }

            if (last || incumbent.IsProven)
            {
                return;
            }

            (deep, progress) = stalled ? (true, new Progress(Tuning.RootWindow)) : (deep, progress);
            step = Math.Min(Tuning.LastStep, step * Tuning.StepGrowth);
            Separate(round, deadline);
        }
    }

    /// <summary>Looks for better clusterings and for broken rows.</summary>
    private void Separate(int round, Deadline deadline)
    {
        var most = relaxation.Table.IsComplete ? explorers.Count : 1;
        var threads = Math.Clamp(relaxation.Pool.Entries / Tuning.EntriesPerThread, 1, most);
        var isFar = round > Tuning.FarRounds && incumbent.Value - planes.Estimate > Tuning.FarGap * conditions.Grain;
        var searchWork = (isFar ? Tuning.FarSearchShare : Tuning.RootSearchShare) * planes.Work / threads;
        var aim = new Aim(Tuning.RootStarts, deep, (float)(Tuning.FirstReach * Math.Pow(Tuning.ReachDecay, round)));
        relaxation.Pool.DropIdle(Tuning.RootIdleRounds);
        if (threads == 1)
        {
            explorers[0].Rounding.KeepUp(relaxation, searchWork, deadline);
            planes.Separate(relaxation, aim, deadline);
            return;
        }

        var outlook = planes.Look(relaxation, aim);
        Threads.Run(threads, thread =>
        {
            explorers[thread].Rounding.KeepUp(relaxation, searchWork, deadline);
            explorers[thread].Planes.SeparateAside(relaxation, outlook, (thread, threads), deadline);
        });
        for (var thread = 0; thread < threads; thread++)
        {
            explorers[thread].Planes.HandOver(relaxation);
        }
    }
}
