namespace ModFairCE.Formats;

/// <summary>
/// Reads networkx's multiline adjacency list: a vertex with its number of neighbours, then a line for each of those, which ends
/// with the edge's attributes.
/// </summary>
internal static class MultilineListReader
{
    public static bool Recognises(TextInput input) => AdjacencyListReader.IsFromNetworkx(input) && input.Head.Contains('{');

    public static GraphDraft Read(TextInput input)
    {
        var draft = new GraphDraft(input) { ListsVertices = false };
        var (vertex, awaited) = (-1, 0L);
        while (input.TryReadLine(out var memory))
        {
            var line = memory.Span.Trim();
            if (line.IsEmpty || (vertex < 0 && line[0] == '#'))
            {
                continue;
            }

            var cut = awaited > 0 ? line.IndexOf(" {") : line.LastIndexOf(' ');
            if (awaited > 0 && cut > 0)
            {
                awaited--;
                draft.AddWithDictionary(vertex, draft.Vertex(line[..cut]), line[(cut + 1)..]);
            }
            else if (cut > 0 && Numerals.TryCount(line[(cut + 1)..], out awaited))
            {
                vertex = draft.Vertex(line[..cut]);
            }
            else
            {
                throw input.Error("a multiline adjacency list has a vertex with its degree, then each neighbour with its " +
                    $"attributes in braces. {Wording.Quote(line)} is out of place. Export the graph again.");
            }
        }

        draft.SortNumberedVertices();
        return awaited == 0 ? draft : throw input.Error("the last vertex lacks neighbours. The file may be cut short.");
    }
}
