using Azure;
using Azure.Storage.Blobs;
using Azure.Storage.Blobs.Models;

namespace ModFairCE.Functions.Storage;

/// <summary>
/// Blobs that are written whole and once, so that work which is done twice does no harm. Their content may come from the cache;
/// whether one exists is always asked of storage.
/// </summary>
internal sealed class WriteOnceContainer(BlobContainerClient container, BlobCache cache)
{
    public BlobClient this[string name] => container.GetBlobClient(name);

    /// <summary>Writes the blob unless it exists, and says whether it did.</summary>
    public async Task<bool> CreateAsync(string name, byte[] content)
    {
        cache.Forget(Key(name));
        try
        {
            await this[name].UploadAsync(new BinaryData(content), overwrite: false);
            cache.Keep(Key(name), new BinaryData(content));
            return true;
        }
        catch (RequestFailedException clash) when (clash.ErrorCode == BlobErrorCode.BlobAlreadyExists || clash.Status == 412)
        {
            return false;
        }
    }

    /// <summary>Stores the document unless one is there already, and returns whichever is stored.</summary>
    public async Task<T> KeepFirstAsync<T>(string name, T document)
        where T : IStoredDocument => await CreateAsync(name, StoredJson.Write(document)) ? document : await ReadAsync<T>(name);

    public async Task<ReadOnlyMemory<byte>> ReadBytesAsync(string name) => cache.Find(Key(name)) ?? await DownloadAsync(name);

    public async Task<T> ReadAsync<T>(string name)
        where T : IStoredDocument => StoredJson.Read<T>((await ReadBytesAsync(name)).Span);

    public async Task<T?> FindAsync<T>(string name)
        where T : class, IStoredDocument
    {
        try
        {
            return StoredJson.Read<T>(await DownloadAsync(name));
        }
        catch (RequestFailedException refusal) when (refusal.ErrorCode == BlobErrorCode.BlobNotFound)
        {
            return null;
        }
    }

    /// <summary>The names that begin so, in ordinal order.</summary>
    public IAsyncEnumerable<string> List(string prefix) => container.List(prefix).Select(blob => blob.Name);

    /// <summary>Every document whose name begins so, in the order of the names.</summary>
    public async Task<T[]> ReadAllAsync<T>(string prefix)
        where T : IStoredDocument => await (await List(prefix).ToListAsync()).MapAsync(ReadAsync<T>);

    private async Task<BinaryData> DownloadAsync(string name) =>
        cache.Keep(Key(name), (await this[name].DownloadContentAsync()).Value.Content);

    private string Key(string name) => $"{container.Name}/{name}";
}
