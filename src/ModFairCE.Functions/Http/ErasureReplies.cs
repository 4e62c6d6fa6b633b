using Microsoft.AspNetCore.Http;
using Microsoft.DurableTask.Client;
using Microsoft.Extensions.Logging;
using ModFairCE.Functions.Erasure;
using ModFairCE.Functions.Observability;

namespace ModFairCE.Functions.Http;

internal sealed class ErasureReplies(Eraser eraser, ILogger<ErasureReplies> log)
{
    /// <summary>Azure's front end waits for 230 s.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(1);

    /// <summary>204 if all that has a tombstone is gone in time. Otherwise 202: it goes on, or housekeeping does it.</summary>
    public async Task<IResult> FinishAsync(DurableTaskClient hub)
    {
        var finishing = TryAsync(hub);
        await ((Task)finishing.WaitAsync(Patience)).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        return finishing.IsCompleted && await finishing ? Results.NoContent() : Results.StatusCode(StatusCodes.Status202Accepted);
    }

    private async Task<bool> TryAsync(DurableTaskClient hub)
    {
        try
        {
            await eraser.FinishAsync(hub);
            return true;
        }
        catch (Exception fault)
        {
            log.ErasureInterrupted(fault);
            return false;
        }
    }
}
