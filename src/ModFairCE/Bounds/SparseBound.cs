using ModFairCE.Model;
using ModFairCE.Proofs;
using ModFairCE.Search;

namespace ModFairCE.Bounds;

/// <summary>
/// The rounds at the root of a large graph, with variables only for the listed pairs and those that rows need. Rounds are dear
/// there, so the first ones keep near the best clustering and take only rows that promise much.
/// </summary>
internal sealed class SparseBound
{
    private readonly Conditions conditions;
    private readonly Incumbent incumbent;
    private readonly SplitMix random;
    private readonly int threads;
    private readonly WarmStart warm;
    private Progress progress = new(Tuning.SparseWindow);
    private CuttingPlanes planes;
    private double step = Tuning.FirstSparseStep;
    private long earlierWork;
    private int pairsAfterRebuild, rounds;
    private bool deep;

    public SparseBound(
        Conditions conditions, Incumbent incumbent, Improver search, WarmStart warm, SolveOptions options, Deadline deadline)
    {
        (this.conditions, this.incumbent, this.warm) = (conditions, incumbent, warm);
        (random, threads) = (new SplitMix(~options.Seed), options.Threads);
        (Relaxation, planes) = NewRelaxation();
        Relaxation.CentreOn(search.Labels);
        warm.Begin(Relaxation, search.Prices, random, deadline);
        Ascend(Tuning.SparseCentres, deadline);
        pairsAfterRebuild = Relaxation.Table.PairCount;
    }

    public Relaxation Relaxation { get; private set; }

    public ExactBound Exact => planes.Exact;

    public long Work => earlierWork + planes.Work;

    private Aim Aim => new(Tuning.SparseStarts, deep, (float)(Tuning.FirstSparseReach * Math.Pow(Tuning.SparseReachDecay, rounds)))
    {
        Longest = (int)Math.Min(PartitionSearch.MostChanges, Tuning.FirstStarSize * Math.Pow(Tuning.StarGrowth, rounds)),
    };

    /// <summary>Adds rows, ascends and raises the incumbent's bound. False when further rounds promise little.</summary>
    public bool Round(Deadline deadline)
    {
        Relaxation.Pool.DropIdle(Tuning.SparseIdleRounds);
        planes.Separate(Relaxation, Aim, deadline);
        if (Relaxation.Table.PairCount > Tuning.TableGrowth * pairsAfterRebuild && !deadline.Passed)
        {
            Rebuild();
        }

        if (incumbent.Labels is { } best && Tuning.FirstPull * Math.Pow(Tuning.PullDecay, rounds) is var pull and > 0.01)
        {
            Relaxation.CentreOn(best, (float)pull);
        }

        Ascend(Tuning.SparseCentres, deadline);
        pairsAfterRebuild = Math.Min(pairsAfterRebuild, Relaxation.Table.PairCount);
        step = Math.Min(Tuning.LastSparseStep, step * Tuning.SparseStepGrowth);
        var estimate = planes.Estimate;
        var gap = Math.Min(incumbent.Cutoff - estimate, Math.Abs(estimate));
        var worthwhile = Math.Max(conditions.Grain, Math.Max(Tuning.WorthwhileRise * gap, Tuning.NegligibleRise * estimate));
        var target = ++rounds > Tuning.PatientRounds ? incumbent.Cutoff : Math.Min(incumbent.Cutoff, estimate + worthwhile);
        if (progress.Promises(estimate, target, deep ? Tuning.SparsePatience : Tuning.StarPatience))
        {
            return true;
        }

        (var wasDeep, deep, progress) = (deep, true, new Progress(Tuning.SparseWindow));
        return !wasDeep;
    }

    /// <summary>
    /// Spends the last of the time on the rows at hand. The bound lags while the point moves, and a long step makes it catch up.
    /// </summary>
    public void Settle(Deadline deadline)
    {
        Ascend(Tuning.SparseCentres, deadline);
        step = Math.Min(2 * Tuning.LastSparseStep, step * Tuning.SettlingGrowth);
    }

    /// <summary>Brings the incumbent's bound up to date with the last ascent.</summary>
    public void Prove()
    {
        if (planes.Estimate > incumbent.Floor)
        {
            planes.Evaluate(Relaxation);
            Record();
        }
    }

    private void Ascend(int centres, Deadline deadline)
    {
        planes.Link(Relaxation);
        Record();
        if (planes.Ascend(Relaxation, step, centres, incumbent.Cutoff, deadline))
        {
            Record();
        }
    }

    private void Record() => incumbent.Raise(Math.Min(incumbent.Value, Exact.Bound), () => Exact.Record(new ProofNode()));

    private (Relaxation, CuttingPlanes) NewRelaxation()
    {
        var table = new PairTable(conditions, isComplete: false);
        return (new Relaxation(table, conditions), new CuttingPlanes(table, random, threads));
    }

    /// <summary>Moves to a table without the pairs that have fallen out of use, so that memory follows the edges.</summary>
    private void Rebuild()
    {
        var old = Relaxation;
        (earlierWork, pairsAfterRebuild) = (Work, int.MaxValue);
        (Relaxation, planes) = NewRelaxation();
        Relaxation.Adopt(old, null);
        Relaxation.AdoptCountRows(old.CountRows, old);
        warm.Keep(Relaxation);
    }
}
