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
    private bool deep, isBehind;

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

    /// <summary>The bound after the last round, as far as floats can tell.</summary>
    public double Estimate => planes.Estimate;

    public long Work => earlierWork + planes.Work;

    private Aim Aim => new(Tuning.SparseStarts, deep, Decayed(Tuning.FirstSparseReach, Tuning.SparseReachDecay))
    {
        Longest = (int)Math.Min(PartitionSearch.MostChanges, Tuning.FirstStarSize * Math.Pow(Tuning.StarGrowth, rounds)),
    };

    /// <summary>Adds rows and ascends. False when further rounds promise little.</summary>
    public bool Round(Deadline deadline)
    {
        Relaxation.Pool.DropIdle(Tuning.SparseIdleRounds);
        planes.Separate(Relaxation, Aim, deadline);
        if (deadline.Passed)
        {
            return true;
        }

        if (Relaxation.Table.PairCount > Tuning.TableGrowth * pairsAfterRebuild)
        {
            Rebuild();
        }

        if (incumbent.Labels is { } best && Decayed(Tuning.FirstPull, Tuning.PullDecay) is var pull && pull > Tuning.LeastSupport)
        {
            Relaxation.CentreOn(best, pull);
        }

        Ascend(deep ? Tuning.LateCentres : Tuning.SparseCentres, deadline);
        pairsAfterRebuild = Math.Min(pairsAfterRebuild, Relaxation.Table.PairCount);
        (step, rounds) = (Math.Min(Tuning.LastSparseStep, step * Tuning.SparseStepGrowth), rounds + 1);
        return Promises();
    }

    /// <summary>
    /// Spends the last of the time on the rows at hand. The bound lags while the point moves, and a long step makes it catch up.
    /// </summary>
    public void Settle(Deadline deadline)
    {
        Ascend(Tuning.SparseCentres, deadline);
        step = Math.Min(2 * Tuning.LastSparseStep, step * Tuning.SettlingGrowth);
    }

    /// <summary>Brings the incumbent's bound up to date, which is otherwise one ascent behind.</summary>
    public void Prove()
    {
        if (isBehind && planes.Estimate > incumbent.Floor)
        {
            planes.Evaluate(Relaxation);
            Record();
        }

        isBehind = false;
    }

    private float Decayed(double first, double decay) => (float)(first * Math.Pow(decay, rounds));

    /// <summary>Stars come first, for so many rounds or until they stall, and then rows of several centres.</summary>
    private bool Promises()
    {
        var gap = Math.Min(incumbent.Cutoff - Estimate, Math.Abs(Estimate));
        var worthwhile = Math.Max(conditions.Grain, Math.Max(Tuning.WorthwhileRise * gap, Tuning.NegligibleRise * Estimate));
        var target = Math.Min(incumbent.Cutoff, Estimate + worthwhile);
        var promises = progress.Promises(Estimate, target, deep ? Tuning.SparsePatience : Tuning.StarPatience);
        if (deep || (promises && rounds < Tuning.EarlyRounds))
        {
            return promises && rounds < Tuning.PatientRounds;
        }

        progress = new Progress(Tuning.SparseWindow);
        return deep = true;
    }

    private void Ascend(int centres, Deadline deadline)
    {
        planes.Link(Relaxation);
        Record();
        isBehind = !planes.Ascend(Relaxation, step, centres, incumbent.Cutoff, deadline);
        if (!isBehind)
        {
            Record();
        }
    }

    private void Record() =>
        incumbent.Raise(Math.Min(incumbent.Value, planes.Exact.Bound), () => planes.Exact.Record(new ProofNode()));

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
