using Microsoft.Azure.Functions.Worker;
using Microsoft.DurableTask;
using ModFairCE.Functions.Activities;

namespace ModFairCE.Functions.Orchestrations;

/// <summary>Solves the batches of one part, each in as many slices as it takes.</summary>
internal static class PartOrchestrator
{
    [Function(nameof(SolvePart))]
    public static Task<Tally> SolvePart([OrchestrationTrigger] TaskOrchestrationContext context) =>
        RunAsync(context, context.GetInput<PartTask>()!, tally => context.SetCustomStatus(tally));

    public static async Task<Tally> RunAsync(TaskOrchestrationContext context, PartTask task, Action<Tally> publish)
    {
        var tally = default(Tally);
        await FanOut.RunAsync(task.Batches, task.InFlight, SolveBatchAsync, () => tally.Cancelled);
        return tally;

        async Task SolveBatchAsync(int batch)
        {
            for (int? next = 0; next is { } from && !tally.Cancelled;)
            {
                var slice = new Slice(task.Sweep, task.Part, batch, from);
                var result = await context.CallActivityAsync<SliceResult>(nameof(SolveActivity.Solve), slice, FanOut.Retries);
                publish(tally += result.Tally);
                next = result.Next;
            }
        }
    }
}
