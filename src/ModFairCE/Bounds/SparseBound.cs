using ModFairCE.Model;
using ModFairCE.Proofs;
using ModFairCE.Search;

namespace ModFairCE.Bounds;

/// <summary>
/// The bound for large graphs: the same ascent, with variables only for the listed pairs and those in a row.
/// </summary>
internal sealed class SparseBound
{
    private readonly Conditions conditions;
    private readonly Incumbent incumbent;
    private readonly SplitMix random;
    private readonly SparseSeparation separator;
    private readonly int threads;
    private readonly WarmStart warm;
    private Progress progress = new(Tuning.SparseWindow);
    private DualAscent ascent;
    private double step = Tuning.FirstSparseStep, longest = Tuning.FirstStarSize;
    private long earlierWork;
    private int slotsAfterRebuild, rounds;
    private bool deep;

    public SparseBound(
        Conditions conditions, Incumbent incumbent, Improver search, WarmStart warm, SolveOptions options, Deadline deadline)
    {
        (this.conditions, this.incumbent, this.warm) = (conditions, incumbent, warm);
        (random, threads) = (new SplitMix(~options.Seed), options.Threads);
        separator = new SparseSeparation(conditions.Graph.VertexCount, threads, random);
        (Relaxation, ascent, Exact) = NewRelaxation();
        Relaxation.CentreOn(search.Labels);
        warm.Begin(Relaxation, search.Prices, random, deadline);
        slotsAfterRebuild = Relaxation.Table.Slots;
        FixForbidden();
        Prove();
        Ascend(deadline);
    }

    public Relaxation Relaxation { get; private set; }

    public ExactBound Exact { get; private set; }

    /// <summary>The bound after the last round, as far as floats can tell.</summary>
    public double Estimate { get; private set; }

    public long Work => earlierWork + ascent.Work + separator.Work;

    private bool IsAscentBehind =>
        Relaxation.Pool.Entries > Tuning.CheapEntries && earlierWork + ascent.Work < separator.Work * Tuning.AscentPerSeparation;

    /// <summary>Adds rows, ascends and raises the incumbent's bound. False when further rounds promise little.</summary>
    public bool Round(Deadline deadline)
    {
        Relaxation.Pool.DropIdle(Tuning.SparseIdleRounds);
        if (Relaxation.Table.Slots > Tuning.TableGrowth * slotsAfterRebuild)
        {
            Rebuild();
        }

        separator.Separate(Relaxation, (int)longest, deep, deadline);
        if (deadline.Passed)
        {
            return false;
        }

        FixForbidden();
        Ascend(deadline);

        // The dearer the rounds, the fewer there will be in which the step can grow long.
        var growth =
            Tuning.SparseStepGrowth + (Math.Max(0, Relaxation.Pool.Entries - Tuning.CheapEntries) / Tuning.EntriesPerGrowth);
        step = Math.Min(Tuning.LastSparseStep, step * growth);
        longest = Math.Min(PartitionSearch.MostChanges, longest * Tuning.StarGrowth);
        var gap = Math.Min(incumbent.Cutoff - Estimate, Math.Abs(Estimate));
        var worthwhile = Math.Max(conditions.Grain, Math.Max(Tuning.WorthwhileRise * gap, Tuning.NegligibleRise * Estimate));
        var target = ++rounds > Tuning.PatientRounds ? incumbent.Cutoff : Math.Min(incumbent.Cutoff, Estimate + worthwhile);
        if (progress.Promises(Estimate, target, deep ? Tuning.SparsePatience : Tuning.StarPatience))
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
        Ascend(deadline);
        step = Math.Min(2 * Tuning.LastSparseStep, step * Tuning.SettlingGrowth);
    }

    private void Ascend(Deadline deadline)
    {
        ascent.Load(Relaxation, (float)step);

        // Where rows are dear to find, more is made of each round's.
        for (var i = 0; (i < Tuning.SparseCentres || (i < Tuning.MostSparseCentres && IsAscentBehind)) && !deadline.Passed; i++)
        {
            Estimate = ascent.Advance(Tuning.SparseSweeps);
        }

        ascent.Store();
        if (Estimate > incumbent.Floor)
        {
            Prove();
        }
    }

    private void Prove()
    {
        Exact.Evaluate(Relaxation);
        Estimate = Exact.Estimate;
        incumbent.Raise(Math.Min(incumbent.Value, Exact.Bound), () => Exact.Record(new ProofNode()));
    }

    private (Relaxation, DualAscent, ExactBound) NewRelaxation()
    {
        var table = new PairTable(conditions, isComplete: false);
        return (new Relaxation(table, conditions), new DualAscent(table, random) { Threads = threads }, new ExactBound(table));
    }

    private void FixForbidden()
    {
        Relaxation.FollowTable();
        var (table, colourOf) = (Relaxation.Table, conditions.Colouring.ColourOf);
        for (var slot = 0; conditions.ForbidsEdits && slot < table.Slots; slot++)
        {
            var ((u, v), weight) = (table.PairAt(slot), -table.ExactCost(0, slot));
            if (conditions.Forbids(colourOf[u], colourOf[v], weight))
            {
                Relaxation.Fix(slot, weight > 0 ? Fixing.Together : Fixing.Apart);
            }
        }
    }

    /// <summary>Moves to a table without the pairs of dropped rows, so that memory stays in proportion to the edges.</summary>
    private void Rebuild()
    {
        var old = Relaxation;
        earlierWork += ascent.Work;
        (Relaxation, ascent, Exact) = NewRelaxation();
        Relaxation.Adopt(old, null);
        Relaxation.AdoptCountRows(old.CountRows, old);
        warm.Keep(Relaxation);
        slotsAfterRebuild = Relaxation.Table.Slots;
    }
}
