using Microsoft.Azure.Functions.Worker;
using Microsoft.DurableTask.Client;

namespace ModFairCE.Functions.Erasure;

/// <summary>Finishes interrupted erasures, and erases what has outlived the retention period, if there is one.</summary>
internal sealed class Housekeeping(Eraser eraser, AppSettings settings)
{
    private const string Hourly = "0 17 * * * *";

    [Function(nameof(KeepHouse))]
    public async Task KeepHouse([TimerTrigger(Hourly)] TimerInfo timer, [DurableClient] DurableTaskClient hub)
    {
        try
        {
            if (settings.Retention is { } retention)
            {
                await eraser.CondemnOlderAsync(DateTimeOffset.UtcNow - retention);
            }

            await eraser.ResumeAsync();
        }
        finally
        {
            await eraser.FinishAsync(hub);
        }
    }
}
