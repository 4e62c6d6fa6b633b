using System.Text;

namespace ModFairCE.Formats;

/// <summary>Splits Graphviz DOT into ids and marks, without its comments.</summary>
internal sealed class DotInput
{
    private readonly TextInput input;
    private readonly StringBuilder token = new();
    private long line = 1;
    private string? pending;

    public DotInput(TextInput input)
    {
        this.input = input;
        Advance();
    }

    /// <summary>The current mark, such as <c>{</c> or <c>--</c>; null at an id, and empty at the end.</summary>
    public string? Mark { get; private set; }

    /// <summary>The current id in lower case, if it is not quoted and so may be a keyword.</summary>
    public string? Keyword { get; private set; }

    public BadInputException Error(string cause) => Wording.Error(input.Name, line, cause);

    public bool Skip(string mark)
    {
        var isThere = Mark == mark || Keyword == mark;
        if (isThere)
        {
            Advance();
        }

        return isThere;
    }

    public void Expect(string mark) => _ = Skip(mark) ? 0 : throw Misplaced($"'{mark}'");

    /// <summary>The current id. Quoted parts that are joined by + are one.</summary>
    public string TakeId()
    {
        var id = new StringBuilder();
        do
        {
            id.Append(Mark is null ? token : throw Misplaced("an id"));
            Advance();
        }
        while (Skip("+"));
        return id.ToString();
    }

    private static bool IsInId(int c) => c is '_' or '.' or >= 0x80 || (c >= 0 && char.IsAsciiLetterOrDigit((char)c));

    private BadInputException Misplaced(string wanted) => Error(Mark == ""
        ? "the file ends before its last '}'. It may be cut short."
        : $"DOT needs {wanted} here, not {Wording.Quote(Mark ?? token.ToString())}. Put quotes around an id that holds marks.");

    private void Advance()
    {
        token.Clear();
        (Mark, Keyword, pending) = (pending, null, null);
        var c = Mark is null ? SkipBlanks() : 0;
        if (Mark is not null)
        {
            return;
        }

        if (c == '"' || c == '<')
        {
            ReadQuoted(isHtml: c == '<');
        }
        else if (c == '-' && input.Peek() is '-' or '>')
        {
            Take();
            Mark = "--";
        }
        else if (IsInId(c) || c == '-')
        {
            ReadWord(c);
        }
        else
        {
            Mark = c < 0 ? "" : $"{(char)c}";
        }
    }

    private void ReadWord(int first)
    {
        Append(first);
        while (IsInId(input.Peek()) || (input.Peek() is '-' or '+' && token[^1] is 'e' or 'E' && Numerals.IsNumber($"{token}0")))
        {
            Append(Take());
            if (token[^1] == '-' && input.Peek() is '-' or '>')
            {
                // It was no exponent, but an id such as 1e before an edge.
                Take();
                (token.Length, pending) = (token.Length - 1, "--");
                break;
            }
        }

        Keyword = token.ToString().ToLowerInvariant();
    }

    private void ReadQuoted(bool isHtml)
    {
        var (opened, depth) = (line, 1);
        while (Take() is var c && (isHtml ? (depth += c == '<' ? 1 : c == '>' ? -1 : 0) > 0 : c != '"'))
        {
            if (!isHtml && c == '\\' && input.Peek() is '"' or '\\' or '\n' or '\r' && Take() is var escaped)
            {
                // A backslash before a line's end joins the lines.
                _ = escaped == '\r' && input.Peek() == '\n' ? Take() : 0;
                token.Append(escaped == '"' ? "\"" : escaped == '\\' ? @"\\" : "");
                continue;
            }

            Append(c >= 0 ? c : throw Wording.Error(input.Name, opened, "a quote is not closed."));
        }
    }

    /// <summary>Takes the first character that is neither blank nor in a comment.</summary>
    private int SkipBlanks()
    {
        while (Take() is var c and >= 0)
        {
            if (c == '#' || (c == '/' && input.Peek() == '/'))
            {
                while (input.Peek() is >= 0 and not ('\n' or '\r'))
                {
                    Take();
                }
            }
            else if (c == '/' && input.Peek() == '*')
            {
                for (Take(); Take() is var inner and >= 0 && (inner != '*' || input.Peek() != '/');)
                {
                }

                Take();
            }
            else if (!char.IsWhiteSpace((char)c) && c != '\x1a')
            {
                return c;
            }
        }

        return -1;
    }

    private void Append(int c)
    {
        if (token.Append((char)c).Length > input.Reading.Limits.MaxLineLength)
        {
            throw Error($"a value is longer than the limit of {Wording.Number(input.Reading.Limits.MaxLineLength)} characters.");
        }
    }

    private int Take()
    {
        var c = input.Read();
        line += c == '\n' || (c == '\r' && input.Peek() != '\n') ? 1 : 0;
        return c;
    }
}
