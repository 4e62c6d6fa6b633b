namespace ModFairCE.Formats;

/// <summary>
/// Settles the ids of a file that lists no vertices: forms of one id become one vertex, and numbers are sorted.
/// </summary>
internal static class VertexForms
{
    public static void Settle(GraphDraft draft)
    {
        if (!draft.Ids.AreSmallNumbers)
        {
            if (WholeForms(draft.Ids) is { } numbers)
            {
                Rename(draft, numbers, "Read ids in floating point as whole numbers");
            }
            else if (draft.Ids.All.Any(id => Spelling.Visible(id) != id))
            {
                var firstOf = new Dictionary<string, string>(StringComparer.Ordinal);
                var forms = draft.Ids.All.Select(id => Spelling.Visible(id) is var key && draft.Ids.Find(key) >= 0 ? key
                    : firstOf.TryAdd(key, id) ? id : firstOf[key]);
                Rename(draft, [.. forms],
                    "Merged ids that differ only in no-break or invisible spaces, or in how accents are stored");
            }
        }

        draft.SortNumberedVertices();
    }

    /// <summary>Each id in digits, if all are whole numbers or mean that one is missing.</summary>
    private static string[]? WholeForms(VertexIds ids)
    {
        var forms = new string[ids.Count];
        for (var v = 0; v < forms.Length; v++)
        {
            var form = Numerals.TryCount(ids[v].AsSpan().TrimStart('-'), out _) || Spelling.MeansMissing(ids[v])
                ? ids[v]
                : Numerals.WholeForm(ids[v]);
            if (form is null)
            {
                return null;
            }

            forms[v] = form;
        }

        return forms;
    }

    private static void Rename(GraphDraft draft, string[] forms, string what)
    {
        var changed = Enumerable.Range(0, forms.Length).FirstOrDefault(v => forms[v] != draft.Ids[v], -1);
        if (changed >= 0)
        {
            draft.Reading.Note($"{what}, such as {Wording.Quote(draft.Ids[changed])} as {Wording.Quote(forms[changed])}.");
            var ids = new VertexIds();
            draft.Renumber(ids, Array.ConvertAll(forms, form => ids.Find(form) is var known and >= 0 ? known : ids.Add(form)));
        }
    }
}
