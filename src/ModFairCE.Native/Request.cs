using System.Text.Json.Serialization;
using ModFairCE.Formats;

namespace ModFairCE.Native;

/// <summary>What the caller asks for.</summary>
/// <param name="Arguments">The command and its arguments, as the tool takes them.</param>
/// <param name="Files">The text of inputs that the arguments name, but that are no files on disk.</param>
/// <param name="Graph">The graph, if it is in memory and not in the file that the arguments name.</param>
/// <param name="ShowsProgress">Whether the replies should say how the work is going.</param>
internal sealed record Request(string[] Arguments, Dictionary<string, string> Files, RequestGraph? Graph, bool ShowsProgress);

/// <summary>The <see cref="GraphRecords"/>, but for the edges, which cross as an array.</summary>
internal sealed record RequestGraph(
    string[] Ids,
    Dictionary<string, string?[]> Attributes,
    Dictionary<string, string?[]> EdgeAttributes,
    string?[]? Clusters,
    bool IsDirected,
    bool IsMatrix,
    bool ListsVertices)
{
    public GraphRecords With(Edge[] edges) => new()
    {
        Ids = Ids,
        Edges = edges,
        Attributes = Attributes,
        EdgeAttributes = EdgeAttributes,
        Clusters = Clusters,
        IsDirected = IsDirected,
        IsMatrix = IsMatrix,
        ListsVertices = ListsVertices,
    };
}

[JsonSourceGenerationOptions(PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase, RespectRequiredConstructorParameters = true)]
[JsonSerializable(typeof(Request))]
internal sealed partial class RequestContext : JsonSerializerContext;
