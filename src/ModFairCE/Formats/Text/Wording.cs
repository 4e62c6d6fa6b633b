using System.Globalization;

namespace ModFairCE.Formats;

/// <summary>The parts of messages. Text from a file is cut short and loses its control characters.</summary>
internal static class Wording
{
    private const int LongestExcerpt = 50;
    private const int LongestList = 8;

    public static string Quote(ReadOnlySpan<char> text) => $"'{Shorten(text)}'";

    public static string Shorten(ReadOnlySpan<char> text, int longest = LongestExcerpt)
    {
        var length = text.Length <= longest ? text.Length : longest - (char.IsLowSurrogate(text[longest]) ? 1 : 0);
        var shown = text[..length].ToArray();
        for (var i = 0; i < shown.Length; i++)
        {
            shown[i] = char.IsWhiteSpace(shown[i]) ? ' ' : char.IsControl(shown[i]) ? '?' : shown[i];
        }

        return new string(shown) + (length < text.Length ? "…" : "");
    }

    public static string Number(long number) => number.ToString("N0", CultureInfo.InvariantCulture);

    public static string Count(long count, string one, string? many = null) =>
        $"{Number(count)} {(count == 1 ? one : many ?? one + "s")}";

    public static string Vertices(long count) => Count(count, "vertex", "vertices");

    /// <summary>The first few of <paramref name="total"/> items.</summary>
    public static string List(IEnumerable<string> items, int total) =>
        string.Join(", ", items.Take(LongestList)) + (total > LongestList ? $" and {Number(total - LongestList)} more" : "");

    public static string QuoteAll(IReadOnlyCollection<string> items) => List(items.Select(item => Quote(item)), items.Count);

    public static BadInputException Error(string file, string cause, Exception? inner = null) => new($"{file}: {cause}", inner);

    public static BadInputException Error(string file, long line, string cause, Exception? inner = null) =>
        line > 0 ? new($"{file}, line {line}: {cause}", inner) : Error(file, cause, inner);
}
