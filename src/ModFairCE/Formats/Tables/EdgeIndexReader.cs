namespace ModFairCE.Formats;

/// <summary>
/// Reads an edge list that lies on its side, as PyTorch Geometric's does: a row of sources and a row of targets.
/// </summary>
internal static class EdgeIndexReader
{
    /// <summary>The graph, or null if the table is no such thing.</summary>
    public static GraphDraft? TryRead(TableReader table)
    {
        if (!table.SampleIsAll || table.Sample.Count is not (2 or 3))
        {
            return null;
        }

        // pandas numbers the columns, and perhaps the two rows.
        var (rows, top) = (table.Sample[^2..], table.Sample[0]);
        var hasLabels = top[0].Length == 0 || EndNames.FindEnds(new Row(0, [rows[0][0], rows[1][0]])) is not null;
        var ends = rows.ConvertAll(row => row.Cells[(hasLabels ? 1 : 0)..Math.Max(1, row.Width)]);
        if ((table.Sample.Count == 3 && !Numerals.CountUp(top.Cells[(hasLabels ? 1 : 0)..])) || !Fits(ends[0], ends[1]))
        {
            return null;
        }

        var draft = new GraphDraft(table.Input) { ListsVertices = false };
        foreach (var (source, target) in ends[0].Zip(ends[1]))
        {
            draft.Edges.Add(draft.Vertex(source), draft.Vertex(target));
        }

        draft.Reading.Note($"Read {draft.Name} as an edge index: each column is an edge.");
        VertexForms.Settle(draft);
        return draft;
    }

    /// <summary>Whether two rows are too long for two edges, or list each edge both ways, and hold ids and few loops.</summary>
    public static bool Fits(string[] sources, string[] targets)
    {
        if (sources.Length != targets.Length || sources.Length < EndsChoice.PlainWidth)
        {
            return false;
        }

        var (a, b) = (new Column(0, null, [.. sources]), new Column(1, null, [.. targets]));
        var pairs = a.Keys.Zip(b.Keys).ToHashSet();
        return a.Kind == b.Kind && (a.Kind == CellKind.Whole ? a.Least >= 0 && b.Least >= 0
                : a.Values.Overlaps(b.Values) && !sources.Any(Numerals.IsNumber))
            && a.Values.Union(b.Values).Count() > 2 && 2 * pairs.Count(pair => pair.First == pair.Second) <= pairs.Count
            && (sources.Length > EndsChoice.PlainWidth || pairs.All(pair => pairs.Contains((pair.Second, pair.First))));
    }
}
