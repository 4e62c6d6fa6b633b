namespace ModFairCE.Formats;

/// <summary>Points out the ids of an edge list that may not be the vertices that were meant.</summary>
internal static class DoubtfulIds
{
    public static void Note(GraphDraft draft, bool hasGroupFile)
    {
        var ids = draft.Ids;
        var texts = ids.AreSmallNumbers ? [] : ids.All;
        if (ids.FindLookalikes() is var (a, b))
        {
            draft.Reading.Note($"Ids are text: {Wording.Quote(a)} and {Wording.Quote(b)} are different vertices.");
        }

        if (texts.FirstOrDefault(id => Spelling.MeansMissing(id)) is { } odd)
        {
            draft.Reading.Note($"{Wording.Quote(odd)} in {draft.Name} was read as a vertex. If it means none, remove its rows.");
        }

        if (texts.FirstOrDefault(IsRounded) is { } rounded)
        {
            draft.Reading.Note($"{Wording.Quote(rounded)} seems to be a long id that a spreadsheet has rounded, " +
                "which merges vertices. Save such ids as text.");
        }

        if (texts.FirstOrDefault(id => ListsOthers(id, ids)) is { } list)
        {
            draft.Reading.Note($"{Wording.Quote(list)} was read as one vertex. If it lists several, give each edge its own row.");
        }

        if (!hasGroupFile && ids.Count > 0 && ids[0] is "0" or "1" && Numerals.TryCount(ids[ids.Count - 1], out var last)
            && last - (ids[0] == "0" ? -1 : 0) - ids.Count is var absent and > 0 && absent <= ids.Count)
        {
            draft.Reading.Note(
                $"The edges leave out {Wording.Number(absent)} of the numbers from {ids[0]} to {last}. " +
                "If those are vertices without edges, list them in a --groups file.");
        }
    }

    private static bool IsRounded(string id) => id is [_, '.' or ',', .., 'E', '+', _, _] && Numerals.IsNumber(id);

    private static bool ListsOthers(string id, VertexIds ids) => id.AsSpan().ContainsAny(',', ';')
        && Array.TrueForAll(id.Split([',', ';'], StringSplitOptions.TrimEntries), part => ids.Find(part) >= 0);
}
