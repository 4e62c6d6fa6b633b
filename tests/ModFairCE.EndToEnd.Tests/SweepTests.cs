using System.Net;
using ModFairCE.Formats;

namespace ModFairCE.EndToEnd.Tests;

[Collection<SharedServer>]
public sealed class SweepTests(Server server)
{
    private Api Api => server.Api;

    [Fact]
    public async Task A_sweep_gives_the_known_optima_and_every_output()
    {
        await Api.UploadAsync("known", [.. Networks.Figure1(), ("readme.txt", "This folder holds the first figure.")]);

        var (sweep, results) = await Api.RunAsync(new { dataset = "known", deltas = new[] { "3/10", "0" } });

        Assert.Equal(
            ["9 11 optimal 5 5", "9 11 optimal 6 6", "9 11 optimal 9 9"],
            results.Select("vertices", "edges", "status", "edits", "lowerBound"));
        Assert.Equal("1", results.Rows[0]["deltaNorm"]);
        Assert.Equal((3, 3, 0), (sweep.SolvesDone, sweep.SolvesTotal, sweep.SolvesFailed));
        Assert.Contains(sweep.Notes, note => note.Contains("readme.txt"));
        Assert.Equal(1, (await Api.GetAsync($"api/sweeps/{sweep.Id}/summary.json")).GetProperty("formatVersion").GetInt32());
        using var report = await Api.Http.GetAsync($"api/sweeps/{sweep.Id}/report.html");
        Assert.Equal("text/html; charset=utf-8", report.Content.Headers.ContentType?.ToString());
        Assert.Contains("<table", await report.Content.ReadAsStringAsync());
        var listed = (await Api.GetAsync("api/sweeps")).GetProperty("sweeps").EnumerateArray();
        Assert.Contains(sweep.Id, listed.Select(entry => entry.GetProperty("id").GetString()));
        Assert.Matches($"Sweep {sweep.Id} has 3 solves", server.Data.Log);
    }

    [Fact]
    public async Task The_worker_warms_up_once_and_without_a_fault()
    {
        await Wait.UntilAsync(() => server.Tables.Statuses("WarmUp").Any(status => status is "Completed" or "Failed"));

        Assert.Equal(["Completed"], server.Tables.Statuses("WarmUp"));
    }

    [Fact]
    public async Task The_worker_finds_the_native_solvers()
    {
        await Api.UploadAsync("native", Networks.Figure1());

        var (_, results) = await Api.RunAsync(new { dataset = "native", deltas = new[] { "3/10" }, methods = new[] { "ilp" } });

        Assert.Equal(["auto optimal 5", "ilp optimal 5", "ilp optimal 6"], results.Select("method", "status", "edits"));
    }

    [Fact]
    public async Task An_integer_program_in_a_process_of_its_own_agrees_with_the_solver()
    {
        await Api.UploadAsync("apart", Networks.Random("sparse", 30, 0.07));

        var (_, results) = await Api.RunAsync(
            new { dataset = "apart", deltaNorms = new[] { 0.02 }, methods = new[] { "auto", "ilp" }, timeLimitSeconds = 600 });

        Assert.Equal(["auto optimal", "auto optimal", "ilp optimal", "ilp optimal"], results.Select("method", "status"));
        Assert.Equal(results.Select("edits", "delta")[..2], results.Select("edits", "delta")[2..]);
    }

    [Fact]
    public async Task A_repeated_or_widened_sweep_solves_only_what_is_new()
    {
        await Api.UploadAsync("widened", Networks.Random("graph", 60, 0.2, seed: 2));
        var spec = new { dataset = "widened", sizes = new[] { 8 }, redShares = new[] { 0.25, 0.5 }, deltaNorms = new[] { 0.1 } };

        var first = await Api.RunAsync(spec);
        var again = await Api.RunAsync(spec);
        var wider = await Api.RunAsync(spec with { sizes = new[] { 8, 10 }, deltaNorms = new[] { 0.1, 0 } });

        SweepReply[] sweeps = [first.Sweep, again.Sweep, wider.Sweep];
        Assert.Equal([(4, 0), (4, 4), (12, 4)], sweeps.Select(sweep => (sweep.SolvesDone, sweep.SolvesReused)));
        Assert.Equal(first.Results.Select("edits", "seconds"), again.Results.Select("edits", "seconds"));
        Assert.Empty(first.Results.Select("instance", "seconds").Except(wider.Results.Select("instance", "seconds")));
    }

    [Fact]
    public async Task A_dataset_of_many_graphs_is_sampled_in_shares()
    {
        var names = Enumerable.Range(10, 20).Select(number => $"copy{number}").ToList();
        await Api.UploadAsync("many", names.SelectMany(Networks.Figure1));

        var (sweep, results) = await Api.RunAsync(new { dataset = "many", deltaNorms = new[] { 0 } });

        Assert.Equal(names.SelectMany(name => new[] { $"{name}.gr 5", $"{name}.gr 9" }), results.Select("graph", "edits"));
        Assert.Equal(["Ingest", .. Enumerable.Repeat("Sample", 5), "Plan"], server.Tables.Calls(sweep.Id).Take(7));
    }

