namespace ModFairCE.Formats;

/// <summary>
/// Reads the Trivial Graph Format: a line for each vertex, a line <c>#</c>, and a line for each edge, with any labels.
/// </summary>
internal static class TgfReader
{
    // Fewer lines than this are the whole file.
    private const int FewestUnmarked = 200;

    /// <summary>
    /// Whether the lines above a <c>#</c> begin with distinct ids, and go on with words that are no other's id. If the first
    /// lines
    /// have no <c>#</c>, those words must be no mere numbers either.
    /// </summary>
    public static bool MayBe(List<string> lines)
    {
        var mark = lines.FindIndex(line => line.Trim() == "#");
        if (mark == 0 || (mark < 0 && (lines.Count < FewestUnmarked || IsEdge(Words.Split(lines[^1])))))
        {
            return false;
        }

        var rows = lines[..(mark < 0 ? lines.Count : mark)].ConvertAll(Words.Split);
        var ids = rows.Select(words => words[0]).ToHashSet();
        return ids.Count == rows.Count && !ids.Any(id => id is ['#' or '%', ..])
            && 2 * rows.Count(words => words.Length == 2 && words[1] != words[0] && ids.Contains(words[1])) < rows.Count;

        static bool IsEdge(string[] words) =>
            words[0].Contains(',') || (words is [var u, var v, ..] && u != v && Numerals.IsNumber(v));
    }

    /// <param name="input">The file.</param>
    /// <param name="isTrial">Whether it is still in doubt, so that an edge must name only listed vertices.</param>
    public static GraphDraft Read(TextInput input, bool isTrial = false)
    {
        var draft = new GraphDraft(input);
        var (words, inEdges) = (new List<ReadOnlyMemory<char>>(), false);
        while (input.TryReadLine(out var line))
        {
            Words.Split(line, words);
            var (ends, count) = (inEdges ? 2 : 1, draft.Ids.Count);
            if (words.Count == 0 || (words is [{ Span: "#" }] && (inEdges = true)))
            {
                continue;
            }

            var label = words.Count > ends ? string.Join(' ', words[ends..]) : null;
            if (!inEdges)
            {
                var vertex = draft.Declared.Add(words[0].Span);
                (draft.Attribute("label")[vertex], draft.Attribute("label").IsName) = (label, true);
            }
            else if (words.Count > 1)
            {
                var record = draft.Edges.Add(draft.Vertex(words[0].Span), draft.Vertex(words[1].Span));
                draft.Edges.Attributes["label"][record] = label;
            }

            if (words.Count < ends || (isTrial && inEdges != (draft.Ids.Count == count)))
            {
                throw input.Error("below the line '#', each line of TGF is an edge between two listed vertices.");
            }
        }

        draft.TakeIdsFrom(["label"], oldName: "id");
        return draft.Edges.Count > 0 || !isTrial ? draft : throw input.Error("TGF has edges below a line '#'.");
    }
}
