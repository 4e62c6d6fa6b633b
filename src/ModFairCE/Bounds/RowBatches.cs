using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace ModFairCE.Bounds;

/// <summary>
/// The rows of a pool laid out for the sweep: without their fixed pairs, and eight of like length side by side, so that one
/// vector instruction serves eight rows. Long rows would share pairs and overshoot together, so each has all lanes to itself.
/// Multipliers are held times the step τ, which is the unit of the point.
/// </summary>
internal sealed class RowBatches(SplitMix random)
{
    private readonly FreeRows rows = new(random);
    private Batch[] batches = [];
    private readonly List<int> chunkEnds = [];
    private int[] slots = [], batchOrder = [];

    /// <summary>By batch and lane: the row's place in the pool, or -1.</summary>
    private int[] owners = [];
    private int batchCount;

    /// <summary>The entries that one sweep reads: the measure of work.</summary>
    public int Entries { get; private set; }

    /// <summary>
    /// Lays out a stretch of a pool, and takes step · multiplier · row off the point for each row. The point must be far below 0
    /// at the padding. A sparse table's rows are sorted by centre, and are mixed only within chunks.
    /// </summary>
    public void Load(Relaxation relaxation, (int First, int End) stretch, float step, float[] point, int padding)
    {
        var pool = relaxation.Pool;
        var chunk = relaxation.Table.IsComplete ? pool.Count : SparseTuning.RowsPerChunk;
        (batchCount, Entries) = (0, 0);
        chunkEnds.Clear();
        for (var first = stretch.First; first < stretch.End; first += chunk)
        {
            rows.Load(relaxation, first, Math.Min(stretch.End, first + chunk), step, point);
            var most = batchCount + (rows.ShortCount / Lanes.Count) + 1 + rows.Count - rows.ShortCount;
            Buffers.Grow(ref batches, most);
            Buffers.Grow(ref batchOrder, most);
            Buffers.Grow(ref owners, most * Lanes.Count);
            owners.AsSpan((batchCount * Lanes.Count)..(most * Lanes.Count)).Fill(-1);
            for (var i = 0; i < rows.ShortCount; i += Lanes.Count, batchOrder[batchCount] = batchCount++)
            {
                Pack(ref batches[batchCount], i, pool, step, padding);
            }

            for (var i = rows.ShortCount; i < rows.Count; i++, batchOrder[batchCount] = batchCount++)
            {
                Spread(ref batches[batchCount], rows[i], pool, step, padding);
            }

            chunkEnds.Add(batchCount);
        }
    }

    /// <summary>Hands the multipliers back to the pool that was loaded.</summary>
    public void Store(RowPool pool, float step)
    {
        var all = pool.Rows;
        for (var i = 0; i < batchCount * Lanes.Count; i++)
        {
            if (owners[i] >= 0)
            {
                all[owners[i]].Multiplier = Lane(ref batches[i / Lanes.Count].Multiplier, i % Lanes.Count) / step;
            }
        }
    }

    /// <summary>Σ multiplier · limit, times the step.</summary>
    public double WeightedLimits()
    {
        var sum = 0.0;
        foreach (ref var batch in batches.AsSpan(0, batchCount))
        {
            sum += Vector256.Dot(batch.Multiplier, batch.Limit);
        }

        return sum;
    }

    /// <summary>Moves each multiplier once towards where its row is tight at x = clamp(point, 0, 1).</summary>
    public void Sweep(float[] point, bool shuffles)
    {
        for (var (chunk, start) = (0, 0); chunk < chunkEnds.Count; start = chunkEnds[chunk++])
        {
            var order = batchOrder.AsSpan(start..chunkEnds[chunk]);
            random.Shuffle(shuffles ? order : []);
            Sweep(point, order);
        }
    }

