using System.Globalization;
using Azure.Storage.Blobs;
using Azure.Storage.Blobs.Models;

namespace ModFairCE.Functions.Storage;

/// <summary>The blobs that every job has.</summary>
internal class JobFolder(JobStore store, string id)
{
    /// <summary>How often a step that ends in a crash is tried again.</summary>
    public const int MaxAttempts = 3;

    private const string CountField = "solves";

    public string Id => id;

    public JobKind Kind => store.Kind;

    protected WriteOnceContainer Container => store.Container;

    public Task<PinnedFiles> AddAsync(PinnedFiles files) => Add("files.json", files);

    public Task<PinnedFiles> ReadFilesAsync() => Container.ReadAsync<PinnedFiles>($"{id}/files.json");

    /// <summary>Null if they are missing or damaged, so that the job can never read them.</summary>
    public async Task<PinnedFiles?> FindFilesAsync()
    {
        try
        {
            return await Container.FindAsync<PinnedFiles>($"{id}/files.json") is { Files: not null } pinned ? pinned : null;
        }
        catch (InvalidDataException)
        {
            return null;
        }
    }

    /// <summary>Stores files one by one, each while it is written.</summary>
    public async Task AddOutputsAsync(IReadOnlyDictionary<string, Action<Stream>> outputs)
    {
        foreach (var (name, write) in outputs)
        {
            await Container.CreateAsync($"{id}/outputs/{name}", write);
        }
    }

    public BlobClient Output(string name) => Container[$"{id}/outputs/{name}"];

    public Task<JobOutcome> AddAsync(JobOutcome outcome) => Add("outcome.json", outcome);

    public Task<JobOutcome?> FindOutcomeAsync() => Container.FindAsync<JobOutcome>($"{id}/outcome.json");

    public async Task<bool> HasEndedAsync() => await Container[$"{id}/outcome.json"].ExistsAsync();

    public Task CancelAsync() => Container.CreateAsync($"{id}/cancel", []);

    /// <summary>Whether it is cancelled, or erased.</summary>
    public async Task<bool> IsCancelledAsync(CancellationToken cancellation = default) =>
        await Container[$"{id}/cancel"].ExistsAsync(cancellation) || await store.Tombstones.IsErasedAsync(id, cancellation);

    /// <summary>Says how many solves of a batch are made, before its activity ends and the task hub hears of them.</summary>
    public Task ShowProgressAsync(string run, int batch, int solves) =>
        Container[$"{id}/progress/{run}/{batch}"].MarkAsync(new Dictionary<string, string> { [CountField] = $"{solves}" });

    public ValueTask<int> CountShownSolvesAsync(string run) => Container.Client.List($"{id}/progress/{run}/")
        .Select(batch => int.Parse(batch.Metadata[CountField], CultureInfo.InvariantCulture))
        .SumAsync();

    /// <summary>Marks a step as begun, and says whether an earlier delivery had begun it already.</summary>
    public async Task<bool> WasBegunAsync(string run, string step) =>
        !await Container.CreateAsync($"{id}/attempts/{run}/{step}", []);

    /// <summary>Takes back the mark of a step that ends without having tried anything.</summary>
    public Task ForgetBeginningAsync(string run, string step) => Container[$"{id}/attempts/{run}/{step}"].DeleteIfExistsAsync();

    /// <summary>
    /// Counts an attempt at a step, unless there have been enough. The count is kept in storage and made beforehand, because a
    /// step that kills its worker cannot tell anyone.
    /// </summary>
    public async Task<bool> BeginAttemptAsync(string run, string step)
    {
        for (var attempt = 1; attempt <= MaxAttempts; attempt++)
        {
            if (!await WasBegunAsync(run, $"{step}/{attempt}"))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Clears a step that came through, so that it is not blamed when a later one makes it run again.</summary>
    public Task ForgetAttemptsAsync(string run, string step) => DeleteAsync($"attempts/{run}/{step}/");

    /// <summary>Deletes the blobs whose names in this folder begin so; by default, all.</summary>
    public async Task DeleteAsync(string prefix = "") => await Container.Client.DeleteAsync(await Container.Client
        .List($"{id}/{prefix}", BlobStates.Uncommitted)
        .Select(blob => new BlobVersion(blob.Name, null))
        .ToListAsync());

    protected Task<T> Add<T>(string name, T document)
        where T : IStoredDocument => Container.KeepFirstAsync($"{id}/{name}", document);
}
