using System.Security.Cryptography;
using Azure.Storage.Blobs;
using Azure.Storage.Blobs.Models;
using Microsoft.AspNetCore.Http;
using ModFairCE.Formats;

namespace ModFairCE.Functions.Storage;

/// <summary>A file of a dataset.</summary>
/// <param name="Name">Its path in the dataset.</param>
/// <param name="Size">Its bytes.</param>
/// <param name="Sha256">Its hash, unless a blob client put it there.</param>
/// <param name="Version">Changes whenever it is replaced.</param>
internal sealed record DatasetFile(string Name, long Size, string? Sha256, string Version);

/// <summary>Users' files.</summary>
internal sealed class DatasetStore(Containers containers, BlobCache cache)
{
    public const int MaxFiles = 10_000;

    /// <summary>The field of a blob's metadata that holds its hash.</summary>
    public const string HashField = "sha256";

    public static async Task<string> HashAsync(Stream content, CancellationToken cancellation) =>
        Convert.ToHexStringLower(await SHA256.HashDataAsync(content, cancellation));

    public static async Task<string> HashAsync(BlobClient blob, CancellationToken cancellation)
    {
        await using var content = await blob.OpenReadAsync(cancellationToken: cancellation);
        return await HashAsync(content, cancellation);
    }

    public BlobClient Blob(string dataset, string name) => containers.Datasets.GetBlobClient(Prefix(dataset) + name);

    public async Task<ILookup<string, DatasetFile>> ListAsync() => await Files("").ToLookupAsync(x => x.Dataset, x => x.File);

    /// <summary>The files of a dataset; none if there is no such dataset.</summary>
    /// <exception cref="BadInputException">They are too many.</exception>
    public async Task<IReadOnlyList<DatasetFile>> ListAsync(string dataset)
    {
        var files = await Files(Prefix(dataset)).Select(entry => entry.File).Take(MaxFiles + 1).ToListAsync();
        return files.Count <= MaxFiles
            ? files
            : throw new BadInputException($"The dataset '{dataset}' has more than the limit of {MaxFiles:N0} files. Split it.");
    }

    /// <exception cref="RefusalException">There is no such dataset.</exception>
    public async Task<IReadOnlyList<DatasetFile>> RequireAsync(string dataset) => await ListAsync(dataset) is { Count: > 0 } files
        ? files
        : throw new RefusalException(
            StatusCodes.Status404NotFound,
            $"There is no dataset '{dataset}'. Upload its files with PUT /api/datasets/{dataset}/FILE first.");

    /// <summary>All that lies under a dataset's name, be it no file of it or the pieces of an upload that was given up.</summary>
    public ValueTask<List<BlobVersion>> BlobsAsync(string dataset) =>
        containers.Datasets.List(Prefix(dataset), BlobStates.Uncommitted).Select(VersionOf).ToListAsync();

    /// <summary>The blobs of the datasets that nothing was added to since then.</summary>
    public ValueTask<List<BlobVersion>> UnchangedSinceAsync(DateTimeOffset time) => containers.Datasets
        .List("", BlobStates.Uncommitted)
        .GroupBy(blob => blob.Name.Split('/')[0])
        .Where(dataset => dataset.All(blob => blob.Properties.LastModified < time))
        .SelectMany(dataset => dataset.Select(VersionOf))
        .ToListAsync();

    public Task DeleteAsync(IEnumerable<BlobVersion> blobs) => containers.Datasets.DeleteAsync(blobs);

    /// <summary>The files as they are now. Reading them blocks.</summary>
    public IEnumerable<InputFile> Open(string dataset, IEnumerable<DatasetFile> files) =>
        files.Select(file => cache.Open(file, Blob(dataset, file.Name), isCopy: false));

    /// <summary>A blob of uncommitted pieces is listed as empty, and meets no condition on its version.</summary>
    private static BlobVersion VersionOf(BlobItem blob) =>
        blob.Properties.ContentLength > 0 ? BlobVersion.Of(blob) : new(blob.Name, null);

    private static string Prefix(string dataset) => $"{Names.CheckDataset(dataset)}/";

    private IAsyncEnumerable<(string Dataset, DatasetFile File)> Files(string prefix) =>
        from blob in containers.Datasets.List(prefix)
        let path = blob.Name.Split('/', 2)
        where path.Length == 2 && Names.IsDataset(path[0]) && Names.IsFile(path[1])
        let hash = blob.Metadata.TryGetValue(HashField, out var value) ? value : null
        let version = blob.Properties.ETag!.Value.ToString("H")
        select (path[0], new DatasetFile(path[1], blob.Properties.ContentLength ?? 0, hash, version));
}
