using ModFairCE.Formats;

namespace ModFairCE.Cli;

/// <summary>Saves a graph in the format that its path's extension names.</summary>
internal static class GraphOutput
{
    public const string Extensions = ".graphml, .gexf, .gml, .json, .gr or .csv";

    /// <summary>
    /// Saves the graph and, where the format needs one, <c>NAME.groups</c> beside it. Returns the paths written.
    /// </summary>
    public static IReadOnlyList<string> Save(Graph graph, string path)
    {
        var format = FormatOf(path);
        if (format == GraphFormat.Pace && graph.Weighting is not { UsesValues: true })
        {
            graph = Graph.Create(graph.VertexCount, [.. graph.Edges])
                .WithGroups([.. Enumerable.Range(0, graph.VertexCount).Select(graph.GroupNameOf)]);
        }

        AtomicFile.Write(path, stream => GraphWriter.Write(graph, stream, format));
        if (format != GraphFormat.EdgeList && (format != GraphFormat.Pace || graph.Groups.Count == 0))
        {
            return [path];
        }

        var groups = Path.ChangeExtension(path, ".groups");
        AtomicFile.Write(groups, stream => GraphWriter.WriteGroups(graph, stream));
        return [path, groups];
    }

    public static GraphFormat FormatOf(string path) => Path.GetExtension(path).ToLowerInvariant() switch
    {
        ".graphml" => GraphFormat.GraphMl,
        ".gexf" => GraphFormat.Gexf,
        ".gml" => GraphFormat.Gml,
        ".json" => GraphFormat.NodeLinkJson,
        ".gr" => GraphFormat.Pace,
        ".csv" => GraphFormat.EdgeList,
        _ => throw new BadInputException($"{path}: the extension chooses the format. End the name in {Extensions}."),
    };
}
