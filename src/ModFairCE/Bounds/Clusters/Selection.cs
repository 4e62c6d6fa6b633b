namespace ModFairCE.Bounds.Clusters;

/// <summary>Quickselect without a branch for each value, which would be guessed wrong half of the time.</summary>
internal sealed class Selection(int capacity)
{
    private readonly long[] buffers = new long[2 * (capacity + 1)];

    /// <summary>The value of a rank, where the greatest has rank 1.</summary>
    public unsafe long Ranked(ReadOnlySpan<long> values, int rank)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(values.Length, capacity);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)(rank - 1), (uint)values.Length);
        fixed (long* first = values, greater = buffers)
        {
            var less = greater + capacity + 1;
            var source = first;
            for (nint count = values.Length, wanted = rank; ;)
            {
                var (a, b) = (source[0], source[count / 2]);
                var pivot = 2 * wanted < count ? Math.Max(a, b) : b;
                nint above = 0, below = 0;
                for (nint i = 0; i < count; i++)
                {
                    var value = source[i];
                    greater[above] = less[below] = value;
                    above += value > pivot ? 1 : 0;
                    below += value < pivot ? 1 : 0;
                }

                if (wanted > above && wanted <= count - below)
                {
                    return pivot;
                }

                source = wanted <= above ? greater : less;
                (count, wanted) = wanted <= above ? (above, wanted) : (below, wanted - (count - below));
            }
        }
    }
}
