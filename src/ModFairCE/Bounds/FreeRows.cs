using System.Runtime.CompilerServices;

namespace ModFairCE.Bounds;

/// <summary>What is left of the pool's row number Row without its fixed pairs.</summary>
internal struct FreeRow
{
    public int Row, Start, Plus, Minus, Limit;

    /// <summary>Rows of one shape share a bucket, and all long rows share the last.</summary>
    public readonly int Bucket =>
        Plus + Minus < Tuning.LongRow ? (Plus * Tuning.LongRow) + Minus : Tuning.LongRow * Tuning.LongRow;
}

/// <summary>Some rows of a pool that can still be broken, without their fixed pairs, from the shortest to the longest.</summary>
internal sealed class FreeRows(SplitMix random)
{
    private readonly int[] bucketStarts = new int[(Tuning.LongRow * Tuning.LongRow) + 2];
    private FreeRow[] rows = [];
    private int[] slots = [], order = [], shuffled = [];

    public int Count { get; private set; }

    /// <summary>How many rows are shorter than <see cref="Tuning.LongRow"/>.</summary>
    public int ShortCount { get; private set; }

    public ref FreeRow this[int place] => ref rows[order[place]];

    public ReadOnlySpan<int> Slots(in FreeRow row) => slots.AsSpan(row.Start, row.Plus + row.Minus);

    /// <summary>Takes up the rows from a first to an end, and takes step · multiplier · row off the point for each.</summary>
    public void Load(Relaxation relaxation, int first, int end, float step, float[] point)
    {
        StripFixedPairs(relaxation.Pool, (first, end), relaxation.Fixings, step, point);
        SortByLength();
    }

    private void StripFixedPairs(RowPool pool, (int First, int End) range, Fixing[] fixings, float step, float[] point)
    {
        var all = pool.Rows[..range.End];
        Buffers.Grow(ref rows, range.End - range.First);
        Buffers.Grow(ref slots, all[^1].Start + all[^1].Length - all[range.First].Start);
        var (kept, end) = (slots, 0);
        Count = 0;
        for (var i = range.First; i < all.Length; i++)
        {
            ref var row = ref all[i];
            var free = new FreeRow { Row = i, Start = end, Limit = row.Centres };
            free.Limit -= KeepFree(pool.PlusSlots(row), fixings, kept, ref end);
            free.Plus = end - free.Start;
            free.Limit += KeepFree(pool.MinusSlots(row), fixings, kept, ref end);
            free.Minus = end - free.Start - free.Plus;
            if (free.Plus <= free.Limit)
            {
                // The row cannot be broken, and so adds nothing.
                (row.Multiplier, end) = (0, free.Start);
                continue;
            }

            rows[Count++] = free;
            var move = step * row.Multiplier;
            for (var j = free.Start; j < end && row.Multiplier > 0; j++)
            {
                point[kept[j]] += j < free.Start + free.Plus ? -move : move;
            }
        }
    }

    /// <summary>Appends the free slots, and returns how many of the others are fixed at 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int KeepFree(ReadOnlySpan<int> offered, Fixing[] fixings, int[] kept, ref int end)
    {
        var together = 0;
        foreach (var slot in offered)
        {
            kept[end] = slot;
            end += fixings[slot] == Fixing.Free ? 1 : 0;
            together += fixings[slot] == Fixing.Together ? 1 : 0;
        }

        return together;
    }

    /// <summary>A counting sort, random within each length so that the rows of a batch seldom share pairs.</summary>
    private void SortByLength()
    {
        Buffers.Grow(ref order, Count);
        Buffers.Grow(ref shuffled, Count);
        Array.Clear(bucketStarts);
        for (var i = 0; i < Count; i++)
        {
            var j = random.Below(i + 1);
            (shuffled[i], shuffled[j]) = (shuffled[j], i);
            bucketStarts[rows[i].Bucket + 1]++;
        }

        for (var bucket = 1; bucket < bucketStarts.Length; bucket++)
        {
            bucketStarts[bucket] += bucketStarts[bucket - 1];
        }

        ShortCount = bucketStarts[^2];
        foreach (var i in shuffled.AsSpan(0, Count))
        {
            order[bucketStarts[rows[i].Bucket]++] = i;
        }
    }
}
