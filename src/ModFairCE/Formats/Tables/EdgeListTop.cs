namespace ModFairCE.Formats;

/// <summary>What is above an edge list's rows: a title, a header, or the numbers of vertices and edges.</summary>
internal sealed class EdgeListTop
{
    private readonly TableReader table;

    public EdgeListTop(TableReader table, bool? hasHeader)
    {
        this.table = table;
        Counts = hasHeader is null && !EdgeListPreamble.IsKonect(table.Input) ? CountLines.Find(table.Sample) : null;
        var named = table.Input.Reading.Options.EdgeColumns;
        var index = hasHeader == false || Counts is not null ? -1 : FindHeader(named, forced: hasHeader == true);
        FirstRow = Counts?.Rows ?? index + 1;
        table.NoteTitle(index);

        // A count that the user calls a header names no columns.
        Header = index >= 0 && !(index == 0 && CountLines.Find(table.Sample) is not null) ? TableTop.Header(table, index) : null;
        Width = (Header ?? table.Sample[FirstRow]).Cells.Length;
        var comment = table.CommentedHeader;
        Names = Header is not null ? Numerals.CountUp(Header.Cells) ? null : Header
            : comment?.Cells.Length == Width && Ends(comment) is not null ? comment
            : null;
    }

    public CountLines? Counts { get; }

    public Row? Header { get; }

    /// <summary>The header or a comment, if it has names for the columns and not mere numbers.</summary>
    public Row? Names { get; }

    /// <summary>The index in the sample of the first edge.</summary>
    public int FirstRow { get; }

    public int Width { get; }

    private static (int, int)? Ends(Row header) => EndNames.FindEnds(header) ?? EndNames.FindPair(header);

    private int FindHeader(IReadOnlyList<string> named, bool forced)
    {
        var rows = table.Sample;
        var index = TableTop.FindHeader(rows, row => EndNames.FindEnds(row) is not null
            || named.Any(name => !Numerals.IsNumber(name) && ColumnNames.Find(row, 0, name) >= 0));

        // In a network of words, 'from to' is an edge like those above it.
        if (index == 0
            || (index > 0 && (rows[index - 1].Filled < 2 || !Recurs(index - 1, rows[index - 1][0], rows[index - 1][1]))))
        {
            return index;
        }

        var title = TableTop.CountTitleRows(table);
        var top = TableTop.Header(table, title);
        if (forced || (top[0].Length == 0 && top.Filled > 1)
            || (EndNames.FindPair(top) is var (a, b) && rows.Count > title + 1 && !Recurs(title, top[a], top[b])))
        {
            return title;
        }

        // pandas numbers the columns that have no names.
        if (rows.Count > 1 && rows[0].Cells is ["0", "1"] or ["0", "1", "2", ..]
            && !rows[1..].Exists(row => Numerals.IsNumber(row[0]) || Numerals.IsNumber(row[1])))
        {
            return 0;
        }

        // Text at the top of a column of numbers, truth values or signs.
        for (var column = 0; column < Math.Min(rows[^1].Width, EndsChoice.MostTried); column++)
        {
            index = rows.FindLastIndex(
                row => row[column] is not ("+" or "-") && !Weight.TryParse(row[column], isExact: false, out _));
            if (index >= 0 && index < Math.Min(TableTop.MostRows, rows.Count - 1) && rows[index][column].Length > 0
                && rows[..(index + 1)].TrueForAll(row => !Numerals.IsNumber(row[0]) && !Numerals.IsNumber(row[1]))
                && (index <= title || rows.Count > 4 * index) && !Recurs(index, rows[index][0], rows[index][1]))
            {
                return index;
            }
        }

        // A usual name of a column, among words that never come again.
        if (top.Width > 2 && rows.Count > title + 1 && !top.Cells.Any(Numerals.IsNumber) && top.Cells.Any(ColumnNames.IsUsual)
            && !rows[(title + 1)..].Exists(row => row.Cells.Any(cell => cell.Length > 0 && top.Cells.Contains(cell))))
        {
            return title;
        }

        return title > 0 && !Recurs(title, top[0], top[1]) ? title : -1;
    }

    private bool Recurs(int index, string a, string b) =>
        table.Sample[(index + 1)..].Exists(row => row[0] == a || row[0] == b || row[1] == a || row[1] == b);
}
