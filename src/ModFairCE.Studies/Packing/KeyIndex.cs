using System.Buffers;
using System.Runtime.InteropServices;

namespace ModFairCE.Studies;

/// <summary>
/// Finds the solves that a result's key stands for; equal instances share keys. A key is a hash, of which 96 bits are kept:
/// among the most solves that a sweep may have, two agree in those with a chance below 10⁻¹⁶.
/// </summary>
internal sealed class KeyIndex
{
    private const int KeptBytes = 12;

    private readonly Entry[] entries;

    /// <param name="count">The number of keys.</param>
    /// <param name="keys">The key of each solve, in the order of their numbers.</param>
    public KeyIndex(int count, IEnumerable<string> keys)
    {
        entries = new Entry[count];
        foreach (var (solve, key) in keys.Index())
        {
            entries[solve] = Entry.Of(key, solve)!.Value;
        }

        Array.Sort(entries);
    }

    /// <summary>The numbers of the solves with this key.</summary>
    public IEnumerable<int> Find(string key)
    {
        if (Entry.Of(key, solve: -1) is not { } sought)
        {
            yield break;
        }

        var first = ~Array.BinarySearch(entries, sought);
        for (var at = first; at < entries.Length && entries[at] with { Solve = -1 } == sought; at++)
        {
            yield return entries[at].Solve;
        }
    }

    private readonly record struct Entry(ulong High, uint Low, int Solve) : IComparable<Entry>
    {
        /// <summary>Null for text that is no hash.</summary>
        public static Entry? Of(string key, int solve)
        {
            Span<byte> bytes = stackalloc byte[KeptBytes];
            return key.Length >= 2 * KeptBytes
                && Convert.FromHexString(key.AsSpan(0, 2 * KeptBytes), bytes, out _, out _) == OperationStatus.Done
                    ? new Entry(MemoryMarshal.Read<ulong>(bytes), MemoryMarshal.Read<uint>(bytes[sizeof(ulong)..]), solve)
                    : null;
        }

        public int CompareTo(Entry other) =>
            High != other.High ? High.CompareTo(other.High) : (Low, Solve).CompareTo((other.Low, other.Solve));
    }
}
