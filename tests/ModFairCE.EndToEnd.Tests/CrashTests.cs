using System.Diagnostics;
using System.Net;

namespace ModFairCE.EndToEnd.Tests;

/// <summary>Parts of one running stack die, or its work is taken from it.</summary>
public sealed class CrashTests(Server server) : IClassFixture<Server>
{
    private Api Api => server.Api;

    private DataFolder Data => server.Data;

    [Theory]
    [InlineData("Worker")]
    [InlineData("Host")]
    [InlineData("Host", "Worker")]
    public async Task A_sweep_survives_the_killing_of(params string[] victims)
    {
        var id = await Study.BeginAsync(server);
        var ids = victims.Select(Data.Process).ToList();

        ids.ForEach(Signals.Kill);

        Assert.Equal(0, Data.Count($"Sweep {id} ended"));
        await Study.AssertUndisturbedAsync((await Api.FinishAsync(id)).Results);
        Assert.Equal(3, Data.Processes.Count(Signals.IsRunning));
    }

    [Fact]
    public async Task A_sweep_survives_the_killing_of_Azurite_and_the_loss_of_its_last_writes()
    {
        var id = await Study.BeginAsync(server);

        // The sweep stands still until Azurite has saved its index once, and then gets ahead of it again.
        Signals.Send("STOP", Data.Process("Worker"));
        await Wait.UntilAsync(() => Data.Read("storage/__azurite_db_blob__.json").Contains($"requests/{id}"));
        var batches = Data.Count("takes up batch");
        Signals.Send("CONT", Data.Process("Worker"));
        await Wait.UntilAsync(() => Data.Count("takes up batch") > batches);
        Signals.Kill(Data.Process("Azurite"));

        await Wait.UntilAsync(() => Data.Count("Azurite ended") > 0);
        await Study.AssertUndisturbedAsync((await Api.FinishAsync(id)).Results);
    }

    [Fact]
    public async Task An_assessment_survives_the_killing_of_its_worker()
    {
        await Api.UploadAsync("interrupted", Networks.Random("dense", 80, 0.5));
        var id = await Api.Assessments.StartAsync(new { dataset = "interrupted", timeLimitSeconds = 4 });
        await Wait.UntilAsync(() => server.BlobNames("assessments").Count(name => name.Contains(".begun")) > 1);

        Signals.Kill(Data.Process("Worker"));
        var job = await Api.Assessments.WatchAsync(id);

        Assert.Equal(("completed", job.SolvesTotal, 0), (job.Status, job.SolvesDone, job.SolvesFailed));
        Assert.NotEqual(0, server.Tables.CountFailures(id));
    }

    [Fact]
    public async Task Replacing_or_deleting_a_dataset_does_not_change_a_sweep()
    {
        await Api.UploadAsync("replaced", Study.Files);
        await Api.UploadAsync("busy", [.. Networks.Hard(), .. Networks.Random("harder", 210, 0.5)]);

        // Another sweep holds every activity, so this one has read nothing when its dataset changes.
        var blocker = await Api.StartAsync(new { dataset = "busy", deltaNorms = Study.ColourBlindOnly, timeLimitSeconds = 3600 });
        await Wait.UntilAsync(() => Data.Count($"Sweep {blocker} takes up batch") == Server.Activities);
        var id = await Api.StartAsync(Study.Spec("replaced"));
        await Api.UploadAsync("replaced", Networks.Random("study", 80, 0.3, seed: 9));
        (await Api.Http.DeleteAsync("api/datasets/replaced")).EnsureSuccessStatusCode();
        (await Api.Http.PostAsync($"api/sweeps/{blocker}/cancel", null)).EnsureSuccessStatusCode();

        await Study.AssertUndisturbedAsync((await Api.FinishAsync(id)).Results);
    }

