namespace ModFairCE.Formats;

/// <summary>Reads an adjacency matrix.</summary>
internal static class MatrixReader
{
    /// <summary>Reads a number, a truth value, a cross or a plus. An empty cell, a dash and NA are 0.</summary>
    public static bool TryWeight(ReadOnlySpan<char> cell, out double weight)
    {
        var isWeight = Weight.TryParse(cell, isExact: false, out var given);
        weight = isWeight ? given.Value : cell is "x" or "X" or "+" ? 1 : 0;
        return isWeight || cell is "" or "x" or "X" or "+" or "-" or "." or "NA" || Numerals.IsNaN(cell);
    }

    /// <param name="table">The table.</param>
    /// <param name="layout">Its shape.</param>
    /// <param name="firstNumber">The id of the first vertex of a matrix without labels.</param>
    public static GraphDraft Read(TableReader table, MatrixLayout layout, int firstNumber)
    {
        var draft = new GraphDraft(table.Input) { Error = table.Error };
        draft.CheckVertexCount(layout.Size);
        var (from, rowLabels) = (layout.HasRowLabels ? 1 : 0, new List<string>());
        var cells = new List<(int Row, int Column, Weight Weight)>();
        var hasSigns = table.Sample.Exists(row => row.Cells.Contains("+"));
        table.Skip(layout.FirstRow);
        while (table.Next())
        {
            if (rowLabels.Count == layout.Size && MatrixMargins.IsFooter(table.ToRow()))
            {
                draft.Reading.Note($"Passed over the footer of {draft.Name}: {table.ToRow()}.");
                continue;
            }

            CheckShape(table, layout, rowLabels.Count);
            for (var column = 0; column < layout.Size && from + column < table.Count; column++)
            {
                if (table[from + column] is not "0" and var cell
                    && Cell(table, cell, from + column, hasSigns) is { IsZero: false } weight)
                {
                    cells.Add((rowLabels.Count, column, weight));
                    draft.Edges.CheckCount(cells.Count);
                }
            }

            var label = layout.HasRowLabels ? table[0].ToString() : layout.Labels?[rowLabels.Count];
            rowLabels.Add(label ?? Numerals.Text(firstNumber + rowLabels.Count));
        }

        MatrixLabels.AddRows(draft,
            rowLabels.Count == layout.Size ? rowLabels : throw NotSquare(table, layout, $"only {rowLabels.Count}"));
        MatrixLabels.AddCells(draft, cells, layout.Labels);
        return draft;
    }

    /// <summary>Among pluses, a dash is a minus.</summary>
    private static Weight Cell(TableReader table, ReadOnlySpan<char> cell, int column, bool hasSigns) =>
        Weight.TryParse(cell, table.Input.Reading.UsesWeights, out var weight) ? weight
        : TryWeight(cell, out var mark) ? new Weight(hasSigns && cell is "-" ? -1 : mark)
        : throw table.Error($"{Wording.Quote(cell)}, in column {column + 1} of the matrix, is not a number.");

    private static void CheckShape(TableReader table, MatrixLayout layout, int rowsRead)
    {
        if (rowsRead == layout.Size)
        {
            throw NotSquare(table, layout, "more");
        }

        // Where blanks separate, a missing cell shifts the others, unless the rows stop at the diagonal.
        var from = layout.HasRowLabels ? 1 : 0;
        if (layout.HasMargin && table.Count - from >= layout.Size)
        {
            return;
        }

        if (table.Count - from != layout.Size && table.ToRow().Width - from is var cells
            && (cells > layout.Size || (table.Dialect.Separator == Dialect.Blanks && cells != rowsRead + 1)))
        {
            throw table.Error($"the row has {Wording.Count(cells, "weight")}, but the matrix has {layout.Size} columns.");
        }
    }

    private static BadInputException NotSquare(TableReader table, MatrixLayout layout, string rows) => table.Error(
        $"the matrix has {layout.Size} columns and {rows} rows, but that of a graph is square. " +
        "If the table lists edges, name their columns with --edge-columns.");
}
