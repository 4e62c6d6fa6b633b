using System.Text;
using System.Text.Json;

namespace ModFairCE.Formats;

/// <summary>
/// Writes a graph with its groups, so that <see cref="GraphReader"/> reads the same back. Streams are left open.
/// </summary>
public static class GraphWriter
{
    /// <summary>
    /// Writes GraphML, GEXF, GML or node-link JSON, with the groups as the attribute <c>group</c>; or PACE or a CSV edge list,
    /// which need <see cref="WriteGroups"/> for the groups and, for an edge list, the isolated vertices. A graph that uses its
    /// own weights is written with them.
    /// </summary>
    /// <exception cref="BadInputException">The format is none of these, or cannot hold the graph's ids.</exception>
    public static void Write(Graph graph, Stream stream, GraphFormat format)
    {
        var export = new Export(graph);
        Action<Export, Stream> write = format switch
        {
            GraphFormat.Pace => WritePace,
            GraphFormat.EdgeList => WriteEdgeList,
            GraphFormat.GraphMl => XmlOutput.WriteGraphMl,
            GraphFormat.Gexf => XmlOutput.WriteGexf,
            GraphFormat.Gml => WriteGml,
            GraphFormat.NodeLinkJson => WriteJson,
            _ => throw new BadInputException($"The format {format} can be read but not written. GraphML holds all of a graph."),
        };
        write(export, stream);
    }

    /// <summary>Writes every vertex with its group as CSV, under the header <c>vertex,group</c>.</summary>
    public static void WriteGroups(Graph graph, Stream stream) =>
        CsvOutput.Write(stream, ["vertex", "group"], graph.Ids.Select((id, v) => new[] { id, graph.GroupNameOf(v) }));

    private static void WriteEdgeList(Export export, Stream stream)
    {
        var (ids, width) = (export.Graph.Ids, export.Pairs.HasWeights ? 3 : 2);
        string[] header = ["source", "target", "weight"];
        CsvOutput.Write(stream, header[..width], export.Pairs.Links.Select(
            link => new[] { ids[link.U], ids[link.V], link.ExactWeight }[..width]));
    }

    private static void WritePace(Export export, Stream stream)
    {
        if (export.Pairs.HasWeights)
        {
            throw new BadInputException("The PACE format cannot hold weights. Write an edge list or GraphML.");
        }

        if (export.Graph.Ids.Where((id, v) => id != Numerals.Text(v + 1)).FirstOrDefault() is { } odd)
        {
            throw new BadInputException(
                $"The PACE format numbers the vertices 1, 2, 3, and cannot hold the id {Wording.Quote(odd)}.");
        }

        using var text = Export.Text(stream);
        text.WriteLine($"p cep {export.Graph.VertexCount} {export.Graph.EdgeCount}");
        foreach (var (u, v) in export.Graph.Edges)
        {
            text.WriteLine($"{u + 1} {v + 1}");
        }
    }

    private static void WriteGml(Export export, Stream stream)
    {
        var graph = export.Graph;
        using var text = Export.Text(stream);
        text.WriteLine("graph [");
        for (var v = 0; v < graph.VertexCount; v++)
        {
            var group = graph.GroupNameOf(v) is { } name ? $" group {Quote(name)}" : "";
            text.WriteLine($"  node [ id {v} label {Quote(graph.Ids[v])}{group} ]");
        }

        foreach (var link in export.Pairs.Links)
        {
            text.WriteLine(
                $"  edge [ source {link.U} target {link.V}{(link.WeightText is { } weight ? $" weight {weight}" : "")} ]");
        }

        text.WriteLine("]");

        static string Quote(string value) => $"\"{string.Concat(value.EnumerateRunes().Select(Spell))}\"";

        // GML is ASCII, and spells other characters as HTML does.
        static string Spell(Rune c) => c.Value is < ' ' or > '~' or '"' or '&' or '\\' ? $"&#{c.Value};" : $"{c}";
    }

    private static void WriteJson(Export export, Stream stream)
    {
        using var json = new Utf8JsonWriter(stream);
        json.WriteStartObject();
        json.WriteBoolean("directed", false);
        json.WriteBoolean("multigraph", false);
        json.WriteStartArray("nodes");
        for (var v = 0; v < export.Graph.VertexCount; v++)
        {
            json.WriteStartObject();
            json.WriteString("id", export.Graph.Ids[v]);
            if (export.Graph.GroupNameOf(v) is { } group)
            {
                json.WriteString("group", group);
            }

            json.WriteEndObject();
        }

        json.WriteEndArray();
        json.WriteStartArray("links");
        foreach (var link in export.Pairs.Links)
        {
            json.WriteStartObject();
            json.WriteString("source", export.Graph.Ids[link.U]);
            json.WriteString("target", export.Graph.Ids[link.V]);
            if (link.WeightText is { } weight)
            {
                json.WritePropertyName("weight");
                json.WriteRawValue(weight);
            }

            json.WriteEndObject();
        }

        json.WriteEndArray();
        json.WriteEndObject();
    }
}
