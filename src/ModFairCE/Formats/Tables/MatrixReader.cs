namespace ModFairCE.Formats;

/// <summary>Reads an adjacency matrix.</summary>
internal static class MatrixReader
{
    /// <summary>Reads a number, a truth value or a cross. An empty cell, a dash and NA are 0.</summary>
    public static bool TryWeight(ReadOnlySpan<char> cell, out double weight)
    {
        var isWeight = Numerals.TryWeight(cell, out weight);
        weight = isWeight ? weight : cell is "x" or "X" ? 1 : 0;
        return isWeight || cell is "" or "x" or "X" or "-" or "." or "NA" || Numerals.IsNaN(cell);
    }

    /// <param name="table">The table.</param>
    /// <param name="layout">Its shape.</param>
    /// <param name="firstNumber">The id of the first vertex of a matrix without labels.</param>
    public static GraphDraft Read(TableReader table, MatrixLayout layout, int firstNumber)
    {
        var draft = new GraphDraft(table.Input) { Error = table.Error };
        draft.Edges.ListedTwice = true;
        draft.CheckVertexCount(layout.Size);
        var from = layout.HasRowLabels ? 1 : 0;
        var rowLabels = new List<string>();
        var cells = new List<(int Row, int Column, Weight Weight)>();
        table.Skip(layout.FirstRow);
        while (table.Next())
        {
            CheckShape(table, layout, rowLabels.Count);
            for (var column = 0; column < layout.Size && from + column < table.Count; column++)
            {
                if (!TryWeight(table[from + column], out var near))
                {
                    throw table.Error(
                        $"{Wording.Quote(table[from + column])}, in column {from + column + 1} of the matrix, is not a number.");
                }

                var weight = table[from + column] is "0" or "" ? new Weight(0)
                    : Weight.TryParse(table[from + column], draft.Reading.UsesWeights, out var given) ? given : new Weight(near);
                if (!weight.IsZero)
                {
                    cells.Add((rowLabels.Count, column, weight));
                    draft.Edges.CheckCount(cells.Count);
                }
            }

            var label = layout.HasRowLabels ? table[0].ToString() : layout.Labels?[rowLabels.Count];
            rowLabels.Add(label ?? Numerals.Text(firstNumber + rowLabels.Count));
        }

        if (rowLabels.Count < layout.Size)
        {
            throw NotSquare(table, layout, $"only {rowLabels.Count}");
        }

        foreach (var label in rowLabels)
        {
            _ = draft.Ids.Find(label) < 0
                ? draft.Vertex(label)
                : throw Wording.Error(
                    draft.Name, $"two rows of the matrix are labelled {Wording.Quote(label)}. Give each vertex its own label.");
        }

        var vertexOf = layout.Labels is { } labels ? MatchColumns(draft, labels) : null;
        foreach (var (row, column, weight) in cells)
        {
            draft.Edges.Add(row, vertexOf?[column] ?? column, weight);
        }

        return draft;
    }

    private static void CheckShape(TableReader table, MatrixLayout layout, int rowsRead)
    {
        if (rowsRead == layout.Size)
        {
            throw NotSquare(table, layout, "more");
        }

        // Where blanks separate, a missing cell shifts the others, unless the rows stop at the diagonal.
        var from = layout.HasRowLabels ? 1 : 0;
        if (table.Count - from != layout.Size && table.ToRow().Width - from is var cells
            && (cells > layout.Size || (table.Dialect.Separator == Dialect.Blanks && cells != rowsRead + 1)))
        {
            throw table.Error($"the row has {Wording.Count(cells, "weight")}, but the matrix has {layout.Size} columns.");
        }
    }

    private static BadInputException NotSquare(TableReader table, MatrixLayout layout, string rows) => table.Error(
        $"the matrix has {layout.Size} columns and {rows} rows, but that of a graph is square. " +
        "If the table lists edges, name their columns with --edge-columns.");

    /// <summary>
    /// The row of each column's label; or null where a program has respelt the labels, and only their order is left.
    /// </summary>
    private static int[]? MatchColumns(GraphDraft draft, string[] labels)
    {
        var match = new IdMatch([.. labels.Select(label => new Row(0, [label]))], 0, draft.Ids);
        if (match.Matched == labels.Length)
        {
            return match.VertexOf;
        }

        var odd = Enumerable.Range(0, labels.Length).First(column => match.VertexOf[column] != column);
        var example = $"column {Wording.Quote(labels[odd])} and row {Wording.Quote(draft.Ids[odd])}";
        if (match.VertexOf.Where((vertex, column) => vertex >= 0 && vertex != column).Any())
        {
            throw Wording.Error(
                draft.Name,
                $"the matrix's rows and columns differ in labels and in order, first at {example}. Label them alike.");
        }

        draft.Reading.Note(
            $"Rows and columns of the matrix are labelled differently, and were paired in order, such as {example}.");
        return null;
    }
}
