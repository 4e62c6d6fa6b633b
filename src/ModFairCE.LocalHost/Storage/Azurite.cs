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
        var launcher = Encoding.UTF8.GetString([.. Resources.Read("tidy.cjs"), .. Resources.Read("launcher.cjs")]);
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
        folder = PrivateFiles.Folder(folder);
        await WaitForPredecessorAsync(Path.Combine(folder, PidFile), cancellation);
        var azurite = new Azurite(script, folder, log);
        try
        {
            if (await Task.WhenAny(azurite.listening.Task, azurite.Exit).WaitAsync(cancellation) == azurite.Exit)
            {
                throw new InvalidOperationException($"Azurite ended with exit code {await azurite.Exit} as it started.");
            }

            await using var file = PrivateFiles.Create(Path.Combine(folder, "connection-string"));
            await file.WriteAsync(azurite.ConnectionString);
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
