using System.Globalization;

namespace ModFairCE.Formats;

/// <summary>The weight that a file gives an edge. The default is that of an edge which has none.</summary>
/// <param name="Given">Its value, near enough to compare it with 0 and with <c>--min-weight</c>.</param>
/// <param name="Text">Its exact value, kept only if weights are used and it is no small whole number.</param>
internal readonly record struct Weight(double? Given, string? Text = null)
{
    private const int LongestWhole = 15;

    public double Value => Given ?? 1;

    public bool IsZero => Given == 0 && (Text is null || Exact == 0);

    public Rational Exact => Text is null && double.IsInteger(Value) && Math.Abs(Value) < 1e15
        ? (long)Value
        : Rational.Parse(Text ?? Value.ToString("R", CultureInfo.InvariantCulture));

    /// <summary>Reads a decimal with a point or a comma, a fraction, or a truth value as 1 or 0.</summary>
    /// <param name="text">The text.</param>
    /// <param name="isExact">Whether <see cref="Exact"/> will be asked for.</param>
    /// <param name="weight">The weight.</param>
    public static bool TryParse(ReadOnlySpan<char> text, bool isExact, out Weight weight)
    {
        if (text.Length <= LongestWhole && Numerals.TryCount(text is ['-', ..] ? text[1..] : text, out var whole))
        {
            weight = new Weight(text[0] == '-' ? -whole : whole);
            return true;
        }

        if (!isExact && Numerals.TryNumber(text, out var near))
        {
            weight = new Weight(near);
            return true;
        }

        if (bool.TryParse(text, out var truth))
        {
            weight = new Weight(truth ? 1 : 0);
            return true;
        }

        if (text is not [.., (>= '0' and <= '9') or (>= '０' and <= '９') or '.' or ')' or '-'])
        {
            weight = default;
            return false;
        }

        var plain = Plain(text);
        var isNumber = Rational.TryParse(plain, out var exact);
        weight = isNumber
            ? new Weight(Numerals.TryNumber(plain, out near) ? near : exact.ToDouble(), isExact ? plain : null)
            : default;
        return isNumber;
    }

    /// <summary>1 for a word such as <c>+</c> or friend, -1 for <c>-</c> or enemy, and 0 for neutral.</summary>
    public static int? OfSign(ReadOnlySpan<char> text) => Lower(text) switch
    {
        "+" or "pos" or "positive" or "friend" or "friends" or "friendly" or "friendship" or "ally" or "allies" or "allied"
            or "alliance" or "like" or "likes" or "trust" or "trusts" or "support" or "agree" => 1,
        "-" or "\u2212" or "\u2013" or "neg" or "negative" or "enemy" or "enemies" or "foe" or "foes" or "enmity" or "hostile"
            or "dislike" or "dislikes" or "distrust" or "distrusts" or "oppose" or "disagree" or "rival" or "rivals"
            or "rivalry" or "conflict" or "hate" or "hates" or "against" => -1,
        "neutral" => 0,
        _ => null,
    };

    /// <summary>1 for a word such as yes or match, and 0 for no or different.</summary>
    public static int? OfVerdict(ReadOnlySpan<char> text) => Lower(text) switch
    {
        "yes" or "y" or "t" or "match" or "same" or "duplicate" => 1,
        "no" or "n" or "f" or "different" or "distinct" => 0,
        "non-match" or "nonmatch" or "non_match" or "no match" or "no_match" => 0,
        _ => null,
    };

    /// <summary>Its size, with the sign that another column gives.</summary>
    public Weight Signed(Weight sign) => sign.Given is not { } given ? this
        : given == 0 ? new Weight(0)
        : given < 0 && Value > 0 ? new Weight(-Value, Text is null ? null : (0 - Exact).ToString())
        : this with { Given = Value };

    /// <summary>The text with ASCII's digits, point and minus. Accountants write -1 as (1) or 1-.</summary>
    private static string Plain(ReadOnlySpan<char> text)
    {
        var plain = text switch
        {
            ['(', .. var inner, ')'] when !inner.Contains(',') => $"-{inner}".ToCharArray(),
            [.. var number, '-'] => $"-{number}".ToCharArray(),
            _ => text.ToArray(),
        };
        return new string(Array.ConvertAll(plain, c => c switch
        {
            ',' => '.',
            '\u2212' => '-',
            >= '！' and <= '～' => (char)(c - '！' + '!'),
            _ => c,
        }));
    }

    private static string Lower(ReadOnlySpan<char> text) => text.Length > LongestWhole ? "" : text.ToString().ToLowerInvariant();
}