    [Fact]
    public async Task One_bad_graph_fails_alone()
    {
        await Api.UploadAsync("mixed", ("broken.gr", "p cep 3 2\n1 2\n2 x\n"), ("broken.colors", "a\nb\na\n"));
        await Api.UploadAsync("mixed", Networks.Figure1());

        var (sweep, results) = await Api.RunAsync(new { dataset = "mixed", deltaNorms = new[] { 0 } });

        Assert.Equal(["figure1.gr 5", "figure1.gr 9"], results.Select("graph", "edits"));
        Assert.Contains(sweep.Notes, note => note.Contains("broken.gr") && note.Contains('3'));
    }

    [Fact]
    public async Task A_dataset_too_large_to_check_at_once_fails_later_with_its_reason()
    {
        await Api.UploadAsync("ungrouped", Networks.Random("large", 900, 0.5)[0]);

        var sweep = await Api.WatchAsync(await Api.StartAsync(new { dataset = "ungrouped" }));

        Assert.Equal(("failed", true), (sweep.Status, sweep.BadInput));
        Assert.Contains("group", sweep.Error);
        Assert.Empty(sweep.Outputs);
    }

    [Fact]
    public async Task Files_put_by_a_blob_client_count()
    {
        foreach (var (name, text) in Networks.Figure1())
        {
            await server.Blobs.GetBlobContainerClient("datasets").UploadBlobAsync($"direct/folder/{name}", new BinaryData(text));
        }

        var graph = (await Api.GetAsync("api/datasets/direct")).GetProperty("graphs")[0];
        var (_, results) = await Api.RunAsync(new { dataset = "direct", deltaNorms = new[] { 0 } });

        Assert.Equal((9, 11), (graph.GetProperty("vertices").GetInt32(), graph.GetProperty("edges").GetInt32()));
        Assert.Equal("""[{"name":"blue","size":4},{"name":"red","size":5}]""", graph.GetProperty("groups").GetRawText());
        Assert.Equal(["folder/figure1.gr 5", "folder/figure1.gr 9"], results.Select("graph", "edits"));
    }

    [Fact]
    public async Task A_dataset_is_listed_until_it_is_deleted()
    {
        await Api.UploadAsync("passing", ("a.txt", "abc"));
        const string Listed = """{"name":"passing","files":[{"name":"a.txt","size":3,"sha256":"ba7816bf8f01cfea414140de""";
        Assert.Contains(Listed, await Api.Http.GetStringAsync("api/datasets"));

        using var deleted = await Api.Http.DeleteAsync("api/datasets/passing");

        Assert.Equal(HttpStatusCode.NoContent, deleted.StatusCode);
        Assert.DoesNotContain("passing", await Api.Http.GetStringAsync("api/datasets"));
    }

    [Fact]
    public async Task The_samples_download_as_graphs_that_read_back()
    {
        // Nearly a clique: its samples are easy to solve, and fill several packs.
        await Api.UploadAsync("sampled", Networks.Random("graph", 300, 0.999));
        var (sweep, results) = await Api.RunAsync(new
        {
            dataset = "sampled",
            sizes = new[] { 120, 140, 160, 170, 180, 280 },
            redShares = new[] { 0.5 },
            deltaNorms = Study.ColourBlindOnly,
        });

        var zip = await Api.Http.GetByteArrayAsync($"api/sweeps/{sweep.Id}/samples.zip");

        var graphs = Dataset.Open([InputFile.FromBytes("samples.zip", zip)]).Graphs.Select(sample => sample.Read().Graph);
        Assert.Equal(results.Select("vertices", "edges"), graphs.Select(graph => $"{graph.VertexCount} {graph.EdgeCount}"));
    }

    [Fact]
    public async Task A_sweep_of_several_parts_keeps_its_queue_short_and_its_progress_rising()
    {
        // Samples of this size take a batch each, and without edges they take no time.
        await Api.UploadAsync("wide", Networks.Random("empty", 600, 0));
        var id = await Api.StartAsync(new
        {
            dataset = "wide",
            sizes = new[] { 430 },
            redShares = new[] { 0.5 },
            repeats = 130,
            deltaNorms = Study.ColourBlindOnly,
        });

        var seen = new List<SweepReply>();
        var deepest = 0;
        await Api.WatchAsync(id, sweep =>
        {
            seen.Add(sweep);
            deepest = Math.Max(deepest, server.WorkItems.GetProperties().Value.ApproximateMessagesCount);
            return false;
        });

        Assert.Equal(130, (await Api.FinishAsync(id)).Results.Rows.Count);
        Assert.Equal(["Ingest", "SolvePart", "SolvePart", "SolvePart", "Report"], server.Tables.Calls(id));
        Assert.Equal(["2", "2", "2", "2"], server.Tables.Versions(id));
        Assert.InRange(deepest, 1, (2 * Server.BatchesInFlight) + Server.Activities);
        Assert.Equal(seen.Select(sweep => sweep.SolvesDone).Order(), seen.Select(sweep => sweep.SolvesDone));
        Assert.Contains(seen, sweep => sweep is { Stage: "solving", SolvesDone: > 0 and < 130, SecondsLeft: > 0 });
    }
}
