using System.Text;

namespace ModFairCE.Formats;

/// <summary>Folds together the spellings that people and programs take for the same name.</summary>
internal static class Spelling
{
    // A combining accent, then letters, each followed by itself with the accent. Without ICU, .NET normalises no text.
    private static readonly string[] Accents =
    [
        "\u0300AÀEÈIÌOÒUÙ", "\u0301AÁCĆEÉIÍLĹNŃOÓRŔSŚUÚYÝZŹ", "\u0302AÂEÊIÎOÔUÛ", "\u0303AÃNÑOÕ", "\u0308AÄEËIÏOÖUÜYŸ",
        "\u030aAÅUŮ", "\u030cCČDĎEĚNŇRŘSŠTŤZŽ", "\u0327CÇSŞTŢ", "\u0328AĄEĘ",
    ];

    /// <summary>
    /// Sets aside the form of a whole number, letter case, spacing, width, a full stop and how accents are stored.
    /// </summary>
    public static string Fold(string text)
    {
        if (Numerals.TryCount(text, out _))
        {
            return text.Length > 1 && text[0] == '0' ? text[..^1].TrimStart('0') + text[^1] : text;
        }

        if (text.Length > 0 && char.IsAsciiLetter(text[0]) && Ascii.IsValid(text) && text[^1] != '.'
            && !text.AsSpan().ContainsAnyInRange('\0', ' '))
        {
            return text.ToUpperInvariant();
        }

        var folded = new StringBuilder(text.Length);
        foreach (var c in text.Trim().ToUpperInvariant())
        {
            if (char.IsWhiteSpace(c))
            {
                folded.Append(folded is [] or [.., ' '] ? "" : " ");
            }
            else if (c is not ('\u200b' or '\ufeff') && !TryAccent(folded, c))
            {
                folded.Append(c is >= '！' and <= '～' ? (char)(c - '！' + '!') : c);
            }
        }

        text = folded.ToString(0, folded.Length - (folded is [.., not '.', '.'] ? 1 : 0));
        var isWhole = Numerals.TryNumber(text, out var value) && double.IsInteger(value) && Math.Abs(value) < 1e15;
        return isWhole && !text.Contains(',') ? Numerals.Text((long)value) : text;
    }

    /// <summary>Sets aside only what cannot be seen: the kind and number of spaces, and how accents are stored.</summary>
    public static string Visible(string text)
    {
        if (Ascii.IsValid(text) && !text.Contains("  ", StringComparison.Ordinal))
        {
            return text;
        }

        var visible = new StringBuilder(text.Length);
        foreach (var c in text)
        {
            if (char.IsWhiteSpace(c))
            {
                visible.Append(visible is [] or [.., ' '] ? "" : " ");
            }
            else if (c is not ('\u200b' or '\ufeff' or '\u00ad' or '\u200e' or '\u200f' or '\u2060') && !TryAccent(visible, c))
            {
                visible.Append(c);
            }
        }

        return visible.ToString().TrimEnd();
    }

    /// <summary>Whether it is how a spreadsheet or a statistics program writes that a value is missing.</summary>
    public static bool MeansMissing(ReadOnlySpan<char> text) =>
        text is "NA" or "N/A" or "n/a" or "NaN" or "nan" or "NULL" or "null" or "None" or "?" or "-" || IsSpreadsheetError(text);

    public static bool IsSpreadsheetError(ReadOnlySpan<char> text) =>
        text is "#N/A" or "#REF!" or "#VALUE!" or "#DIV/0!" or "#NAME?" or "#NUM!" or "#NULL!";

    private static bool TryAccent(StringBuilder text, char mark)
    {
        foreach (var letters in mark >= '\u0300' && text.Length > 0 ? Accents : [])
        {
            if (letters[0] == mark && char.IsAscii(text[^1])
                && letters.IndexOf(char.ToUpperInvariant(text[^1])) is var at and > 0)
            {
                text[^1] = char.IsLower(text[^1]) ? char.ToLowerInvariant(letters[at + 1]) : letters[at + 1];
                return true;
            }
        }

        return false;
    }
}
