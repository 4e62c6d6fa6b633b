namespace ModFairCE.Formats;

/// <summary>Reads GML. Its ids are mere numbers, so the vertices go by their labels where those tell them apart.</summary>
internal static class GmlReader
{
    public static GraphDraft Read(TextInput input)
    {
        var gml = new GmlInput(input);
        var draft = new GraphDraft(input) { Error = gml.Error };
        var graphs = 0;
        foreach (var key in gml.Keys())
        {
            if (Is(key, "graph") && gml.Value is null && ++graphs == 1)
            {
                ReadGraph(gml, draft);
            }
            else if (Is(key, "node") || Is(key, "edge"))
            {
                throw gml.Error($"this {key} is outside the graph. A ']' above it is one too many.");
            }
        }

        draft.CheckGraphCount(graphs);
        draft.TakeIdsFrom(["label", "name"], oldName: "id");
        return draft;
    }

    private static bool Is(string key, string name) => key.Equals(name, StringComparison.OrdinalIgnoreCase);

    private static void ReadGraph(GmlInput gml, GraphDraft draft)
    {
        var values = new Dictionary<string, string?>(StringComparer.Ordinal);
        foreach (var key in gml.Keys())
        {
            draft.Edges.Directed |= Is(key, "directed") && gml.Value == "1";
            if (gml.Value is not null)
            {
                CheckPlace(gml, key is "id" or "source" or "target" && draft.Ids.Count > 0, key);
            }
            else if (Is(key, "node"))
            {
                ReadValues(gml, values, "id");
                var vertex = draft.Declared.Add(Take(gml, values, "id"));
                foreach (var (name, value) in values)
                {
                    draft.Attribute(name)[vertex] = value;
                }
            }
            else if (Is(key, "edge"))
            {
                ReadValues(gml, values, "source", "target");
                var (source, target) = (draft.Vertex(Take(gml, values, "source")), draft.Vertex(Take(gml, values, "target")));
                draft.Edges.Directed |= values.GetValueOrDefault("directed") == "1";
                var record = draft.Edges.Add(source, target);
                foreach (var (name, value) in values)
                {
                    draft.SetOnEdge(record, name, value);
                }
            }
        }
    }

    /// <param name="gml">The input, inside a node or an edge.</param>
    /// <param name="values">Receives the keys with their values.</param>
    /// <param name="ids">
    /// The keys that hold ids. If one is repeated the first counts: the others are attributes of that name.
    /// </param>
    private static void ReadValues(GmlInput gml, Dictionary<string, string?> values, params string[] ids)
    {
        values.Clear();
        foreach (var key in gml.Keys())
        {
            CheckPlace(gml, gml.Value is null && key is "node" or "edge", key);
            if (gml.Value is { } value)
            {
                var id = Array.Find(ids, id => Is(key, id));
                values.TryAdd(id ?? key, id is null && !gml.IsQuoted && Numerals.IsNaN(value) ? null : value);
            }
        }
    }

    private static void CheckPlace(GmlInput gml, bool isMisplaced, string key)
    {
        if (isMisplaced)
        {
            throw gml.Error($"'{key}' is out of place. A bracket is missing above it.");
        }
    }

    private static string Take(GmlInput gml, Dictionary<string, string?> values, string key) =>
        values.Remove(key, out var value) && value is not null
            ? value
            : throw gml.Error($"the list that ends here has no '{key}'.");
}
