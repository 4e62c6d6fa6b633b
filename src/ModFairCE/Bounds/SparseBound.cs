using ModFairCE.Model;
using ModFairCE.Proofs;
using ModFairCE.Search;

namespace ModFairCE.Bounds;

/// <summary>
/// The bound for large graphs: the same ascent over small stars, with variables only for the edges and the pairs in a row.
/// </summary>
internal sealed class SparseBound
{
    private readonly Conditions conditions;
    private readonly Incumbent incumbent;
    private readonly SplitMix random;
    private readonly StarSeparator separator;
    private readonly Progress progress = new(Tuning.SparseWindow);
    private Relaxation relaxation;
    private DualAscent ascent;
    private ExactBound exact;
    private double step = Tuning.FirstSparseStep;
    private long earlierWork;
    private int slotsAfterRebuild;

    public SparseBound(Conditions conditions, Incumbent incumbent, Annealing annealing, SplitMix random, Deadline deadline)
    {
        (this.conditions, this.incumbent, this.random) = (conditions, incumbent, random);
        separator = new StarSeparator(Tuning.SparseWindowSize, Tuning.MostSparseVertices, random);
        (relaxation, ascent, exact) = NewRelaxation();
        new WarmStart().Begin(relaxation, annealing.Prices, random, deadline);
        FixForbidden();
        relaxation.CentreOn(annealing.Labels);
        Prove();
        Ascend(deadline);
    }

    public long Work => earlierWork + ascent.Work + separator.Work;

    /// <summary>Adds rows, ascends and raises the incumbent's bound. False when further rounds promise little.</summary>
    public bool Round(Deadline deadline)
    {
        relaxation.Pool.DropIdle(Tuning.SparseIdleRounds);
        var roomy = Tuning.SlotsPerEdge * (conditions.Graph.EdgeCount + 100_000L);
        if (relaxation.Table.Slots > Math.Max(2 * slotsAfterRebuild, roomy))
        {
            Rebuild();
        }

        separator.SeparateNeighbourhoods(relaxation, conditions.Graph.Weights.Attractions(), deadline);
        if (deadline.Passed)
        {
            return false;
        }

        FixForbidden();
        var estimate = Ascend(deadline);
        step = Math.Min(Tuning.LastStep, step * Tuning.SparseStepGrowth);
        return progress.Promises(estimate, Math.Min(incumbent.Cutoff, estimate * (1 + Tuning.SparseWorthwhileRise)), windows: 5);
    }

    private double Ascend(Deadline deadline)
    {
        var estimate = 0.0;
        ascent.Load(relaxation, (float)step);
        for (var i = 0; i < Tuning.CentresPerRound && !deadline.Passed; i++)
        {
            estimate = ascent.Advance(Tuning.SparseSweeps);
        }

        ascent.Store();
        if (estimate > incumbent.LowerBound)
        {
            Prove();
        }

        return estimate;
    }

    private void Prove()
    {
        exact.Evaluate(relaxation);
        incumbent.Raise(Math.Min(incumbent.Value, exact.Bound), () => exact.Record(new ProofNode()));
    }

    private (Relaxation, DualAscent, ExactBound) NewRelaxation()
    {
        var table = new PairTable(conditions, isComplete: false);
        return (new Relaxation(table, conditions), new DualAscent(table, random), new ExactBound(table));
    }

    private void FixForbidden()
    {
        relaxation.FollowTable();
        var (table, colourOf) = (relaxation.Table, conditions.Colouring.ColourOf);
        for (var slot = 0; conditions.ForbidsEdits && slot < table.Slots; slot++)
        {
            var ((u, v), weight) = (table.PairAt(slot), -table.ExactCost(0, slot));
            if (conditions.Forbids(colourOf[u], colourOf[v], weight))
            {
                relaxation.Fix(slot, weight > 0 ? Fixing.Together : Fixing.Apart);
            }
        }
    }

    /// <summary>Moves to a table without the pairs of dropped rows, so that memory stays in proportion to the edges.</summary>
    private void Rebuild()
    {
        var old = relaxation;
        earlierWork += ascent.Work;
        (relaxation, ascent, exact) = NewRelaxation();
        relaxation.Adopt(old, null);
        relaxation.AdoptCountRows(old.CountRows, old);
        slotsAfterRebuild = relaxation.Table.Slots;
    }
}
