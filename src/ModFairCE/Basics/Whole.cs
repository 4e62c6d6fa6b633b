using System.Numerics;

namespace ModFairCE;

/// <summary>Turns exact numbers into longs, where any that is too large may stand for "more than anything".</summary>
internal static class Whole
{
    /// <summary>Above every cost, and small enough that a few can be added.</summary>
    public const long Infinite = 1L << 61;

    public static long Clamp(BigInteger value) => value > Infinite ? Infinite : value < -Infinite ? -Infinite : (long)value;

    public static long AtMost(Rational value) => Clamp(value.Floor());

    public static long AtLeast(Rational value) => -AtMost(0 - value);

    /// <summary>The largest whole number that is less.</summary>
    public static long Below(Rational value) => AtLeast(value) - 1;
}
