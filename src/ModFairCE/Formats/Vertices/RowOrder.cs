namespace ModFairCE.Formats;

/// <summary>Gives the rows of a file without ids to the vertices, by position, and says so.</summary>
internal static class RowOrder
{
    /// <summary>Whether the ids are 0, 1, 2 or 1, 2, 3 and so on, in that order.</summary>
    public static bool IsNumbered(GraphDraft draft) => Numerals.CountUp(draft.Ids.All);

    /// <summary>
    /// The id of the first row, where an edge list leaves out vertices and its numbers show how they are counted; or null.
    /// </summary>
    public static int? FirstNumber(GraphDraft draft, int rows) =>
        !draft.ListsVertices && rows > draft.Ids.Count && draft.Ids.AsNumbers() is [var least, ..] numbers
        && (least == 0 ? numbers[^1] < rows : numbers[^1] == rows) && draft.Ids.All.All(id => Spelling.Fold(id) == id)
            ? least == 0 ? 0 : 1
            : null;

    /// <summary>The vertex of each of so many rows.</summary>
    public static int[] Place(VertexTable table, GraphDraft draft, int rows)
    {
        var (count, what) = (draft.Ids.Count, table.IsLabelList ? "label" : "row");
        if (rows == count)
        {
            Note(table, draft, what);
            return [.. Enumerable.Range(0, rows)];
        }

        var first = FirstNumber(draft, rows) ?? throw Wording.Error(
            table.Name, $"it has {Wording.Count(rows, what)}, but {draft.Name} has {Wording.Vertices(count)}. Give one label " +
            $"a line for every vertex, or a table with the ids in one column and the labels in another.");
        draft.Reading.Note($"Took the {what}s of {table.Name}, in order, for the vertices {first} to {first + rows - 1}" +
            (table.HoldsClusters ? "." : $", which adds {Wording.Vertices(rows - count)} without edges."));
        return [.. Enumerable.Range(first, rows).Select(id => draft.Vertex(Numerals.Text(id)))];
    }

    private static void Note(VertexTable table, GraphDraft draft, string what)
    {
        // A format that numbers its vertices leaves no doubt about a list of labels.
        if (!(draft.ListsVertices && table.IsLabelList && IsNumbered(draft)))
        {
            var order = draft.ListsVertices ? $"the order in which {draft.Name} lists them"
                : draft.Ids.AsNumbers() is null ? "the order in which the edges first name them"
                : "ascending order of their ids";
            draft.Reading.Note($"Gave the {what}s of {table.Name} by position to the vertices, in {order}: " +
                $"{Wording.QuoteAll([.. draft.Ids.All.Take(3)])}{(draft.Ids.Count > 3 ? " and so on" : "")}. " +
                "A column of ids is safer.");
        }
    }
}
