using System.Text;

namespace ModFairCE.Functions.Storage;

/// <summary>Results of one instance, each under the hash of all that decides it.</summary>
internal sealed record ResultBundle(IReadOnlyDictionary<string, SolveRecord> Records) : JobDocument;

/// <summary>The results of instances, which belong to no one sweep.</summary>
internal sealed class ResultStore(Containers containers)
{
    /// <summary>All that is stored for an instance, by key. Where bundles overlap, every reader takes the same one.</summary>
    /// <param name="instance">The instance's hash.</param>
    /// <param name="hold">Whether the caller is about to rely on them, so that no erasure under way may take them.</param>
    public async Task<Dictionary<string, SolveRecord>> FindAsync(string instance, bool hold)
    {
        var names = await containers.Results.List($"{instance}/").ToListAsync();
        var bundles = await names.MapAsync(async name =>
            !hold ? await containers.Results.FindAsync<ResultBundle>(name)
            : await containers.Results[name].HoldAsync() ? await containers.Results.ReadAsync<ResultBundle>(name)
            : null);
        return bundles.OfType<ResultBundle>()
            .SelectMany(bundle => bundle.Records)
            .DistinctBy(record => record.Key)
            .ToDictionary();
    }

    /// <summary>Returns the results that stand, which are another's if the same keys were stored first.</summary>
    public Task<ResultBundle> AddAsync(string instance, ResultBundle bundle)
    {
        var name = StoredJson.Hash(Encoding.UTF8.GetBytes(string.Concat(bundle.Records.Keys.Order(StringComparer.Ordinal))));
        return containers.Results.KeepFirstAsync($"{instance}/{name}.json", bundle);
    }
}
