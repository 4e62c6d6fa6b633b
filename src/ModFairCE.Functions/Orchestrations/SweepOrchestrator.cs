using Microsoft.Azure.Functions.Worker;
using Microsoft.DurableTask;
using ModFairCE.Functions.Activities;

namespace ModFairCE.Functions.Orchestrations;

/// <summary>Ingest ► sample (fan out) ► plan ► solve (fan out) ► report (fan in).</summary>
internal sealed class SweepOrchestrator(TaskOrchestrationContext context) : JobOrchestrator(context)
{
    [Function(nameof(RunSweep))]
    public static Task RunSweep([OrchestrationTrigger] TaskOrchestrationContext context) =>
        new SweepOrchestrator(context).RunAsync(nameof(ReportActivity.Report));

    protected override async Task WorkAsync()
    {
        var (shares, inFlight, schedule) = await Context.CallAsync<Ingestion>(nameof(IngestActivity.Ingest), Job);

        Publish(Progress with { Stage = Stage.Sampling });
        await FanOut.RunAsync(
            shares, inFlight, share => Context.CallAsync<object>(nameof(SampleActivity.Sample), new SampleTask(Job, share)));
        schedule ??= await Context.CallAsync<Schedule>(nameof(PlanActivity.Plan), Job);

        // A second part at least is in flight, so that no core waits for the last batch of the first.
        BeginSolving(schedule);
        var parts = (schedule.Batches + FanOut.Breadth - 1) / FanOut.Breadth;
        var partsInFlight = Math.Max(2, (inFlight / FanOut.Breadth) + 1);
        await FanOut.RunAsync(parts, partsInFlight, part => SolveAsync(part, inFlight), () => Progress.Finished.Cancelled);
    }

    private async Task SolveAsync(int part, int inFlight)
    {
        var batches = Math.Min(FanOut.Breadth, Progress.Schedule.Batches - (part * FanOut.Breadth));
        var task = new PartTask(Job, part, batches, Math.Min(inFlight, batches));
        if (batches == Progress.Schedule.Batches)
        {
            // An only part fits in this history, which saves a round through the task hub at either end.
            await PartOrchestrator.RunAsync(
                Context, nameof(SolveActivity.Solve), task, done => Publish(Progress with { Finished = done }));
            return;
        }

        Publish(Progress with { RunningParts = [.. Progress.RunningParts, part] });
        var options = new SubOrchestrationOptions(instanceId: Job.PartInstance(part)) { Version = Context.Version };
        var tally = await Context.CallSubOrchestratorAsync<Tally>(nameof(PartOrchestrator.SolvePart), task, options);
        Publish(Progress with { Finished = Progress.Finished + tally, RunningParts = [.. Progress.RunningParts.Except([part])] });
    }
}
