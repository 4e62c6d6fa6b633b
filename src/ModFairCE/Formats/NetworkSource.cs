namespace ModFairCE.Formats;

/// <summary>
/// What a graph's files say beyond the graph: it serves to read a clustering of it, and to write it out again. Vertices are
/// numbered as in <see cref="Ids"/>, which also has those that were dropped.
/// </summary>
internal sealed record NetworkSource(VertexIds Ids)
{
    /// <summary>Those of the group file, then those of the graph's own.</summary>
    public List<AttributeColumn> Attributes { get; init; } = [];

    /// <summary>The edge records, if they have weights or attributes.</summary>
    public EdgeRecords? Edges { get; init; }

    /// <inheritdoc cref="GraphDraft.ListsVertices"/>
    public bool ListsVertices { get; init; } = true;

    /// <summary>How many of the vertices the graph's own file names. They come first.</summary>
    public int OwnCount { get; init; } = Ids.Count;

    /// <inheritdoc cref="GraphDraft.OtherOrders"/>
    public List<(string Name, int[] Vertices)> OtherOrders { get; init; } = [];

    public ReadOptions Options { get; init; } = new();

    public static NetworkSource Of(Network network) => network.Source is { } source
        && network.Graph.Ids.All(id => source.Ids.Find(id) >= 0) ? source : new NetworkSource(new VertexIds(network.Graph.Ids));
}
