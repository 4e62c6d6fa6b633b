using ModFairCE.Bounds;
using ModFairCE.Proofs;

namespace ModFairCE.Exact;

/// <summary>
/// Chooses how to split a subproblem. Most undecided pairs are mere ties between equally good clusters, and a split on one
/// gains nothing. The gap lies where the relaxation takes a fraction of a large move, which swings the counts, and where rows
/// pull against each other. So those pairs come first, weighted by how splits have fared there. One thread each.
/// </summary>
internal sealed class Branching(PairTable table)
{
    private readonly CountAscent counts = new(table);
    private readonly float[] swing = new float[table.VertexCount];
    private readonly GapShares shares = new(table.VertexCount);
    private float[] tension = [];

    public SplitHistory History { get; } = new(table);

    /// <summary>A split, or null if every pair is fixed.</summary>
    /// <param name="node">Just bounded.</param>
    /// <param name="labels">The best clustering, if there is one.</param>
    public Split? Choose(Subproblem node, int[]? labels)
    {
        var relaxation = node.Relaxation;
        relaxation.FollowTable();
        History.FollowTable();

        // Under count rows the best clustering is often a large move away, and its slack rows say little about the gap.
        MeasureTension(relaxation.Pool, relaxation.CountRows.Length == 0 ? labels : null);
        MeasureSwing(relaxation);
        var (best, bestScore) = (-1, -1f);
        for (var slot = 0; slot < table.Slots; slot++)
        {
            var doubt = Doubt(relaxation.Centre[slot]);
            if ((doubt > 0 || bestScore < Tuning.LeastDoubt)
                && relaxation.Fixings[slot] == Fixing.Free && table.PairAt(slot) is var (u, v) && u != v)
            {
                var promise = History.Promise(slot);
                var weight = Math.Abs(swing[u]) + Math.Abs(swing[v]) + (Tuning.TensionWeight * tension[slot]);
                var score = (doubt + Tuning.SettledDoubt) * weight * promise * promise;
                (best, bestScore) = best < 0 || score > bestScore ? (slot, score) : (best, bestScore);
            }
        }

        return (best < 0 ? node.Undecided() : table.PairAt(best)) is var (first, second)
            ? new Split(node.Twins.With(first), node.Twins.With(second), best >= 0 && relaxation.Centre[best] > 0.5)
            : null;
    }

    private static float Doubt(float x) => x * (1 - x);

    /// <summary>Sums, for each pair, the multipliers of the rows that it is in and, far more, their shares of the gap.</summary>
    private void MeasureTension(RowPool pool, int[]? labels)
    {
        Buffers.Grow(ref tension, table.Slots);
        Array.Fill(tension, Tuning.LeastTension * Tuning.PlainTension);
        foreach (ref var row in pool.Rows)
        {
            var pull = (Tuning.PlainTension * row.Multiplier)
                + (labels is null ? 0 : Tuning.GapTension * shares.OfRow(pool, row, labels));
            foreach (var slot in pull > 0 ? pool.Slots(row) : [])
            {
                tension[slot] += pull;
            }
        }
    }

    /// <summary>
    /// Finds about how far the priced counts would move if all of a vertex's pairs took their less likely value.
    /// </summary>
    private void MeasureSwing(Relaxation relaxation)
    {
        counts.Weigh(relaxation);
        Array.Clear(swing);
        for (var slot = 0; slot < table.Slots; slot++)
        {
            if (relaxation.Centre[slot] is var x && Doubt(x) > Tuning.LeastDoubt)
            {
                var (u, v) = table.PairAt(slot);
                var weight = counts.Weights[0][table.ClassOfPage(slot / PairTable.PageSize)];
                var price = Tuning.LeastPrice + (float)Math.Abs(weight - (relaxation.Conditions.GoalMeasure == 0 ? 1 : 0));
                var move = price * table.Costs[0][slot] * MathF.CopySign(MathF.Sqrt(Doubt(x)), 0.5f - x);
                swing[u] += move;
                swing[v] += move;
            }
        }
    }
}
