using System.Globalization;
using System.Numerics;

namespace ModFairCE.Formats;

/// <summary>Numbers as files spell them.</summary>
internal static class Numerals
{
    private const int LongestShortDecimal = 16;

    /// <summary>
    /// Reads digits alone. A value too large for a long is read as the largest long, so that limits can name it.
    /// </summary>
    public static bool TryCount(ReadOnlySpan<char> text, out long count)
    {
        count = 0;
        foreach (var c in text)
        {
            if (!char.IsAsciiDigit(c))
            {
                return false;
            }

            count = count >= long.MaxValue / 10 ? long.MaxValue : (count * 10) + (c - '0');
        }

        return !text.IsEmpty;
    }

    /// <summary>Reads a finite number, with a decimal point or a decimal comma.</summary>
    public static bool TryNumber(ReadOnlySpan<char> text, out double value)
    {
        if (TryCount(text, out var count) && count < long.MaxValue)
        {
            value = count;
            return true;
        }

        if (TryShortDecimal(text, out value))
        {
            return true;
        }

        text = text.Contains(',') ? text.ToString().Replace(',', '.') : text;
        return double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out value) && double.IsFinite(value);
    }

    /// <summary>Reads a number, or a truth value as 1 or 0.</summary>
    public static bool TryWeight(ReadOnlySpan<char> text, out double weight)
    {
        if (TryNumber(text, out weight))
        {
            return true;
        }

        var isTruthValue = bool.TryParse(text, out var truth);
        weight = truth ? 1 : 0;
        return isTruthValue;
    }

    /// <summary>
    /// The digits of a whole number that is written as floating point, such as <c>9.0</c> or NumPy's <c>9.000e+00</c>; otherwise
    /// null. A spreadsheet's <c>1.23457E+11</c> has lost digits, and is none.
    /// </summary>
    public static string? WholeForm(string text) =>
        (text.Contains('.') || text.Contains("e+", StringComparison.Ordinal)) && text[0] is '-' or (>= '0' and <= '9')
        && text[^1] != '.' && text is not ['0', not ('.' or 'e'), ..] && !IsRounded(text)
        && Rational.TryParse(text, out var value) && value.Denominator.IsOne && !text.Contains('/')
        && BigInteger.Abs(value.Numerator) < 1L << 53
            ? value.ToString()
            : null;

    /// <summary>Whether it is a long number as a spreadsheet shows it, with six digits at most.</summary>
    public static bool IsRounded(string text) =>
        text is [_, '.' or ',', .., 'E', '+', not '0', _] && text.Length <= "1.23457E+11".Length && IsNumber(text);

    /// <summary>Whether the cells count up from 0 or 1, as the labels that programs make up do.</summary>
    public static bool CountUp(IReadOnlyList<string> cells)
    {
        var first = cells.Count > 0 && Spelling.Fold(cells[0]) == "0" ? 0 : 1;
        for (var i = 0; i < cells.Count; i++)
        {
            if (Spelling.Fold(cells[i]) != Text(first + i))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>A decimal that is exact if any is, and otherwise the nearest double.</summary>
    public static string Decimal(Rational value) => Exact(value) is var text && !text.Contains('/')
        ? text
        : value.ToDouble().ToString("R", CultureInfo.InvariantCulture);

    /// <summary>A decimal if one is exact, and otherwise a fraction.</summary>
    public static string Exact(Rational value)
    {
        var places = (int)value.Denominator.GetBitLength() - 1;
        var (digits, rest) = BigInteger.DivRem(BigInteger.Abs(value.Numerator) * BigInteger.Pow(10, places), value.Denominator);
        var text = digits.ToString(CultureInfo.InvariantCulture).PadLeft(places + 1, '0');
        return places == 0 || !rest.IsZero
            ? value.ToString()
            : $"{(value.Numerator.Sign < 0 ? "-" : "")}{text[..^places]}.{text[^places..].TrimEnd('0')}";
    }

    public static bool IsNumber(string text) => TryNumber(text, out _);

    public static bool IsNaN(ReadOnlySpan<char> text) => text.Equals("nan", StringComparison.OrdinalIgnoreCase);

    public static string Text(long number) => number.ToString(CultureInfo.InvariantCulture);

    /// <summary>Up to 15 digits and their power of ten are exact as doubles, so one division rounds as parsing would.</summary>
    private static bool TryShortDecimal(ReadOnlySpan<char> text, out double value)
    {
        var (digits, power) = (0L, 0L);
        foreach (var c in text.Length <= LongestShortDecimal ? text : "?")
        {
            if (!char.IsAsciiDigit(c) && (c != '.' || power > 0))
            {
                value = 0;
                return false;
            }

            (digits, power) = c == '.' ? (digits, 1) : ((digits * 10) + (c - '0'), power * 10);
        }

        value = (double)digits / power;
        return power > 1;
    }
}
