using System.Text;
using System.Text.Json;
using Azure;
using Azure.Storage.Blobs.Models;

namespace ModFairCE.Functions.Storage;

/// <summary>One version of a spec in the inbox. Its sweep's id follows from it, however often its arrival is announced.</summary>
internal sealed record InboxSpec(string Name, string Version, DateTimeOffset WrittenAt)
{
    public string Id => Names.JobId(WrittenAt, StoredJson.Hash(Encoding.UTF8.GetBytes($"{Name}\n{Version}")));
}

/// <summary>What became of a spec: the id of its sweep, or why it has none.</summary>
internal sealed record Receipt(string Spec, string? Id, string? Error) : JobDocument;

/// <summary>The container in which <c>NAME.json</c> starts a sweep, and <c>NAME.receipt</c> tells of it.</summary>
internal sealed class Inbox(Containers containers)
{
    public const string SpecEnding = ".json";

    private const string ReceiptEnding = ".receipt";
    private const string IdField = "id";
    private const string DatasetField = "dataset";

    /// <summary>The spec as it is now, unless it is gone or has its receipt. The caller disposes of the content.</summary>
    public async Task<(InboxSpec Spec, Stream Content)?> OpenAsync(string name)
    {
        var receipt = await containers.Inbox.List(ReceiptOf(name)).FirstOrDefaultAsync(blob => blob.Name == ReceiptOf(name));
        try
        {
            var blob = (await containers.Inbox.GetBlobClient(name).DownloadStreamingAsync()).Value;
            var spec = new InboxSpec(name, blob.Details.ETag.ToString("H"), blob.Details.LastModified);
            if (receipt is null || IdOf(receipt) != spec.Id)
            {
                return (spec, blob.Content);
            }

            blob.Dispose();
            return null;
        }
        catch (RequestFailedException gone) when (gone.ErrorCode == BlobErrorCode.BlobNotFound)
        {
            return null;
        }
    }

    /// <summary>A refusal may quote the dataset, so its metadata lets it be erased with that.</summary>
    public Task AnswerAsync(InboxSpec spec, string? dataset, string? refusal) => containers.Inbox
        .GetBlobClient(ReceiptOf(spec.Name))
        .UploadAsync(
            new BinaryData(
                JsonSerializer.Serialize(new Receipt(spec.Name, refusal is null ? spec.Id : null, refusal), StoredJson.Indented)),
            new BlobUploadOptions
            {
                HttpHeaders = new() { ContentType = "application/json" },
                Metadata = new Dictionary<string, string> { [IdField] = spec.Id, [DatasetField] = Digest(dataset) },
            });

    /// <summary>The ids of the specs that were answered, refused ones too: all, or those that name this dataset.</summary>
    public ValueTask<List<string>> IdsAsync(string? dataset = null) => containers.Inbox.List("")
        .Where(blob => dataset is null || (blob.Metadata.TryGetValue(DatasetField, out var named) && named == Digest(dataset)))
        .Select(IdOf)
        .OfType<string>()
        .ToListAsync();

    /// <summary>Deletes the specs that have these ids, and then their receipts. A spec that was written again stays.</summary>
    public async Task DeleteAsync(ICollection<string> ids)
    {
        var blobs = await containers.Inbox.List("").ToListAsync();
        await containers.Inbox.DeleteAsync(blobs.Select(BlobVersion.Of).Where((blob, index) =>
            ids.Contains(new InboxSpec(blob.Name, blob.Version!, blobs[index].Properties.LastModified!.Value).Id)));
        await containers.Inbox.DeleteAsync(blobs.Where(blob => IdOf(blob) is { } id && ids.Contains(id)).Select(BlobVersion.Of));
    }

    private static string ReceiptOf(string spec) => spec[..^SpecEnding.Length] + ReceiptEnding;

    private static string? IdOf(BlobItem blob) =>
        blob.Name.EndsWith(ReceiptEnding, StringComparison.Ordinal) && blob.Metadata.TryGetValue(IdField, out var id)
        && Names.IsJobId(id) ? id : null;

    /// <summary>Metadata takes ASCII only.</summary>
    private static string Digest(string? dataset) => StoredJson.Hash(Encoding.UTF8.GetBytes(dataset ?? ""));
}
