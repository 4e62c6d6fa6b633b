namespace ModFairCE.Functions.Storage;

/// <summary>The blobs of one sweep.</summary>
internal sealed class SweepFolder(JobStore store, string id) : JobFolder(store, id)
{
    public Task<GraphListing> AddAsync(GraphListing listing) => Add("listing.json", listing);

    public Task<GraphListing> ReadListingAsync() => Container.ReadAsync<GraphListing>($"{Id}/listing.json");

    public Task<GraphListing?> FindListingAsync() => Container.FindAsync<GraphListing>($"{Id}/listing.json");

    /// <summary>Says that the sweep uses a pack of instances, before the pack is stored and long before its share is.</summary>
    public Task ClaimAsync(string pack) => Container[$"{Id}/claims/{pack}"].MarkAsync();

    public IAsyncEnumerable<string> ClaimsAsync() => Container.List($"{Id}/claims/").Select(name => name.Split('/')[^1]);

    public Task AddAsync(int share, SampledGraphs graphs) => Add(Graphs(share), graphs);

    public async Task<bool> HasGraphsAsync(int share) => await Container[$"{Id}/{Graphs(share)}"].ExistsAsync();

    public IAsyncEnumerable<GraphEntry> GraphsAsync() =>
        Container.StreamAsync<SampledGraphs>($"{Id}/graphs/").SelectMany(share => share.Graphs);

    /// <summary>The hashes of its instances and of their packs.</summary>
    public Task<Hashes> InstancesAsync() => HashesAsync("graphs/");

    public Task<SweepPart> AddAsync(string run, int index, SweepPart part) => Add($"parts/{run}-{index}.json", part);

    public Task<SweepPart> ReadPartAsync(string run, int index) =>
        Container.ReadAsync<SweepPart>($"{Id}/parts/{run}-{index}.json");

    public Task AddAsync(string slice, SliceRows rows) => Add($"rows/{slice}.json", rows);

    /// <summary>Its results by key, a slice at a time. A key comes again where work was repeated.</summary>
    public IAsyncEnumerable<KeyValuePair<string, SolveRecord>> RowsAsync() =>
        Container.StreamAsync<SliceRows>($"{Id}/rows/").SelectMany(slice => slice.Records);

    /// <summary>The keys of its results.</summary>
    public Task<Hashes> KeysAsync() => HashesAsync("rows/");

    private static string Graphs(int share) => $"graphs/{share:D4}.json";

    private async Task<Hashes> HashesAsync(string prefix)
    {
        var hashes = new Hashes();
        var names = await Container.List($"{Id}/{prefix}").ToListAsync();
        await foreach (var document in names.StreamAsync(name => Container[name].FindAsync()))
        {
            hashes.AddFrom(document?.ToString());
        }

        return hashes;
    }
}
