namespace ModFairCE.Formats;

/// <summary>Reads Cytoscape's SIF, an adjacency list with a relation between each vertex and its neighbours.</summary>
internal static class SifReader
{
    public static bool Recognises(InputFile file) => FileName.Extension(file.Name) == ".sif";

    public static GraphDraft Read(TextInput input)
    {
        // Ids may hold spaces only in a file that has tabs.
        var separator = input.Reading.Options.Separator ?? (input.Head.Contains('\t') ? '\t' : Dialect.Blanks);
        using var table = new TableReader(input, separator);
        var draft = new GraphDraft(input) { ListsVertices = false, Error = table.Error };
        AdjacencyListReader.SkipHeader(table);
        while (table.Next())
        {
            if (table.ToRow() is { Width: 2 } row)
            {
                throw table.Error($"a row of SIF is a vertex, a relation and its targets, but this is {row}. " +
                    "If it is an edge, give --format edge-list.");
            }

            var vertex = draft.Vertex(table[0]);
            for (var i = 2; i < table.Count; i++)
            {
                if (!table[i].IsEmpty)
                {
                    draft.Edges.Add(vertex, draft.Vertex(table[i]), new Weight(Weight.OfSign(table[1])));
                }
            }
        }

        draft.SortNumberedVertices();
        return draft;
    }
}
