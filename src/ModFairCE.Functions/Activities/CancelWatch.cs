using ModFairCE.Functions.Storage;

namespace ModFairCE.Functions.Activities;

/// <summary>Watches for a job's cancellation or erasure. Terminating an orchestration leaves its activities running.</summary>
internal sealed class CancelWatch : IAsyncDisposable
{
    public static readonly TimeSpan Interval = TimeSpan.FromSeconds(2);

    private readonly CancellationTokenSource source = new();
    private Task watching = Task.CompletedTask;

    public CancellationToken Token => source.Token;

    public static async Task<CancelWatch> StartAsync(JobFolder job)
    {
        var cancelled = await job.IsCancelledAsync();
        var watch = new CancelWatch();
        watch.watching = watch.WatchAsync(job, cancelled);
        return watch;
    }

    public async ValueTask DisposeAsync()
    {
        await source.CancelAsync();
        await watching.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        source.Dispose();
    }

    private async Task WatchAsync(JobFolder job, bool cancelled)
    {
        while (!cancelled)
        {
            await Task.Delay(Interval, Token);
            try
            {
                cancelled = await job.IsCancelledAsync(Token);
            }
            catch (Exception fault) when (fault.IsStorageFault())
            {
                // The solve goes on, and the next look may succeed.
            }
        }

        await source.CancelAsync();
    }
}
