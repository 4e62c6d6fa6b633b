namespace ModFairCE.Formats;

/// <summary>Joins a table of vertices to a graph by their ids.</summary>
internal sealed class VertexJoin(VertexTable table, GraphDraft draft)
{
    private readonly VertexColumns columns = new(table, draft);

    public List<AttributeColumn> Attributes()
    {
        var idColumn = columns.Match?.Column;
        var attributes = new List<AttributeColumn>();
        for (var column = 0; column < columns.Width; column++)
        {
            if (column != idColumn)
            {
                // The column that a header leaves unnamed holds a data frame's row numbers.
                attributes.Add(
                    new AttributeColumn(columns.NameOf(column), column + 1) { IsName = columns.Header?[column] is "" });
            }
        }

        if (columns.Match is { } match)
        {
            CheckNumbering(match);
            JoinByIds(match, attributes);
            return attributes;
        }

        foreach (var (row, vertex) in columns.Rows.Zip(RowOrder.Place(table, draft, columns.Rows.Count)))
        {
            attributes.ForEach(attribute => attribute[vertex] = row[attribute.Number - 1]);
        }

        return attributes;
    }

    private void JoinByIds(IdMatch match, List<AttributeColumn> attributes)
    {
        var (before, count) = (draft.Ids.Count, CountRowsAboveFooter(match));
        var (rowOf, areNumbers) = (new Dictionary<int, Row>(), draft.Ids.AsNumbers() is [_, ..]);
        var current = columns.Header;
        draft.Error = cause => Wording.Error(table.Name, current?.Line ?? 1, cause);
        for (var i = 0; i < count; i++)
        {
            current = columns.Rows[i];
            var id = current[match.Column];
            var vertex = match.VertexOf[i] is var known and >= 0
                ? known
                : draft.Vertex((areNumbers ? Numerals.WholeForm(id) : null) ?? id);
            if (!rowOf.TryAdd(vertex, current))
            {
                CheckRepeat(id, rowOf[vertex], current, attributes);
                continue;
            }

            foreach (var attribute in attributes)
            {
                attribute[vertex] = current[attribute.Number - 1];
            }
        }

        draft.OtherOrders.Add(($"the order of {table.Name}", [.. rowOf.Keys]));
        if (draft.Ids.Count > before)
        {
            List<string> added = [.. draft.Ids.All.Skip(before)];
            draft.Reading.Note(table.HoldsClusters
                ? $"Passed over {Wording.Vertices(added.Count)} of {table.Name} that the graph lacks: {Wording.QuoteAll(added)}."
                : $"Added {Wording.Vertices(added.Count)} without edges from {table.Name}: {Wording.QuoteAll(added)}.");
        }
    }

    /// <summary>
    /// A last row that is no vertex of the graph is a footer if it holds totals, or a remark without separators.
    /// </summary>
    private int CountRowsAboveFooter(IdMatch match)
    {
        var count = columns.Rows.Count;
        for (; count > 0 && match.VertexOf[count - 1] < 0 && IsFooter(columns.Rows[count - 1]); count--)
        {
            draft.Reading.Note($"Passed over the footer of {table.Name}: {columns.Rows[count - 1]}.");
        }

        return count;

        static bool IsFooter(Row row) => (row.Cells is [var remark] && remark.Contains(' ')) || ColumnNames.IsTotal(row[0]);
    }

    /// <summary>A vertex may be listed twice if the two rows agree on what is used of them.</summary>
    private void CheckRepeat(string id, Row first, Row again, List<AttributeColumn> attributes)
    {
        var used = draft.Reading.Options.GroupBy is { } name ? ColumnNames.Find(columns.Header, columns.Width, name) : -1;
        foreach (var column in used >= 0 ? [used] : attributes.ConvertAll(attribute => attribute.Number - 1))
        {
            if (!first[column].Equals(again[column], StringComparison.OrdinalIgnoreCase))
            {
                throw draft.Error(
                    $"the vertex {Wording.Quote(id)} has {Wording.Quote(again[column])} here, " +
                    $"but {Wording.Quote(first[column])} " +
                    $"{(first.Line > 0 ? $"on line {first.Line}" : "before")}. " +
                    (table.HoldsClusters ? "Clusters cannot overlap." : "Keep one row for each vertex."));
            }
        }

        draft.Reading.Note($"Merged rows of {table.Name} that repeat a vertex.");
    }

    /// <summary>Ids from 0 in one file and from 1 in the other match nearly everywhere, and are wrong everywhere.</summary>
    private void CheckNumbering(IdMatch match)
    {
        if (match.Matched != draft.Ids.Count - 1 || columns.Rows.Count != draft.Ids.Count
            || draft.Reading.Options.IdColumn is not null
            || Array.IndexOf(match.VertexOf, -1) is not (>= 0 and var extraRow))
        {
            return;
        }

        var (extra, missing) =
            (Spelling.Fold(columns.Rows[extraRow][match.Column]), draft.Ids[Array.IndexOf(match.IsListed, false)]);
        var count = Numerals.Text(draft.Ids.Count);
        if ((extra == "0" && missing == count) || (missing == "0" && extra == count))
        {
            throw Wording.Error(table.Name, $"it lists the vertex {extra} and not {missing}, so it seems to count from " +
                $"{(extra == "0" ? "0 and the graph from 1" : "1 and the graph from 0")}. Renumber it" +
                (table.HoldsClusters ? "." : ", or give --id-column to take it as it is."));
        }
    }
}
