using Microsoft.Azure.Functions.Worker;
using Microsoft.DurableTask;
using ModFairCE.Functions.Activities;

namespace ModFairCE.Functions.Orchestrations;

/// <summary>Takes a new worker along the path of a sweep. The local host runs it as it starts; nothing does on Azure.</summary>
internal static class WarmUpOrchestrator
{
    [Function(nameof(WarmUp))]
    public static Task WarmUp([OrchestrationTrigger] TaskOrchestrationContext context) =>
        context.CallActivityAsync(nameof(RehearsalActivity.Rehearse), context.InstanceId);
}
