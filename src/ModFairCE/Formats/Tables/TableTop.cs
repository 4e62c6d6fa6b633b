namespace ModFairCE.Formats;

/// <summary>What the tops of all kinds of table have in common: a title, and R's header.</summary>
internal static class TableTop
{
    /// <summary>The most rows that a title and a header take together.</summary>
    public const int MostRows = 10;

    /// <summary>The first of the top rows that is such a header and has no row of numbers above it, or -1.</summary>
    public static int FindHeader(List<Row> rows, Predicate<Row> isHeader)
    {
        for (var i = 0; i < Math.Min(MostRows, rows.Count); i++)
        {
            if (isHeader(rows[i]))
            {
                return i;
            }

            if (rows[i].Filled > 1 && Array.TrueForAll(rows[i].Cells, cell => cell.Length == 0 || Numerals.IsNumber(cell)))
            {
                break;
            }
        }

        return -1;
    }

    /// <summary>
    /// How many top rows have the shape of a title: one cell of text, or words that do not fit the columns below. An empty
    /// cell and a name are no title: they head a series of R or pandas.
    /// </summary>
    public static int CountTitleRows(TableReader table)
    {
        var rows = table.Sample;
        var count = 0;
        while (count < Math.Min(MostRows, rows.Count - 1) && !Array.TrueForAll(rows[count].Cells, Numerals.IsNumber)
            && (table.Dialect.Separator == Dialect.Blanks
                ? rows[count].Width != rows[^1].Width && !IsShortOfRowNames(table, count)
                : rows[count].Filled == 1 && rows[count].Cells is not ["", _]))
        {
            count++;
        }

        return count < rows.Count && rows[count].Filled > 1 ? count : 0;
    }

    /// <summary>The header in a row of the sample, with an empty name added for the row names that R leaves unnamed.</summary>
    public static Row Header(TableReader table, int index)
    {
        if (!IsShortOfRowNames(table, index))
        {
            return table.Sample[index];
        }

        if (!table.AllQuoted)
        {
            table.Input.Reading.Note(
                $"Took the first column of {table.Input.Name} for row numbers, since the header is one name short.");
        }

        return table.Sample[index] with { Cells = ["", .. table.Sample[index].Cells] };
    }

    private static bool IsShortOfRowNames(TableReader table, int index)
    {
        var body = table.Sample[(index + 1)..];
        var header = table.Sample[index];
        if (body.Count == 0 || !body.TrueForAll(row => row.Cells.Length == header.Cells.Length + 1))
        {
            return false;
        }

        // Without R's quotes, it takes names that are known and rows that are numbered.
        return table.AllQuoted
            ? body.DistinctBy(row => row[0]).Count() == body.Count
            : body.Index().All(row => row.Item[0] == Numerals.Text(row.Index + 1))
                && ((EndNames.FindEnds(header) ?? EndNames.FindPair(header)) is not null
                    || header.Cells.Any(ColumnNames.IsGroup));
    }
}
