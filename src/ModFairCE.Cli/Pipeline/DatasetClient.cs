using System.Security.Cryptography;
using System.Text;
using ModFairCE.Studies;

namespace ModFairCE.Cli;

/// <summary>The server's datasets from the client's side.</summary>
internal sealed class DatasetClient(ServerConnection server)
{
    private const int UploadsAtOnce = 4;
    private const int MaxStemLength = 50;
    private const long MaxFileBytes = 2L << 30;

    /// <summary>Azure's host takes 100 MiB in a request, and answers a larger one with a bare 500.</summary>
    private const int PieceBytes = 32 << 20;

    public async Task<IEnumerable<string>> NamesAsync(CancellationToken cancellation) =>
        (await ListAsync("", cancellation)).Datasets.Select(dataset => dataset.Name);

    /// <summary>
    /// Uploads what the server lacks, and returns the dataset's name there: its own, or with a hash of its content if other
    /// files have that name. So no stale file joins a sweep, and nobody's dataset is replaced.
    /// </summary>
    public async Task<string> UploadAsync(LocalDataset dataset, CancellationToken cancellation)
    {
        var files = dataset.Files.Select(file => Describe(file.Key, file.Value)).ToHashSet();
        var listing = await ListAsync("", cancellation);
        var name = SafeName(dataset.Name);

        // A blob client leaves no hash. The server works those out only if names and sizes say that the files may be the same.
        if (listing[name].Any(file => file.Sha256 is null)
            && !listing[name].ExceptBy(files.Select(file => (file.Name, file.Size)), file => (file.Name, file.Size)).Any())
        {
            listing = await ListAsync($"?hash={name}", cancellation);
        }

        if (!files.IsSupersetOf(listing[name]))
        {
            var content = string.Join('\n', files.Select(file => $"{file.Name} {file.Sha256}").Order(StringComparer.Ordinal));
            name += "-" + StoredJson.Hash(Encoding.UTF8.GetBytes(content))[..10];
        }

        var options = new ParallelOptions { MaxDegreeOfParallelism = UploadsAtOnce, CancellationToken = cancellation };
        await Parallel.ForEachAsync(
            files.Except(listing[name]),
            options,
            async (file, token) => await PutAsync(name, file, dataset.Files[file.Name], token));
        return name;
    }

    private static string SafeName(string name)
    {
        var characters = name.Take(MaxStemLength).Select(c => char.IsAsciiLetterOrDigit(c) || c is '.' or '_' ? c : '-');
        return string.Concat(characters).Trim('.', '-') is { Length: > 0 } safe ? safe : "dataset";
    }

    private static StoredFile Describe(string name, string path)
    {
        using var file = File.OpenRead(path);
        return file.Length <= MaxFileBytes
            ? new(name, file.Length, Convert.ToHexStringLower(SHA256.HashData(file)))
            : throw new BadInputException(
                $"{path}: a file may have {MaxFileBytes >> 30} GiB at most. Compress it, or copy it to storage for --stored.");
    }

    private Task<Listing> ListAsync(string query, CancellationToken cancellation) =>
        server.AskAsync<Listing>(HttpMethod.Get, $"api/datasets{query}", null, cancellation);

    private async Task PutAsync(string dataset, StoredFile file, string path, CancellationToken cancellation)
    {
        var address = $"api/datasets/{dataset}/{string.Join('/', file.Name.Split('/').Select(Uri.EscapeDataString))}";
        var pieces = Math.Max(1, (file.Size + PieceBytes - 1) / PieceBytes);
        await using var content = File.OpenRead(path);
        var buffer = new byte[Math.Min(file.Size, PieceBytes)];
        for (var piece = 1; piece <= pieces; piece++)
        {
            var length = await content.ReadAtLeastAsync(buffer, buffer.Length, throwOnEndOfStream: false, cancellation);
            var target = pieces == 1 ? address : $"{address}?upload={file.Sha256}&piece={piece}&pieces={pieces}";
            if (piece < pieces)
            {
                (await server.SendAsync(HttpMethod.Put, target, Body, cancellation)).Dispose();
            }
            else if (await server.AskAsync<StoredFile>(HttpMethod.Put, target, Body, cancellation) != file)
            {
                throw new IOException(
                    $"{path}: the server stored other bytes. The file changed, or the server is of an earlier release.");
            }

            HttpContent Body() => new ByteArrayContent(buffer, 0, length);
        }
    }

    private sealed record StoredFile(string Name, long Size, string? Sha256);

    private sealed record StoredDataset(string Name, IReadOnlyList<StoredFile> Files);

    private sealed record Listing(IReadOnlyList<StoredDataset> Datasets)
    {
        public IEnumerable<StoredFile> this[string name] => Datasets.Where(one => one.Name == name).SelectMany(one => one.Files);
    }
}
