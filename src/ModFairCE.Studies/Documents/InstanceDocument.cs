namespace ModFairCE.Studies;

/// <summary>A graph to solve, as stored. It has no name, so equal graphs have equal bytes and share their results.</summary>
/// <param name="Ids">The id of each vertex.</param>
/// <param name="Groups">The group of each vertex, or null.</param>
/// <param name="Edges">The two vertex indices of each edge, or with <see cref="Values"/> of each listed pair, end to end.</param>
public sealed record InstanceDocument(IReadOnlyList<string> Ids, IReadOnlyList<string?> Groups, IReadOnlyList<int> Edges)
    : IStoredDocument
{
    public int FormatVersion { get; init; } = StoredJson.FormatVersion;

    /// <summary>The value of each pair as it was read, if the weighting uses those.</summary>
    public IReadOnlyList<Rational>? Values { get; init; }

    /// <summary>Null for classic editing.</summary>
    public StoredWeighting? Weighting { get; init; }

    public static byte[] Write(Graph graph)
    {
        var usesValues = graph.Weighting is { UsesValues: true };
        var pairs = usesValues ? graph.ListedPairs.Select(pair => new Edge(pair.U, pair.V)) : graph.Edges;
        return StoredJson.Write(new InstanceDocument(
            graph.Ids,
            [.. Enumerable.Range(0, graph.VertexCount).Select(graph.GroupNameOf)],
            [.. pairs.SelectMany(edge => new[] { edge.U, edge.V })])
        {
            Values = usesValues ? [.. graph.ListedPairs.Select(pair => pair.Weight)] : null,
            Weighting = graph.Weighting is { } given
                ? new(given.AbsentWeight, given.Resolution, given.Modularity, graph.Weights.RoundedTo)
                : null,
        });
    }

    public static Graph Read(ReadOnlySpan<byte> json)
    {
        var document = StoredJson.Read<InstanceDocument>(json);
        var (ids, groups, ends) = document;
        var edges = ends.Chunk(2).Select(pair => new Edge(pair[0], pair[1]));
        var weighting = document.Weighting is not { } stored ? null : new Weighting
        {
            UsesValues = document.Values is not null,
            AbsentWeight = stored.AbsentWeight,
            Resolution = stored.Resolution,
            Modularity = stored.Modularity,
            Decimals = stored.Decimals,
        };
        var pairs = document.Values?.Zip(edges, (value, edge) => new WeightedPair(edge.U, edge.V, value));
        var graph = pairs is null
            ? Graph.Create(ids, [.. edges]).WithWeighting(weighting)
            : Graph.CreateWeighted(ids, [.. pairs], weighting);
        return graph.WithGroups(groups);
    }
}

/// <summary>A <see cref="Weighting"/> with nothing left to a default, so that it means the same in every release.</summary>
public sealed record StoredWeighting(Rational? AbsentWeight, Rational? Resolution, bool Modularity, int? Decimals);
