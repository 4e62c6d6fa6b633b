using Azure;
using Azure.Storage.Blobs;
using Azure.Storage.Blobs.Models;

namespace ModFairCE.Functions.Storage;

/// <summary>What the stores have in common.</summary>
internal static class BlobOperations
{
    private const int RequestsAtOnce = 8;

    /// <summary>The blobs whose names begin so, in ordinal order and with their metadata.</summary>
    public static IAsyncEnumerable<BlobItem> List(this BlobContainerClient container, string prefix) =>
        container.GetBlobsAsync(BlobTraits.Metadata, BlobStates.None, prefix, CancellationToken.None);

    /// <summary>Makes a request for each item, a few at a time, and keeps the order.</summary>
    public static async Task<TResult[]> MapAsync<T, TResult>(this IReadOnlyList<T> items, Func<T, Task<TResult>> request)
    {
        var results = new TResult[items.Count];
        var options = new ParallelOptions { MaxDegreeOfParallelism = RequestsAtOnce };
        await Parallel.ForAsync(0, items.Count, options, async (index, _) => results[index] = await request(items[index]));
        return results;
    }

    /// <summary>Whether storage itself failed, after the client's own retries, through no fault of the data.</summary>
    public static bool IsStorageFault(this Exception fault) =>
        fault is RequestFailedException || (fault is AggregateException retries && retries.InnerExceptions.Any(IsStorageFault));
}
