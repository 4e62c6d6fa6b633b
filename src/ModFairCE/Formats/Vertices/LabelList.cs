namespace ModFairCE.Formats;

/// <summary>
/// Gives the vertices, in their order, the labels of a file that has one on each line. A Pajek partition is one.
/// </summary>
internal static class LabelList
{
    public static AttributeColumn Join(VertexTable table, GraphDraft draft)
    {
        var rows = table.Rows;
        var headerRows = table.Source is null ? 0 : CountHeaderRows(table, table.Source, draft);
        var name = headerRows > 0 && !rows[headerRows - 1][0].StartsWith('*')
            ? rows[headerRows - 1][0]
            : table.Names?[0] ?? (table.HoldsClusters ? "cluster" : "group");
        var firstLine = headerRows > 0 ? rows[headerRows - 1].Line + 1 : (table.Source?.CommentedHeader?.Line ?? 0) + 1;
        rows = rows[headerRows..];

        // A blank line is a vertex of no group only if the labels are too few without it.
        var blanksCount = rows.Count > 0 && rows.Count < draft.Ids.Count
            && rows[^1].Line - firstLine < draft.Ids.Count && table.Source?.Input.Line - firstLine + 1 >= draft.Ids.Count;
        var vertexOf = RowOrder.Place(table, draft, blanksCount ? draft.Ids.Count : rows.Count);
        var column = new AttributeColumn(name, 1);
        for (var i = 0; i < rows.Count; i++)
        {
            column[vertexOf[blanksCount ? rows[i].Line - firstLine : i]] = rows[i][0];
        }

        return column;
    }

    private static int CountHeaderRows(VertexTable table, TableReader source, GraphDraft draft)
    {
        var rows = table.Rows;
        var pajek = TableTop.FindHeader(rows, row => row[0].StartsWith("*vertices", StringComparison.OrdinalIgnoreCase));
        if (pajek >= 0)
        {
            return pajek + 1;
        }

        if (draft.Reading.Options.GroupsHeader is { } given)
        {
            return given ? 1 : 0;
        }

        var named = TableTop.FindHeader(rows, row => ColumnNames.IsGroup(row[0]) || row[0] == draft.Reading.Options.GroupBy
            || ColumnNames.ClusterRank(row[0]) > 1);
        if (named >= 0 && IsUnique(named))
        {
            source.NoteTitle(named);
            return named + 1;
        }

        if (rows.Count != draft.Ids.Count + 1 || !IsUnique(0))
        {
            return 0;
        }

        draft.Reading.Note($"Took {rows[0]} for the header of {table.Name}. If it is a label, {table.HeaderRemedy}.");
        return 1;

        bool IsUnique(int index) =>
            rows.FindLastIndex(row => row[0].Equals(rows[index][0], StringComparison.OrdinalIgnoreCase)) == index;
    }
}
