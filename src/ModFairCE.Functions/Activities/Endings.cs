using Microsoft.Extensions.Logging;
using ModFairCE.Functions.Observability;
using ModFairCE.Functions.Orchestrations;
using ModFairCE.Functions.Storage;

namespace ModFairCE.Functions.Activities;

/// <summary>The last step of every job.</summary>
internal sealed class Endings(CrashGuards guards, ILogger<Endings> log)
{
    /// <summary>How a job ended that was not refused. Short of a fault, only a cancellation leaves work undone.</summary>
    public static JobOutcome Of(JobProgress progress, bool whole, DateTimeOffset at) => progress.Broken
        ? JobOutcome.Broken(progress.Job.Id, at)
        : new() { Status = whole ? JobStatus.Completed : JobStatus.Cancelled, FinishedAt = at };

    /// <summary>Has the outputs written, unless the job was refused, and records how it ended.</summary>
    public async Task EndAsync(JobFolder job, JobProgress progress, Func<Task<JobOutcome>> writeOutputs)
    {
        using var trace = Telemetry.Trace("report", job.Id);
        using var guard = await guards.OpenAsync(job, progress.Job.Run, "reporting");
        var outcome = progress.Schedule.Refusal is { } refusal
            ? new() { Status = JobStatus.Failed, FinishedAt = DateTimeOffset.UtcNow, Error = refusal, BadInput = true }
            : await guard.MayTryAsync("report") ? await writeOutputs()
            : JobOutcome.Broken(job.Id, DateTimeOffset.UtcNow);
        outcome = await job.AddAsync(outcome);
        log.Ended(job.Kind, job.Id, outcome.Status, outcome.SolvesDone);
    }
}
