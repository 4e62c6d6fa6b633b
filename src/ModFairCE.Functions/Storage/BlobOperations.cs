using Azure;
using Azure.Identity;
using Azure.Storage.Blobs;
using Azure.Storage.Blobs.Models;

namespace ModFairCE.Functions.Storage;

/// <summary>A blob as it was when it was listed.</summary>
/// <param name="Name">Its name in its container.</param>
/// <param name="Version">Its ETag; null stands for any.</param>
internal sealed record BlobVersion(string Name, string? Version)
{
    public static BlobVersion Of(BlobItem blob) => new(blob.Name, blob.Properties.ETag?.ToString("H"));
}

/// <summary>What the stores have in common.</summary>
internal static class BlobOperations
{
    private const int RequestsAtOnce = 8;

    /// <summary>The blobs whose names begin so, in ordinal order and with their metadata.</summary>
    public static IAsyncEnumerable<BlobItem> List(
        this BlobContainerClient container, string prefix, BlobStates states = BlobStates.None) =>
        container.GetBlobsAsync(BlobTraits.Metadata, states, prefix, CancellationToken.None);

    public static ValueTask<List<BlobVersion>> VersionsAsync(this BlobContainerClient container, string prefix = "") =>
        container.List(prefix).Select(BlobVersion.Of).ToListAsync();

    /// <summary>Makes a request for each item, a few at a time, and keeps the order.</summary>
    public static async Task<TResult[]> MapAsync<T, TResult>(this IReadOnlyList<T> items, Func<T, Task<TResult>> request)
    {
        var results = new TResult[items.Count];
        var options = new ParallelOptions { MaxDegreeOfParallelism = RequestsAtOnce };
        await Parallel.ForAsync(0, items.Count, options, async (index, _) => results[index] = await request(items[index]));
        return results;
    }

    /// <summary>As <see cref="MapAsync"/>, for answers that are too many to hold at once.</summary>
    public static async IAsyncEnumerable<TResult> StreamAsync<T, TResult>(
        this IEnumerable<T> items, Func<T, Task<TResult>> request)
    {
        var coming = new Queue<Task<TResult>>();
        foreach (var item in items)
        {
            coming.Enqueue(request(item));
            if (coming.Count == RequestsAtOnce)
            {
                yield return await coming.Dequeue();
            }
        }

        while (coming.TryDequeue(out var answer))
        {
            yield return await answer;
        }
    }

    /// <summary>The blob's content, or null if there is no such blob.</summary>
    public static async Task<BinaryData?> FindAsync(this BlobClient blob)
    {
        try
        {
            return (await blob.DownloadContentAsync()).Value.Content;
        }
        catch (RequestFailedException refusal) when (refusal.ErrorCode == BlobErrorCode.BlobNotFound)
        {
            return null;
        }
    }

    /// <summary>Writes a blob that has a name and perhaps metadata, and no content.</summary>
    public static Task MarkAsync(this BlobClient blob, IDictionary<string, string>? metadata = null) =>
        blob.UploadAsync(BinaryData.Empty, new BlobUploadOptions { Metadata = metadata });

    /// <summary>
    /// Gives a shared blob a new version, so that an erasure that listed it earlier leaves it alone. False if it is gone.
    /// </summary>
    public static async Task<bool> HoldAsync(this BlobClient blob)
    {
        try
        {
            await blob.SetMetadataAsync(new Dictionary<string, string>());
            return true;
        }
        catch (RequestFailedException refusal) when (refusal.Status is 404 or 409)
        {
            // 409: a copy into it is under way, whose end is a new version too.
            return refusal.Status == 409;
        }
    }

    /// <summary>Deletes those of the blobs that are still as they were listed.</summary>
    public static Task DeleteAsync(this BlobContainerClient container, IEnumerable<BlobVersion> blobs) =>
        blobs.ToList().MapAsync(async blob =>
        {
            var unchanged = new BlobRequestConditions { IfMatch = blob.Version is null ? null : new ETag(blob.Version) };
            try
            {
                await container.DeleteBlobIfExistsAsync(blob.Name, DeleteSnapshotsOption.IncludeSnapshots, unchanged);
                return true;
            }
            catch (RequestFailedException changed) when (changed.Status == 412)
            {
                return false;
            }
        });

    /// <summary>Whether storage, or signing in to it, failed after the client's own retries: no fault of the data.</summary>
    public static bool IsStorageFault(this Exception fault) =>
        fault is RequestFailedException or AuthenticationFailedException
        || (fault is AggregateException retries && retries.InnerExceptions.Any(IsStorageFault));
}
