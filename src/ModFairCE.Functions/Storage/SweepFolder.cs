using Azure.Storage.Blobs;

namespace ModFairCE.Functions.Storage;

/// <summary>The blobs of one sweep.</summary>
internal sealed class SweepFolder(WriteOnceContainer container, string id)
{
    /// <summary>How often a step that ends in a crash is tried.</summary>
    public const int MaxAttempts = 3;

    public Task AddAsync(PinnedFiles files) => Add("files.json", files);

    public Task<PinnedFiles> ReadFilesAsync() => container.ReadAsync<PinnedFiles>($"{id}/files.json");

    public Task<GraphListing> AddAsync(GraphListing listing) => Add("listing.json", listing);

    public Task<GraphListing> ReadListingAsync() => container.ReadAsync<GraphListing>($"{id}/listing.json");

    public Task<GraphListing?> FindListingAsync() => container.FindAsync<GraphListing>($"{id}/listing.json");

    public Task AddAsync(int share, SampledGraphs graphs) => Add(Graphs(share), graphs);

    public async Task<bool> HasGraphsAsync(int share) => await container[$"{id}/{Graphs(share)}"].ExistsAsync();

    public async Task<List<GraphEntry>> ReadGraphsAsync() =>
        [.. (await container.ReadAllAsync<SampledGraphs>($"{id}/graphs/")).SelectMany(share => share.Graphs)];

    public Task<SweepPart> AddAsync(string run, int index, SweepPart part) => Add($"parts/{run}-{index}.json", part);

    public Task<SweepPart> ReadPartAsync(string run, int index) =>
        container.ReadAsync<SweepPart>($"{id}/parts/{run}-{index}.json");

    public Task AddAsync(string slice, SliceRows rows) => Add($"rows/{slice}.json", rows);

    /// <summary>Slices overlap where work was repeated. An answer then wins over a failure.</summary>
    public async Task<Dictionary<string, SolveRecord>> ReadRowsAsync() =>
        (await container.ReadAllAsync<SliceRows>($"{id}/rows/"))
            .SelectMany(slice => slice.Records)
            .OrderBy(row => row.Value.Status == RecordStatus.Failed)
            .DistinctBy(row => row.Key)
            .ToDictionary();

    public Task AddOutputAsync(string name, byte[] content) => container.CreateAsync($"{id}/outputs/{name}", content);

    public BlobClient Output(string name) => container[$"{id}/outputs/{name}"];

    public Task<SweepOutcome> AddAsync(SweepOutcome outcome) => Add("outcome.json", outcome);

    public Task<SweepOutcome?> FindOutcomeAsync() => container.FindAsync<SweepOutcome>($"{id}/outcome.json");

    public Task CancelAsync() => container.CreateAsync($"{id}/cancel", []);

    public async Task<bool> IsCancelledAsync(CancellationToken cancellation = default) =>
        await container[$"{id}/cancel"].ExistsAsync(cancellation);

    /// <summary>Marks a step as begun, and says whether an earlier delivery had begun it already.</summary>
    public async Task<bool> WasBegunAsync(string run, string step) =>
        !await container.CreateAsync($"{id}/attempts/{run}/{step}", []);

    /// <summary>
    /// Counts an attempt at a step, unless there have been enough. The count is kept in storage and made beforehand, because a
    /// step that kills its worker is delivered again without ever having failed.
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
    public async Task ForgetAttemptsAsync(string run, string step) =>
        await (await container.List($"{id}/attempts/{run}/{step}/").ToListAsync())
            .MapAsync(name => container[name].DeleteIfExistsAsync());

    private static string Graphs(int share) => $"graphs/{share:D4}.json";

    private Task<T> Add<T>(string name, T document)
        where T : IStoredDocument => container.KeepFirstAsync($"{id}/{name}", document);
}
