using System.IO.Pipelines;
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
    private const int BlockBytes = 4 << 20;

    public BlobContainerClient Client => container;

    public BlobClient this[string name] => container.GetBlobClient(name);

    /// <summary>Writes the blob unless it exists, and says whether it did.</summary>
    public async Task<bool> CreateAsync(string name, byte[] content)
    {
        Forget(name);
        try
        {
            await this[name].UploadAsync(new BinaryData(content), overwrite: false);
            cache.Keep(Key(name), new BinaryData(content));
            return true;
        }
        catch (RequestFailedException clash) when (IsClash(clash))
        {
            return false;
        }
    }

    /// <summary>
    /// Writes the blob unless it exists, from content that is never in memory whole. It appears only if the writing ends well.
    /// </summary>
    public async Task CreateAsync(string name, Action<Stream> write)
    {
        var pipe = new Pipe();
        var writing = Task.Factory.StartNew(
            () => Fill(pipe.Writer, write), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        var options = new BlobUploadOptions
        {
            Conditions = new() { IfNoneMatch = ETag.All },
            TransferOptions = new() { InitialTransferSize = BlockBytes, MaximumTransferSize = BlockBytes },
        };
        try
        {
            await this[name].UploadAsync(pipe.Reader.AsStream(leaveOpen: true), options);
        }
        catch (RequestFailedException clash) when (IsClash(clash))
        {
            // Another delivery of the same activity was first.
        }
        finally
        {
            await pipe.Reader.CompleteAsync();
            await writing;
        }
    }

    /// <summary>Writes a blob that jobs share, or else holds the one that is there against an erasure under way.</summary>
    public async Task ShareAsync(string name, byte[] content)
    {
        while (!await CreateAsync(name, content) && !await this[name].HoldAsync())
        {
            // It was erased between the two requests.
        }
    }

    /// <summary>Stores the document unless one is there already, and returns whichever is stored.</summary>
    public async Task<T> KeepFirstAsync<T>(string name, T document)
        where T : IStoredDocument => await CreateAsync(name, StoredJson.Write(document)) ? document : await ReadAsync<T>(name);

    public async Task<ReadOnlyMemory<byte>> ReadBytesAsync(string name) => cache.Find(Key(name)) ?? await DownloadAsync(name);

    public async Task<T> ReadAsync<T>(string name)
        where T : IStoredDocument => StoredJson.Read<T>((await ReadBytesAsync(name)).Span);

    public async Task<T?> FindAsync<T>(string name)
        where T : class, IStoredDocument =>
        await this[name].FindAsync() is { } content ? StoredJson.Read<T>(cache.Keep(Key(name), content)) : null;

    /// <summary>Has the next read ask storage, because what was read is damaged and may be mended.</summary>
    public void Forget(string name) => cache.Forget(Key(name));

    /// <summary>The names that begin so, in ordinal order.</summary>
    public IAsyncEnumerable<string> List(string prefix) => container.List(prefix).Select(blob => blob.Name);

    /// <summary>Every document whose name begins so, in the order of the names. Few are in memory at once.</summary>
    public async IAsyncEnumerable<T> StreamAsync<T>(string prefix)
        where T : IStoredDocument
    {
        await foreach (var content in (await List(prefix).ToListAsync()).StreamAsync(ReadBytesAsync))
        {
            yield return StoredJson.Read<T>(content.Span);
        }
    }

    private static bool IsClash(RequestFailedException refusal) =>
        refusal.ErrorCode == BlobErrorCode.BlobAlreadyExists || refusal.Status == 412;

    /// <summary>The reader meets the writer's exception, if there is one, in place of the end.</summary>
    private static void Fill(PipeWriter pipe, Action<Stream> write)
    {
        try
        {
            write(pipe.AsStream(leaveOpen: true));
            pipe.Complete();
        }
        catch (Exception fault)
        {
            pipe.Complete(fault);
        }
    }

    private async Task<BinaryData> DownloadAsync(string name) =>
        cache.Keep(Key(name), (await this[name].DownloadContentAsync()).Value.Content);

    private string Key(string name) => $"{container.Name}/{name}";
}
