using System.Numerics;

namespace ModFairCE.Bounds;

/// <summary>An exact sum of up to 2³¹ longs. Code that uses Int128 cannot be compiled ahead of time.</summary>
internal struct WideSum
{
    private long high, low;

    public readonly BigInteger Total => ((BigInteger)high << 32) + low;

    public void Add(long term) => (high, low) = checked((high + (term >> 32), low + (term & uint.MaxValue)));
}
