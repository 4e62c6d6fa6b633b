using System.Text.Json.Serialization;

namespace ModFairCE.Functions.Orchestrations;

// What passes through queues and orchestration history: numbers and references to blobs, never a graph.
// Histories of the first release name the job "Sweep", so all do.

/// <summary>One run of a job. A job has another when its task hub was lost.</summary>
internal sealed record JobRun(string Id, string Run)
{
    public string PartInstance(int part) => $"{Id}-{Run}-{part}";
}

/// <summary>What is left to do once the graphs are found.</summary>
/// <param name="Shares">How many shares of graphs there are still to sample.</param>
/// <param name="InFlight">How many activities may be in flight.</param>
/// <param name="Schedule">The plan, if it is made already, or the dataset's refusal.</param>
internal sealed record Ingestion(int Shares, int InFlight, Schedule? Schedule = null);

internal sealed record SampleTask([property: JsonPropertyName("Sweep")] JobRun Job, int Share);

/// <summary>The size of a job, or why it has nothing to solve.</summary>
internal sealed record Schedule(int Batches, int Solves, double Work, string? Refusal = null);

/// <summary>The batches of one part, and how many of them to run at once.</summary>
internal sealed record PartTask([property: JsonPropertyName("Sweep")] JobRun Job, int Part, int Batches, int InFlight);

/// <summary>One activity's share of a batch, which begins at one of its solves.</summary>
internal sealed record Slice([property: JsonPropertyName("Sweep")] JobRun Job, int Part, int Batch, int From);

/// <summary>What a slice did, and where the next begins if the batch has more.</summary>
internal sealed record SliceResult(Tally Tally, int? Next);

/// <summary>What the first solve of an assessment did, and the size of the whole if that is known by now.</summary>
internal sealed record Beginning(SliceResult First, Schedule Schedule);

/// <summary>What is done so far.</summary>
/// <param name="Solves">Solves with a result, of whatever kind.</param>
/// <param name="Reused">Those whose result was in storage already.</param>
/// <param name="Failed">Those that gave no answer.</param>
/// <param name="Work">The guessed work of all of them.</param>
/// <param name="ReusedWork">The guessed work of the reused ones.</param>
/// <param name="Cancelled">Whether the work stopped because the job was cancelled.</param>
internal readonly record struct Tally(int Solves, int Reused, int Failed, double Work, double ReusedWork, bool Cancelled)
{
    public static Tally operator +(Tally a, Tally b) => new(
        a.Solves + b.Solves,
        a.Reused + b.Reused,
        a.Failed + b.Failed,
        a.Work + b.Work,
        a.ReusedWork + b.ReusedWork,
        a.Cancelled || b.Cancelled);
}

internal enum Stage
{
    Reading,
    Sampling,
    Solving,
    Reporting,
}

/// <summary>A job's custom status. Each part that is running keeps its own <see cref="Tally"/> until it ends.</summary>
internal sealed record JobProgress([property: JsonPropertyName("Sweep")] JobRun Job, Stage Stage)
{
    public Schedule Schedule { get; init; } = new(0, 0, 0);

    public DateTime? SolvingSince { get; init; }

    public Tally Finished { get; init; }

    public IReadOnlyList<int> RunningParts { get; init; } = [];

    /// <summary>Whether a step failed for good, so that the report is of what was finished until then.</summary>
    public bool Broken { get; init; }
}
