using Microsoft.DurableTask.Client;
using Microsoft.Extensions.Logging;
using ModFairCE.Functions.Activities;
using ModFairCE.Functions.Observability;
using ModFairCE.Functions.Storage;

namespace ModFairCE.Functions.Erasure;

/// <summary>
/// Erases in two steps. A tombstone takes a job out of sight and stops it for good; then its history and its blobs are removed.
/// The second step may be cut short and repeated at will, by anyone.
/// </summary>
internal sealed class Eraser(
    IEnumerable<JobStore> stores, DatasetStore datasets, Inbox inbox, Tombstones tombstones, Collector collector,
    ILogger<Eraser> log) : IDisposable
{
    private readonly SemaphoreSlim turn = new(1);

    /// <summary>Deletes a dataset, and gives a tombstone to all that was made from any version of it.</summary>
    public async Task CondemnDatasetAsync(string name)
    {
        var erasure = new DatasetErasure(name, await datasets.BlobsAsync(name), DateTimeOffset.UtcNow);
        var mark = await tombstones.AddAsync(erasure);
        await CondemnAsync(erasure, resumed: false);
        await tombstones.RemoveAsync([mark]);
    }

    /// <summary>Deletes the datasets, and gives a tombstone to the jobs, that are older than this.</summary>
    public async Task CondemnOlderAsync(DateTimeOffset time)
    {
        await datasets.DeleteAsync(await datasets.UnchangedSinceAsync(time));
        var ids = await inbox.IdsAsync();
        foreach (var store in stores)
        {
            ids.AddRange(await store.IdsAsync());
        }

        await ids.Distinct().Where(id => Names.TimeOf(id) < time).ToList().MapAsync(tombstones.AddAsync);
    }

    /// <summary>Goes on with the erasures of datasets whose requests were cut short.</summary>
    public async Task ResumeAsync()
    {
        await foreach (var (mark, erasure) in tombstones.DatasetsAsync())
        {
            await CondemnAsync(erasure, resumed: true);
            await tombstones.RemoveAsync([mark]);
        }
    }

    /// <summary>Removes what is left of every job that has a tombstone.</summary>
    public Task FinishAsync(DurableTaskClient hub) => InTurnAsync(async pending =>
    {
        var ids = pending.Keys.ToArray();
        var running = await ids.MapAsync(id => Histories.PurgeAsync(hub, id));
        if (running.Contains(true))
        {
            await Task.Delay(CancelWatch.Interval * 1.5);
        }

        await collector.CollectAsync(ids);

        // An activity may still write, and die before it tidies up. So a job that was running is gone over once more, later.
        await tombstones.RemoveAsync(ids.Where((_, index) => !running[index]).Select(id => pending[id]));
        Array.ForEach(ids, log.Erased);
    });

    /// <summary>
    /// Whoever has written for a job calls this afterwards. Either the job's erasure has yet to look, or it is noticed here.
    /// </summary>
    public async Task<bool> TidyIfErasedAsync(string id)
    {
        if (!await tombstones.IsErasedAsync(id))
        {
            return false;
        }

        await tombstones.AddAsync(id);
        await InTurnAsync(pending => collector.CollectAsync(pending.Keys));
        return true;
    }

    public void Dispose() => turn.Dispose();

    private async Task InTurnAsync(Func<Dictionary<string, BlobVersion>, Task> work)
    {
        await turn.WaitAsync();
        try
        {
            if (await tombstones.PendingAsync() is { Count: > 0 } pending)
            {
                await pending.Keys.ToList().MapAsync(tombstones.SealAsync);
                await work(pending);
            }
        }
        finally
        {
            turn.Release();
        }
    }

    /// <summary>
    /// The files go first: a job that is starting looks for them once more after it has a folder, so it is either refused or
    /// found here. An erasure that is resumed spares what came of a later upload under the same name.
    /// </summary>
    private async Task CondemnAsync(DatasetErasure erasure, bool resumed)
    {
        await datasets.DeleteAsync(erasure.Blobs);
        var erased = erasure.Blobs.ToHashSet();
        var ids = (await inbox.IdsAsync(erasure.Dataset)).FindAll(IsEarlier);
        foreach (var store in stores)
        {
            var jobs = (await store.FoldersAsync()).Union(await store.IdsAsync()).ToList();
            var derived = await jobs.MapAsync(async id => await store.FindDatasetAsync(id) == erasure.Dataset
                && (IsEarlier(id) || (await store[id].FindFilesAsync())?.Files.Any(IsErased) == true));
            ids.AddRange(jobs.Where((_, index) => derived[index]));
        }

        // One more id has the shared blobs gone over even if no job is left: a start that failed may have copied the files.
        await ids.Append(Names.NewJobId(erasure.AskedAt)).Distinct().ToList().MapAsync(tombstones.AddAsync);

        bool IsEarlier(string id) => !resumed || Names.TimeOf(id).AddSeconds(1) <= erasure.AskedAt;

        bool IsErased(DatasetFile file) => erased.Contains(new($"{erasure.Dataset}/{file.Name}", file.Version));
    }
}
