using System.Security.Cryptography;
using System.Text;
using ModFairCE.Studies;

namespace ModFairCE.Cli;

/// <summary>A sweep from the client's side: upload, start, wait, download.</summary>
internal sealed class SweepClient(ServerConnection server)
{
    private const int UploadsAtOnce = 4;
    private const int MaxStemLength = 50;
    private static readonly TimeSpan QuickestPoll = TimeSpan.FromSeconds(0.25);
    private static readonly TimeSpan SlowestPoll = TimeSpan.FromSeconds(2);

    /// <summary>
    /// Uploads what the server lacks, and returns the dataset's name there: its own, or with a hash of its content if other
    /// files have that name. So no stale file joins a sweep, and nobody's dataset is replaced.
    /// </summary>
    public async Task<string> UploadAsync(LocalDataset dataset, CancellationToken cancellation)
    {
        var files = dataset.Files.Select(file => new StoredFile(file.Key, Hash(file.Value))).ToHashSet();
        var listing = await server.AskAsync<Listing>(HttpMethod.Get, "api/datasets", null, cancellation);
        var name = SafeName(dataset.Name);
        if (!files.IsSupersetOf(listing[name]))
        {
            var content = string.Join('\n', files.Select(file => $"{file.Name} {file.Sha256}").Order(StringComparer.Ordinal));
            name += "-" + StoredJson.Hash(Encoding.UTF8.GetBytes(content))[..10];
        }

        var options = new ParallelOptions { MaxDegreeOfParallelism = UploadsAtOnce, CancellationToken = cancellation };
        await Parallel.ForEachAsync(files.Except(listing[name]), options, async (file, token) =>
        {
            var path = $"api/datasets/{name}/{string.Join('/', file.Name.Split('/').Select(Uri.EscapeDataString))}";
            await server.AskAsync<StoredFile>(
                HttpMethod.Put, path, () => new StreamContent(File.OpenRead(dataset.Files[file.Name])), token);
        });
        return name;
    }

    public Task<SweepState> StartAsync(SweepSpec spec, CancellationToken cancellation) => server.AskAsync<SweepState>(
        HttpMethod.Post, "api/sweeps", () => new StringContent(spec.ToJson(), Encoding.UTF8, "application/json"), cancellation);

    public async Task<IReadOnlyList<SweepState>> ListAsync(CancellationToken cancellation) =>
        (await server.AskAsync<SweepList>(HttpMethod.Get, "api/sweeps", null, cancellation)).Sweeps;

    /// <summary>Asks often at first and when the end is near, and otherwise leaves the cores to the solves.</summary>
    public async Task<SweepState> WaitAsync(SweepState sweep, Action<SweepState> report, CancellationToken cancellation)
    {
        for (var pause = QuickestPoll; !sweep.HasEnded; pause = pause < SlowestPoll ? 1.05 * pause : pause)
        {
            report(sweep);
            await Task.Delay(sweep is { Stage: "reporting" } or { SecondsLeft: <= 2 } ? QuickestPoll : pause, cancellation);
            sweep = await server.AskAsync<SweepState>(HttpMethod.Get, $"api/sweeps/{sweep.Id}", null, cancellation);
        }

        return sweep;
    }

    /// <summary>Saves an output in the folder, whatever path the server's name for it may hold, and returns the file.</summary>
    public async Task<string> DownloadAsync(string id, string output, string folder, CancellationToken cancellation)
    {
        using var response = await server.SendAsync(HttpMethod.Get, $"api/sweeps/{id}/{output}", null, cancellation);
        await using var content = await response.Content.ReadAsStreamAsync(cancellation);
        var path = Path.Join(folder, Path.GetFileName(output));
        AtomicFile.Write(path, content.CopyTo);
        return path;
    }

    private static string SafeName(string name)
    {
        var characters = name.Take(MaxStemLength).Select(c => char.IsAsciiLetterOrDigit(c) || c is '.' or '_' ? c : '-');
        return string.Concat(characters).Trim('.', '-') is { Length: > 0 } safe ? safe : "dataset";
    }

    private static string Hash(string path)
    {
        using var file = File.OpenRead(path);
        return Convert.ToHexStringLower(SHA256.HashData(file));
    }

    private sealed record SweepList(IReadOnlyList<SweepState> Sweeps);

    private sealed record StoredFile(string Name, string? Sha256);

    private sealed record StoredDataset(string Name, IReadOnlyList<StoredFile> Files);

    private sealed record Listing(IReadOnlyList<StoredDataset> Datasets)
    {
        public IEnumerable<StoredFile> this[string name] => Datasets.Where(one => one.Name == name).SelectMany(one => one.Files);
    }
}
