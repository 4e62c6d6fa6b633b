using System.Numerics;
using System.Runtime.CompilerServices;
using ModFairCE.Model;

namespace ModFairCE.Bounds;

/// <summary>
/// The whole numbers in which the bound is summed. A tick is 2⁻³⁰ of a unit of cost or, where weights are large, 2 to the power
/// <see cref="Shift"/> times that, so that no weight is above 2⁴⁴ ticks. A price multiplies a cost, and is in 2⁻³⁰ as it stands.
/// </summary>
internal readonly struct Ticks
{
    /// <summary>The common denominator of a proof's multipliers.</summary>
    public const long Scale = 1L << 30;

    /// <summary>These keep every sum far from overflow. Were one to overflow, it would throw.</summary>
    private const double MostTicks = 1L << 48, MostPricedTicks = 1L << 54;

    private readonly double mostPrice;

    public Ticks(Measure cost)
    {
        Shift = Math.Max(0, BitOperations.Log2((ulong)cost.Largest) - 14);
        PerTypical = (long)Math.Ceiling(cost.Typical * PerUnit);
        mostPrice = Math.Min(MostTicks, MostPricedTicks / Math.Max(1, cost.Largest >> Shift));
    }

    public int Shift { get; }

    public long PerUnit => Scale >> Shift;

    public long PerTypical { get; }

    /// <summary>The multiplier, in ticks, of a row that counts pairs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Of(double multiplier) => multiplier > 0 ? (long)Math.Min(multiplier * PerTypical, MostTicks) : 0;

    /// <summary>The multiplier, as a price, of a row over costs.</summary>
    public long PriceOf(double multiplier) => multiplier > 0 ? (long)Math.Min(multiplier * Scale, mostPrice) : 0;

    /// <summary>A cost at a price, rounded down to ticks.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Times(long price, long cost)
    {
        if (Shift == 0)
        {
            return checked(price * cost);
        }

        var high = Math.BigMul(price, cost, out long low);
        var product = (high << (64 - Shift)) | (low >>> Shift);
        return high >> (Shift - 1) == product >> 63 ? product : throw new OverflowException();
    }
}
