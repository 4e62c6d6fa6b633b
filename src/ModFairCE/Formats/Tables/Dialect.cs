namespace ModFairCE.Formats;

/// <summary>How a table is typed, as its first lines show.</summary>
/// <param name="Separator">What separates cells; <see cref="Blanks"/> stands for any run of spaces and tabs.</param>
/// <param name="HasHashtags">Whether ids begin with '#', so that only a '#' with a blank after it begins a comment.</param>
internal sealed record Dialect(char Separator, bool HasHashtags)
{
    public const char Blanks = ' ';

    /// <summary>A separator that no line holds, for a table of one column.</summary>
    public const char None = '\n';

    private const int LinesSampled = 200;

    // In order of trust: a comma is the likeliest of the first three to be part of a cell.
    private const string Separators = "\t;,|";

    public static Dialect Detect(TextInput input, char? given)
    {
        if (input.IsSheet)
        {
            return new Dialect('\t', HasHashtags: false);
        }

        var all = input.HeadLines(LinesSampled);
        var plain = new Dialect(Blanks, HasHashtags: false);
        var lines = all.FindAll(line => !plain.IsComment(line));
        var separator = given ?? (all.Count > 0 ? Announced(all[0]) : null) ?? Choose(lines.Count > 0 ? lines : all, input);
        var areColours = all.TrueForAll(line => line is ['#', _, ..] && !line.Contains(' '));
        return new Dialect(separator, areColours || all.Exists(line => SecondCellIsHashtag(line, separator)));
    }

    /// <summary>The separator in Excel's first line, <c>sep=;</c>.</summary>
    public static char? Announced(ReadOnlySpan<char> line) =>
        line.Trim('"') is ['s', 'e', 'p', '=', var separator] ? separator : null;

    public bool IsComment(ReadOnlySpan<char> line) => line.TrimStart() switch
    {
        ['#', var next, ..] when HasHashtags => char.IsWhiteSpace(next),
        ['#', ..] text when Spelling.IsSpreadsheetError(text.ToString().Split(Separator, '\t')[0]) => false,
        ['#' or '%', ..] or ['/', '/'] or ['/', '/', ' ', ..] or ['`', '`', '`', ..] => true,
        _ => false,
    };

    private static char Choose(List<string> lines, TextInput input)
    {
        if (lines.TrueForAll(line => Words.TupleLength(line) is var length and > 0 && line.AsSpan(length) is [] or [' ', ..]))
        {
            return Blanks;
        }

        var bare = lines.ConvertAll(WithoutQuotedText);
        var best = Blanks;
        var most = 0;
        foreach (var separator in Separators)
        {
            var count = bare.FindAll(line => line.Contains(separator)).Count;
            if (count > most && 2 * count >= bare.Count && !BlanksFitBetter(bare, separator))
            {
                (best, most) = (separator, count);
            }
        }

        if (best == ';' && bare.TrueForAll(line => line.Split(',').Length > line.Split(';').Length))
        {
            input.Reading.Note($"{input.Name} was split at semicolons, though commas fit too. --separator chooses.");
        }

        return best;
    }

    /// <summary>Whether a separator that most lines hold is still only part of a cell, or only padding.</summary>
    private static bool BlanksFitBetter(List<string> lines, char separator)
    {
        var holding = lines.FindAll(line => line.Contains(separator));
        if (separator == '\t' && holding.TrueForAll(line => !line.Trim().Contains('\t') || IsOneWordACell(line)))
        {
            // Tabs on some lines and spaces on others, or tabs at the ends alone.
            return lines.Exists(line => !line.Trim().Contains('\t') && line.Trim().Contains(' '));
        }

        // Two numbers before the first separator, or a decimal comma in the last of several words.
        return holding.TrueForAll(line => Words.Split(line[..line.IndexOf(separator)]) is { Length: >= 2 } words
            && (Array.TrueForAll(words, Numerals.IsNumber)
                || (separator == ',' && words.Length >= 3 && Numerals.IsNumber(string.Join(' ', Words.Split(line)[2..])))));
    }

    private static bool IsOneWordACell(string line) =>
        Array.TrueForAll(line.Trim().Split('\t'), cell => !cell.Trim().Contains(' '));

    /// <summary>
    /// Replaces quoted text, a closing comment and networkx's dictionary of attributes, in which nothing separates.
    /// </summary>
    private static string WithoutQuotedText(string line)
    {
        var parts = line.Split('"');
        for (var i = 1; i < parts.Length - 1; i += 2)
        {
            parts[i] = "q";
        }

        line = string.Concat(parts);
        var tail = line.TrimEnd().EndsWith('}') ? line.IndexOf('{') : line.IndexOf(" # ", StringComparison.Ordinal);
        return tail > 0 && Words.Split(line[..tail]).Length >= 2 ? line[..tail] : line;
    }

    private static bool SecondCellIsHashtag(string line, char separator)
    {
        var cells = separator == Blanks ? Words.Split(line) : line.Split(separator, StringSplitOptions.TrimEntries);
        return cells is [not ("#" or "%"), ['#', var letter, ..], ..] && char.IsLetterOrDigit(letter)
            && !Spelling.IsSpreadsheetError(cells[1]);
    }
}
