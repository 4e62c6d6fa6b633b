using System.Runtime.CompilerServices;

namespace ModFairCE;

/// <summary>A small, fast random source whose sequence for a seed is the same on every platform and runtime.</summary>
internal sealed class SplitMix(long seed)
{
    private ulong state = Mix((ulong)seed);

    /// <summary>Scrambles a number; also serves as a hash.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Mix(ulong value)
    {
        value = (value ^ (value >> 30)) * 0xBF58476D1CE4E5B9;
        value = (value ^ (value >> 27)) * 0x94D049BB133111EB;
        return value ^ (value >> 31);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Next() => Mix(state += 0x9E3779B97F4A7C15);

    /// <summary>A number from 0 up to, but not including, the limit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Below(int limit) => (int)(((Next() >> 32) * (uint)limit) >> 32);

    /// <summary>A number between 0 and 1, never either.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Fraction() => ((Next() >> 12) + 0.5) / (1L << 52);

    public void Shuffle(Span<int> items)
    {
        for (var i = items.Length - 1; i > 0; i--)
        {
            var j = Below(i + 1);
            (items[i], items[j]) = (items[j], items[i]);
        }
    }

    public int[] Permutation(int count)
    {
        var items = new int[count];
        for (var i = 0; i < count; i++)
        {
            items[i] = i;
        }

        Shuffle(items);
        return items;
    }
}
