using System.Runtime.Intrinsics;

namespace ModFairCE.Bounds;

/// <summary>
/// Proximal dual coordinate ascent on a <see cref="Relaxation"/>. With reduced costs r and the centre z, it keeps the point
/// w = z − τ·r, whose clamp to [0, 1] minimises the Lagrangian plus |x − z|² / 2τ. It works in floating point and proves
/// nothing: it only finds multipliers for <see cref="ExactBound"/>.
/// </summary>
internal sealed class DualAscent(PairTable table, SplitMix random)
{
    private readonly RowBatches batches = new(random);
    private readonly PricedCosts priced = new(table);
    private readonly VertexRows vertexRows = new(table);
    private Relaxation relaxation = null!;
    private float[] point = [];
    private float step;

    /// <summary>
    /// How many threads may share the sweep of a large pool. Updates that they lose last only until the next load.
    /// </summary>
    public int Threads { get; init; } = 1;

    /// <summary>The entries and slots visited so far: a clock that does not depend on the machine.</summary>
    public long Work { get; private set; }

    /// <summary>Takes up a relaxation, whose rows and fixings must not change until <see cref="Store"/>.</summary>
    public void Load(Relaxation loaded, float loadedStep)
    {
        (relaxation, step) = (loaded, loadedStep);
        loaded.FollowTable();
        Buffers.Grow(ref point, table.Slots + 1);
        loaded.Centre.AsSpan(0, table.Slots).CopyTo(point);
        point[table.Slots] = float.MinValue / 2;
        priced.Load(loaded, step, point);
        vertexRows.Load(loaded, step, point);
        batches.Load(loaded.Pool, loaded.Fixings, step, point, padding: table.Slots);
        Work += (5L * (batches.Entries + vertexRows.Entries)) + (2L * table.Slots);
    }

    public void Store() => batches.Store(relaxation.Pool, step);

    /// <summary>Sweeps the rows, moves the centre to the point, and returns the bound as far as floats can tell.</summary>
    public double Advance(int sweeps)
    {
        batches.Shuffle();
        for (var sweep = 0; sweep < sweeps; sweep++)
        {
            if (relaxation.CountRows.Length > 0)
            {
                priced.Step(point);
                Work += table.Slots / 4;
            }

            vertexRows.Sweep(point);
            batches.Sweep(point, Math.Clamp(batches.Entries / Tuning.EntriesPerSweeper, 1, Threads));
        }

        Work += ((long)sweeps * (batches.Entries + (2 * vertexRows.Entries))) + (table.Slots / 4);
        var bound = ((Recentre() - batches.WeightedLimits()) / step) + priced.Recentre() + vertexRows.Recentre();
        return bound * relaxation.Conditions.Grain;
    }

    /// <summary>Moves the centre to the clamped point, and returns τ · Σ min(0, r).</summary>
    private double Recentre()
    {
        const int SlotsPerPartialSum = 512;
        var (total, centre) = (0.0, relaxation.Centre);
        for (var start = 0; start < table.Slots; start += SlotsPerPartialSum)
        {
            var sum = Vector256<float>.Zero;
            var end = (nuint)Math.Min(table.Slots, start + SlotsPerPartialSum);
            for (var slot = (nuint)start; slot < end; slot += Lanes.Count)
            {
                var (w, z) = (Vector256.LoadUnsafe(ref point[0], slot), Vector256.LoadUnsafe(ref centre[0], slot));
                var (x, reduced) = (Lanes.ClampToUnit(w), z - w);
                sum += Vector256.MinNative(reduced, Vector256<float>.Zero);
                x.StoreUnsafe(ref centre[0], slot);
                (x - reduced).StoreUnsafe(ref point[0], slot);
            }

            total += Vector256.Sum(sum);
        }

        return total;
    }
}
