namespace ModFairCE.Formats;

/// <summary>Reads GraphML, with yEd's labels and colours. Nested graphs are flattened.</summary>
internal sealed class GraphMlReader(XmlInput xml, GraphDraft draft)
{
    // Null for a key without a name, whose data is passed over.
    private readonly Dictionary<string, string?> keyNames = [];
    private readonly HashSet<string> drawingKeys = [];
    private readonly HashSet<string> decimalKeys = [];
    private string? defaultWeight;

    public static GraphDraft Read(TextInput input) =>
        XmlInput.Read(input, "graphml", (xml, draft) => new GraphMlReader(xml, draft).ReadDocument());

    private static bool IsWeight(string? name) => "weight".Equals(name, StringComparison.OrdinalIgnoreCase);

    private void ReadDocument()
    {
        var graphs = 0;
        foreach (var element in xml.Children())
        {
            if (element == "key")
            {
                ReadKey();
            }
            else if (element == "graph" && ++graphs == 1)
            {
                ReadGraph(parent: null);
            }
        }

        draft.CheckGraphCount(graphs);
    }

    private void ReadKey()
    {
        var (id, domain) = (xml.Required("id"), xml["for"] ?? "all");
        var name = keyNames[id] = string.IsNullOrWhiteSpace(xml["attr.name"]) ? null : xml["attr.name"];
        if (xml["yfiles.type"] == "nodegraphics")
        {
            drawingKeys.Add(id);
        }

        if (xml["attr.type"] is "double" or "float")
        {
            decimalKeys.Add(id);
        }

        foreach (var element in xml.Children())
        {
            if (element == "default" && name is not null && xml.Text() is { Length: > 0 } value)
            {
                defaultWeight = domain is "edge" or "all" && IsWeight(name) ? value : defaultWeight;
                if (domain is "edge" && !IsWeight(name))
                {
                    draft.Edges.Attributes[name].Default = value;
                }
                else if (domain is "node" or "all")
                {
                    draft.Attribute(name).Default = value;
                }
            }
        }
    }

    private void ReadGraph(string? parent)
    {
        draft.Edges.Directed |= xml["edgedefault"] == "directed";
        foreach (var element in xml.Children())
        {
            switch (element)
            {
                case "node":
                    ReadNode(parent);
                    break;
                case "edge":
                    ReadEdge();
                    break;
                case "hyperedge":
                    throw xml.Error(
                        "a hyperedge is not an edge between two vertices. Replace it with the edges that it stands for.");
            }
        }
    }

    private void ReadNode(string? parent)
    {
        var id = xml.Required("id");
        var vertex = draft.Declared.Add(id, parent);
        foreach (var element in xml.Children())
        {
            if (element == "graph")
            {
                ReadGraph(parent: id);
            }
            else if (element == "data" && xml["key"] is { } key)
            {
                ReadData(vertex, key);
            }
        }
    }

    private void ReadData(int vertex, string key)
    {
        if (drawingKeys.Contains(key))
        {
            foreach (var part in xml.Descendants())
            {
                if (part is "NodeLabel" or "Fill")
                {
                    draft.Attribute(part == "Fill" ? "color" : "label")[vertex] ??= part == "Fill" ? xml["color"] : xml.Text();
                }
            }
        }
        else if (keyNames.GetValueOrDefault(key, key) is { } name)
        {
            draft.Attribute(name)[vertex] = Value(key);
        }
    }

    private void ReadEdge()
    {
        draft.Edges.Directed |= xml["directed"] == "true";
        var (source, target) = (draft.Vertex(xml.Required("source")), draft.Vertex(xml.Required("target")));
        var record = draft.Edges.Add(source, target, draft.OptionalWeight(xml["weight"] ?? defaultWeight));
        foreach (var element in xml.Children())
        {
            if (element == "data" && xml["key"] is { } key && keyNames.GetValueOrDefault(key, key) is { } name)
            {
                draft.SetOnEdge(record, name, Value(key));
            }
        }
    }

    // igraph writes a missing number as NaN.
    private string? Value(string key) =>
        xml.Text() is var value && decimalKeys.Contains(key) && Numerals.IsNaN(value) ? null : value;
}
