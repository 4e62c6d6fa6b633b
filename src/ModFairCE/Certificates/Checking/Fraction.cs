using System.Globalization;
using System.Numerics;
using static ModFairCE.Certificates.Checking.RejectionException;

namespace ModFairCE.Certificates.Checking;

/// <summary>The checker's own exact fraction. Its bottom is positive, and it need not be in lowest terms.</summary>
internal readonly struct Fraction(BigInteger top, BigInteger bottom) : IComparable<Fraction>
{
    private const int MostCharacters = 10_000;

    public BigInteger Top { get; } = top;

    public BigInteger Bottom { get; } = bottom;

    public BigInteger Floor => (Top.Sign < 0 ? Top - Bottom + 1 : Top) / Bottom;

    public BigInteger Ceiling => (Top.Sign > 0 ? Top + Bottom - 1 : Top) / Bottom;

    public bool IsWhole => (Top % Bottom).IsZero;

    public static implicit operator Fraction(long whole) => new(whole, 1);

    public static implicit operator Fraction(BigInteger whole) => new(whole, 1);

    public static Fraction operator +(Fraction a, Fraction b) =>
        new((a.Top * b.Bottom) + (b.Top * a.Bottom), a.Bottom * b.Bottom);

    public static Fraction operator -(Fraction a, Fraction b) =>
        new((a.Top * b.Bottom) - (b.Top * a.Bottom), a.Bottom * b.Bottom);

    public static Fraction operator *(Fraction a, Fraction b) => new(a.Top * b.Top, a.Bottom * b.Bottom);

    /// <summary>Divides by a positive number.</summary>
    public static Fraction operator /(Fraction a, Fraction b) =>
        b.Top.Sign > 0 ? new(a.Top * b.Bottom, a.Bottom * b.Top) : throw new DivideByZeroException();

    public static bool operator <(Fraction a, Fraction b) => a.CompareTo(b) < 0;

    public static bool operator >(Fraction a, Fraction b) => a.CompareTo(b) > 0;

    public static Fraction Of(Rational value) => new(value.Numerator, value.Denominator);

    /// <summary>Reads text such as "7/10" or "-3".</summary>
    public static Fraction Parse(string text)
    {
        Require(text.Length <= MostCharacters, "A fraction has too many digits.");
        var parts = text.Split('/', 2);
        var top = BigInteger.Parse(parts[0], NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture);
        var bottom = parts.Length == 1 ? 1 : BigInteger.Parse(parts[1], NumberStyles.None, CultureInfo.InvariantCulture);
        Require(!bottom.IsZero, "A fraction has the denominator 0.");
        return new Fraction(top, bottom);
    }

    public int CompareTo(Fraction other) => (Top * other.Bottom).CompareTo(other.Top * Bottom);

    public bool Is(Fraction other) => CompareTo(other) == 0;

    public Rational ToRational() => new(Top, Bottom);

    public override string ToString() => ToRational().ToString();
}
