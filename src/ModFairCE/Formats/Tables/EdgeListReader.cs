namespace ModFairCE.Formats;

/// <summary>Reads a table with a row for each edge.</summary>
internal static class EdgeListReader
{
    private const string OtherLayouts = "If each row lists a vertex and all its neighbours, give --format adjacency-list.";

    /// <summary>Returns null if the first row turns out to be a header: the file must then be read again, knowing that.</summary>
    /// <param name="table">The table.</param>
    /// <param name="hasHeader">Whether it has a header, if that is known.</param>
    /// <param name="vertices">The group file, whose ids tell a header from an edge.</param>
    public static GraphDraft? Read(TableReader table, bool? hasHeader, VertexTable? vertices)
    {
        var draft = new GraphDraft(table.Input) { ListsVertices = false, Error = table.Error };
        if (table.Sample.Count == 0)
        {
            draft.Reading.Note($"{draft.Name} holds no edges.");
            return draft;
        }

        var top = new EdgeListTop(table, hasHeader);
        var columns = new EdgeColumns(table, top, draft);
        if (ReadRows(table, top, columns, draft))
        {
            SettleRepeat(top.Header![columns.Source], top.Header[columns.Target], draft, vertices);
        }

        if (top is { FirstRow: 0 } && hasHeader is null && FirstRow.IsHeader(table, columns, draft, vertices))
        {
            return null;
        }

        VertexForms.Settle(draft);
        var count = draft.Ids.Count;
        top.Counts?.Apply(draft, table.Sample[0]);
        EdgeListPreamble.Apply(table.Input, draft);
        if (draft.Ids.Count > count)
        {
            draft.OtherOrders.Clear();
            draft.SortNumberedVertices();
        }

        DoubtfulIds.Note(draft, hasGroupFile: vertices is not null);
        return draft;
    }

    /// <summary>Reads the edges, and tells whether the header was among them again.</summary>
    private static bool ReadRows(TableReader table, EdgeListTop top, EdgeColumns columns, GraphDraft draft)
    {
        var options = draft.Reading.Options;
        var typeColumn = top.Header is null ? -1 : ColumnNames.Find(top.Header, 0, "type");
        var anyWidth = options.EdgeColumns.Count > 1 || EdgeListPreamble.IsKonect(table.Input);
        Column[] kept = options.KeepEdgeColumns ? [.. columns.Others] : [];
        var (repeatsHeader, ignored) = (false, columns.Ignored);
        draft.Edges.HasSettledWeights = columns.Dictionary < 0;
        table.Skip(top.FirstRow);
        while (table.Next())
        {
            var source = table[columns.Source];
            var target = table[columns.Target];
            if (source.IsEmpty || target.IsEmpty || (table.Count != top.Width && !anyWidth))
            {
                CheckShape(table, top, columns);
            }

            if (top.Header is { } header && source.SequenceEqual(header[columns.Source])
                && target.SequenceEqual(header[columns.Target]))
            {
                repeatsHeader = true;
                continue;
            }

            draft.Edges.Directed |= typeColumn >= 0 && table[typeColumn].Equals("directed", StringComparison.OrdinalIgnoreCase);
            var (u, v) = (draft.Vertex(source), draft.Vertex(target));
            var record = columns.Dictionary >= 0 ? draft.AddWithDictionary(u, v, table[columns.Dictionary])
                : draft.Edges.Add(u, v, WeightOf(table, columns, draft));
            foreach (var column in kept)
            {
                draft.Edges.Attributes[column.Name!][record] = table[column.Index].ToString();
            }

            if (ignored is not null && table[ignored.Index] is ['-' or '0' or 'f' or 'F' or 'n' or 'N', ..] cell
                && draft.OptionalSign(cell).Value <= 0)
            {
                draft.Reading.Note($"Ignored the column {Wording.Quote(ignored.Title)}, so every row is an edge. If it holds " +
                    $"weights, give --edge-columns {columns.Source + 1},{columns.Target + 1},{ignored.Index + 1}.");
                ignored = null;
            }
        }

        return repeatsHeader;
    }

    private static Weight WeightOf(TableReader table, EdgeColumns columns, GraphDraft draft)
    {
        var weight = columns.Weight < 0 ? default : draft.OptionalWeight(Cell(columns.Weight));
        return columns.Sign < 0 ? weight : weight.Signed(draft.OptionalSign(Cell(columns.Sign)));

        ReadOnlySpan<char> Cell(int column) => table[column] is var cell and not "-" ? cell : columns.HasMinuses ? "-" : "";
    }

    private static void CheckShape(TableReader table, EdgeListTop top, EdgeColumns columns)
    {
        var row = table.ToRow();
        if (row[columns.Source].Length == 0 || row[columns.Target].Length == 0)
        {
            throw table.Error(
                $"an edge needs two ends, but the row is {row}. List a vertex without edges in the --groups file, " +
                "and give --separator if the cells were not split as you meant.");
        }

        var (expected, model) = top.Header is null ? (table.Sample[top.FirstRow].Width, "the first row")
            : (top.Width, "the header");
        if (row.Width > expected || (row.Width < expected && top.Header is null))
        {
            throw table.Error(
                $"the row {row} has {row.Width} cells, but {model} has {expected}. Quote an id that holds the separator, " +
                $"or name the columns to read with --edge-columns. {OtherLayouts}");
        }
    }

    /// <summary>Files that were joined end to end repeat their header. It is an edge only if its words are vertices.</summary>
    private static void SettleRepeat(string source, string target, GraphDraft draft, VertexTable? vertices)
    {
        if (draft.Ids.Find(source) >= 0 || draft.Ids.Find(target) >= 0 || vertices?.Mentions(source) == true)
        {
            draft.Edges.Add(draft.Vertex(source), draft.Vertex(target));
        }
        else
        {
            draft.Reading.Note($"Passed over repeats of the header of {draft.Name}.");
        }
    }
}
