using Microsoft.Azure.Functions.Worker;
using Microsoft.Azure.Functions.Worker.Middleware;
using Microsoft.Extensions.Logging;
using ModFairCE.Functions.Observability;
using ModFairCE.Functions.Orchestrations;
using ModFairCE.Functions.Storage;

namespace ModFairCE.Functions.Erasure;

/// <summary>
/// Stands around every activity of a job. One of an erased job does not begin, and one whose job is erased meanwhile tidies up
/// after itself. An exception goes to the log, and the orchestration hears only that there was one.
/// </summary>
internal sealed class ActivityMiddleware(Tombstones tombstones, Eraser eraser, ILogger<ActivityMiddleware> log)
    : IFunctionsWorkerMiddleware
{
    public async Task Invoke(FunctionContext context, FunctionExecutionDelegate next)
    {
        if (!context.FunctionDefinition.InputBindings.Values.Any(binding => binding.Type == "activityTrigger")
            || Names.JobOf($"{context.BindingContext.BindingData["instanceId"]}".Trim('"')) is not { } id)
        {
            await next(context);
            return;
        }

        try
        {
            if (await RunAsync(id, () => next(context)))
            {
                return;
            }
        }
        catch (Exception fault)
        {
            log.StepFailed(fault, context.FunctionDefinition.Name, id);
        }

        throw new InvalidOperationException(FanOut.OwnFault);
    }

    /// <summary>Says whether the activity has an answer to give.</summary>
    private async Task<bool> RunAsync(string id, Func<Task> activity)
    {
        if (await tombstones.IsErasedAsync(id))
        {
            // Its orchestration may have begun after the erasure looked.
            await tombstones.AddAsync(id);
            return false;
        }

        var running = activity();
        await running.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        if (await eraser.TidyIfErasedAsync(id))
        {
            return running.IsCompletedSuccessfully;
        }

        await running;
        return true;
    }
}
