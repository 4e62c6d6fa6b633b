namespace ModFairCE.Formats;

/// <summary>Splits a line at runs of blanks. A word in double quotes may hold blanks.</summary>
internal static class Words
{
    private const int LongestTuple = 200;

    /// <param name="line">The line.</param>
    /// <param name="words">Receives the words, without their quotes.</param>
    /// <param name="comments">Whether a '#' begins a comment where it stands alone or after the second word.</param>
    public static void Split(ReadOnlyMemory<char> line, List<ReadOnlyMemory<char>> words, bool comments = false)
    {
        words.Clear();
        var text = line.Span;
        for (var at = 0; at < text.Length; at++)
        {
            if (char.IsWhiteSpace(text[at]))
            {
                continue;
            }

            if (text[at] == '#' && comments && (words.Count > 1 || at + 1 == text.Length || char.IsWhiteSpace(text[at + 1])))
            {
                return;
            }

            var from = at;
            if (text[at] == '"' && ClosingQuote(text, at) is var closing and >= 0)
            {
                words.Add(line[(from + 1)..closing]);
                at = closing;
                continue;
            }

            // networkx writes tuples as ids, and ends a line with the edge's attributes as a Python dictionary.
            at += Math.Max(0, TupleLength(text[at..]) - 1);
            at = text[at] == '{' && words.Count == 2 && text.TrimEnd()[^1] == '}' ? text.TrimEnd().Length : at;
            while (at < text.Length && !char.IsWhiteSpace(text[at]))
            {
                at++;
            }

            words.Add(line[from..at]);
        }
    }

    /// <summary>Reads the words of the next line that is neither blank nor a comment, which begins with '%' or '#'.</summary>
    public static bool ReadLine(TextInput input, List<ReadOnlyMemory<char>> words)
    {
        while (input.TryReadLine(out var line))
        {
            if (line.Span.TrimStart() is not ([] or ['%' or '#', ..]))
            {
                Split(line, words);
                return true;
            }
        }

        return false;
    }

    public static string[] Split(string line)
    {
        var words = new List<ReadOnlyMemory<char>>();
        Split(line.AsMemory(), words);
        return Copy(words);
    }

    public static string[] Copy(List<ReadOnlyMemory<char>> words)
    {
        var copies = new string[words.Count];
        for (var i = 0; i < copies.Length; i++)
        {
            copies[i] = words[i].ToString();
        }

        return copies;
    }

    /// <summary>The length of a Python tuple such as <c>(0, 1)</c> at the start of the text, or 0.</summary>
    public static int TupleLength(ReadOnlySpan<char> text) =>
        text is ['(', ..] && text[1..Math.Min(text.Length, LongestTuple)].IndexOf(')') is var end and > 0
            && text[..end].Contains(',')
            ? end + 2
            : 0;

    /// <summary>Takes the next entry off a Python dictionary, without its quotes or NumPy's <c>np.float64(…)</c>.</summary>
    public static bool TryTakeEntry(ref ReadOnlySpan<char> rest, out ReadOnlySpan<char> key, out ReadOnlySpan<char> value)
    {
        var (colon, end, depth, quote) = (-1, 1, 0, '\0');
        for (; end < rest.Length && (quote != '\0' || depth > 0 || rest[end] is not (',' or '}')); end++)
        {
            var c = rest[end];
            colon = colon < 0 && quote == '\0' && c == ':' ? end : colon;
            depth += quote != '\0' ? 0 : c is '(' or '[' or '{' ? 1 : c is ')' or ']' or '}' ? -1 : 0;
            quote = quote == '\0' && c is '\'' or '"' ? c : c == quote ? '\0' : quote;
        }

        key = colon < 0 ? [] : rest[1..colon].Trim(" '\"");
        value = colon < 0 ? [] : rest[(colon + 1)..end].Trim();
        value = (value is [not '(', .., ')'] && value.Contains('(') ? value[(value.IndexOf('(') + 1)..^1] : value).Trim(" '\"");
        value = value is "None" ? [] : value;
        rest = colon < 0 ? [] : rest[end..];
        return colon >= 0;
    }

    private static int ClosingQuote(ReadOnlySpan<char> text, int opening)
    {
        for (var at = opening + 1; at < text.Length; at++)
        {
            if (text[at] == '"' && (at + 1 == text.Length || char.IsWhiteSpace(text[at + 1])))
            {
                return at;
            }
        }

        return -1;
    }
}
