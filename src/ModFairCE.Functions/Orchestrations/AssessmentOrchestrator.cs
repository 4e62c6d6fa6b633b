using Microsoft.Azure.Functions.Worker;
using Microsoft.DurableTask;
using ModFairCE.Functions.Activities;

namespace ModFairCE.Functions.Orchestrations;

/// <summary>Check the network ► find the clustering to assess ► seek the options (fan out) ► report (fan in).</summary>
internal sealed class AssessmentOrchestrator(TaskOrchestrationContext context) : JobOrchestrator(context)
{
    [Function(nameof(RunAssessment))]
    public static Task RunAssessment([OrchestrationTrigger] TaskOrchestrationContext context) =>
        new AssessmentOrchestrator(context).RunAsync(nameof(FindingsActivity.ReportFindings));

    protected override async Task WorkAsync()
    {
        var (_, inFlight, refusal) = await Context.CallAsync<Ingestion>(nameof(NetworkActivity.CheckNetwork), Job);
        BeginSolving(refusal ?? Progress.Schedule);
        if (refusal is not null)
        {
            return;
        }

        Beginning beginning;
        do
        {
            beginning = await Context.CallAsync<Beginning>(nameof(AssessActivity.BeginAssessment), Job);
        }
        while (beginning.First.Next is not null);

        var ((first, _), schedule) = beginning;
        Publish(Progress with { Schedule = schedule, Finished = first });
        var steps = new PartTask(Job, 0, first.Cancelled ? 0 : schedule.Batches, Math.Min(inFlight, schedule.Batches));
        await PartOrchestrator.RunAsync(
            Context, nameof(AssessActivity.SeekOption), steps, done => Publish(Progress with { Finished = first + done }));
    }
}
