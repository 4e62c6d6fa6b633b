using System.Numerics;

namespace ModFairCE.Certificates.Checking;

/// <summary>A set of unordered pairs of vertices, as a row of bits for each vertex.</summary>
internal sealed class PairSet
{
    private readonly int width;
    private readonly ulong[] bits;

    public PairSet(int size)
        : this((size + 63) / 64, new ulong[(size + 63) / 64 * size])
    {
    }

    private PairSet(int width, ulong[] bits) => (this.width, this.bits) = (width, bits);

    public PairSet Copy() => new(width, [.. bits]);

    public bool Contains(int u, int v) => (bits[(u * width) + (v / 64)] >> (v % 64) & 1) == 1;

    public void Add(int u, int v)
    {
        bits[(u * width) + (v / 64)] |= 1UL << (v % 64);
        bits[(v * width) + (u / 64)] |= 1UL << (u % 64);
    }

    /// <summary>The number of vertices that are paired with both.</summary>
    public int Common(int u, int v)
    {
        var count = 0;
        for (var i = 0; i < width; i++)
        {
            count += BitOperations.PopCount(bits[(u * width) + i] & bits[(v * width) + i]);
        }

        return count;
    }
}
