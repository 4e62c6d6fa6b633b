using Azure.Storage.Blobs;

namespace ModFairCE.Functions.Storage;

/// <summary>The app's blob containers.</summary>
internal sealed class Containers(BlobServiceClient storage, BlobCache cache)
{
    public static IReadOnlyList<string> Names { get; } =
        ["datasets", "inbox", "inputs", "instances", "results", "sweeps", "assessments", "erasures"];

    /// <summary>Users' files, as <c>{dataset}/{file}</c>.</summary>
    public BlobContainerClient Datasets { get; } = storage.GetBlobContainerClient("datasets");

    /// <summary>Users' specs, and a receipt beside each.</summary>
    public BlobContainerClient Inbox { get; } = storage.GetBlobContainerClient("inbox");

    /// <summary>Copies of the datasets' files as they were when a job began.</summary>
    public BlobContainerClient Inputs { get; } = storage.GetBlobContainerClient("inputs");

    /// <summary>Graphs to solve, by the hash of their content.</summary>
    public WriteOnceContainer Instances { get; } = new(storage.GetBlobContainerClient("instances"), cache);

    /// <summary>Bundles of solves, under their instance's hash.</summary>
    public WriteOnceContainer Results { get; } = new(storage.GetBlobContainerClient("results"), cache);

    /// <summary>Each sweep's request, working documents and outputs.</summary>
    public WriteOnceContainer Sweeps { get; } = new(storage.GetBlobContainerClient("sweeps"), cache);

    /// <summary>The same of each assessment.</summary>
    public WriteOnceContainer Assessments { get; } = new(storage.GetBlobContainerClient("assessments"), cache);

    /// <summary>What is erased, and what is still to be.</summary>
    public BlobContainerClient Erasures { get; } = storage.GetBlobContainerClient("erasures");

    /// <summary>Creates those that are missing.</summary>
    public Task CreateAsync() =>
        Task.WhenAll(Names.Select(name => storage.GetBlobContainerClient(name).CreateIfNotExistsAsync()));
}
