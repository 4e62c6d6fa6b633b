using Microsoft.Azure.Functions.Worker;
using Microsoft.DurableTask;
using ModFairCE.Functions.Activities;

namespace ModFairCE.Functions.Orchestrations;

/// <summary>Solves the batches of one part, each in as many slices as it takes.</summary>
internal static class PartOrchestrator
{
    [Function(nameof(SolvePart))]
    public static Task<Tally> SolvePart([OrchestrationTrigger] TaskOrchestrationContext context) =>
        RunAsync(context, nameof(SolveActivity.Solve), context.GetInput<PartTask>()!, tally => context.SetCustomStatus(tally));

    /// <summary>Calls the activity with a <see cref="Slice"/> until it has no more of its batch left.</summary>
    public static async Task<Tally> RunAsync(
        TaskOrchestrationContext context, string activity, PartTask task, Action<Tally> publish)
    {
        var tally = default(Tally);
        await FanOut.RunAsync(task.Batches, task.InFlight, SolveBatchAsync, () => tally.Cancelled);
        return tally;

        async Task SolveBatchAsync(int batch)
        {
            for (int? next = 0; next is { } from && !tally.Cancelled;)
            {
                var slice = new Slice(task.Job, task.Part, batch, from);
                var result = await context.CallAsync<SliceResult>(activity, slice);
                publish(tally += result.Tally);
                next = result.Next;
            }
        }
    }
}
