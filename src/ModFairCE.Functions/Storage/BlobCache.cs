using Azure.Storage.Blobs;
using Azure.Storage.Blobs.Models;
using Microsoft.Extensions.Caching.Memory;
using ModFairCE.Formats;

namespace ModFairCE.Functions.Storage;

/// <summary>Small blobs that this worker wrote or read lately. Only content that never changes belongs here.</summary>
internal sealed class BlobCache : IDisposable
{
    public const int MaxBlobBytes = 4 << 20;

    private const int MaxBytes = 32 << 20;
    private const int BytesPerEntry = 500;

    private readonly MemoryCache blobs = new(new MemoryCacheOptions { SizeLimit = MaxBytes, CompactionPercentage = 0.25 });

    public BinaryData? Find(string key) => blobs.Get<BinaryData>(key);

    public BinaryData Keep(string key, BinaryData content) => content.Length is > 0 and <= MaxBlobBytes
        ? blobs.Set(key, content, new MemoryCacheEntryOptions { Size = content.Length + BytesPerEntry })
        : content;

    public void Forget(string key) => blobs.Remove(key);

    public void Clear() => blobs.Clear();

    /// <summary>A file to read from its blob. A reader opens it several times, and so does each step of a job.</summary>
    /// <param name="file">The file.</param>
    /// <param name="blob">Where it lies.</param>
    /// <param name="isCopy">Whether the blob keeps its content when it gets a new version.</param>
    public InputFile Open(DatasetFile file, BlobClient blob, bool isCopy) => new(file.Name, () => file.Size > MaxBlobBytes
        ? blob.OpenRead(new BlobOpenReadOptions(allowModifications: isCopy))
        : (Find(Key(file, blob)) ?? Keep(Key(file, blob), blob.DownloadContent().Value.Content)).ToStream());

    public void Keep(DatasetFile file, BlobClient blob, BinaryData content) => Keep(Key(file, blob), content);

    public void Dispose() => blobs.Dispose();

    private static string Key(DatasetFile file, BlobClient blob) => $"{blob.BlobContainerName}/{blob.Name}\n{file.Version}";
}
