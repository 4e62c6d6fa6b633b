using ModFairCE.Formats;

namespace ModFairCE.Cli;

/// <summary>A dataset on this computer.</summary>
/// <param name="Name">The name of its file or folder.</param>
/// <param name="Dataset">Its graphs.</param>
/// <param name="Files">The path of each file that a graph is read from, by its name in the dataset. No other is uploaded.</param>
internal sealed record LocalDataset(string Name, Dataset Dataset, IReadOnlyDictionary<string, string> Files)
{
    /// <exception cref="BadInputException">It is missing or holds no graph, or the group file does not go with it.</exception>
    public static LocalDataset Open(string path, string? groups, CancellationToken cancellation)
    {
        if (!Path.Exists(path) && path == Path.GetFileName(path))
        {
            throw new BadInputException(
                $"{path}: there is no such file or folder. Check the path, or add --stored for a dataset that the server holds.");
        }

        var dataset = Dataset.Open(path, cancellationToken: cancellation);
        if (dataset.Graphs.Count == 0)
        {
            throw new BadInputException(string.Join(' ', [$"{path}: there is no graph here.", .. dataset.Notes.Take(3)]));
        }

        var full = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
        var root = Directory.Exists(full) ? full : Path.GetDirectoryName(full)!;
        var names = dataset.Graphs.SelectMany(graph => graph.Files).Distinct();
        var files = names.ToDictionary(name => name, name => Path.Join(root, name));
        var local = new LocalDataset(Path.GetFileName(full), dataset, files);
        return groups is null ? local : local.With(groups, cancellation);
    }

    /// <summary>The server pairs graphs with group files by itself, so the pairing is tried here first.</summary>
    private LocalDataset With(string groups, CancellationToken cancellation)
    {
        if (!File.Exists(groups))
        {
            throw new BadInputException($"{groups}: there is no such file. Check the path.");
        }

        var name = Path.GetFileName(groups);
        var files = new Dictionary<string, string>(Files) { [name] = groups };
        var inputs = files.Select(file => new InputFile(file.Key, () => File.OpenRead(file.Value)));
        var dataset = Dataset.Open(inputs, cancellationToken: cancellation);
        return dataset.Graphs.FirstOrDefault(graph => graph.Name == name || !graph.Files.Contains(name)) is { } unpaired
            ? throw new BadInputException(
                $"{groups}: a sweep cannot take this as the group file of {unpaired.Name}. It must be a table with a header or "
                + "a list of labels, and the graph must have no attributes of its own.")
            : this with { Dataset = dataset, Files = files };
    }
}
