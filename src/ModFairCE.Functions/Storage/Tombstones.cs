namespace ModFairCE.Functions.Storage;

/// <summary>That a dataset is to go with all that was made from it. It is kept until those jobs have tombstones.</summary>
internal sealed record DatasetErasure(string Dataset, IReadOnlyList<BlobVersion> Blobs, DateTimeOffset AskedAt) : JobDocument;

/// <summary>
/// The record of erasures. An erased job keeps an empty blob under its id for good, so that nothing can start it again, and
/// another for as long as anything of it may be left.
/// </summary>
internal sealed class Tombstones(Containers containers)
{
    private const string Erased = "erased/";
    private const string Pending = "pending/";
    private const string Datasets = "datasets/";

    /// <summary>The mark of work to do comes first, so that no job is out of sight and yet forgotten.</summary>
    public async Task<string> AddAsync(string id)
    {
        await containers.Erasures.GetBlobClient(Pending + id).MarkAsync();
        return await SealAsync(id);
    }

    public async Task<string> SealAsync(string id)
    {
        await containers.Erasures.GetBlobClient(Erased + id).MarkAsync();
        return id;
    }

    public async Task<bool> IsErasedAsync(string id, CancellationToken cancellation = default) =>
        await containers.Erasures.GetBlobClient(Erased + id).ExistsAsync(cancellation);

    /// <summary>The marks of the jobs of which something may be left, by id.</summary>
    public async Task<Dictionary<string, BlobVersion>> PendingAsync() => (await containers.Erasures.VersionsAsync(Pending))
        .Where(mark => Names.IsJobId(mark.Name[Pending.Length..]))
        .ToDictionary(mark => mark.Name[Pending.Length..]);

    public async Task<BlobVersion> AddAsync(DatasetErasure erasure)
    {
        var name = $"{Datasets}{Guid.NewGuid():N}.json";
        await containers.Erasures.UploadBlobAsync(name, new BinaryData(StoredJson.Write(erasure)));
        return new(name, null);
    }

    /// <summary>The erasures of datasets that were cut short, or are under way.</summary>
    public async IAsyncEnumerable<(BlobVersion Mark, DatasetErasure Erasure)> DatasetsAsync()
    {
        foreach (var mark in await containers.Erasures.VersionsAsync(Datasets))
        {
            if (await containers.Erasures.GetBlobClient(mark.Name).FindAsync() is { } content)
            {
                yield return (mark, StoredJson.Read<DatasetErasure>(content));
            }
        }
    }

    /// <summary>Removes marks of work that is done. One that was set again meanwhile stays.</summary>
    public Task RemoveAsync(IEnumerable<BlobVersion> marks) => containers.Erasures.DeleteAsync(marks);
}
