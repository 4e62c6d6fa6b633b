namespace ModFairCE.Formats;

/// <summary>Looks again at a first row that was read as an edge, now that all the others are known.</summary>
internal static class FirstRow
{
    // Among more rows than this, in no order, 0,1 hardly comes first by chance.
    private const int FewestShuffled = 10;

    public static bool IsHeader(TableReader table, EdgeColumns columns, GraphDraft draft, VertexTable? vertices)
    {
        var (first, others) = (table.Sample[0], draft.Edges.Count - 1);
        if (others > 3 && Numerals.TryCount(first[0], out var n) && Numerals.TryCount(first[1], out var m) && first.Width == 2
            && (m == others || m == others / 2.0) && draft.Ids.Count - 2 <= n && draft.Ids.AsNumbers() is { } ids
            && ids.Skip(2).All(id => id <= n) && (m > n ? !Reappears(draft, 1) : !Reappears(draft, 0)))
        {
            throw Wording.Error(draft.Name, first.Line, $"{first} may be the numbers of vertices and edges, and not an edge. " +
                "Give --header yes to pass over it, or --header no to read it as an edge.");
        }

        if (others > 2 && first.Cells is [var rows, var across, var entries] && rows == across && Numerals.TryCount(rows, out n)
            && entries == Numerals.Text(others) && draft.Ids.AsNumbers() is { } all && all.All(id => id >= 1 && id <= n))
        {
            throw Wording.Error(draft.Name, first.Line, $"{first} may be the size of a sparse matrix, and not a loop. " +
                "Give --format matrix-market, or --header no to read it as an edge.");
        }

        if (others > 2 && first[0] == "0" && Numerals.CountUp(first.Cells) && table.Dialect.Separator != Dialect.Blanks
            && columns.Source == 0 && !Reappears(draft, 0))
        {
            return NumbersColumns(table, draft, vertices);
        }

        if (others < 2 || draft.Ids.Count < 2 || Numerals.IsNumber(draft.Ids[0]) || Reappears(draft, 0) || Reappears(draft, 1))
        {
            return false;
        }

        if (vertices is not null && (vertices.Mentions(draft.Ids[0]) || vertices.Mentions(draft.Ids[1])))
        {
            return false;
        }

        if (vertices is { IsLabelList: false } || ColumnNames.IsId(draft.Ids[0]))
        {
            return true;
        }

        draft.Reading.Note($"Read the first row of {draft.Name}, {first}, as an edge. If it is a header, give --header yes.");
        return false;
    }

    /// <summary>Whether 0,1 is pandas' header, where no other edge names 0.</summary>
    private static bool NumbersColumns(TableReader table, GraphDraft draft, VertexTable? vertices)
    {
        var last = draft.Ids[draft.Ids.Count - 1];
        if (vertices is { IsLabelList: false } && vertices.Mentions(last))
        {
            // A group file that has a vertex 0 has it in the same column as the others.
            var column = vertices.Rows.Select(row => Array.IndexOf(row.Cells, last)).Where(at => at >= 0).Min();
            return !vertices.Rows.Exists(row => row[column] == "0" && !Numerals.CountUp(row.Cells));
        }

        // Numbers that go on from 0 and 1 in ascending order are what an edge list of them would look like.
        var (first, goOn) = (table.Sample[0], Reappears(draft, 1) || draft.Ids.Find("2") >= 0);
        if (goOn && table.Sample.Count > FewestShuffled && !Column.Of(table.Sample, 0, null).IsSorted
            && !Column.Of(table.Sample, 1, null).IsSorted)
        {
            throw Wording.Error(draft.Name, first.Line, $"{first} may be the header that pandas gives to unnamed columns, " +
                "since no other edge names 0. Give --header yes to pass over it, or --header no to read it as an edge.");
        }

        if (goOn)
        {
            draft.Reading.Note($"Read the first row of {draft.Name}, {first}, as an edge. If it is a header, give --header yes.");
        }

        return !goOn;
    }

    private static bool Reappears(GraphDraft draft, int vertex)
    {
        var seen = 0;
        foreach (var (u, v) in draft.Edges.Ends)
        {
            if ((u == vertex || v == vertex) && ++seen > 1)
            {
                return true;
            }
        }

        return false;
    }
}
