using System.Runtime.Intrinsics;

namespace ModFairCE.Bounds;

/// <summary>
/// Proximal dual coordinate ascent on a <see cref="Relaxation"/>. With reduced costs r and the centre z, it keeps the point
/// w = z − τ·r, whose clamp to [0, 1] minimises the Lagrangian plus |x − z|² / 2τ. It works in floating point and proves
/// nothing: it only finds multipliers for <see cref="ExactBound"/>.
/// </summary>
/// <remarks>
/// Threads each take a stretch of a large pool. The small steps that they lose in a sweep last only until the next load.
/// </remarks>
internal sealed class DualAscent(PairTable table, SplitMix random, int threads = 1)
{
    /// <summary>Each thread pads its batches with a slot past the table, in a cache line of its own.</summary>
    private const int Padding = 64;

    private readonly float[][] loads = Array.ConvertAll(new float[threads][], _ => Array.Empty<float>());
    private readonly RowBatches[] stretches = Stretches(threads, random);
    private readonly PricedCosts priced = new(table);
    private readonly VertexRows vertexRows = new(table);
    private Relaxation relaxation = null!;
    private float[] point = [];

    /// <summary>How far the centre last moved, over the step: about the typical edits by which the bound lags.</summary>
    private double lag;
    private int slots, stretchCount, entries;

    /// <summary>τ.</summary>
    public float Step { get; private set; }

    /// <summary>w, by slot.</summary>
    public ReadOnlySpan<float> Point => point.AsSpan(0, slots);

    /// <summary>The entries and slots visited so far: a clock that does not depend on the machine.</summary>
    public long Work { get; private set; }

    /// <summary>Takes up a relaxation, whose rows and fixings must not change until <see cref="Store"/>.</summary>
    public void Load(Relaxation loaded, float step)
    {
        step /= loaded.Haste;
        (relaxation, Step, slots) = (loaded, step, table.Slots);
        loaded.FollowTable();
        Buffers.Grow(ref point, slots + (threads * Padding));
        loaded.Centre.AsSpan(0, slots).CopyTo(point);
        point.AsSpan(slots, threads * Padding).Fill(float.MinValue / 2);
        priced.Load(loaded, step, point);
        vertexRows.Load(loaded, step, point);
        (stretchCount, entries) = (Math.Clamp(loaded.Pool.Entries / SparseTuning.EntriesPerThread, 1, threads), 0);
        Threads.Run(stretchCount, LoadStretch);
        for (var i = 0; i < stretchCount; i++)
        {
            entries += stretches[i].Entries;
            for (var slot = 0; i > 0 && slot < slots; slot++)
            {
                (point[slot], loads[i][slot]) = (point[slot] + loads[i][slot], 0);
            }
        }

        Work += (5L * (entries + vertexRows.Entries)) + (2L * slots);
    }

    public void Store()
    {
        foreach (var stretch in stretches.AsSpan(0, stretchCount))
        {
            stretch.Store(relaxation.Pool, Step);
        }

        // High prices need large multipliers, which a long step leaves crawling. But a short one makes the bound lag while the
        // point still moves.
        var most = Math.Clamp(priced.Dearest(relaxation) / Tuning.UsualPrice, 1, Tuning.MostHaste);
        var factor = lag < Tuning.UsualLag ? Tuning.HasteGrowth : 1 / Tuning.HasteGrowth;
        relaxation.Haste = (float)Math.Clamp(relaxation.Haste * factor, 1, most);
    }

    /// <summary>Sweeps the rows, moves the centre to the point, and returns the bound as far as floats can tell.</summary>
    public double Advance(int sweeps)
    {
        for (var sweep = 0; sweep < sweeps; sweep++)
        {
            if (relaxation.CountRows.Length > 0)
            {
                priced.Step(point);
                Work += slots / 4;
            }

            vertexRows.Sweep(point);
            Sweep(shuffles: sweep == 0);
        }

        Work += ((long)sweeps * (entries + (2 * vertexRows.Entries))) + (slots / 4);
        var bound = Recentre();
        foreach (var stretch in stretches.AsSpan(0, stretchCount))
        {
            bound -= stretch.WeightedLimits();
        }

        return ((bound / Step) + priced.Recentre() + vertexRows.Recentre()) * relaxation.Conditions.Grain;
    }

    private static RowBatches[] Stretches(int count, SplitMix random)
    {
        var stretches = new RowBatches[count];
        for (var i = 0; i < count; i++)
        {
            stretches[i] = new RowBatches(i == 0 ? random : new SplitMix((long)random.Next()));
        }

        return stretches;
    }

    /// <summary>A whole multiplier must not be lost, so all threads but the first add theirs up apart.</summary>
    private void LoadStretch(int thread)
    {
        Buffers.Grow(ref loads[thread], thread == 0 ? 0 : slots);
        stretches[thread].Load(
            relaxation, relaxation.Pool.Stretch(thread, stretchCount), Step, thread == 0 ? point : loads[thread],
            padding: slots + (thread * Padding) + (Padding / 2));
    }

    private void Sweep(bool shuffles) => Threads.Run(stretchCount, thread => stretches[thread].Sweep(point, shuffles));

    /// <summary>Moves the centre to the clamped point, and returns τ · Σ min(0, r).</summary>
    private double Recentre()
    {
        const int SlotsPerPartialSum = 512;
        var (total, centre, moved) = (0.0, relaxation.Centre, Vector256<float>.Zero);
        for (var start = 0; start < table.Slots; start += SlotsPerPartialSum)
        {
            var sum = Vector256<float>.Zero;
            var end = (nuint)Math.Min(table.Slots, start + SlotsPerPartialSum);
            for (var slot = (nuint)start; slot < end; slot += Lanes.Count)
            {
                var (w, z) = (Vector256.LoadUnsafe(ref point[0], slot), Vector256.LoadUnsafe(ref centre[0], slot));
                var (x, reduced) = (Lanes.ClampToUnit(w), z - w);
                sum += Vector256.MinNative(reduced, Vector256<float>.Zero);
                moved += Vector256.Abs(x - z);
                x.StoreUnsafe(ref centre[0], slot);
                (x - reduced).StoreUnsafe(ref point[0], slot);
            }

            total += Vector256.Sum(sum);
        }

        lag = Vector256.Sum(moved) / Step;
        return total;
    }
}
