namespace ModFairCE.Formats;

/// <summary>A graph as it was read, with an account of the reading.</summary>
public sealed record Network
{
    /// <summary>The simple, undirected graph, with its groups.</summary>
    public required Graph Graph { get; init; }

    /// <summary>The format that the graph's file was read in.</summary>
    public required GraphFormat Format { get; init; }

    /// <summary>The attribute that the groups were taken from, or null if there are none.</summary>
    public string? GroupBy { get; init; }

    /// <summary>Every attribute that <see cref="ReadOptions.GroupBy"/> can name.</summary>
    public IReadOnlyList<VertexAttribute> Attributes { get; init; } = [];

    /// <summary>What was merged, dropped or assumed, in sentences fit to show.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    internal NetworkSource? Source { get; init; }
}
