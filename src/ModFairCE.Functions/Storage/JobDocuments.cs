using System.Text.Json.Serialization;

namespace ModFairCE.Functions.Storage;

/// <summary>A job is work on a dataset that is asked for, followed, cancelled and erased as one.</summary>
internal enum JobKind
{
    Sweep,
    Assessment,
}

internal enum JobStatus
{
    Pending,
    Running,
    Completed,
    Failed,
    Cancelled,
}

/// <summary>A document that a job stores. A change that an older one would not survive needs a new format version.</summary>
internal abstract record JobDocument : IStoredDocument
{
    [JsonPropertyOrder(-1)]
    public int FormatVersion { get; init; } = StoredJson.FormatVersion;
}

/// <summary>What was asked for. With the pinned files, it is all that a job needs in order to start again.</summary>
internal sealed record JobRequest<TSpec>(string Id, string Dataset, TSpec Spec, DateTimeOffset CreatedAt) : JobDocument;

/// <summary>The files of the dataset at the moment of the request. The first release did not name the dataset here.</summary>
internal sealed record PinnedFiles(IReadOnlyList<DatasetFile> Files, string? Dataset = null) : JobDocument;

/// <summary>How a job ended. It is written last, after the outputs.</summary>
internal sealed record JobOutcome : JobDocument
{
    public required JobStatus Status { get; init; }

    public required DateTimeOffset FinishedAt { get; init; }

    public int SolvesDone { get; init; }

    public int SolvesTotal { get; init; }

    public int SolvesReused { get; init; }

    public int SolvesFailed { get; init; }

    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>What an assessment found.</summary>
    public IReadOnlyList<string>? Findings { get; init; }

    public IReadOnlyList<string>? Warnings { get; init; }

    public string? Error { get; init; }

    /// <summary>Whether the error lies in the dataset or the spec.</summary>
    public bool BadInput { get; init; }

    public IReadOnlyList<string> Outputs { get; init; } = [];

    /// <summary>The fault itself is for the log alone: it may name accounts and paths.</summary>
    public static JobOutcome Broken(string id, DateTimeOffset at) => new()
    {
        Status = JobStatus.Failed,
        FinishedAt = at,
        Error = $"A step failed again and again; the log has the cause under {id}. Start it again; a sweep reuses its results.",
    };
}
