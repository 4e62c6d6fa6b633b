namespace ModFairCE.Functions.Storage;

/// <summary>
/// Graphs to solve, which belong to no one sweep. Drawing a small one takes less time than writing a blob, so they are stored in
/// packs: a document on each line, under the hash of the whole. A pack of one thus has its instance's own hash.
/// </summary>
internal sealed class InstanceStore(Containers containers)
{
    private const int PackBytes = 256 << 10;
    private const byte LineEnd = (byte)'\n';

    /// <summary>Stores the samples as they are drawn, and returns their entries, which name their packs.</summary>
    public async Task<List<InstanceEntry>> AddAsync(SweepFolder user, IEnumerable<Sample> samples, CancellationToken cancellation)
    {
        var entries = new List<InstanceEntry>();
        foreach (var pack in Pack(samples, cancellation))
        {
            var content = pack is [var only] ? only.Document : Join(pack);
            var hash = StoredJson.Hash(content);
            await user.ClaimAsync(hash);
            await containers.Instances.ShareAsync($"{hash}.json", content);
            entries.AddRange(pack.Select(sample => sample.Entry with { Pack = pack.Count > 1 ? hash : null }));
        }

        return entries;
    }

    /// <exception cref="InvalidDataException">The stored instance is damaged.</exception>
    public async Task<Graph> ReadAsync(string hash, string? pack)
    {
        var name = $"{pack ?? hash}.json";
        var content = (await containers.Instances.ReadBytesAsync(name)).Span;
        foreach (var line in content.Split(LineEnd))
        {
            if (StoredJson.Hash(content[line]) == hash)
            {
                return InstanceDocument.Read(content[line]);
            }
        }

        containers.Instances.Forget(name);
        throw new InvalidDataException($"The blob instances/{name} is damaged: it lacks the instance {hash}.");
    }

    private static IEnumerable<List<Sample>> Pack(IEnumerable<Sample> samples, CancellationToken cancellation)
    {
        var (pack, bytes) = (new List<Sample>(), 0L);
        foreach (var sample in samples)
        {
            cancellation.ThrowIfCancellationRequested();
            if (pack.Count > 0 && bytes + sample.Document.Length > PackBytes)
            {
                yield return pack;
                (pack, bytes) = ([], 0);
            }

            pack.Add(sample);
            bytes += sample.Document.Length;
        }

        if (pack.Count > 0)
        {
            yield return pack;
        }
    }

    private static byte[] Join(List<Sample> pack)
    {
        var content = new List<byte>(pack[0].Document);
        foreach (var sample in pack.Skip(1))
        {
            content.Add(LineEnd);
            content.AddRange(sample.Document);
        }

        return [.. content];
    }
}
