using System.Text.Json.Serialization;

namespace ModFairCE.Functions.Storage;

internal enum SweepStatus
{
    Pending,
    Running,
    Completed,
    Failed,
    Cancelled,
}

/// <summary>A document that a sweep stores. A change that an older one would not survive needs a new format version.</summary>
internal abstract record SweepDocument : IStoredDocument
{
    [JsonPropertyOrder(-1)]
    public int FormatVersion { get; init; } = StoredJson.FormatVersion;
}

/// <summary>What was asked for. With the pinned files, it is all that a sweep needs in order to start again.</summary>
internal sealed record SweepRequest(string Id, string Dataset, SweepSpec Spec, DateTimeOffset CreatedAt) : SweepDocument;

/// <summary>The files of the dataset at the moment of the request.</summary>
internal sealed record PinnedFiles(IReadOnlyList<DatasetFile> Files) : SweepDocument;

/// <summary>A graph of the dataset, and the files that hold it.</summary>
internal sealed record ListedGraph(string Name, IReadOnlyList<string> Files);

/// <summary>The graphs among the pinned files, in the shares that are sampled together.</summary>
internal sealed record GraphListing(IReadOnlyList<IReadOnlyList<ListedGraph>> Shares, IReadOnlyList<string> Notes)
    : SweepDocument;

/// <summary>What became of one share of the graphs.</summary>
internal sealed record SampledGraphs(IReadOnlyList<GraphEntry> Graphs) : SweepDocument;

/// <summary>An instance to solve, with a guess at the work of each of its solves.</summary>
internal sealed record PlannedInstance(string Hash, double Work, string? Pack = null);

/// <summary>The batches of one sub-orchestration.</summary>
internal sealed record SweepPart(SweepSpec Spec, IReadOnlyList<IReadOnlyList<PlannedInstance>> Batches) : SweepDocument;

/// <summary>The results of one slice by key, without their clusterings: the report reads these, and not a blob a solve.</summary>
internal sealed record SliceRows(IReadOnlyDictionary<string, SolveRecord> Records) : SweepDocument;

/// <summary>How a sweep ended. It is written last, after the outputs.</summary>
internal sealed record SweepOutcome : SweepDocument
{
    public required SweepStatus Status { get; init; }

    public required DateTimeOffset FinishedAt { get; init; }

    public int SolvesDone { get; init; }

    public int SolvesTotal { get; init; }

    public int SolvesReused { get; init; }

    public int SolvesFailed { get; init; }

    public IReadOnlyList<string> Notes { get; init; } = [];

    public string? Error { get; init; }

    /// <summary>Whether the error lies in the dataset or the spec.</summary>
    public bool BadInput { get; init; }

    public IReadOnlyList<string> Outputs { get; init; } = [];

    /// <summary>The fault itself is for the log alone: it may name accounts and paths.</summary>
    public static SweepOutcome Broken(string id, DateTimeOffset at) => new()
    {
        Status = SweepStatus.Failed,
        FinishedAt = at,
        Error = $"A step failed again and again; the log has the cause under {id}. Start the sweep again to reuse its results.",
    };
}
