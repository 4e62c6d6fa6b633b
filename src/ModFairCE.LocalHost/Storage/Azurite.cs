using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;
using System.Security.Cryptography;
using System.Text;

namespace ModFairCE.LocalHost.Storage;

/// <summary>The storage emulator, on free loopback ports and under a key of its own, with its blobs in a folder.</summary>
internal sealed class Azurite : IAsyncDisposable
{
    private const string Account = "modfair";
    private const string PidFile = "azurite.pid";
    private const int Services = 3;
    private static readonly TimeSpan ShutdownTime = TimeSpan.FromSeconds(20);

    private readonly string key = Convert.ToBase64String(RandomNumberGenerator.GetBytes(64));
    private readonly List<string> endpoints = [];
    private readonly TaskCompletionSource listening = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly ChildProcess process;

    private Azurite(string script, string folder, ILogger log)
    {
        var launcher = Encoding.UTF8.GetString(Resources.Read("launcher.cjs"));
        string[] flags = ["--location", folder, "--silent", "--skipApiVersionCheck", "--disableTelemetry"];
        var start = new ProcessStartInfo("node", ["-e", launcher, script, .. flags]) { WorkingDirectory = folder };
        start.Environment["AZURITE_ACCOUNTS"] = $"{Account}:{key}";
        start.Environment.Remove("AZURITE_DB");
        try
        {
            process = new ChildProcess(start, Hear, line => log.Printed("Azurite", line));
        }
        catch (Win32Exception missing)
        {
            throw new StartupException(AzuriteInstallation.NodeIsMissing, missing);
        }

        log.Started("Azurite", process.Id);
    }

    public string ConnectionString =>
        $"DefaultEndpointsProtocol=http;AccountName={Account};AccountKey={key};{string.Join(';', endpoints)}";

    public Task<int> Exit => process.Exit;

    /// <summary>
    /// Starts Azurite, and leaves its connection string in the folder for the user's own storage tools. Requests may be sent at
    /// once, and are answered when it has loaded.
    /// </summary>
    public static async Task<Azurite> StartAsync(string folder, ILogger log, CancellationToken cancellation)
    {
        var script = await AzuriteInstallation.EnsureAsync(log, cancellation);
        folder = Directory.CreateDirectory(folder).FullName;
        await WaitForPredecessorAsync(Path.Combine(folder, PidFile), cancellation);
        DiscardQueuesAndTables(folder);
        var azurite = new Azurite(script, folder, log);
        try
        {
            if (await Task.WhenAny(azurite.listening.Task, azurite.Exit).WaitAsync(cancellation) == azurite.Exit)
            {
                throw new InvalidOperationException($"Azurite ended with exit code {await azurite.Exit} as it started.");
            }

            WritePrivately(Path.Combine(folder, "connection-string"), azurite.ConnectionString);
            return azurite;
        }
        catch
        {
            await azurite.DisposeAsync();
            throw;
        }
    }

    public async ValueTask DisposeAsync()
    {
        await process.StopAsync(ShutdownTime);
        process.Dispose();
    }

    /// <summary>The Azurite of a stack that was just killed may still be saving.</summary>
    private static async Task WaitForPredecessorAsync(string pidFile, CancellationToken cancellation)
    {
        for (var clock = Stopwatch.StartNew(); clock.Elapsed < ShutdownTime; await Task.Delay(50, cancellation))
        {
            try
            {
                Process.GetProcessById(int.Parse(File.ReadAllText(pidFile), CultureInfo.InvariantCulture)).Dispose();
            }
            catch (Exception gone) when (gone is IOException or FormatException or ArgumentException)
            {
                return;
            }
        }
    }

    /// <summary>
    /// Azurite saves queues and tables at different moments, so after a crash they may describe an orchestration that waits for
    /// a lost message. Each start therefore has an empty task hub, and the app restarts its unfinished work from the blobs.
    /// </summary>
    private static void DiscardQueuesAndTables(string folder)
    {
        var entries = new DirectoryInfo(folder).GetFileSystemInfos("__*");
        foreach (var entry in entries.Where(entry => entry.Name.Contains("queue") || entry.Name.Contains("table")))
        {
            if (entry is DirectoryInfo messages)
            {
                messages.Delete(recursive: true);
            }
            else
            {
                entry.Delete();
            }
        }
    }

    private static void WritePrivately(string path, string text)
    {
        var options = new FileStreamOptions { Mode = FileMode.Create, Access = FileAccess.Write };
        if (!OperatingSystem.IsWindows())
        {
            options.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        }

        using var file = new StreamWriter(path, options);
        file.Write(text);
    }

    /// <summary>The launcher names each endpoint as a connection string does.</summary>
    private void Hear(string line)
    {
        if (line.Contains("Endpoint=", StringComparison.Ordinal))
        {
            endpoints.Add($"{line}/{Account}");
            if (endpoints.Count == Services)
            {
                listening.TrySetResult();
            }
        }
    }
}
