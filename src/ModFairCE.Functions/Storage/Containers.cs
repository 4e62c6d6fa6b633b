using Azure.Storage.Blobs;

namespace ModFairCE.Functions.Storage;

/// <summary>The app's blob containers.</summary>
/// <param name="Datasets">Users' files, as <c>{dataset}/{file}</c>.</param>
/// <param name="Inputs">Copies of those files as they were when a sweep began.</param>
/// <param name="Instances">Graphs to solve, by the hash of their content.</param>
/// <param name="Results">Bundles of solves, under their instance's hash.</param>
/// <param name="Sweeps">Each sweep's request, working documents and outputs.</param>
internal sealed record Containers(
    BlobContainerClient Datasets,
    BlobContainerClient Inputs,
    WriteOnceContainer Instances,
    WriteOnceContainer Results,
    WriteOnceContainer Sweeps)
{
    public static IReadOnlyList<string> Names { get; } = ["datasets", "inputs", "instances", "results", "sweeps"];

    /// <summary>Begins to create those that are missing.</summary>
    public static (Containers Containers, Task Created) Create(BlobServiceClient storage, BlobCache cache)
    {
        var all = Names.Select(storage.GetBlobContainerClient).ToArray();
        var created = Task.Run(() => Task.WhenAll(all.Select(container => container.CreateIfNotExistsAsync())));
        return (new(all[0], all[1], new(all[2], cache), new(all[3], cache), new(all[4], cache)), created);
    }
}
