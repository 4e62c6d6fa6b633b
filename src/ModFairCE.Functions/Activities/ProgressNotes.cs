using ModFairCE.Functions.Storage;

namespace ModFairCE.Functions.Activities;

/// <summary>
/// Tells storage every second how far a batch has come. The task hub hears only when a slice ends, which in a sweep of a few
/// batches may be when the sweep does.
/// </summary>
internal sealed class ProgressNotes(JobFolder job, string run, int batch, Func<int> reached) : IAsyncDisposable
{
    private readonly PeriodicTimer timer = new(TimeSpan.FromSeconds(1));
    private Task noting = Task.CompletedTask;

    public ProgressNotes Start()
    {
        noting = NoteAsync();
        return this;
    }

    public async ValueTask DisposeAsync()
    {
        timer.Dispose();
        await noting;
    }

    private async Task NoteAsync()
    {
        for (var (shown, running) = (reached(), true); running;)
        {
            running = await timer.WaitForNextTickAsync();
            try
            {
                if (reached() is var solves && solves > shown)
                {
                    await job.ShowProgressAsync(run, batch, solves);
                    shown = solves;
                }
            }
            catch (Exception fault) when (fault.IsStorageFault())
            {
                // The solves go on, and the next note may arrive.
            }
        }
    }
}
