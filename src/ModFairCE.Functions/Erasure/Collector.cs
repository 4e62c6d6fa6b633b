using ModFairCE.Functions.Storage;

namespace ModFairCE.Functions.Erasure;

/// <summary>
/// Deletes the blobs of erased jobs, and every shared blob that no other job uses. It lists those first, then reads who uses
/// what, and deletes a blob only as it was listed. A job says what it uses first, and then gives the blob a new version. So a
/// job that comes in between is either seen to use the blob, or keeps it by its version, or finds it gone and writes it again.
/// </summary>
internal sealed class Collector(
    IEnumerable<JobStore> stores, SweepStore sweeps, Containers containers, Inbox inbox, BlobCache cache)
{
    /// <summary>A folder that is this old and still has no request is of a start that failed.</summary>
    private static readonly TimeSpan StartTime = TimeSpan.FromHours(1);

    public async Task CollectAsync(ICollection<string> erased)
    {
        var inputs = await containers.Inputs.VersionsAsync();
        var instances = await containers.Instances.Client.VersionsAsync();
        var results = await containers.Results.Client.VersionsAsync();
        var uses = await FindUsesAsync(erased.ToHashSet());

        await containers.Inputs.DeleteAsync(inputs.Where(blob => !uses.Inputs.Contains(blob.Name)));
        await containers.Instances.Client.DeleteAsync(instances.Where(blob => !uses.Instances.IsAnyIn(blob.Name)));
        var used = await results.MapAsync(bundle => IsUsedAsync(bundle.Name, uses));
        await containers.Results.Client.DeleteAsync(results.Where((_, index) => !used[index]));

        await inbox.DeleteAsync(erased);
        foreach (var (store, id) in stores.SelectMany(store => erased.Select(id => (store, id))))
        {
            await store.DeleteAsync(id);
        }

        cache.Clear();
    }

    /// <summary>Results lie under their instance. If an erased sweep had that too, only those of the others stay.</summary>
    private async Task<bool> IsUsedAsync(string bundle, Uses uses)
    {
        var instance = bundle.Split('/')[0];
        return uses.Instances.IsAnyIn(instance)
            && (!uses.OfErased.IsAnyIn(instance) || uses.BeingSolved.IsAnyIn(instance)
                || uses.Keys.IsAnyIn((await containers.Results[bundle].FindAsync())?.ToString()));
    }

    private async Task<Uses> FindUsesAsync(HashSet<string> erased)
    {
        var uses = new Uses();
        await foreach (var instances in erased.StreamAsync(id => sweeps[id].InstancesAsync()))
        {
            uses.OfErased.Add(instances);
        }

        foreach (var store in stores)
        {
            var asked = (await store.IdsAsync()).ToHashSet();
            foreach (var id in (await store.FoldersAsync()).Where(id => !erased.Contains(id)))
            {
                var stays = asked.Contains(id) || await IsStartingAsync(store, id);
                await (stays ? AddAsync(store, id, uses) : store[id].DeleteAsync());
            }
        }

        return uses;
    }

    private static ValueTask<bool> IsStartingAsync(JobStore store, string id) => store.Container.Client.List($"{id}/")
        .AnyAsync(blob => blob.Properties.LastModified > DateTimeOffset.UtcNow - StartTime);

    private static async Task AddAsync(JobStore store, string id, Uses uses)
    {
        if (await store[id].FindFilesAsync() is { } pinned && (pinned.Dataset ?? await store.FindDatasetAsync(id)) is { } dataset)
        {
            uses.Inputs.UnionWith(pinned.Files.Select(file => InputStore.NameOf(dataset, file)));
        }

        if (store[id] is not SweepFolder sweep)
        {
            return;
        }

        // Only a sweep that has ended has all its rows.
        var ended = await sweep.HasEndedAsync();
        var instances = await sweep.InstancesAsync();
        uses.Instances.Add(instances);
        if (!ended)
        {
            uses.BeingSolved.Add(instances);
            uses.Instances.AddFrom(string.Join(' ', await sweep.ClaimsAsync().ToListAsync()));
        }
        else if (uses.OfErased.Overlaps(instances))
        {
            uses.Keys.Add(await sweep.KeysAsync());
        }
    }

    /// <summary>What the jobs that stay refer to.</summary>
    private sealed class Uses
    {
        public HashSet<string> Inputs { get; } = [];

        /// <summary>Their instances and packs.</summary>
        public Hashes Instances { get; } = new();

        /// <summary>The instances of those that have not ended.</summary>
        public Hashes BeingSolved { get; } = new();

        /// <summary>The instances of the erased sweeps.</summary>
        public Hashes OfErased { get; } = new();

        /// <summary>The results of those that share an instance with an erased sweep.</summary>
        public Hashes Keys { get; } = new();
    }
}
