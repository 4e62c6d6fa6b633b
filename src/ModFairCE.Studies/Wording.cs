using System.Globalization;
using System.Numerics;
using System.Text.Json;

namespace ModFairCE.Studies;

/// <summary>How numbers and names are written, in every message, table and file of a sweep.</summary>
public static class Wording
{
    private const int ClipLength = 80;
    private const int MaxDecimals = 20;
    private const int AmountDigits = 6;
    private const int MostNames = 4;

    /// <summary>An enum's member as flags and JSON spell it, such as <c>cp-sat</c>.</summary>
    public static string Name(Enum value) => Hyphenated(value.ToString());

    public static string Hyphenated(string name) =>
        name == nameof(Formats.GraphFormat.GraphMl) ? "graphml" : JsonNamingPolicy.KebabCaseLower.ConvertName(name);

    /// <summary>As <see cref="Plain"/>, but with an exponent where that spares a long run of zeros.</summary>
    public static string Exact(Rational value)
    {
        // A denominator that divides a power of ten divides the one whose exponent is its number of bits.
        var places = (int)value.Denominator.GetBitLength();
        var (scaled, rest) = BigInteger.DivRem(value.Numerator * BigInteger.Pow(10, places), value.Denominator);
        var digits = scaled.ToString(CultureInfo.InvariantCulture);
        var significant = digits.TrimEnd('0');
        var exponent = digits.Length - significant.Length - places;
        return rest.IsZero && Math.Abs(exponent) > MaxDecimals ? $"{significant}e{exponent}" : Plain(value);
    }

    /// <summary>A decimal where one is exact, and otherwise a fraction. Stored documents and samples' seeds rest on it.</summary>
    public static string Plain(Rational value)
    {
        for (var decimals = 0; decimals <= MaxDecimals; decimals++)
        {
            var (scaled, rest) = BigInteger.DivRem(value.Numerator * BigInteger.Pow(10, decimals), value.Denominator);
            if (rest.IsZero)
            {
                var digits = BigInteger.Abs(scaled).ToString(CultureInfo.InvariantCulture).PadLeft(decimals + 1, '0');
                return (scaled.Sign < 0 ? "-" : "") + (decimals == 0 ? digits : digits.Insert(digits.Length - decimals, "."));
            }
        }

        return value.ToString();
    }

    /// <summary>Three significant digits or a whole number, never with an exponent.</summary>
    public static string Rounded(double value) => value.ToString($"F{Decimals(value)}", CultureInfo.InvariantCulture);

    /// <summary>The decimal places that show three significant digits.</summary>
    public static int Decimals(double value) =>
        value == 0 ? 0 : Math.Clamp(2 - (int)Math.Floor(Math.Log10(Math.Abs(value))), 0, MaxDecimals);

    public static string Percent(double share) => (100 * share).ToString("0.0", CultureInfo.InvariantCulture) + "%";

    public static string ShortPercent(double share) => (100 * share).ToString("0.##", CultureInfo.InvariantCulture) + "%";

    /// <summary>A cost, to six significant digits or as a whole number.</summary>
    public static string Amount(Rational value) => Amount(value, new Rational(1, 2));

    /// <summary>The same for a lower bound, which rounding must not raise.</summary>
    public static string Bound(Rational value) => Amount(value, 0);

    public static string Size(Graph graph) =>
        $"{Count(graph.VertexCount, "vertex", "vertices")} and {Count(graph.EdgeCount, "edge")}";

    public static string Count(long count, string one, string? many = null) =>
        string.Create(CultureInfo.InvariantCulture, $"{count:N0} {(count == 1 ? one : many ?? one + "s")}");

    /// <summary>"a", "a and b", "a, b and c".</summary>
    public static string List(IEnumerable<string> items) => items.ToArray() switch
    {
        [] => "",
        [var only] => only,
        [.. var first, var last] => $"{string.Join(", ", first)} and {last}",
    };

    /// <summary>Users' text, cut to a length that a message can quote.</summary>
    public static string Clip(string text) => text.Length <= ClipLength ? text : text[..ClipLength] + "…";

    /// <summary>Users' names in quotes, as a <see cref="List"/> that counts those it has no room for.</summary>
    public static string Names(IEnumerable<string> names) => names.Select(name => $"'{Clip(name)}'").ToList() switch
    {
        { Count: > MostNames } all => List([.. all.Take(MostNames - 1), $"{all.Count - MostNames + 1:N0} others"]),
        var all => List(all),
    };

    /// <summary>The sentences that are there, as one paragraph; null if none is.</summary>
    public static string? Sentences(params string?[] sentences) =>
        string.Join(' ', sentences.OfType<string>()) is [_, ..] paragraph ? paragraph : null;

    public static string Capitalised(string text) => text.Length == 0 ? text : char.ToUpperInvariant(text[0]) + text[1..];

    private static string Amount(Rational value, Rational rounding)
    {
        var magnitude = value == 0 ? 0 : BigInteger.Log10(BigInteger.Abs(value.Numerator)) - BigInteger.Log10(value.Denominator);
        var decimals = Math.Max(0, AmountDigits - 1 - (int)Math.Floor(magnitude));
        var power = BigInteger.Pow(10, decimals);
        var scaled = ((value * new Rational(power, 1)) + rounding).Floor();
        var (whole, rest) = BigInteger.DivRem(BigInteger.Abs(scaled), power);
        var fraction = rest.IsZero ? "" : "." + rest.ToString(CultureInfo.InvariantCulture).PadLeft(decimals, '0').TrimEnd('0');
        return (scaled.Sign < 0 ? "-" : "") + whole.ToString("N0", CultureInfo.InvariantCulture) + fraction;
    }
}
