namespace ModFairCE.Formats;

/// <summary>Reads METIS: the numbers of vertices and edges, then a line for each vertex with its neighbours.</summary>
internal static class MetisReader
{
    /// <summary>Whether the first lines allow it. With two neighbours on each, there must be as many edges as vertices.</summary>
    public static bool MayBe(List<string> lines)
    {
        var rows = lines.FindAll(line => line.TrimStart()[0] != '%');
        return rows.Count > 1 && Words.Split(rows[0]) is { Length: >= 2 and <= 4 } top
            && Numerals.TryCount(top[0], out var n) && Numerals.TryCount(top[1], out var m) && m > 0 && n >= rows.Count - 1
            && (n == m || rows.Exists(row => Words.Split(row).Length != top.Length));
    }

    public static GraphDraft Read(TextInput input)
    {
        var draft = new GraphDraft(input);
        var words = new List<ReadOnlyMemory<char>>();
        var top = Words.ReadLine(input, words) ? Words.Copy(words) : [];
        var (code, constraints, headerLine) = (top.ElementAtOrDefault(2)?.PadLeft(3, '0') ?? "000", 1L, input.Line);
        if (top.Length is < 2 or > 4 || !Numerals.TryCount(top[0], out var n) || !Numerals.TryCount(top[1], out var m)
            || code.Length > 3 || code.AsSpan().ContainsAnyExcept('0', '1')
            || (top.Length == 4 && !Numerals.TryCount(top[3], out constraints)))
        {
            throw input.Error(
                "METIS begins with the numbers of vertices and edges, and perhaps a code such as 001. Check --format.");
        }

        draft.CheckVertexCount(n);
        draft.Edges.ListedTwice = true;

        // A vertex's size and weights come before its neighbours.
        var skipped = (code[0] == '1' ? 1 : 0) + (code[1] == '1' ? (int)Math.Min(constraints, int.MaxValue - 1) : 0);
        var (step, vertex, unanswered) = (code[2] == '1' ? 2 : 1, 0, new HashSet<Edge>());
        while (input.TryReadLine(out var line))
        {
            Words.Split(line, words);
            if (line.Span.TrimStart() is ['%', ..] || (vertex >= n && words.Count == 0))
            {
                continue;
            }

            if (vertex >= n || words.Count < skipped || (words.Count - skipped) % step != 0)
            {
                throw input.Error(vertex >= n ? $"METIS has a line for each vertex, and this is one more than {n}."
                    : "a number is missing.");
            }

            for (var i = skipped; i < words.Count; i += step)
            {
                var other = draft.Numbered(words[i].Span, n);
                if (other <= vertex ? !unanswered.Remove(new Edge(other, vertex)) : !unanswered.Add(new Edge(vertex, other)))
                {
                    throw input.Error(
                        $"METIS lists each edge once under both its ends, but not that of {vertex + 1} and {other + 1}.");
                }

                draft.Edges.Add(vertex, other, step == 2 ? draft.Weight(words[i + 1].Span) : default);
            }

            vertex++;
        }

        if (unanswered.Count > 0 || draft.Edges.Count != 2 * m)
        {
            throw Wording.Error(
                input.Name, headerLine, $"it announces {Wording.Count(m, "edge")}, which METIS lists under both their ends, " +
                $"but has {Wording.Number(draft.Edges.Count)} entries, {unanswered.Count} one way only. It may be cut short.");
        }

        // Editors take off the empty lines of the last vertices, but a header alone must not bring millions.
        draft.NumberVertices(n <= 2L * vertex
            ? n
            : throw input.Error($"the file has lines for only {vertex} of its {n} vertices."));
        return draft;
    }
}
