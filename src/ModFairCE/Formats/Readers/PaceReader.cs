namespace ModFairCE.Formats;

/// <summary>Reads the format of the PACE challenges, and its forerunner from DIMACS, whose edges begin with 'e'.</summary>
internal static class PaceReader
{
    public static bool IsComment(ReadOnlySpan<char> line) => line.TrimStart() is [] or ['c' or 'C' or '#' or '%', ..];

    public static bool IsHeader(string[] words) =>
        words is ["p" or "P", var problem, var n, var m] && !Numerals.IsNumber(problem) && Numerals.IsNumber(n)
            && Numerals.IsNumber(m);

    public static GraphDraft Read(TextInput input)
    {
        var draft = new GraphDraft(input);
        var (vertices, edges) = ReadHeader(input);
        var headerLine = input.Line;
        draft.CheckVertexCount(vertices);
        var words = new List<ReadOnlyMemory<char>>();
        while (input.TryReadLine(out var line))
        {
            if (IsComment(line.Span))
            {
                continue;
            }

            Words.Split(line, words);
            if (words[0].Span is "n")
            {
                // DIMACS marks a source or a sink so, or gives a vertex a weight.
                continue;
            }

            var first = words[0].Span is "e" or "a" ? 1 : 0;
            if (words.Count != first + 2 && (first == 0 || words.Count != 4))
            {
                throw input.Error($"an edge is two vertex numbers, but the line is {Wording.Quote(line.Span)}.");
            }

            var weight = words.Count == 4 ? draft.Weight(words[3].Span) : default;
            draft.Edges.Add(draft.Numbered(words[first].Span, vertices), draft.Numbered(words[first + 1].Span, vertices), weight);
        }

        draft.CheckEdgeCount(edges, headerLine);
        draft.NumberVertices(vertices);
        return draft;
    }

    private static (long Vertices, long Edges) ReadHeader(TextInput input)
    {
        while (input.TryReadLine(out var line))
        {
            if (!IsComment(line.Span))
            {
                return Words.Split(line.ToString()) is var words && IsHeader(words)
                    && Numerals.TryCount(words[2], out var vertices) && Numerals.TryCount(words[3], out var edges)
                    ? (vertices, edges)
                    : throw input.Error($"a PACE file begins with 'p cep VERTICES EDGES', not {Wording.Quote(line.Span)}. " +
                        "If it is in another format, give --format.");
            }
        }

        throw Wording.Error(input.Name, "it has no line 'p cep VERTICES EDGES', with which a PACE file begins.");
    }
}
