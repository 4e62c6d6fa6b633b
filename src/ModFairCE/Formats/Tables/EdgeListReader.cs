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

        var layout = new EdgeListLayout(table, hasHeader);
        var typeColumn = layout.Header is null ? -1 : ColumnNames.Find(layout.Header, 0, "type");
        var anyWidth = draft.Reading.Options.EdgeColumns.Count > 0 || EdgeListPreamble.IsKonect(table.Input);
        var repeatsHeader = false;
        table.Skip(layout.FirstRow);
        while (table.Next())
        {
            var source = table[layout.Source];
            var target = table[layout.Target];
            if (source.IsEmpty || target.IsEmpty || (table.Count != layout.Width && !anyWidth))
            {
                CheckShape(table, layout);
            }

            if (layout.Header is { } header && source.SequenceEqual(header[layout.Source])
                && target.SequenceEqual(header[layout.Target]))
            {
                repeatsHeader = true;
                continue;
            }

            draft.Edges.Directed |= typeColumn >= 0 && table[typeColumn].Equals("directed", StringComparison.OrdinalIgnoreCase);
            var weight = layout.Weight < 0 ? default : draft.OptionalWeight(Words.WeightIn(table[layout.Weight]));
            draft.Edges.Add(draft.Vertex(source), draft.Vertex(target), weight);
        }

        if (repeatsHeader)
        {
            SettleRepeat(layout.Header![layout.Source], layout.Header[layout.Target], draft, vertices);
        }

        if (layout.Header is null && hasHeader is null && FirstRowIsHeader(table.Sample[0], draft, vertices))
        {
            return null;
        }

        EdgeListPreamble.Apply(table.Input, draft);
        draft.SortNumberedVertices();
        DoubtfulIds.Note(draft, hasGroupFile: vertices is not null);
        return draft;
    }

    private static void CheckShape(TableReader table, EdgeListLayout layout)
    {
        var row = table.ToRow();
        if (row[layout.Source].Length == 0 || row[layout.Target].Length == 0)
        {
            throw table.Error(
                $"an edge needs two ends, but the row is {row}. List a vertex without edges in the --groups file, " +
                "and give --separator if the cells were not split as you meant.");
        }

        var (expected, model) = layout.Header is null ? (table.Sample[0].Width, "the first row") : (layout.Width, "the header");
        if (row.Width > expected || (row.Width < expected && layout.Header is null))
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

    /// <summary>Looks again at a first row that was read as an edge, now that all the others are known.</summary>
    private static bool FirstRowIsHeader(Row first, GraphDraft draft, VertexTable? vertices)
    {
        var others = draft.Edges.Count - 1;
        if (others > 3 && Numerals.TryCount(first[0], out var n) && Numerals.TryCount(first[1], out var m) && first.Width == 2
            && (m == others || m == others / 2.0) && draft.Ids.Count - 2 <= n && draft.Ids.AsNumbers() is { } ids
            && ids.Skip(2).All(id => id <= n) && (m > n ? !Reappears(draft, 1) : !Reappears(draft, 0)))
        {
            throw Wording.Error(draft.Name, first.Line, $"{first} may be the numbers of vertices and edges, and not an edge. " +
                "Give --header yes to pass over it, or --header no to read it as an edge.");
        }

        if (others > 2 && first.Cells is [var rows, var columns, var entries] && rows == columns && Numerals.TryCount(rows, out n)
            && entries == Numerals.Text(others) && draft.Ids.AsNumbers() is { } all && all.All(id => id >= 1 && id <= n))
        {
            throw Wording.Error(draft.Name, first.Line, $"{first} may be the size of a sparse matrix, and not a loop. " +
                "Give --format matrix-market, or --header no to read it as an edge.");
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
