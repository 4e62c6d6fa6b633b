namespace ModFairCE.Formats;

/// <summary>Finds the remarks and totals that people put beside and below a matrix in a spreadsheet.</summary>
internal static class MatrixMargins
{
    public static bool IsFooter(Row row) =>
        ColumnNames.IsTotal(row[0]) || (row.Filled == 1 && row.Cells.First(cell => cell.Length > 0).Contains(' '));

    /// <summary>The rows of a matrix that has labels on top, from its header on, without any margins.</summary>
    public static List<Row> Trim(List<Row> rows)
    {
        var (header, end) = (rows[0], rows.Count);
        while (end > 1 && IsFooter(rows[end - 1]))
        {
            end--;
        }

        // The labels end at a gap, at a total, or at a column of text that no row is named after.
        var (body, width) = (rows[1..end], Array.IndexOf(header.Cells, "", 1) is var gap and > 1 ? gap : header.Cells.Length);
        var labels = body.Select(row => Spelling.Fold(row[0])).ToHashSet();
        var isLabelled = header[0].Length == 0 || labels.Contains(Spelling.Fold(header[1]));
        while (width > 3 && isLabelled && !labels.Contains(Spelling.Fold(header[width - 1]))
            && (ColumnNames.IsTotal(header[width - 1]) || HoldsRemarks(body, width - 1, header[width - 1])))
        {
            width--;
        }

        return rows[..end].ConvertAll(row => width < header.Cells.Length && row.Cells.Length > width ? row with { Cells = row.Cells[..width] } : row);
    }

    private static bool HoldsRemarks(List<Row> body, int column, string name) =>
        body.TrueForAll(row => row[column].Length == 0 || !MatrixReader.TryWeight(row[column], out _))
        && (body.Exists(row => row[column].Length > 0) || ColumnNames.Plain(name).TrimEnd('s') is "note" or "comment" or "remark");
}
