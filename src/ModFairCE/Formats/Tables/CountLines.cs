namespace ModFairCE.Formats;

/// <summary>The numbers of vertices and edges above an edge list, on a line or two that are narrower than its rows.</summary>
/// <param name="Rows">How many rows they take.</param>
/// <param name="First">The number of vertices or, if it stands alone, perhaps that of the edges.</param>
/// <param name="Edges">The number of edges, if it follows.</param>
internal sealed record CountLines(int Rows, long First, long? Edges)
{
    public static CountLines? Find(List<Row> rows)
    {
        if (rows is not [var top, var next, _, ..] || !Numerals.TryCount(top[0], out var first))
        {
            return null;
        }

        var counts = (top.Width, next.Width) switch
        {
            (1, 1) when Numerals.TryCount(next[0], out var edges) => new CountLines(2, first, edges),
            (1, _) => new CountLines(1, first, null),
            (2, > 2) when Numerals.TryCount(top[1], out var edges) => new CountLines(1, first, edges),
            _ => null,
        };
        return counts is not null && rows[^1].Width > top.Width
            && rows[counts.Rows..].TrueForAll(row => row.Width == rows[^1].Width)
            ? counts
            : null;
    }

    /// <summary>Checks the counts against what was read, and adds the vertices that no edge names.</summary>
    public void Apply(GraphDraft draft, Row top)
    {
        var numbers = draft.Ids.AsNumbers();
        var (least, most) = numbers is [_, ..] ? (numbers.Min(), numbers.Max()) : (1, draft.Ids.Count);
        var countsVertices = most <= First - (least == 0 ? 1 : 0);
        var countsEdges = Edges is null && First == draft.Edges.Count && First > most + (least == 0 ? 1 : 0);
        if (!countsVertices && !countsEdges && First != draft.Ids.Count && !(Edges is null && First == draft.Edges.Count))
        {
            throw Wording.Error(draft.Name, top.Line, $"{top} is neither an edge like the others nor the number of " +
                "vertices or edges. " +
                "Give --header yes to pass over it, or --format adjacency-list.");
        }

        if (Edges is { } edges && 2 * edges != draft.Edges.Count)
        {
            draft.CheckEdgeCount(edges, top.Line);
        }

        var before = draft.Ids.Count;
        if (countsVertices && !countsEdges && numbers is not null)
        {
            draft.CheckVertexCount(First);
            for (var id = least == 0 ? 0 : 1; draft.Ids.Count < First; id++)
            {
                draft.Vertex(Numerals.Text(id));
            }
        }

        draft.Reading.Note($"Took {top} in {draft.Name} for a count, not an edge" +
            (draft.Ids.Count > before ? $", and added {Wording.Vertices(draft.Ids.Count - before)} without edges." : "."));
    }
}
