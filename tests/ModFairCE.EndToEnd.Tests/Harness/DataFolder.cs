using System.Globalization;
using System.Text.RegularExpressions;

namespace ModFairCE.EndToEnd.Tests;

/// <summary>What a local stack shows of itself in its data folder.</summary>
internal sealed class DataFolder(string root)
{
    public string Root => root;

    public string Log => Read("modfair.log");

    public string ConnectionString => Read("storage/connection-string");

    /// <summary>Every process that the stack has started.</summary>
    public int[] Processes => Started(@"\w+");

    /// <summary>The latest Host, Worker or Azurite.</summary>
    public int Process(string name) => Started(name)[^1];

    public int Count(string pattern) => Regex.Count(Log, pattern);

    /// <summary>Waits until some batches of a sweep are finished, and more are running.</summary>
    public Task MidSweepAsync(string id = @"\S+") =>
        Wait.UntilAsync(() => Count($"Sweep {id} takes up batch") > Server.Activities);

    /// <summary>A file that another process may be writing; nothing if there is none yet.</summary>
    public string Read(string name)
    {
        try
        {
            var share = FileShare.ReadWrite | FileShare.Delete;
            using var reader = new StreamReader(File.Open(Path.Combine(root, name), FileMode.Open, FileAccess.Read, share));
            return reader.ReadToEnd();
        }
        catch (IOException)
        {
            return "";
        }
    }

    /// <summary>The files that hold these bytes anywhere. The lock cannot be opened while it is held, and is empty.</summary>
    public string[] FilesWith(string text) =>
    [
        .. Directory.GetFiles(root, "*", SearchOption.AllDirectories)
            .Select(file => Path.GetRelativePath(root, file))
            .Where(name => Read(name).Contains(text, StringComparison.Ordinal)),
    ];

    private int[] Started(string name) =>
    [
        .. Regex.Matches(Log, $@"{name} started as process (\d+)")
            .Select(match => int.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture)),
    ];
}
