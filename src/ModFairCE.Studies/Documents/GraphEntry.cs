namespace ModFairCE.Studies;

/// <summary>What a sweep made of one graph of its dataset.</summary>
public sealed record GraphEntry : IStoredDocument
{
    public int FormatVersion { get; init; } = StoredJson.FormatVersion;

    public required string Name { get; init; }

    public int Vertices { get; init; }

    public int Edges { get; init; }

    public IReadOnlyList<Group> Groups { get; init; } = [];

    /// <summary>What the reader merged, dropped or chose.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>Why the graph could not be used, if it could not.</summary>
    public string? Error { get; init; }

    public IReadOnlyList<InstanceEntry> Instances { get; init; } = [];

    public IReadOnlyList<SkippedSample> Skipped { get; init; } = [];

    public static GraphEntry Failure(string name, string error) => new() { Name = name, Error = error };

    /// <summary>Why none of these graphs gave an instance. The reason of the first stands for them all.</summary>
    public static string WhyNoInstances(IReadOnlyList<GraphEntry> graphs)
    {
        if (graphs is not [var first, ..])
        {
            return "The dataset holds no graph.";
        }

        var reason = first.Error
            ?? $"{first.Name} cannot supply any sample: the first, of {first.Skipped[0].Size:N0} vertices, was left out "
            + $"({first.Skipped[0].Reason}). Ask for other sizes or shares.";
        return graphs.Count == 1 ? reason : $"None of the {graphs.Count:N0} graphs can be used. {reason}";
    }
}

/// <summary>A sample, or a whole graph, that a sweep solves.</summary>
public sealed record InstanceEntry
{
    public required string Name { get; init; }

    /// <summary>The hash of its <see cref="InstanceDocument"/>.</summary>
    public required string Hash { get; init; }

    /// <summary>The hash of the pack that holds that document among others; null if it is stored alone.</summary>
    public string? Pack { get; init; }

    /// <summary>The name of the graph that it comes from.</summary>
    public required string Graph { get; init; }

    public required int Vertices { get; init; }

    public required int Edges { get; init; }

    public required int Components { get; init; }

    public required IReadOnlyList<Group> Groups { get; init; }

    /// <summary>The share that was asked for; null for a whole graph.</summary>
    public Rational? RedShare { get; init; }

    public string? RedGroup { get; init; }

    public int? Repeat { get; init; }
}

/// <summary>A size and share that a graph cannot supply.</summary>
public sealed record SkippedSample(int Size, Rational RedShare, string Reason);
