using Azure.Identity;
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
        Assert.Equal(["1"], server.Tables.Versions(id));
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
    public async Task Two_integer_programs_that_would_exceed_the_memory_together_take_turns()
    {
        // The worker sees 400 MB, and each model is reckoned at 257.
        Assert.SkipUnless(OperatingSystem.IsLinux(), "The worker's children are found in /proc.");
        server.Settings["DOTNET_GCHeapHardLimit"] = $"{400_000_000:X}";
        await server.InitializeAsync();
        await server.Api.UploadAsync("pair", [.. Networks.Random("a", 60, 0.5), .. Networks.Random("b", 60, 0.4)]);
        var id = await server.Api.StartAsync(
            new { dataset = "pair", deltaNorms = Study.ColourBlindOnly, methods = new[] { "ilp" }, timeLimitSeconds = 2 });

        var most = 0;
        var sweep = await server.Api.WatchAsync(
            id, _ => (most = Math.Max(most, Signals.Children(server.Data.Process("Worker")).Length)) > 1);

        Assert.Equal((1, 4, 0), (most, sweep.SolvesDone, sweep.SolvesFailed));
    }

    [Fact]
    public void A_failure_to_get_a_token_is_a_fault_of_storage_and_not_of_a_graph()
    {
        Assert.True(new AuthenticationFailedException("No token.").IsStorageFault());
        Assert.True(new AggregateException(new CredentialUnavailableException("No identity.")).IsStorageFault());
        Assert.False(new InvalidDataException().IsStorageFault());
    }

    public ValueTask DisposeAsync() => server.DisposeAsync();
}