    private unsafe void Sweep(float[] point, ReadOnlySpan<int> order)
    {
        var (margin, omega) = (Vector256.Create(Tuning.RowMargin), Vector256.Create(Tuning.OverRelaxation));
        fixed (float* w = point)
        fixed (int* allSlots = slots)
        {
            foreach (var b in order)
            {
                ref var batch = ref batches[b];
                var plus = allSlots + batch.Start;
                var minus = plus + (batch.Plus * Lanes.Count);
                var (plusSum, plusNear) = Read(w, plus, batch.Plus);
                var (minusSum, minusNear) = Read(w, minus, batch.Minus);
                var (excess, curvature) = (plusSum - minusSum - batch.Limit, plusNear + minusNear);
                if (batch.IsOneRow)
                {
                    (excess, curvature) = (Vector256.Create(Vector256.Sum(excess)), Vector256.Create(Vector256.Sum(curvature)));
                }

                var longest = Vector256.MaxNative(margin, Vector256.Abs(excess) * batch.InverseNorm);
                var move = Lanes.Clamp(excess / Vector256.MaxNative(curvature, Vector256<float>.One), -longest, longest);
                move = Vector256.MaxNative(move * omega, -batch.Multiplier);
                if (move != Vector256<float>.Zero)
                {
                    batch.Multiplier += move;
                    Add(w, plus, batch.Plus, -move);
                    Add(w, minus, batch.Minus, move);
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static unsafe (Vector256<float> Sum, Vector256<float> Near) Read(float* w, int* at, int length)
    {
        var (sum, near) = (Vector256<float>.Zero, Vector256<float>.Zero);
        for (var end = at + (length * Lanes.Count); at < end; at += Lanes.Count)
        {
            var values = Vector256.Create(w[at[0]], w[at[1]], w[at[2]], w[at[3]], w[at[4]], w[at[5]], w[at[6]], w[at[7]]);
            sum += Lanes.ClampToUnit(values);
            near += Lanes.NearUnit(values, Tuning.RowMargin);
        }

        return (sum, near);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static unsafe void Add(float* w, int* at, int length, Vector256<float> amounts)
    {
        var (a0, a1, a2, a3, a4, a5, a6, a7) =
            (amounts[0], amounts[1], amounts[2], amounts[3], amounts[4], amounts[5], amounts[6], amounts[7]);
        for (var end = at + (length * Lanes.Count); at < end; at += Lanes.Count)
        {
            w[at[0]] += a0;
            w[at[1]] += a1;
            w[at[2]] += a2;
            w[at[3]] += a3;
            w[at[4]] += a4;
            w[at[5]] += a5;
            w[at[6]] += a6;
            w[at[7]] += a7;
        }
    }

    private void Pack(ref Batch batch, int first, RowPool pool, float step, int padding)
    {
        batch = new Batch { Start = Entries };
        var count = Math.Min(Lanes.Count, rows.ShortCount - first);
        for (var i = first; i < first + count; i++)
        {
            (batch.Plus, batch.Minus) = (Math.Max(batch.Plus, rows[i].Plus), Math.Max(batch.Minus, rows[i].Minus));
        }

        Entries += (batch.Plus + batch.Minus) * Lanes.Count;
        Buffers.Grow(ref slots, Entries);
        var place = slots.AsSpan(batch.Start..Entries);
        place.Fill(padding);
        for (var lane = 0; lane < count; lane++)
        {
            var free = rows[first + lane];
            var source = rows.Slots(free);
            ref var row = ref pool.Rows[free.Row];
            for (var j = 0; j < source.Length; j++)
            {
                place[((j < free.Plus ? j : j - free.Plus + batch.Plus) * Lanes.Count) + lane] = source[j];
            }

            owners[(batchCount * Lanes.Count) + lane] = free.Row;
            Lane(ref batch.Multiplier, lane) = step * row.Multiplier;
            Lane(ref batch.Limit, lane) = free.Limit;
            Lane(ref batch.InverseNorm, lane) = 1f / source.Length;
        }
    }

    /// <summary>Lays one row across all lanes, each with an equal part of its limit.</summary>
    private void Spread(ref Batch batch, FreeRow free, RowPool pool, float step, int padding)
    {
        ref var row = ref pool.Rows[owners[batchCount * Lanes.Count] = free.Row];
        batch = new Batch
        {
            IsOneRow = true,
            Start = Entries,
            Plus = (free.Plus + Lanes.Count - 1) / Lanes.Count,
            Minus = (free.Minus + Lanes.Count - 1) / Lanes.Count,
            Multiplier = Vector256.Create(step * row.Multiplier),
            Limit = Vector256.Create((float)free.Limit / Lanes.Count),
            InverseNorm = Vector256.Create(1f / (free.Plus + free.Minus)),
        };
        Entries += (batch.Plus + batch.Minus) * Lanes.Count;
        Buffers.Grow(ref slots, Entries);
        var place = slots.AsSpan(batch.Start..Entries);
        place.Fill(padding);
        rows.Slots(free)[..free.Plus].CopyTo(place);
        rows.Slots(free)[free.Plus..].CopyTo(place[(batch.Plus * Lanes.Count)..]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref float Lane(ref Vector256<float> vector, int lane) =>
        ref Unsafe.Add(ref Unsafe.As<Vector256<float>, float>(ref vector), lane);

    private struct Batch
    {
        public Vector256<float> Multiplier, Limit, InverseNorm;
        public int Start, Plus, Minus;
        public bool IsOneRow;
    }
}
