namespace ModFairCE.Formats;

/// <summary>Pairs the columns of a matrix with its rows, and refuses one whose two sides are different things.</summary>
internal static class MatrixLabels
{
    public static void AddRows(GraphDraft draft, List<string> labels)
    {
        foreach (var label in labels)
        {
            _ = draft.Ids.Find(label) < 0
                ? draft.Vertex(label)
                : throw Wording.Error(draft.Name,
                    $"two rows are labelled {Wording.Quote(label)}. Give each vertex its own label.");
        }
    }

    /// <param name="draft">The graph, whose vertices are the rows.</param>
    /// <param name="cells">The cells that are not 0.</param>
    /// <param name="labels">The labels of the columns, if they have any.</param>
    public static void AddCells(GraphDraft draft, List<(int Row, int Column, Weight Weight)> cells, string[]? labels)
    {
        draft.Edges.ListedTwice = true;
        var vertexOf = labels is null ? null : MatchColumns(draft, labels, cells);
        foreach (var (row, column, weight) in cells)
        {
            draft.Edges.Add(row, vertexOf?[column] ?? column, weight);
        }
    }

    /// <summary>
    /// The row of each column's label; or null where a program has respelt the labels, and only their order is left.
    /// </summary>
    private static int[]? MatchColumns(GraphDraft draft, string[] labels, List<(int Row, int Column, Weight Weight)> cells)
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

        if (draft.Reading.Options.Format != GraphFormat.Matrix && !HasOneMode(draft.Ids.All, labels, cells))
        {
            throw Wording.Error(draft.Name, $"{OtherTables.TwoMode} If {example} are one vertex, give --format matrix.");
        }

        draft.Reading.Note(
            $"Rows and columns of the matrix are labelled differently, and were paired in order, such as {example}.");
        return null;
    }

    /// <summary>
    /// Whether the labels are respelt, the cells symmetric, or one side merely numbered and the diagonal uniform.
    /// </summary>
    private static bool HasOneMode(IReadOnlyList<string> rows, string[] columns, List<(int Row, int Column, Weight Weight)> cells)
    {
        var places = cells.Select(cell => (cell.Row, cell.Column)).ToHashSet();
        var loops = places.Count(place => place.Row == place.Column);
        var respelt = rows.Zip(columns).Count(pair => IsRespelt(ColumnNames.Plain(pair.First), ColumnNames.Plain(pair.Second)));
        return 2 * respelt > rows.Count
            || (places.Count > loops && places.All(place => places.Contains((place.Column, place.Row))))
            || ((loops == 0 || loops == rows.Count) && (AreMadeUp(rows) || AreMadeUp(columns)));

        static bool IsRespelt(string row, string column) => row.StartsWith(column, StringComparison.Ordinal)
            || column.StartsWith(row, StringComparison.Ordinal) || column == "x" + row || column == "v" + row;

        static bool AreMadeUp(IReadOnlyList<string> labels)
        {
            var plain = labels.Select(ColumnNames.Plain).ToList();
            return plain[0].TrimEnd('0', '1') is var stem and ("" or "v" or "x" or "var" or "col" or "column" or "unnamed")
                && Numerals.CountUp(plain.ConvertAll(label => ColumnNames.Without(label, stem)));
        }
    }
}
