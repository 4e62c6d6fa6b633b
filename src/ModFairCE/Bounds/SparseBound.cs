using ModFairCE.Model;
using ModFairCE.Proofs;
using ModFairCE.Search;

namespace ModFairCE.Bounds;

/// <summary>
/// The bound for large graphs: the same ascent over small stars, with variables only for the edges and the pairs in a row.
/// It leaves out the limits at vertices, which only weakens it.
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
        StarPacking.Start(relaxation, conditions, annealing.Prices, random, deadline);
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

        separator.SeparateNeighbourhoods(relaxation, conditions.Graph.Adjacency, deadline);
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
        incumbent.Raise(Math.Min(incumbent.Edits, exact.Edits), () => new ProofNode().Record(relaxation, exact));
    }

    private (Relaxation, DualAscent, ExactBound) NewRelaxation()
    {
        var table = PairTable.Sparse(conditions.Graph, conditions.Colouring);
        return (new Relaxation(table), new DualAscent(table, random), new ExactBound(table));
    }

    private void FixForbidden()
    {
        relaxation.FollowTable();
        var (table, colourOf) = (relaxation.Table, conditions.Colouring.ColourOf);
        for (var slot = 0; conditions.ForbidsEdits && slot < table.Slots; slot++)
        {
            var ((u, v), isEdge) = (table.PairAt(slot), table.Costs[slot] < 0);
            if (u != v && conditions.Forbids(colourOf[u], colourOf[v], isEdge))
            {
                relaxation.Fix(slot, isEdge ? Fixing.Together : Fixing.Apart);
            }
        }
    }

    /// <summary>Moves to a table without the pairs of dropped rows, so that memory stays in proportion to the edges.</summary>
    private void Rebuild()
    {
        var old = relaxation;
        earlierWork += ascent.Work;
        (relaxation, ascent, exact) = NewRelaxation();
        foreach (ref var row in old.Pool.Rows)
        {
            relaxation.Pool.AddPartition(relaxation.Table, old.Pool.Centres(row), old.Pool.Leaves(row), row.Multiplier);
        }

        relaxation.FollowTable();
        relaxation.SetCountRows(old.CountRows);
        old.CountMultipliers.CopyTo(relaxation.CountMultipliers, 0);
        for (var slot = 0; slot < (slotsAfterRebuild = relaxation.Table.Slots); slot++)
        {
            var (u, v) = relaxation.Table.PairAt(slot);
            relaxation.Centre[slot] = u == v ? 0 : old.Centre[old.Table.Find(u, v)];
        }
    }
}
