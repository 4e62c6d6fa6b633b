using Azure.Storage.Blobs;
using Azure.Storage.Queues;

namespace ModFairCE.EndToEnd.Tests;

/// <summary><c>modfair serve</c> on a data folder of its own: the real host, worker and Azurite.</summary>
public sealed class Server : IAsyncLifetime
{
    /// <summary>Activities at once, whatever the cores, so that a test's sweep always has batches that wait.</summary>
    internal const int Activities = 2;
    internal const int BatchesInFlight = 6;
    internal const string Hub = "AzureFunctionsJobHost__extensions__durableTask__";

    private readonly TempFolder folder = new();

    internal static IReadOnlyDictionary<string, string> FewActivities { get; } = new Dictionary<string, string>
    {
        [$"{Hub}maxConcurrentActivityFunctions"] = $"{Activities}",
        ["DOTNET_PROCESSOR_COUNT"] = $"{Activities}",
        ["MODFAIR_BATCHES_IN_FLIGHT"] = $"{BatchesInFlight}",
    };

    internal Dictionary<string, string> Settings { get; } = new(FewActivities);

    internal string[] Flags { get; set; } = [];

    internal DataFolder Data => new(folder.Root);

    internal Launched Tool { get; private set; } = null!;

    internal Api Api { get; private set; } = null!;

    internal BlobServiceClient Blobs => new(Data.ConnectionString);

    internal HubTables Tables => new(Data.ConnectionString);

    internal QueueClient WorkItems => new(Data.ConnectionString, "modfairce-workitems");

    /// <summary>Starts the server, or starts it again on the same data.</summary>
    public async ValueTask InitializeAsync()
    {
        await StopAsync();
        Tool = new Launched(Launched.Tool, ["serve", "--data", folder.Root, .. Flags], Settings);
        Api = new Api(await Tool.AddressAsync());
    }

    public async ValueTask DisposeAsync()
    {
        await StopAsync();
        await Wait.UntilAsync(() => !Data.Processes.Any(Signals.IsRunning));
        TestContext.Current.SendDiagnosticMessage("{0}", Data.Log);
        folder.Dispose();
    }

    internal string[] BlobNames(params string[] containers) =>
        [.. containers.SelectMany(name => Blobs.GetBlobContainerClient(name).GetBlobs().Select(blob => $"{name}/{blob.Name}"))];

    internal BlobClient Blob(string path) =>
        Blobs.GetBlobContainerClient(path.Split('/')[0]).GetBlobClient(path.Split('/', 2)[1]);

    internal Task WriteAsync(string path, string text) => Blob(path).UploadAsync(new BinaryData(text), overwrite: true);

    /// <summary>Ends the server as Ctrl-C would, and waits until it has.</summary>
    internal async Task ShutDownAsync()
    {
        Signals.Send("TERM", Tool.Id);
        await Tool.Exit;
    }

    /// <summary>Another host and worker on this server's storage and task hub.</summary>
    internal Launched AddHost() => new(
        Launched.Built("Cli", "stack/host/ModFairCE.LocalHost.dll"),
        ["--app", Launched.Built("Functions", "ModFairCE.Functions.dll")],
        new Dictionary<string, string>(Settings) { ["AzureWebJobsStorage"] = Data.ConnectionString });

    private async Task StopAsync()
    {
        Api?.Dispose();
        if (Tool is not null)
        {
            await Tool.DisposeAsync();
        }
    }
}
