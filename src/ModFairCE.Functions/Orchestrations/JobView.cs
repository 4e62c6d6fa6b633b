using ModFairCE.Functions.Storage;

namespace ModFairCE.Functions.Orchestrations;

/// <summary>A job as the HTTP routes describe it.</summary>
internal sealed record JobView(string Id, JobStatus Status, string Dataset, object Spec, DateTimeOffset CreatedAt)
{
    /// <summary>A line that tells one sweep from another.</summary>
    public string? Description { get; init; } = (Spec as SweepSpec)?.Describe();

    public Stage? Stage { get; init; }

    public DateTimeOffset? FinishedAt { get; init; }

    public int SolvesDone { get; init; }

    public int SolvesTotal { get; init; }

    public int SolvesReused { get; init; }

    public int SolvesFailed { get; init; }

    public double? SecondsLeft { get; init; }

    public IReadOnlyList<string> Notes { get; init; } = [];

    public IReadOnlyList<string> Findings { get; init; } = [];

    public IReadOnlyList<string> Warnings { get; init; } = [];

    public string? Error { get; init; }

    public bool BadInput { get; init; }

    public IReadOnlyList<string> Outputs { get; init; } = [];

    public static JobView Pending<TSpec>(JobRequest<TSpec> request)
        where TSpec : notnull => new(request.Id, JobStatus.Pending, request.Dataset, request.Spec, request.CreatedAt);

    /// <summary>Stands in a list for a job that cannot be read, so that it can be found and erased.</summary>
    public static JobView Unreadable(string id, string dataset, object emptySpec) =>
        new(id, JobStatus.Failed, dataset, emptySpec, Names.TimeOf(id))
        {
            Description = null,
            FinishedAt = Names.TimeOf(id),
            Error = $"What is stored of it is damaged, or is of a later release; the log has the cause under {id}.",
        };

    /// <param name="progress">What its orchestration says.</param>
    /// <param name="tally">What the task hub knows to be done.</param>
    /// <param name="shown">The solves that activities have told storage of, which may be more.</param>
    /// <param name="now">The time.</param>
    public JobView Running(JobProgress progress, Tally tally, int shown, DateTime now) => this with
    {
        Status = JobStatus.Running,
        Stage = progress.Stage,
        SolvesDone = Math.Max(tally.Solves, shown),
        SolvesTotal = progress.Schedule.Solves,
        SolvesReused = tally.Reused,
        SolvesFailed = tally.Failed,

        // The pace so far, on the solves that were really made, carried over to the work that is left.
        SecondsLeft = tally.Solves > tally.Reused && now - progress.SolvingSince is { TotalSeconds: > 0 and var spent }
            ? Math.Ceiling(spent * (progress.Schedule.Work - tally.Work) / (tally.Work - tally.ReusedWork))
            : null,
    };

    public JobView Ended(JobOutcome outcome) => this with
    {
        Status = outcome.Status,
        FinishedAt = outcome.FinishedAt,
        SolvesDone = outcome.SolvesDone,
        SolvesTotal = outcome.SolvesTotal,
        SolvesReused = outcome.SolvesReused,
        SolvesFailed = outcome.SolvesFailed,
        Notes = outcome.Notes,
        Findings = outcome.Findings ?? [],
        Warnings = outcome.Warnings ?? [],
        Error = outcome.Error,
        BadInput = outcome.BadInput,
        Outputs = outcome.Outputs,
    };
}
