using Microsoft.DurableTask;

namespace ModFairCE.Functions.Orchestrations;

/// <summary>
/// Does a job's work, and then reports whatever was finished. Running jobs replay their orchestrators, so a change in the order
/// of the calls needs a new <c>defaultVersion</c> in host.json and a branch on the context's version.
/// </summary>
internal abstract class JobOrchestrator(TaskOrchestrationContext context)
{
    protected TaskOrchestrationContext Context => context;

    protected JobProgress Progress { get; private set; } =
        new(new JobRun(context.InstanceId, context.NewGuid().ToString("N")[..8]), Stage.Reading);

    protected JobRun Job => Progress.Job;

    protected abstract Task WorkAsync();

    /// <param name="report">The activity that makes the outputs.</param>
    protected async Task RunAsync(string report)
    {
        try
        {
            Publish(Progress);
            await WorkAsync();
        }
        catch (TaskFailedException)
        {
            Progress = Progress with { Broken = true };
        }

        Publish(Progress with { Stage = Stage.Reporting });
        await context.CallAsync<object>(report, Progress);
    }

    protected void Publish(JobProgress next) => context.SetCustomStatus(Progress = next);

    protected void BeginSolving(Schedule schedule) =>
        Publish(Progress with { Stage = Stage.Solving, Schedule = schedule, SolvingSince = context.CurrentUtcDateTime });
}
