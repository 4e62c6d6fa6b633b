using System.Text;
using System.Text.Json;

namespace ModFairCE.Cli;

/// <summary>
/// Results on standard output and remarks on standard error. Users' text cannot steer the terminal through either.
/// </summary>
internal static class Terminal
{
    public static void Print(string line = "") => Console.Out.WriteLine(Harmless(line));

    public static void Note(string line) => Console.Error.WriteLine($"note: {Harmless(line)}");

    public static void Error(string line) => Console.Error.WriteLine($"modfair: {Harmless(line)}");

    /// <summary>Prints rows in aligned columns: the first to the left, the others to the right.</summary>
    public static void PrintTable(IReadOnlyList<string[]> rows)
    {
        var widths = new int[rows.Count == 0 ? 0 : rows[0].Length];
        foreach (var row in rows)
        {
            for (var i = 0; i < row.Length; i++)
            {
                widths[i] = Math.Max(widths[i], row[i].Length);
            }
        }

        foreach (var row in rows)
        {
            var line = new StringBuilder(row[0].PadRight(widths[0]));
            for (var i = 1; i < row.Length; i++)
            {
                line.Append(row[i].PadLeft(widths[i] + 3));
            }

            Print(line.ToString().TrimEnd());
        }
    }

    /// <summary>Prints one JSON value, which <paramref name="write"/> writes.</summary>
    public static void PrintJson(Action<Utf8JsonWriter> write)
    {
        using var output = Console.OpenStandardOutput();
        JsonOutput.Write(output, write);
    }

    /// <summary>Replaces control characters, and those that reverse the direction of the text around them.</summary>
    public static string Harmless(string text)
    {
        var shown = text.ToCharArray();
        for (var i = 0; i < shown.Length; i++)
        {
            if (char.IsControl(shown[i]) || shown[i] is (>= '\u202a' and <= '\u202e') or (>= '\u2066' and <= '\u2069'))
            {
                shown[i] = char.IsWhiteSpace(shown[i]) ? ' ' : '?';
            }
        }

        return new string(shown);
    }
}
