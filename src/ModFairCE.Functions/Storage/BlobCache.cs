using Microsoft.Extensions.Caching.Memory;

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

    public void Dispose() => blobs.Dispose();
}
