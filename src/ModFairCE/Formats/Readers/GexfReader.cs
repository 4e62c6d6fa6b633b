namespace ModFairCE.Formats;

/// <summary>Reads GEXF of any version. A graph that changes over time is read as all that it ever holds.</summary>
internal sealed class GexfReader(XmlInput xml, GraphDraft draft)
{
    private readonly Dictionary<string, AttributeColumn> vertexAttributes = [];
    private readonly Dictionary<string, string> edgeTitles = [];

    public static GraphDraft Read(TextInput input) =>
        XmlInput.Read(input, "gexf", (xml, draft) => new GexfReader(xml, draft).ReadDocument());

    private void ReadDocument()
    {
        var graphs = 0;
        foreach (var element in xml.Children())
        {
            if (element == "graph" && ++graphs == 1)
            {
                draft.Edges.Directed = xml["defaultedgetype"] == "directed";
                if (xml["mode"] == "dynamic")
                {
                    draft.Reading.Note("Times were ignored: every vertex and edge counts, and an attribute has its last value.");
                }

                ReadContent(vertex: -1);
            }
        }

        draft.CheckGraphCount(graphs);
    }

    /// <summary>Reads what is inside the graph or a node, either of which may hold nodes and edges.</summary>
    private void ReadContent(int vertex, string? parent = null)
    {
        foreach (var element in xml.Children())
        {
            switch (element)
            {
                case "attributes":
                    ReadAttributes(forEdges: xml["class"] == "edge");
                    break;
                case "nodes":
                    ReadContent(vertex: -1, parent: vertex < 0 ? null : draft.Ids[vertex]);
                    break;
                case "edges" or "attvalues":
                    ReadContent(vertex);
                    break;
                case "node":
                    ReadNode(xml["pid"] ?? parent);
                    break;
                case "edge":
                    ReadEdge();
                    break;
                case "attvalue" when vertex >= 0 && (xml["for"] ?? xml["id"]) is { } key:
                    (vertexAttributes.GetValueOrDefault(key) ?? draft.Attribute(key))[vertex] = xml["value"];
                    break;
            }
        }
    }

    private void ReadAttributes(bool forEdges)
    {
        foreach (var element in xml.Children())
        {
            if (element != "attribute" || xml["id"] is not { } id)
            {
                continue;
            }

            var title = xml["title"] is { Length: > 0 } given ? given : id;
            if (forEdges)
            {
                edgeTitles[id] = title;
                continue;
            }

            var attribute = vertexAttributes[id] = draft.Attribute(title);
            foreach (var part in xml.Children())
            {
                attribute.Default = part == "default" ? xml.Text() : attribute.Default;
            }
        }
    }

    private void ReadNode(string? parent)
    {
        var vertex = draft.Declared.Add(xml.Required("id"), parent);
        if (xml["label"] is { } label)
        {
            draft.Attribute("label")[vertex] = label;
        }

        ReadContent(vertex);
    }

    private void ReadEdge()
    {
        draft.Edges.Directed |= xml["type"] == "directed";
        var (source, target) = (draft.Vertex(xml.Required("source")), draft.Vertex(xml.Required("target")));
        var weight = draft.OptionalWeight(xml["weight"]);
        foreach (var element in xml.Descendants())
        {
            if (element == "attvalue" && (xml["for"] ?? xml["id"]) is { } key
                && edgeTitles.GetValueOrDefault(key, key) is var title)
            {
                // Of the weights that an edge has over time, the largest counts.
                var isWeight = title.Equals("weight", StringComparison.OrdinalIgnoreCase);
                weight = isWeight && draft.OptionalWeight(xml["value"]) is var other && !(other.Value <= weight.Given) ? other : weight;
                draft.NoteInsertion(title == "edit" ? xml["value"] : null);
            }
        }

        draft.Edges.Add(source, target, weight);
    }
}
