using System.Net.Sockets;
using Azure.Storage.Blobs;
using DurableTask.AzureStorage;
using DurableTask.Core;
using Microsoft.AspNetCore.Server.Kestrel.Core;
using Microsoft.DurableTask.Testing.Sidecar.Grpc;
using ModFairCE.LocalHost.Background;
using ModFairCE.LocalHost.Durable;
using ModFairCE.LocalHost.Http;
using ModFairCE.LocalHost.Workers;
using Yarp.ReverseProxy.Forwarder;

namespace ModFairCE.LocalHost;

/// <summary>Plays the Azure Functions host for one isolated-worker app with HTTP, durable, timer and queue triggers.</summary>
/// <param name="app">The app's assembly.</param>
/// <param name="storage">The connection string of its storage account.</param>
/// <param name="hostJson">Its host.json.</param>
/// <param name="logs">Where the host and the worker log.</param>
internal sealed class FunctionsHost(string app, string storage, IConfiguration hostJson, ILoggerFactory logs)
{
    /// <summary>An app's orchestrator of this name is run once at the start. Nothing waits for it.</summary>
    private const string WarmUp = "WarmUp";

    private readonly ILogger log = logs.CreateLogger("Host");

    /// <summary>The app's host.json, under the local settings, under overrides in the environment as Azure takes them.</summary>
    public static IConfiguration ReadHostJson(string app) => new ConfigurationBuilder()
        .AddJsonFile(Path.Combine(Path.GetDirectoryName(app)!, "host.json"))
        .AddInMemoryCollection(TaskHub.LocalSettings)
        .AddEnvironmentVariables("AzureFunctionsJobHost__")
        .Build();

    /// <summary>Serves until it is stopped, which it reports by <see cref="OperationCanceledException"/>.</summary>
    public async Task RunAsync(int port, CancellationToken stopping)
    {
        var hub = TaskHub.Create(hostJson, storage, logs);
        var workers = new WorkerSupervisor(log);
        await using var rpc = CreateRpcServer(workers, hub);
        await rpc.StartAsync(stopping);

        using var ending = CancellationTokenSource.CreateLinkedTokenSource(stopping);
        var supervision = workers.RunAsync(app, rpc.Urls.Single(), storage, ending.Token);
        var serving = ServeAsync(port, hub, workers, rpc.Urls.Single(), ending.Token);
        var first = await Task.WhenAny(supervision, serving);
        await ending.CancelAsync();
        await Task.WhenAll(supervision, serving).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        await first;
    }

    /// <summary>The worker's channel, and the service that its durable client calls.</summary>
    private WebApplication CreateRpcServer(WorkerSupervisor workers, AzureStorageOrchestrationService hub)
    {
        var server = LoopbackServer.Create(0, HttpProtocols.Http2, logs, services => services
            .AddSingleton(workers)
            .AddSingleton<IOrchestrationService>(hub)
            .AddSingleton<IOrchestrationServiceClient>(hub)
            .AddSingleton<TaskHubGrpcServer>()
            .Configure<TaskHubGrpcServerOptions>(options => options.Mode = TaskHubGrpcServerMode.ApiServerOnly)
            .AddGrpc(grpc =>
            {
                grpc.MaxReceiveMessageSize = null;
                grpc.Interceptors.Add<DefaultVersion>(TaskHub.Version(hostJson));
            }));
        server.MapGrpcService<WorkerSupervisor>();
        server.MapGrpcService<TaskHubGrpcServer>();
        return server;
    }

    private async Task ServeAsync(
        int port, AzureStorageOrchestrationService hub, WorkerSupervisor workers, string rpcAddress, CancellationToken stopping)
    {
        var timeout = hostJson.GetValue("functionTimeout", TimeSpan.FromMinutes(30));
        var invoker = new FunctionInvoker(TaskHub.ClientBinding(hostJson, rpcAddress), timeout, log);
        await hub.CreateIfNotExistsAsync().WaitAsync(stopping);
        await new DurableDispatcher(workers, invoker).StartAsync(hub, logs).WaitAsync(stopping);

        await using var front = LoopbackServer.Create(
            port, HttpProtocols.Http1, logs, services => services.AddProblemDetails(HttpTriggers.Explain).AddHttpForwarder());
        using var triggers = new HttpTriggers(workers, invoker, front.Services.GetRequiredService<IHttpForwarder>());
        front.UseStatusCodePages().Use(LoopbackGuard.CheckAsync);
        var worker = await workers.CurrentAsync().WaitAsync(stopping);
        if (worker.Functions.ContainsKey(WarmUp))
        {
            // The durable client's service cannot describe a pending instance whose tags are null.
            var (version, tags) = (TaskHub.Version(hostJson), new Dictionary<string, string>());
            await new TaskHubClient(hub)
                .CreateOrchestrationInstanceAsync(WarmUp, version, $"{Guid.NewGuid():N}", null, tags)
                .WaitAsync(stopping);
        }

        triggers.Map(front, hostJson["extensions:http:routePrefix"] ?? "api", worker.Functions.Values);
        try
        {
            await front.StartAsync(stopping);
        }
        catch (Exception taken) when (taken is IOException or SocketException)
        {
            throw new StartupException($"Port {port} is in use or reserved. Choose another with --port.", taken);
        }

        Console.WriteLine($"{HostContract.Ready}{front.Urls.Single()}/");
        var background = new BackgroundTriggers(workers, invoker, new BlobServiceClient(storage));
        await Task.WhenAll(background.RunAsync(worker.Functions.Values, stopping), Task.Delay(Timeout.Infinite, stopping))
            .ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);

        // Connections are cut first, since a request that outlived the server's services would be answered with a 500.
        await front.StopAsync(stopping);
        stopping.ThrowIfCancellationRequested();
    }
}
