namespace ModFairCE.Formats;

/// <summary>Finds the weights and signs among the attributes of edges, as <see cref="EdgeColumns"/> does among columns.</summary>
internal static class EdgeAttributes
{
    private const int ValuesSampled = 10_000;

    /// <summary>Sets an attribute of an edge. One that is called weight is read at once.</summary>
    public static void SetOnEdge(this GraphDraft draft, int record, string name, ReadOnlySpan<char> value)
    {
        if (name.Equals("weight", StringComparison.OrdinalIgnoreCase))
        {
            draft.Edges.Weigh(record, draft.OptionalWeight(value));
            return;
        }

        draft.Edges.Attributes[name][record] = value.ToString();
        if (name == "edit" && value is "inserted")
        {
            draft.Reading.Note(
                $"{draft.Name} holds a clustering. Its inserted edges were read as edges, so this is not the original graph.");
        }
    }

    /// <summary>Adds an edge with networkx's Python dictionary of attributes, such as <c>{'weight': 2, 'sign': -1}</c>.</summary>
    public static int AddWithDictionary(this GraphDraft draft, int u, int v, ReadOnlySpan<char> dictionary)
    {
        var record = draft.Edges.Add(u, v);
        for (var rest = dictionary.Trim(); Words.TryTakeEntry(ref rest, out var key, out var value);)
        {
            draft.SetOnEdge(record, key is "weight" ? "weight" : key.ToString(), value);
        }

        return record;
    }

    public static void ChooseWeights(GraphDraft draft)
    {
        var (records, named) = (draft.Edges, draft.Reading.Options.EdgeColumns is [var only] ? only : null);
        if (records.HasSettledWeights || (records.Attributes.All.Count == 0 && named is null))
        {
            return;
        }

        draft.Error = cause => Wording.Error(draft.Name, cause);
        var (size, sign) = named is null ? Choose(draft) : (Find(draft, named), null);
        for (var i = 0; i < records.Count && (size ?? sign) is not null; i++)
        {
            var weight = size is null ? records.WeightOf(i) : draft.OptionalWeight(size[i]);
            records.Weigh(i, sign is null ? weight : weight.Signed(draft.OptionalSign(sign[i])));
        }
    }

    /// <summary>The attribute that the user names, or null for the weight that has been read already.</summary>
    private static AttributeColumn? Find(GraphDraft draft, string name)
    {
        var all = draft.Edges.Attributes.All;
        var offer = all.Count == 0 ? "They have none." : $"They have {Wording.QuoteAll(all.ConvertAll(one => one.Name))}.";
        return draft.Edges.HasWeights && ColumnNames.AreAlike(name, "weight") ? null
            : AttributeColumn.Find(all, name)
                ?? throw draft.Error($"--edge-columns names {Wording.Quote(name)}, which is no attribute of its edges. {offer}");
    }

    private static (AttributeColumn? Size, AttributeColumn? Sign) Choose(GraphDraft draft)
    {
        var (records, all) = (draft.Edges, draft.Edges.Attributes.All);
        List<Column> columns = [.. all.Select((attribute, i) =>
            new Column(i, attribute.Name, [.. attribute.CountSpellings(records.Count).Keys.Take(ValuesSampled)]))];

        // Gephi gives every edge the weight 1.
        if (Enumerable.Range(0, records.Count).Any(i => records.WeightOf(i).Value != 1))
        {
            columns.Insert(0, new Column(-1, "weight", ["1"]));
        }

        var listsAllPairs = draft.Ids.Count > 3 && records.Count >= (long)draft.Ids.Count * (draft.Ids.Count - 1) / 2;
        var (size, sign) = WeightChoice.Of(columns, null, listsAllPairs, draft);
        return (size is { Index: >= 0 } ? all[size.Index] : null, sign is null ? null : all[sign.Index]);
    }
}
