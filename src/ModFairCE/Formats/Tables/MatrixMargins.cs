namespace ModFairCE.Formats;

/// <summary>Finds the remarks and totals that people put beside and below a matrix in a spreadsheet.</summary>
internal static class MatrixMargins
{
    /// <summary>Whether a row below the weights holds totals, or a few words.</summary>
    public static bool IsFooter(Row row) => ColumnNames.IsTotal(row[0]) || (row.Filled == 1 && row[0].Contains(' '))
        || (row.Filled <= 2 && row.Cells.Skip(1).Any(cell => !MatrixReader.TryWeight(cell, out _)));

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
            && IsMargin(body, width - 1, header[width - 1]))
        {
            width--;
        }

        return rows[..end].ConvertAll(row => row.Cells.Length > width && MayCut(row)
            ? row with { Cells = row.Cells[..width] }
            : row);

        // Labels on the right are no remarks, and numbers beyond the end of the header show that it lacks a corner.
        bool MayCut(Row row) =>
            !row.Cells[width..].Any(cell => row != header && cell.Length > 0 && !Numerals.IsNumber(cell)
                && header.Cells.AsSpan(0, width).Contains(cell))
            && (width < header.Cells.Length
                || (isLabelled && !row.Cells[width..].Any(cell => MatrixReader.TryWeight(cell, out _))));
    }

    private static bool IsMargin(List<Row> body, int column, string name) => ColumnNames.IsTotal(name)
        || (column > body.Count && name.Length > 1 && ColumnNames.IsMeasure(name)) || HoldsRemarks(body, column, name);

    private static bool HoldsRemarks(List<Row> body, int column, string name) =>
        body.TrueForAll(row => row[column].Length == 0 || !MatrixReader.TryWeight(row[column], out _))
        && (body.Exists(row => row[column].Length > 0)
            || ColumnNames.Plain(name).TrimEnd('s') is "note" or "comment" or "remark");
}
