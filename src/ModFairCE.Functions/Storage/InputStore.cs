using System.Text;
using Azure;
using Azure.Storage.Blobs;
using Azure.Storage.Blobs.Models;
using ModFairCE.Formats;

namespace ModFairCE.Functions.Storage;

/// <summary>The copies of users' files that jobs read. Jobs on the same version of a file share one.</summary>
internal sealed class InputStore(Containers containers, DatasetStore datasets, BlobCache cache)
{
    public static string NameOf(string dataset, DatasetFile file) =>
        StoredJson.Hash(Encoding.UTF8.GetBytes($"{dataset}/{file.Name}\n{file.Version}"));

    public BlobClient Blob(string dataset, DatasetFile file) => containers.Inputs.GetBlobClient(NameOf(dataset, file));

    /// <summary>
    /// Copies the files within storage, so that nothing done to the dataset later can change a job, and says whether they were
    /// all still there. The second try is for a copy that was erased between the first one's two requests.
    /// </summary>
    public async Task<bool> PinAsync(string dataset, IReadOnlyList<DatasetFile> files) =>
        !(await files.MapAsync(async file => await PinAsync(dataset, file) || await PinAsync(dataset, file))).Contains(false);

    /// <summary>The files as they were pinned. Reading them blocks.</summary>
    public IEnumerable<InputFile> Open(string dataset, IEnumerable<DatasetFile> files) =>
        files.Select(file => cache.Open(file, Blob(dataset, file), isCopy: true));

    private async Task<bool> PinAsync(string dataset, DatasetFile file)
    {
        var copy = Blob(dataset, file);
        var options = new BlobCopyFromUriOptions
        {
            SourceConditions = new() { IfMatch = new ETag(file.Version) },
            DestinationConditions = new() { IfNoneMatch = ETag.All },
        };
        try
        {
            var copying = await copy.StartCopyFromUriAsync(datasets.Blob(dataset, file.Name).Uri, options);
            if (!copying.GetRawResponse().Headers.TryGetValue("x-ms-copy-status", out var status) || status != "success")
            {
                await copying.WaitForCompletionAsync();
            }

            return true;
        }
        catch (RequestFailedException refusal) when (refusal.Status is 404 or 409 or 412)
        {
            return await copy.HoldAsync();
        }
    }
}