    [Fact]
    public async Task Cancelling_stops_the_work_and_keeps_what_is_finished()
    {
        var id = await BeginHardSweepAsync("cancelled");
        using var worker = Process.GetProcessById(Data.Process("Worker"));
        using var early = await Api.Http.GetAsync($"api/sweeps/{id}/results.csv");
        Assert.Equal(HttpStatusCode.Conflict, early.StatusCode);

        using var cancelled = await Api.Http.PostAsync($"api/sweeps/{id}/cancel", null);
        var before = worker.TotalProcessorTime;
        var (sweep, results) = await Api.FinishAsync(id, "cancelled");

        // One solve was running. Its processor time, unlike the clock's, does not grow on a busy machine.
        worker.Refresh();
        Assert.InRange((worker.TotalProcessorTime - before).TotalSeconds, 0, 5);
        Assert.Equal(HttpStatusCode.Accepted, cancelled.StatusCode);
        Assert.Equal((1, 2), (sweep.SolvesDone, sweep.SolvesTotal));
        Assert.Equal(["figure1.gr optimal 5"], results.Select("graph", "status", "edits"));
    }

    [Fact]
    public async Task Cancelling_stops_HiGHS_though_it_listens_to_nothing()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "The worker's children are found in /proc.");
        await Api.UploadAsync("deaf", Networks.Random("dense", 60, 0.5));
        var id = await Api.StartAsync(
            new { dataset = "deaf", deltaNorms = Study.ColourBlindOnly, methods = new[] { "ilp" }, timeLimitSeconds = 3 });
        await Wait.UntilAsync(() => Signals.Children(Data.Process("Worker")).Length > 0);
        var solver = Signals.Children(Data.Process("Worker")).Single();

        // Standing still, it is as deaf as within a linear program, and never reaches its limit.
        Signals.Send("STOP", solver);
        await Api.StatusAsync("POST", $"api/sweeps/{id}/cancel");

        Assert.Equal(["auto"], (await Api.FinishAsync(id, "cancelled")).Results.Select("method"));
        Assert.False(Signals.IsRunning(solver));
    }

    [Fact]
    public async Task A_solve_that_always_kills_its_worker_is_recorded_as_failed_after_three_retries()
    {
        var id = await BeginHardSweepAsync("deadly");
        Signals.Kill(Data.Process("Worker"));
        for (var retry = 1; retry <= 3; retry++)
        {
            await Wait.UntilAsync(() => Data.Count($"Sweep {id} tries solve") == retry);
            Signals.Kill(Data.Process("Worker"));
        }

        var (sweep, results) = await Api.FinishAsync(id);

        Assert.Equal(["figure1.gr optimal", "hard.gr failed"], results.Select("graph", "status"));
        Assert.Equal((1, 3), (sweep.SolvesFailed, Data.Count($"Sweep {id} tries solve")));
    }

    [Fact]
    public async Task A_sweep_survives_more_killing_solves_than_an_activity_has_retries()
    {
        await Api.UploadAsync("deadlier", Networks.Hard());
        var id = await Api.StartAsync(new { dataset = "deadlier", deltas = new[] { 1 }, timeLimitSeconds = 3599 });

        // Each solve kills its worker when it is first tried, and on each of its three retries.
        for (var kills = 0; kills < 8; kills++)
        {
            var (solve, retry) = Math.DivRem(kills, 4);
            await Wait.UntilAsync(() => retry == 0
                ? Data.Count($"Sweep {id} takes up batch 0.0 at solve {solve}") > 0
                : Data.Count($"Sweep {id} tries solve") == (3 * solve) + retry);
            Signals.Kill(Data.Process("Worker"));
        }

        Assert.Equal(["failed", "failed"], (await Api.FinishAsync(id)).Results.Select("status"));
        Assert.Equal(8, server.Tables.CountFailures(id));
    }

    [Fact]
    public async Task A_retried_solve_reads_its_instance_again()
    {
        await Api.UploadAsync("mended", Networks.Random("mended", 9, 0.4, seed: 7));
        var spec = new { dataset = "mended", deltaNorms = Study.ColourBlindOnly, seed = 1 };
        var instance = server.Blob($"instances/{(await Api.RunAsync(spec)).Results.Rows[0]["instanceHash"]}.json");
        var whole = (await instance.DownloadContentAsync()).Value.Content;
        await instance.UploadAsync(new BinaryData("damaged"), overwrite: true);

        // A retry runs alone, so it waits for as long as another sweep holds a core.
        var blocker = await BeginHardSweepAsync("blocking");
        var id = await Api.StartAsync(spec with { seed = 2 });
        await Wait.UntilAsync(() => Data.Count($"Sweep {id} met a fault") == 1);
        await instance.UploadAsync(whole, overwrite: true);
        await Api.StatusAsync("POST", $"api/sweeps/{blocker}/cancel");

        Assert.Equal(["optimal"], (await Api.FinishAsync(id)).Results.Select("status"));
    }

    [Fact]
    public async Task The_solves_of_a_single_graph_are_counted_while_a_long_one_runs()
    {
        // The solver proves this graph at once, and the paper's search tree never does.
        await Api.UploadAsync("single", Networks.Random("single", 24, 0.5));
        var id = await Api.StartAsync(
            new { dataset = "single", deltaNorms = Study.ColourBlindOnly, methods = new[] { "fpt" }, timeLimitSeconds = 3600 });

        var seen = await Api.WatchAsync(id, sweep => sweep.SolvesDone > 0);
        await Api.StatusAsync("POST", $"api/sweeps/{id}/cancel");

        Assert.Equal(("solving", 1, 2), (seen.Stage, seen.SolvesDone, seen.SolvesTotal));
        await Api.FinishAsync(id, "cancelled");
    }

    [Fact]
    public async Task A_solve_that_always_throws_is_recorded_as_failed_and_tried_again_by_the_next_sweep()
    {
        await Api.UploadAsync("damaged", [.. Networks.Figure1(), .. Networks.Random("other", 8, 0.4)]);
        var spec = new { dataset = "damaged", deltaNorms = Study.ColourBlindOnly, seed = 1 };
        var hash = (await Api.RunAsync(spec)).Results.Rows[1]["instanceHash"];
        var instance = server.Blobs.GetBlobContainerClient("instances").GetBlobClient($"{hash}.json");
        await instance.UploadAsync(new BinaryData("damaged"), overwrite: true);

        var broken = await Api.RunAsync(spec with { seed = 2 });
        await instance.DeleteAsync();
        var mended = await Api.RunAsync(spec with { seed = 2 });

        Assert.Equal(["optimal", "failed"], broken.Results.Select("status"));
        Assert.Equal(4, Data.Count($"Sweep {broken.Sweep.Id} met a fault"));
        Assert.Equal(["optimal", "optimal"], mended.Results.Select("status"));
    }

    [Fact]
    public async Task An_instance_that_was_changed_in_its_pack_fails_alone()
    {
        await Api.UploadAsync("packed", Networks.Random("graph", 30, 0.4, seed: 4));
        var spec = new
        {
            dataset = "packed",
            sizes = new[] { 6, 8 },
            redShares = new[] { 0.5 },
            deltaNorms = Study.ColourBlindOnly,
            timeLimitSeconds = 60,
        };
        var instances = server.Blobs.GetBlobContainerClient("instances");
        var before = await instances.GetBlobsAsync().Select(blob => blob.Name).ToListAsync();
        await Api.RunAsync(spec);
        var pack = instances.GetBlobClient(Assert.Single(instances.GetBlobs().Select(blob => blob.Name).Except(before)));
        var lines = (await pack.DownloadContentAsync()).Value.Content.ToString().Split('\n');
        await pack.UploadAsync(new BinaryData($"{lines[0].Replace("red", "pink")}\n{lines[1]}"), overwrite: true);

        var (_, results) = await Api.RunAsync(spec with { timeLimitSeconds = 61 });

        Assert.Equal(["6 failed", "8 optimal"], results.Select("vertices", "status"));
    }

    /// <summary>Returns when an easy solve is done and a hard one, with an hour to go, is running.</summary>
    private async Task<string> BeginHardSweepAsync(string dataset)
    {
        await Api.UploadAsync(dataset, [.. Networks.Figure1(), .. Networks.Hard()]);
        var id = await Api.StartAsync(new { dataset, deltaNorms = Study.ColourBlindOnly, timeLimitSeconds = 3600 });
        Assert.Equal("running", (await Api.WatchAsync(id, sweep => sweep.SolvesDone == 1)).Status);
        await Wait.UntilAsync(() => Data.Count($"Sweep {id} takes up batch") == 2);
        return id;
    }
}
