using System.Net;
using System.Net.Sockets;
using Azure.Identity;
using ModFairCE.Cli;
using ModFairCE.Functions.Storage;

namespace ModFairCE.EndToEnd.Tests;

/// <summary>What the host and the app must do as Azure would have them, under settings of each test's own.</summary>
public sealed class AzureAgreementTests : IAsyncDisposable
{
    private readonly Server server = new();

    [Fact]
    public async Task A_sweep_that_began_under_orchestrator_version_1_goes_on_under_it()
    {
        server.Settings[$"{Server.Hub}defaultVersion"] = "1";
        await server.InitializeAsync();
        var id = await Study.BeginAsync(server);

        Signals.Kill(server.Data.Process("Worker"));

        await Study.AssertUndisturbedAsync((await server.Api.FinishAsync(id)).Results);
        Assert.Equal(["1"], server.Tables.Starts(id, "Version"));
        Assert.NotEqual(0, server.Tables.CountFailures(id));
    }

    [Fact]
    public async Task Solves_that_wait_for_a_core_do_not_outlast_the_function_timeout()
    {
        // Five solves of 5 s share one core, so the last would end 25 s after its activity began.
        server.Settings["AzureFunctionsJobHost__functionTimeout"] = "00:00:20";
        server.Settings[$"{Server.Hub}maxConcurrentActivityFunctions"] = "5";
        server.Settings["DOTNET_PROCESSOR_COUNT"] = "1";
        await server.InitializeAsync();
        await server.Api.UploadAsync("queue", Enumerable.Range(1, 5).SelectMany(n => Networks.Random($"g{n}", 200, 0.5, n)));

        var (sweep, results) = await server.Api.RunAsync(
            new { dataset = "queue", deltaNorms = Study.ColourBlindOnly, timeLimitSeconds = 5 });

        Assert.Equal(Enumerable.Repeat("feasible", 5), results.Select("status"));
        Assert.Equal((0, 0), (server.Data.Count("outlasted"), server.Data.Count("tries solve")));
        Assert.InRange(server.Tables.Calls(sweep.Id).Count(call => call == "Solve"), 6, int.MaxValue);
    }

    [Fact]
    public async Task No_request_is_answered_with_a_fault_of_the_server_as_the_host_goes_down()
    {
        await server.InitializeAsync();
        var callers = Task.WhenAll(Enumerable.Range(0, 32).Select(_ => Task.Run(CallUntilCutOffAsync)));
        await server.Api.GetAsync("api/health");

        // The requests wait at a worker that stands still, and are in flight when it is ended.
        Signals.Send("STOP", server.Data.Process("Worker"));
        await server.ShutDownAsync();

        Assert.DoesNotContain(500, (await callers).SelectMany(statuses => statuses));

        async Task<HashSet<int>> CallUntilCutOffAsync()
        {
            var statuses = new HashSet<int>();
            try
            {
                while (!server.Tool.Exit.IsCompleted)
                {
                    statuses.Add(await server.Api.StatusAsync("GET", "api/health"));
                }
            }
            catch (Exception away) when (away is HttpRequestException or SocketException)
            {
                // The way for a server to go.
            }

            return statuses;
        }
    }

    [Fact]
    public async Task The_tool_tries_again_when_a_connection_is_reset_as_it_opens()
    {
        await using var listener = await LoopbackListener.StartAsync(_ => Task.CompletedTask);
        using var connection = new ServerConnection(new Uri(listener.Urls.Single()), key: null, new SecondIsReset());
        (await connection.SendAsync(HttpMethod.Get, "", null, CancellationToken.None)).Dispose();

        using var reply = await connection.SendAsync(HttpMethod.Post, "", null, CancellationToken.None);

        Assert.Equal(HttpStatusCode.OK, reply.StatusCode);
    }

    [Fact]
    public void A_failure_to_get_a_token_is_a_fault_of_storage_and_not_of_a_graph()
    {
        Assert.True(new AuthenticationFailedException("No token.").IsStorageFault());
        Assert.True(new AggregateException(new CredentialUnavailableException("No identity.")).IsStorageFault());
        Assert.False(new InvalidDataException().IsStorageFault());
    }

    public ValueTask DisposeAsync() => server.DisposeAsync();

    /// <summary>The client throws this bare only within a few microseconds of connecting, which no server can aim at.</summary>
    private sealed class SecondIsReset() : DelegatingHandler(new SocketsHttpHandler { UseProxy = false })
    {
        private int requests;

        protected override Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken cancellationToken) =>
            ++requests == 2 ? throw new SocketException((int)SocketError.NotConnected)
            : base.SendAsync(request, cancellationToken);
    }
}
