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
    private Progress progress = new(SparseTuning.Window);
    private CuttingPlanes planes;
    private double step = SparseTuning.FirstStep;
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
        Ascend(SparseTuning.EarlyCentres, deadline);
        pairsAfterRebuild = Relaxation.Table.PairCount;
    }

    public Relaxation Relaxation { get; private set; }

    /// <summary>The bound after the last round, as far as floats can tell.</summary>
    public double Estimate => planes.Estimate;

    public long Work => earlierWork + planes.Work;

    private Aim Aim => new(SparseTuning.Starts, deep, ByNow(SparseTuning.FirstReach, SparseTuning.ReachDecay))
    {
        Longest = (int)Math.Min(PartitionSearch.MostChanges, ByNow(SparseTuning.FirstStarSize, SparseTuning.StarGrowth)),
    };

    /// <summary>Adds rows and ascends. False when further rounds promise little.</summary>
    public bool Round(Deadline deadline)
    {
        Relaxation.Pool.DropIdle(SparseTuning.IdleRounds);
        planes.Separate(Relaxation, Aim, deadline);
        if (deadline.Passed)
        {
            return true;
        }

        if (Relaxation.Table.PairCount > SparseTuning.TableGrowth * pairsAfterRebuild)
        {
            Rebuild();
        }

        if (incumbent.Labels is { } best && ByNow(1, SparseTuning.PullDecay) is var pull && pull > Tuning.LeastSupport)
        {
            Relaxation.CentreOn(best, pull);
        }

        Ascend(deep ? SparseTuning.LateCentres : SparseTuning.EarlyCentres, deadline);
        pairsAfterRebuild = Math.Min(pairsAfterRebuild, Relaxation.Table.PairCount);
        (step, rounds) = (Math.Min(Tuning.LastStep, step * Tuning.StepGrowth), rounds + 1);
        return Promises();
    }

    /// <summary>
    /// Spends the last of the time on the rows at hand. The bound lags while the point moves, and a long step makes it catch up.
    /// </summary>
    public void Settle(Deadline deadline)
    {
        Ascend(SparseTuning.EarlyCentres, deadline);
        step = Math.Min(2 * Tuning.LastStep, step * SparseTuning.SettlingGrowth);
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

    private float ByNow(double first, double factor) => (float)(first * Math.Pow(factor, rounds));

    /// <summary>Stars come first, for so many rounds or until they stall, and then rows of several centres.</summary>
    private bool Promises()
    {
        var gap = Math.Min(incumbent.Cutoff - Estimate, Math.Abs(Estimate));
        var worthwhile = Math.Max(SparseTuning.WorthwhileRise * gap, SparseTuning.NegligibleRise * Estimate);
        var target = Math.Min(incumbent.Cutoff, Estimate + Math.Max(conditions.Grain, worthwhile));
        var promises = progress.Promises(Estimate, target, deep ? SparseTuning.Patience : Tuning.StarPatience);
        if (deep || (promises && rounds < SparseTuning.EarlyRounds))
        {
            return promises && rounds < Tuning.PatientRounds;
        }

        progress = new Progress(SparseTuning.Window);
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
