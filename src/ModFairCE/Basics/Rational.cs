using System.Globalization;
using System.Numerics;

namespace ModFairCE;

/// <summary>An exact fraction in lowest terms. Fairness is decided with these, never in floating point.</summary>
public readonly record struct Rational : IComparable<Rational>
{
    private const int MaxTextLength = 200;
    private const int MaxExponent = 400;

    // Stored less one, so that the default value is 0/1.
    private readonly BigInteger denominatorLessOne;

    /// <summary>Reduces a fraction.</summary>
    /// <exception cref="DivideByZeroException">The denominator is 0.</exception>
    public Rational(BigInteger numerator, BigInteger denominator)
    {
        var divisor = BigInteger.GreatestCommonDivisor(numerator, denominator) * denominator.Sign;
        Numerator = numerator / divisor;
        denominatorLessOne = (denominator / divisor) - 1;
    }

    /// <summary>The numerator, which carries the sign.</summary>
    public BigInteger Numerator { get; }

    /// <summary>The denominator, which is positive.</summary>
    public BigInteger Denominator => denominatorLessOne + 1;

    /// <summary>A whole number as a fraction.</summary>
    public static implicit operator Rational(long value) => new(value, 1);

    /// <summary>The exact sum.</summary>
    public static Rational operator +(Rational a, Rational b) =>
        new((a.Numerator * b.Denominator) + (b.Numerator * a.Denominator), a.Denominator * b.Denominator);

    /// <summary>The exact difference.</summary>
    public static Rational operator -(Rational a, Rational b) =>
        new((a.Numerator * b.Denominator) - (b.Numerator * a.Denominator), a.Denominator * b.Denominator);

    /// <summary>The exact product.</summary>
    public static Rational operator *(Rational a, Rational b) => new(a.Numerator * b.Numerator, a.Denominator * b.Denominator);

    /// <summary>The exact quotient.</summary>
    public static Rational operator /(Rational a, Rational b) => new(a.Numerator * b.Denominator, a.Denominator * b.Numerator);

    /// <summary>Compares exactly.</summary>
    public static bool operator <(Rational a, Rational b) => a.CompareTo(b) < 0;

    /// <summary>Compares exactly.</summary>
    public static bool operator >(Rational a, Rational b) => a.CompareTo(b) > 0;

    /// <summary>Compares exactly.</summary>
    public static bool operator <=(Rational a, Rational b) => a.CompareTo(b) <= 0;

    /// <summary>Compares exactly.</summary>
    public static bool operator >=(Rational a, Rational b) => a.CompareTo(b) >= 0;

    /// <summary>Reads a decimal (<c>0.01</c>, <c>1e-3</c>) or a fraction (<c>7/10</c>) without rounding.</summary>
    /// <exception cref="BadInputException">The text is neither.</exception>
    public static Rational Parse(string text) => TryParse(text, out var value)
        ? value
        : throw new BadInputException($"'{text}' is not a number. Write a decimal such as 0.01 or a fraction such as 7/10.");

    /// <summary>Like <see cref="Parse"/>, but returns false for text that is no number.</summary>
    public static bool TryParse(ReadOnlySpan<char> text, out Rational value)
    {
        var slash = text.IndexOf('/');
        if (slash < 0)
        {
            return TryParseDecimal(text.Trim(), out value);
        }

        if (TryParseDecimal(text[..slash].Trim(), out var top) && TryParseDecimal(text[(slash + 1)..].Trim(), out var bottom)
            && !bottom.Numerator.IsZero)
        {
            value = top / bottom;
            return true;
        }

        value = default;
        return false;
    }

    /// <summary>The largest whole number that is not greater.</summary>
    public BigInteger Floor() => (Numerator.Sign < 0 ? Numerator - denominatorLessOne : Numerator) / Denominator;

    /// <summary>An approximation, for display.</summary>
    public double ToDouble()
    {
        // Both parts can exceed a double's range while their ratio does not.
        var shift = (int)Math.Max(0, Denominator.GetBitLength() - 1000);
        return (double)(Numerator >> shift) / (double)(Denominator >> shift);
    }

    /// <inheritdoc/>
    public int CompareTo(Rational other) => (Numerator * other.Denominator).CompareTo(other.Numerator * Denominator);

    /// <summary>The form that <see cref="Parse"/> reads back: <c>7/10</c>, or <c>3</c> for a whole number.</summary>
    public override string ToString() => denominatorLessOne.IsZero
        ? Numerator.ToString(CultureInfo.InvariantCulture)
        : string.Create(CultureInfo.InvariantCulture, $"{Numerator}/{Denominator}");

    private static bool TryParseDecimal(ReadOnlySpan<char> text, out Rational value)
    {
        value = default;
        var exponent = 0;
        if (text.IndexOfAny('e', 'E') is var e and >= 0)
        {
            if (!int.TryParse(text[(e + 1)..], NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out exponent)
                || exponent is < -MaxExponent or > MaxExponent)
            {
                return false;
            }

            text = text[..e];
        }

        if (text.IndexOf('.') is var point and >= 0)
        {
            if (text[(point + 1)..].ContainsAnyExceptInRange('0', '9'))
            {
                return false;
            }

            exponent -= text.Length - point - 1;
            text = string.Concat(text[..point], text[(point + 1)..]);
        }

        if (text.Length > MaxTextLength
            || !BigInteger.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var digits))
        {
            return false;
        }

        var power = BigInteger.Pow(10, Math.Abs(exponent));
        value = exponent < 0 ? new Rational(digits, power) : new Rational(digits * power, 1);
        return true;
    }
}
