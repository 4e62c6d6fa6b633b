namespace ModFairCE.Formats;

/// <summary>
/// Streams the rows of a table, without its comments and blank rows. The first rows can be looked at beforehand.
/// </summary>
internal sealed class TableReader : IDisposable
{
    private const int RowsSampled = 500;
    private const int CellsSampled = 200_000;

    private readonly List<ReadOnlyMemory<char>> cells = [];
    private QuotedRecords? quoted;
    private string? topComment;
    private int replayed;
    private int margin;
    private int quotedRows;

    public TableReader(TextInput input, char? separator)
    {
        (Input, Dialect) = (input, Dialect.Detect(input, separator));
        Widen(RowsSampled, CellsSampled);
        AllQuoted = quotedRows >= Sample.Count;
        CutMargin();
        if (topComment is not null && CommentedHeader!.Cells is [_, var second, ..]
            && Sample.Exists(row => row.Cells.Contains(second)))
        {
            NoteComment(topComment);
        }
    }

    public TextInput Input { get; }

    public Dialect Dialect { get; }

    /// <summary>The first rows.</summary>
    public List<Row> Sample { get; } = [];

    public bool SampleIsAll { get; private set; }

    /// <summary>Whether every row of the sample holds a quote, as those do that R writes.</summary>
    public bool AllQuoted { get; }

    /// <summary>The last comment above the first row, as a row: some programs write their header so.</summary>
    public Row? CommentedHeader { get; private set; }

    /// <summary>The line of the current row.</summary>
    public long Line { get; private set; }

    /// <summary>The number of cells of the current row, empty ones included.</summary>
    public int Count => cells.Count;

    /// <summary>A cell of the current row, which is empty beyond its end.</summary>
    public ReadOnlySpan<char> this[int column] => column < cells.Count ? cells[column].Span : [];

    /// <summary>Lets the sample grow, before any row is read, and tells whether it did.</summary>
    public bool Widen(int rows, int mostCells = 10 * CellsSampled)
    {
        var (before, sampled) = (Sample.Count, 0);
        while (Sample.Count < rows && (sampled < mostCells || Sample.Count < 3) && ReadRow())
        {
            Sample.Add(new Row(Line, Words.Copy(cells)));
            sampled += cells.Count;
        }

        SampleIsAll = Input.Peek() < 0;
        return Sample.Count > before;
    }

    /// <summary>Passes over rows of the sample.</summary>
    public void Skip(int rows) => replayed += rows;

    public bool Next()
    {
        if (replayed >= Sample.Count)
        {
            return ReadRow();
        }

        var row = Sample[replayed++];
        Line = row.Line;
        cells.Clear();
        foreach (var cell in row.Cells)
        {
            cells.Add(cell.AsMemory());
        }

        return true;
    }

    public Row ToRow() => new(Line, Words.Copy(cells));

    /// <summary>A fault in the current row.</summary>
    public BadInputException Error(string cause) => Wording.Error(Input.Name, Line, cause);

    /// <summary>Notes that the first rows of the sample are a title.</summary>
    public void NoteTitle(int rows)
    {
        if (rows > 0)
        {
            Input.Reading.Note(
                $"Passed over the title of {Input.Name}: {Wording.List(Sample.Take(rows).Select(row => $"{row}"), rows)}.");
        }
    }

    public void Dispose() => quoted?.Dispose();

    private bool ReadRow()
    {
        while (Input.TryReadLine(out var line))
        {
            Line = Input.Line;
            if (margin == 0 && TrySplitPlain(line))
            {
                return true;
            }

            if (Dialect.IsComment(line.Span))
            {
                PassOver(line);
            }
            else if ((Line > 1 || Dialect.Announced(line.Span) is null) && Split(line))
            {
                return true;
            }
        }

        return false;
    }

    private void PassOver(ReadOnlyMemory<char> comment)
    {
        var text = comment.TrimStart().ToString();
        var mayBeData = text is [_, var second, ..] && char.IsLetterOrDigit(second);
        if (Sample.Count == 0)
        {
            topComment = mayBeData ? text : null;
            var names = text.TrimStart('#', '%', '/');
            var split = Dialect.Separator == Dialect.Blanks ? Words.Split(names) : names.Split(Dialect.Separator);
            CommentedHeader = new Row(Line, Array.ConvertAll(split, name => name.Trim().Trim('"')));
        }
        else if (mayBeData)
        {
            NoteComment(text);
        }
    }

    private void NoteComment(string text) =>
        Input.Reading.Note($"Lines of {Input.Name} that begin with '{text[0]}' were passed over as comments. Quote such an id.");

    /// <summary>
    /// Fills in the cells if the line is plain words or numbers with one separator between each two, as most are.
    /// </summary>
    private bool TrySplitPlain(ReadOnlyMemory<char> line)
    {
        var text = line.Span;
        var (from, separator) = (0, Dialect.Separator);
        cells.Clear();
        for (var at = 0; at <= text.Length; at++)
        {
            if (at < text.Length && text[at] != separator && (char.IsAsciiLetterOrDigit(text[at]) || text[at] is '.' or '_'))
            {
                continue;
            }

            if (at == from || (at < text.Length && text[at] != separator))
            {
                return false;
            }

            cells.Add(line[from..at]);
            from = at + 1;
        }

        return true;
    }

    /// <summary>Fills in the cells, and tells whether any of them holds text.</summary>
    private bool Split(ReadOnlyMemory<char> line)
    {
        var hasQuote = line.Span.Contains('"');
        quotedRows += hasQuote ? 1 : 0;
        cells.Clear();
        if (Dialect.Separator == Dialect.Blanks)
        {
            Words.Split(line, cells, comments: !Dialect.HasHashtags);
        }
        else if (hasQuote)
        {
            SplitQuoted(line.Span);
        }
        else
        {
            for (int length; (length = line.Span.IndexOf(Dialect.Separator)) >= 0; line = line[(length + 1)..])
            {
                cells.Add(line[..length]);
            }

            cells.Add(line);
        }

        var any = false;
        for (var i = 0; i < cells.Count; i++)
        {
            var cell = cells[i].Trim();
            cells[i] = SpreadsheetText.IsGuarded(cell.Span) ? cell[1..] : cell;
            any |= !cell.IsEmpty;
            if (i < margin && !cell.IsEmpty)
            {
                throw Error($"column {i + 1} holds {Wording.Quote(cell.Span)}, but is empty in the rows above.");
            }
        }

        cells.RemoveRange(0, Math.Min(margin, cells.Count));
        return any;
    }

    private void SplitQuoted(ReadOnlySpan<char> line)
    {
        foreach (var cell in (quoted ??= new QuotedRecords(Input, Dialect.Separator)).Parse(line))
        {
            cells.Add(cell.AsMemory());
        }
    }

    /// <summary>Removes the empty columns to the left of a table that does not begin in column A.</summary>
    private void CutMargin()
    {
        while (Sample.Count > 0 && Sample.TrueForAll(row => row[margin].Length == 0))
        {
            margin++;
        }

        for (var i = 0; i < Sample.Count && margin > 0; i++)
        {
            Sample[i] = Sample[i] with { Cells = Sample[i].Cells[margin..] };
        }
    }
}
