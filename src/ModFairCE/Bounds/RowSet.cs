using System.Numerics;
using System.Runtime.CompilerServices;

namespace ModFairCE.Bounds;

/// <summary>The hashes of the rows in a pool, so that none is added twice. A collision only loses a row.</summary>
internal sealed class RowSet
{
    private ulong[] hashes = [];
    private int mask;

    /// <summary>How many more rows may be added.</summary>
    public int Room { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong HashOf(ReadOnlySpan<int> centres, ReadOnlySpan<int> leaves)
    {
        var hash = 0UL;
        foreach (var centre in centres)
        {
            hash += SplitMix.Mix(~(ulong)centre);
        }

        foreach (var leaf in leaves)
        {
            hash += SplitMix.Mix((ulong)leaf + 1);
        }

        return hash;
    }

    public void Reset(RowPool pool, int room)
    {
        mask = (int)BitOperations.RoundUpToPowerOf2((uint)(2 * (pool.Count + room + 1))) - 1;
        Buffers.Grow(ref hashes, mask + 1);
        Array.Clear(hashes, 0, mask + 1);
        Room = int.MaxValue;
        foreach (ref var row in pool.Rows)
        {
            Add(row.Hash);
        }

        Room = room;
    }

    /// <summary>False if the row is known or there is no room.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Add(ulong hash)
    {
        var place = (int)hash & mask;
        while (hashes[place] != 0 && hashes[place] != hash)
        {
            place = (place + 1) & mask;
        }

        if (hashes[place] == hash || Room == 0)
        {
            return false;
        }

        (hashes[place], Room) = (hash, Room - 1);
        return true;
    }
}
