namespace ModFairCE.Formats;

/// <summary>
/// Reads the format of Large Graph Layout: a line <c># vertex</c>, then one for each neighbour, perhaps with a weight.
/// </summary>
internal static class LglReader
{
    /// <summary>
    /// Whether the lines have that shape, and the words after <c>#</c> are no mere comments above an edge list. With whole
    /// numbers
    /// throughout that cannot be told, and the file is refused.
    /// </summary>
    public static bool Recognises(string name, List<string> lines)
    {
        var rows = lines.ConvertAll(Words.Split);
        if (rows is not [["#", _], _, ..]
            || !rows.TrueForAll(row => row is ["#", _] or [not ['#', ..]] || (row.Length == 2 && Numerals.IsNumber(row[1]))))
        {
            return false;
        }

        var (heads, others) = (rows.FindAll(row => row[0] == "#").ConvertAll(row => row[1]), rows.FindAll(row => row[0] != "#"));
        var areVertices = others.Exists(row => heads.Contains(row[0]));
        var areNumbers = others.TrueForAll(row => Numerals.IsNumber(row[0]));
        if (heads.Distinct().Count() < heads.Count || heads.TrueForAll(Numerals.IsNumber) != areNumbers
            || (heads.Count < 2 && !areVertices))
        {
            return false;
        }

        var mayBeEdges = others.TrueForAll(row => row.Length == 2 && Numerals.TryCount(row[1], out _));
        return mayBeEdges && areNumbers && areVertices
            ? throw Wording.Error(name, "it could be LGL, where '#' names a vertex, or an edge list with comments. " +
                "Give --format lgl or --format edge-list.")
            : !mayBeEdges || areVertices;
    }

    public static GraphDraft Read(TextInput input)
    {
        var draft = new GraphDraft(input) { ListsVertices = false };
        var (words, vertex) = (new List<ReadOnlyMemory<char>>(), -1);
        while (input.TryReadLine(out var line))
        {
            Words.Split(line, words);
            if (line.Span.Trim() is ['#', .. var head])
            {
                vertex = draft.Vertex(head.Trim());
            }
            else if (words.Count > 2 || (words.Count > 0 && vertex < 0))
            {
                throw input.Error(
                    "LGL has a line '# vertex', then a neighbour and perhaps a weight on each line. Check --format.");
            }
            else if (words.Count > 0)
            {
                draft.Edges.Add(vertex, draft.Vertex(words[0].Span), words.Count == 2 ? draft.Weight(words[1].Span) : default);
            }
        }

        VertexForms.Settle(draft);
        return draft;
    }
}
