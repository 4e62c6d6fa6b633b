using System.Text.Json;
using Azure;
using Azure.Storage.Blobs;
using ModFairCE.LocalHost.Protocol;
using ModFairCE.LocalHost.Workers;

namespace ModFairCE.LocalHost.Background;

/// <summary>Stands in for Azure's timers and for Event Grid.</summary>
internal sealed class BackgroundTriggers(WorkerSupervisor workers, FunctionInvoker invoker, BlobServiceClient storage)
{
    private static readonly TimeSpan TimerInterval = TimeSpan.FromMinutes(1);
    private static readonly TimeSpan LookInterval = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan RedeliveryTime = TimeSpan.FromSeconds(10);

    /// <summary>Runs until it is stopped.</summary>
    public Task RunAsync(IEnumerable<FunctionMetadata> functions, CancellationToken stopping) => Task.WhenAll(
    [
        .. Trigger.Of(functions, "timerTrigger").Select(timer => TickAsync(timer.Function, stopping)),
        .. Trigger.Of(functions, "queueTrigger").Select(queue => AnnounceAsync(queue.Function, queue.QueueName!, stopping)),
    ]);

    /// <summary>A computer is not on at set hours, so every timer runs at the start and then every minute.</summary>
    private async Task TickAsync(string function, CancellationToken stopping)
    {
        for (; ; await Task.Delay(TimerInterval, stopping))
        {
            await InvokeAsync(function, new() { Json = """{ "IsPastDue": false }""" }).WaitAsync(stopping);
        }
    }

    /// <summary>
    /// Azurite raises no events, so the container that has the queue's name is watched. Each version of a blob is announced as
    /// Event Grid would, and at least once: again after a failure, and at every start.
    /// </summary>
    private async Task AnnounceAsync(string function, string container, CancellationToken stopping)
    {
        var due = new Dictionary<(string Name, ETag? Version), DateTime>();
        for (; ; await Task.Delay(LookInterval, stopping))
        {
            foreach (var blob in await ListAsync(container, stopping))
            {
                if (due.GetValueOrDefault(blob) < DateTime.UtcNow)
                {
                    var subject = $"/blobServices/default/containers/{container}/blobs/{blob.Name}";
                    var message = JsonSerializer.Serialize(new { subject, eventType = "Microsoft.Storage.BlobCreated" });
                    var heard = await InvokeAsync(function, new() { Text = message }).WaitAsync(stopping);
                    due[blob] = heard ? DateTime.MaxValue : DateTime.UtcNow + RedeliveryTime;
                }
            }
        }
    }

    private async Task<List<(string Name, ETag? Version)>> ListAsync(string container, CancellationToken stopping)
    {
        var blobs = new List<(string, ETag?)>();
        try
        {
            await foreach (var blob in storage.GetBlobContainerClient(container).GetBlobsAsync(cancellationToken: stopping))
            {
                blobs.Add((blob.Name, blob.Properties.ETag));
            }
        }
        catch (Exception away) when (away is RequestFailedException or AggregateException)
        {
            // The app has yet to create the container, or storage is away.
        }

        return blobs;
    }

    private async Task<bool> InvokeAsync(string function, TypedData trigger)
    {
        try
        {
            var response = await invoker.InvokeAsync(await workers.CurrentAsync(), new(function, trigger, []));
            return response.Outcome.Status == Outcome.Types.Status.Success;
        }
        catch (WorkerLostException)
        {
            return false;
        }
    }
}
