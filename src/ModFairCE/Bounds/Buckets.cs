using System.Runtime.CompilerServices;

namespace ModFairCE.Bounds;

/// <summary>
/// Items sorted by a small key, in two passes over their source: one that counts each key, and after <see cref="Seal"/> one
/// that adds the items. It is filled again and again without allocating.
/// </summary>
internal sealed class Buckets<TItem>(int keys)
{
    /// <summary>While items are added, the place after a key's own is where its next item goes.</summary>
    private readonly int[] starts = new int[keys + 2];
    private TItem[] items = [];

    public ReadOnlySpan<TItem> All => items.AsSpan(0, starts[^1]);

    public ReadOnlySpan<TItem> this[int key] => items.AsSpan(starts[key]..starts[key + 1]);

    public void Clear() => Array.Clear(starts);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Count(int key) => starts[key + 2]++;

    public void Seal()
    {
        for (var key = 2; key < starts.Length; key++)
        {
            starts[key] += starts[key - 1];
        }

        Buffers.Grow(ref items, starts[^1]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int key, TItem item) => items[starts[key + 1]++] = item;
}
