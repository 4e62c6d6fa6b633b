namespace ModFairCE.Formats;

/// <summary>Tells the title, the header and the rows of a table of vertices apart.</summary>
internal sealed class VertexHeader
{
    private readonly VertexTable table;
    private readonly TableReader source;
    private readonly Reading reading;

    /// <param name="table">The table.</param>
    /// <param name="source">The reader that it came from.</param>
    /// <param name="ids">The graph's ids.</param>
    /// <param name="aliases">Attributes of the graph, such as a label, that the table may use in place of the ids.</param>
    public VertexHeader(VertexTable table, TableReader source, VertexIds ids, List<AttributeColumn> aliases)
    {
        (this.table, this.source, reading) = (table, source, table.Reading);
        var index = reading.Options.GroupsHeader == false ? -1 : FindHeader(ids, aliases);
        var title = index >= 0 || reading.Options.GroupsHeader == false ? index : CountWordsAboveNumbers(ids);
        source.NoteTitle(title);
        Rows = table.Rows[Math.Max(title, index + 1)..];
        Header = index >= 0 ? TableTop.Header(source, index) : null;
        Width = Header?.Width ?? Rows.Max(row => row.Width);
        if (Header is null && source.CommentedHeader is { } comment && comment.Width == Width && NamesColumns(comment))
        {
            Header = comment;
        }

        if (Header is not null && ids.Find(Header[0]) < 0 && Rows.RemoveAll(row => row.Cells.SequenceEqual(Header.Cells)) > 0)
        {
            reading.Note($"Passed over repeats of the header of {table.Name}.");
        }

        CheckWidths();
    }

    public Row? Header { get; }

    /// <summary>The rows below the header.</summary>
    public List<Row> Rows { get; }

    public int Width { get; }

    private bool NamesColumns(Row row) => Array.Exists(row.Cells, cell => ColumnNames.IsId(cell) || ColumnNames.IsGroup(cell)
        || ColumnNames.ClusterRank(cell) > 1
        || (!Numerals.IsNumber(cell) && ColumnNames.AreAlike(cell, reading.Options.GroupBy ?? reading.Options.IdColumn ?? "id")));

    private int FindHeader(VertexIds ids, List<AttributeColumn> aliases)
    {
        var rows = source.Sample;
        if (ColumnNames.IsId(rows[0][0]) && ColumnNames.IsGroup(rows[0][1]))
        {
            return 0;
        }

        // pandas numbers the columns that have no names.
        if (rows is [{ Width: > 1 } numbers, _, ..] && numbers[0] == "0" && Numerals.CountUp(numbers.Cells)
            && (rows[1..].TrueForAll(row => !Numerals.IsNumber(row[1])) || rows[1..].Exists(row => row[0] == "0")
                || (ids.Find("0") < 0 && rows[1..].TrueForAll(row => !Numerals.IsNumber(row[0])))))
        {
            return 0;
        }

        var top = rows[..Math.Min(rows.Count, TableTop.MostRows)].TakeWhile(row => ids.Find(row[0]) < 0).ToList();
        var named = top.FindLastIndex(row => row.Filled > 1 && (ColumnNames.IsId(row[0]) || (NamesColumns(row) && !Recurs(row))));
        if (named >= 0)
        {
            return named;
        }

        // A title may have as many cells as the table, but then a blank line sets it apart from the header.
        var title = Math.Min(top.Count, TableTop.CountTitleRows(source));
        while (title + 1 < top.Count && top[title + 1].Line > top[title].Line + 1 && !Numerals.IsNumber(top[title + 1][0])
            && !Recurs(top[title]) && !Recurs(top[title + 1]))
        {
            title++;
        }

        var lastText = rows.FindLastIndex(row => !Numerals.IsNumber(row[0]));
        if (lastText >= title && lastText < Math.Min(top.Count, rows.Count - 1)
            && rows[..lastText].TrueForAll(row => !Numerals.IsNumber(row[0]))
            && (lastText == title || Numerals.IsNumber(ids.Count > 0 ? ids[0] : "")))
        {
            return lastText;
        }

        var first = TableTop.Header(source, title);
        if (reading.Options.GroupsHeader == true || first[0].Length == 0)
        {
            return title;
        }

        if (Numerals.IsNumber(first[0]) || Recurs(rows[title]) || Array.Exists(first.Cells, cell => ids.Find(cell) >= 0)
            || aliases.Exists(alias => alias.CountSpellings(ids.Count).ContainsKey(first[0])))
        {
            return -1;
        }

        reading.Note($"Took {first} for the header of {table.Name}. If it is a vertex, {table.HeaderRemedy}.");
        return title;
    }

    /// <summary>Where there is no header and the ids are numbers, lone cells of text at the top are a title.</summary>
    private int CountWordsAboveNumbers(VertexIds ids)
    {
        var rows = source.Sample;
        var count = rows.TakeWhile(row => row.Filled == 1 && !Numerals.IsNumber(row[0]) && ids.Find(row[0]) < 0).Count();
        return count < rows.Count && rows[count..].TrueForAll(row => Numerals.IsNumber(row[0])) ? count : 0;
    }

    /// <summary>Whether a later row repeats one of this row's values, which a header's names seldom are.</summary>
    private bool Recurs(Row row) => source.Sample
        .Where(other => other.Line > row.Line && other[0] != row[0])
        .SelectMany(other => row.Cells.Zip(other.Cells))
        .Any(cells => cells.First.Length > 0 && cells.First.Equals(cells.Second, StringComparison.OrdinalIgnoreCase));

    private void CheckWidths()
    {
        // Where blanks separate, a missing cell shifts the others; only in a table of two columns is it plain which one it is.
        var shifts = source.Dialect.Separator == Dialect.Blanks && Width > 2;
        var expected = Header?.Cells.Length ?? (shifts ? Rows[0].Width : Math.Max(2, Rows[0].Cells.Length));
        if (Rows.Find(row => row.Width > expected || (shifts && row.Width < expected && row.Width > 1)) is { } odd)
        {
            throw Wording.Error(table.Name, odd.Line, $"the row {odd} has {odd.Width} cells, but the " +
                $"{(Header is null ? "first row" : "header")} has {expected}. Quote a value that holds the separator, " +
                "or give --separator.");
        }
    }
}
