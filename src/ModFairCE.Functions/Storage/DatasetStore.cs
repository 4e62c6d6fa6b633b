using System.Security.Cryptography;
using System.Text;
using Azure;
using Azure.Storage.Blobs;
using Azure.Storage.Blobs.Models;
using ModFairCE.Formats;

namespace ModFairCE.Functions.Storage;

/// <summary>A file of a dataset.</summary>
/// <param name="Name">Its path in the dataset.</param>
/// <param name="Size">Its bytes.</param>
/// <param name="Sha256">Its hash, unless a blob client put it there.</param>
/// <param name="Version">Changes whenever it is replaced.</param>
internal sealed record DatasetFile(string Name, long Size, string? Sha256, string Version);

/// <summary>Users' files, and the copies of them that sweeps read.</summary>
internal sealed class DatasetStore(Containers containers, BlobCache cache)
{
    public const long MaxFileBytes = 2L << 30;
    public const int MaxFiles = 10_000;

    private const string HashField = "sha256";

    /// <summary>Replaces the file at one stroke. The content must be seekable.</summary>
    public async Task<DatasetFile> PutAsync(string dataset, string name, Stream content, CancellationToken cancellation)
    {
        var blob = Blob(dataset, Names.CheckFile(name));
        var hash = Convert.ToHexStringLower(await SHA256.HashDataAsync(content, cancellation));
        content.Position = 0;
        var options = new BlobUploadOptions
        {
            Metadata = new Dictionary<string, string> { [HashField] = hash },
            TransferOptions = new() { InitialTransferSize = 32 << 20, MaximumTransferSize = 16 << 20, MaximumConcurrency = 2 },
        };
        var stored = await blob.UploadAsync(content, options, cancellation);
        var file = new DatasetFile(name, content.Length, hash, stored.Value.ETag.ToString("H"));

        // A sweep tends to follow, and its copy of this version will hold just these bytes.
        if (file.Size <= BlobCache.MaxBlobBytes)
        {
            content.Position = 0;
            cache.Keep(Key(file, Pinned(dataset, file)), await BinaryData.FromStreamAsync(content, cancellation));
        }

        return file;
    }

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

    public async Task DeleteAsync(string dataset) => await (await Files(Prefix(dataset)).ToListAsync())
        .MapAsync(entry => Blob(dataset, entry.File.Name).DeleteIfExistsAsync(DeleteSnapshotsOption.IncludeSnapshots));

    /// <summary>Copies the files within storage, so that nothing done to the dataset later can change a sweep.</summary>
    public Task PinAsync(string dataset, IReadOnlyList<DatasetFile> files) => files.MapAsync(async file =>
    {
        var copy = Pinned(dataset, file);
        var options = new BlobCopyFromUriOptions
        {
            SourceConditions = new() { IfMatch = new ETag(file.Version) },
            DestinationConditions = new() { IfNoneMatch = ETag.All },
        };
        try
        {
            var copying = await copy.StartCopyFromUriAsync(Blob(dataset, file.Name).Uri, options);
            if (!copying.GetRawResponse().Headers.TryGetValue("x-ms-copy-status", out var status) || status != "success")
            {
                await copying.WaitForCompletionAsync();
            }
        }
        catch (RequestFailedException refusal) when (refusal.Status is 404 or 409 or 412)
        {
            if (!await copy.ExistsAsync())
            {
                throw new BadInputException($"The dataset '{dataset}' changed as the sweep began. Start it again.", refusal);
            }
        }

        return copy;
    });

    /// <summary>The files as they are now. Reading them blocks.</summary>
    public IEnumerable<InputFile> Open(string dataset, IEnumerable<DatasetFile> files) =>
        files.Select(file => Open(file, Blob(dataset, file.Name)));

    /// <summary>The files as they were pinned. Reading them blocks.</summary>
    public IEnumerable<InputFile> OpenPinned(string dataset, IEnumerable<DatasetFile> files) =>
        files.Select(file => Open(file, Pinned(dataset, file)));

    private static string Prefix(string dataset) => $"{Names.CheckDataset(dataset)}/";

    private static string Key(DatasetFile file, BlobClient blob) => $"{blob.BlobContainerName}/{blob.Name}\n{file.Version}";

    private IAsyncEnumerable<(string Dataset, DatasetFile File)> Files(string prefix) =>
        from blob in containers.Datasets.List(prefix)
        let path = blob.Name.Split('/', 2)
        where path.Length == 2 && Names.IsFile(path[1])
        let hash = blob.Metadata.TryGetValue(HashField, out var value) ? value : null
        let version = blob.Properties.ETag!.Value.ToString("H")
        select (path[0], new DatasetFile(path[1], blob.Properties.ContentLength ?? 0, hash, version));

    /// <summary>A reader opens a file several times, and so does each step of a sweep.</summary>
    private InputFile Open(DatasetFile file, BlobClient blob) => new(file.Name, () => file.Size > BlobCache.MaxBlobBytes
        ? blob.OpenRead()
        : (cache.Find(Key(file, blob)) ?? cache.Keep(Key(file, blob), blob.DownloadContent().Value.Content)).ToStream());

    private BlobClient Blob(string dataset, string name) => containers.Datasets.GetBlobClient(Prefix(dataset) + name);

    private BlobClient Pinned(string dataset, DatasetFile file) =>
        containers.Inputs.GetBlobClient(StoredJson.Hash(Encoding.UTF8.GetBytes($"{dataset}/{file.Name}\n{file.Version}")));
}
