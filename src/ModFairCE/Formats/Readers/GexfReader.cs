namespace ModFairCE.Formats;

/// <summary>Reads GEXF of any version. A graph that changes over time is read as all that it ever holds.</summary>
internal sealed class GexfReader(XmlInput xml, GraphDraft draft)
{
    private static readonly string[] EdgeFields = ["label", "kind"];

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
            }

            var attribute = !forEdges ? vertexAttributes[id] = draft.Attribute(title)
                : title.Equals("weight", StringComparison.OrdinalIgnoreCase) ? new AttributeColumn(title, 0)
                : draft.Edges.Attributes[title];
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
        var record = draft.Edges.Add(source, target, draft.OptionalWeight(xml["weight"]));
        foreach (var name in EdgeFields.Where(name => xml[name] is not null))
        {
            draft.SetOnEdge(record, name, xml[name]);
        }

        foreach (var element in xml.Descendants())
        {
            if (element == "attvalue" && (xml["for"] ?? xml["id"]) is { } key
                && edgeTitles.GetValueOrDefault(key, key) is var title
                && !IsLighter(record, title))
            {
                draft.SetOnEdge(record, title, xml["value"]);
            }
        }
    }

    /// <summary>Of the weights that an edge has over time, the largest counts.</summary>
    private bool IsLighter(int record, string title) => title.Equals("weight", StringComparison.OrdinalIgnoreCase)
        && draft.OptionalWeight(xml["value"]).Value <= draft.Edges.WeightOf(record).Given;
}
