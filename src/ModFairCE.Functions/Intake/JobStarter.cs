using Microsoft.DurableTask.Client;
using ModFairCE.Formats;
using ModFairCE.Functions.Erasure;
using ModFairCE.Functions.Orchestrations;
using ModFairCE.Functions.Storage;

namespace ModFairCE.Functions.Intake;

/// <summary>Records a job with its own copy of its files, and starts it. Doing so twice under one id starts it once.</summary>
internal sealed class JobStarter(DatasetStore datasets, InputStore inputs, JobMonitor monitor, Eraser eraser)
{
    // A dataset of this size is read while the client waits, so that a useless one is refused and leaves no job behind.
    private const int CheckedAtOnceBytes = 1 << 20;
    private const int CheckedAtOnceFiles = 32;

    /// <param name="hub">The task hub.</param>
    /// <param name="store">The jobs of its kind.</param>
    /// <param name="request">What is asked for.</param>
    /// <param name="check">Throws if the files give the job nothing to do.</param>
    public async Task<JobView> StartAsync<TSpec>(
        DurableTaskClient hub, JobStore<TSpec> store, JobRequest<TSpec> request, Action<IReadOnlyList<InputFile>> check)
        where TSpec : notnull
    {
        if (!await store.HasRequestAsync(request.Id))
        {
            var files = await datasets.RequireAsync(request.Dataset);
            if (files.Count <= CheckedAtOnceFiles && files.Sum(file => file.Size) <= CheckedAtOnceBytes)
            {
                await Task.Run(() => check([.. datasets.Open(request.Dataset, files)]));
            }

            await RecordAsync(store, request, files);
        }

        return await monitor.DescribeAsync(hub, store, request);
    }

    /// <summary>The order is that which an erasure relies on: the job has its folder before it touches anything shared.</summary>
    private async Task RecordAsync<TSpec>(JobStore<TSpec> store, JobRequest<TSpec> request, IReadOnlyList<DatasetFile> files)
    {
        var pinned = await store[request.Id].AddAsync(new PinnedFiles(files, request.Dataset));
        var whole = await inputs.PinAsync(request.Dataset, pinned.Files) && (await datasets.ListAsync(request.Dataset)).Count > 0;
        if (whole)
        {
            await store.AddAsync(request);
        }
        else if (!await store.HasRequestAsync(request.Id))
        {
            await store[request.Id].DeleteAsync();
        }

        if (await eraser.TidyIfErasedAsync(request.Id) || !whole)
        {
            throw new BadInputException(
                $"The dataset '{request.Dataset}' changed as the {Wording.Name(store.Kind)} began. Start it again.");
        }
    }
}
