using Microsoft.Azure.Functions.Worker;
using Microsoft.DurableTask;
using ModFairCE.Functions.Activities;

namespace ModFairCE.Functions.Orchestrations;

/// <summary>
/// Ingest ► sample (fan out) ► plan ► solve (fan out) ► report (fan in). Running sweeps replay this code, so a change in the
/// order of its calls needs a new <c>defaultVersion</c> in host.json and a branch on the context's version.
/// </summary>
internal sealed class SweepOrchestrator(TaskOrchestrationContext context)
{
    private SweepProgress progress = new(new SweepRun(context.InstanceId, context.NewGuid().ToString("N")[..8]), Stage.Reading);

    private SweepRun Sweep => progress.Sweep;

    [Function(nameof(RunSweep))]
    public static Task RunSweep([OrchestrationTrigger] TaskOrchestrationContext context) =>
        new SweepOrchestrator(context).RunAsync();

    private async Task RunAsync()
    {
        try
        {
            Publish(progress);
            var (shares, inFlight, schedule) = await CallAsync<Ingestion>(nameof(IngestActivity.Ingest), Sweep);

            Publish(progress with { Stage = Stage.Sampling });
            await FanOut.RunAsync(
                shares, inFlight, share => CallAsync<object>(nameof(SampleActivity.Sample), new SampleTask(Sweep, share)));
            schedule ??= await CallAsync<Schedule>(nameof(PlanActivity.Plan), Sweep);

            // A second part at least is in flight, so that no core waits for the last batch of the first.
            Publish(progress with { Stage = Stage.Solving, Schedule = schedule, SolvingSince = context.CurrentUtcDateTime });
            var parts = (schedule.Batches + FanOut.Breadth - 1) / FanOut.Breadth;
            var partsInFlight = Math.Max(2, (inFlight / FanOut.Breadth) + 1);
            await FanOut.RunAsync(parts, partsInFlight, part => SolveAsync(part, inFlight), () => progress.Finished.Cancelled);
        }
        catch (TaskFailedException)
        {
            progress = progress with { Broken = true };
        }

        Publish(progress with { Stage = Stage.Reporting });
        await CallAsync<object>(nameof(ReportActivity.Report), progress);
    }

    private async Task SolveAsync(int part, int inFlight)
    {
        var batches = Math.Min(FanOut.Breadth, progress.Schedule.Batches - (part * FanOut.Breadth));
        var task = new PartTask(Sweep, part, batches, Math.Min(inFlight, batches));
        if (batches == progress.Schedule.Batches)
        {
            // An only part fits in this history, which saves a round through the task hub at either end.
            await PartOrchestrator.RunAsync(context, task, done => Publish(progress with { Finished = done }));
            return;
        }

        Publish(progress with { RunningParts = [.. progress.RunningParts, part] });
        var tally = await context.CallSubOrchestratorAsync<Tally>(
            nameof(PartOrchestrator.SolvePart), task, new SubOrchestrationOptions(instanceId: Sweep.PartInstance(part)));
        Publish(progress with { Finished = progress.Finished + tally, RunningParts = [.. progress.RunningParts.Except([part])] });
    }

    private Task<T> CallAsync<T>(string activity, object input) => context.CallActivityAsync<T>(activity, input, FanOut.Retries);

    private void Publish(SweepProgress next) => context.SetCustomStatus(progress = next);
}
