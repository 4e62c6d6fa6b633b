using System.Text.Json;
using Azure.Storage.Blobs.Models;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;

namespace ModFairCE.Functions.Storage;

/// <summary>All jobs of one kind. Their requests lie together, so that listing them does not list their work.</summary>
internal abstract class JobStore(JobKind kind, WriteOnceContainer container, Tombstones tombstones)
{
    private const string Requests = "requests/";

    public JobKind Kind => kind;

    public WriteOnceContainer Container => container;

    public Tombstones Tombstones => tombstones;

    /// <summary>Where its routes begin.</summary>
    public string Route => $"/api/{container.Client.Name}";

    public abstract JobFolder this[string id] { get; }

    /// <summary>The ids of the jobs that were asked for, oldest first. Those that are being erased are among them.</summary>
    public ValueTask<List<string>> IdsAsync() => container.List(Requests)
        .Select(name => Path.GetFileNameWithoutExtension(name) is var id && name == Request(id) ? id : "")
        .Where(Names.IsJobId)
        .ToListAsync();

    /// <summary>The ids that have a folder. A job has one a moment before its request.</summary>
    public ValueTask<List<string>> FoldersAsync() => container.Client
        .GetBlobsByHierarchyAsync(BlobTraits.None, BlobStates.None, "/", "", CancellationToken.None)
        .Select(entry => entry.Prefix?.TrimEnd('/') ?? "")
        .Where(Names.IsJobId)
        .ToListAsync();

    public async Task<bool> HasRequestAsync(string id) => Names.IsJobId(id) && await container[Request(id)].ExistsAsync();

    /// <summary>The job's dataset, even if the rest of its request cannot be read or was never written.</summary>
    public async Task<string?> FindDatasetAsync(string id)
    {
        try
        {
            if ((await container[Request(id)].FindAsync())?.ToObjectFromJson<Origin>(StoredJson.Options)?.Dataset is { } dataset)
            {
                return dataset;
            }
        }
        catch (JsonException)
        {
            // The pinned files may tell.
        }

        return (await this[id].FindFilesAsync())?.Dataset;
    }

    public async Task DeleteAsync(string id)
    {
        await this[id].DeleteAsync();
        await container.Client.DeleteAsync([new(Request(id), null)]);
    }

    public RefusalException NoSuch(string id) => new(
        StatusCodes.Status404NotFound, $"There is no {Wording.Name(kind)} '{Wording.Clip(id)}'. GET {Route} lists them.");

    protected static string Request(string id) => $"{Requests}{id}.json";

    private sealed record Origin(string? Dataset);
}

/// <summary>The jobs that one kind of spec asks for.</summary>
internal abstract class JobStore<TSpec>(JobKind kind, WriteOnceContainer container, Tombstones tombstones)
    : JobStore(kind, container, tombstones)
{
    public Task<JobRequest<TSpec>> AddAsync(JobRequest<TSpec> request) => Container.KeepFirstAsync(Request(request.Id), request);

    /// <exception cref="InvalidDataException">It is damaged.</exception>
    public async Task<JobRequest<TSpec>> ReadAsync(string id) =>
        Whole(id, await Container.ReadAsync<JobRequest<TSpec>>(Request(id)));

    /// <exception cref="RefusalException">There is no such job, or it is erased.</exception>
    /// <exception cref="InvalidDataException">It is damaged.</exception>
    public async Task<JobRequest<TSpec>> RequireAsync(string id) =>
        Names.IsJobId(id) && !await Tombstones.IsErasedAsync(id)
        && await Container.FindAsync<JobRequest<TSpec>>(Request(id)) is { } request
            ? Whole(id, request)
            : throw NoSuch(id);

    private static JobRequest<TSpec> Whole(string id, JobRequest<TSpec> request) =>
        request is { Dataset: not null, Spec: not null } && request.Id == id
            ? request
            : throw new InvalidDataException($"The stored request of {id} is damaged.");
}

internal static class JobStoreRegistration
{
    /// <summary>Offers one store by its own type, by its spec's, and as one of all stores.</summary>
    public static IServiceCollection AddJobStore<TStore, TSpec>(this IServiceCollection services)
        where TStore : JobStore<TSpec> => services
        .AddSingleton<TStore>()
        .AddSingleton<JobStore<TSpec>>(provider => provider.GetRequiredService<TStore>())
        .AddSingleton<JobStore>(provider => provider.GetRequiredService<TStore>());
}
