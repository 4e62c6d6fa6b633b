using System.Runtime.Versioning;
using Azure.Storage.Blobs.Specialized;
using ModFairCE.Functions.Storage;

namespace ModFairCE.EndToEnd.Tests;

/// <summary>Each test looks at all that its server stores, and leaves nothing there.</summary>
public sealed class ErasureTests(Server server) : IClassFixture<Server>
{
    private const string Marker = "Zq7Marker";

    private static readonly string[] Stores = ["datasets", "inbox", "inputs", "instances", "results", "sweeps", "assessments"];

    private Api Api => server.Api;

    [Fact]
    public async Task A_sweep_goes_with_what_it_alone_used_and_what_another_shares_stays_whole()
    {
        await Api.UploadAsync("shared", Networks.Figure1());
        var spec = new { dataset = "shared", deltas = new[] { "3/10" }, seed = 1 };
        var kept = (await Api.RunAsync(spec)).Sweep.Id;
        var (before, samples) = (server.BlobNames(Stores), await Api.Http.GetByteArrayAsync($"api/sweeps/{kept}/samples.zip"));
        string[] erased =
        [
            (await Api.RunAsync(spec)).Sweep.Id,
            (await Api.RunAsync(spec with { seed = 2 })).Sweep.Id,
            (await Api.RunAsync(new { dataset = "shared", sizes = new[] { 6, 8 }, redShares = new[] { 0.5 } })).Sweep.Id,
        ];
        Assert.All(erased, id => Assert.NotEqual(0, server.Tables.CountRows(id)));

        foreach (var id in erased)
        {
            Assert.Equal(204, await Api.StatusAsync("DELETE", $"api/sweeps/{id}"));
            Assert.Equal(404, await Api.StatusAsync("GET", $"api/sweeps/{id}"));
            Assert.Equal(404, await Api.StatusAsync("GET", $"api/sweeps/{id}/samples.zip"));
            Assert.Equal(404, await Api.StatusAsync("DELETE", $"api/sweeps/{id}"));
            Assert.Equal(0, server.Tables.CountRows(id));
        }

        Assert.Equal(before, server.BlobNames(Stores));
        Assert.Equal([kept], (await Api.ListAsync()).Select(sweep => sweep.Id));
        Assert.Equal(samples.Length, (await Api.Http.GetByteArrayAsync($"api/sweeps/{kept}/samples.zip")).Length);
        Assert.Equal(2, (await Api.RunAsync(spec)).Sweep.SolvesReused);
        await EraseAllOfAsync("shared");
    }

    [Fact]
    public async Task A_copy_under_another_name_keeps_what_it_shares_with_an_erased_dataset()
    {
        await Api.UploadAsync("original", Networks.Figure1());
        await Api.UploadAsync("copy", Networks.Figure1());
        await Api.RunAsync(new { dataset = "original" });
        var kept = (await Api.RunAsync(new { dataset = "copy" })).Sweep.Id;

        // Deleting alone leaves the sweep, which a later erasure still finds by the name.
        Assert.Equal(204, await Api.StatusAsync("DELETE", "api/datasets/original"));
        Assert.Equal(2, (await Api.ListAsync()).Length);
        Assert.Equal(204, await Api.StatusAsync("DELETE", "api/datasets/original?derived=true"));

        Assert.Equal([kept], (await Api.ListAsync()).Select(sweep => sweep.Id));
        Assert.Equal(2, server.BlobNames("inputs").Length);
        Assert.Equal(7, (await Api.RunAsync(new { dataset = "copy" })).Sweep.SolvesReused);
        await EraseAllOfAsync("copy");
    }

    [Fact]
    [UnsupportedOSPlatform("windows")]
    public async Task An_erased_dataset_leaves_no_byte_in_the_private_data_folder_and_its_running_work_never_restarts()
    {
        const string Name = $"school-{Marker}";
        await Api.UploadAsync("bystander", Networks.Figure1());
        await Api.UploadAsync(Name, Marked(Networks.Figure1(Marker)));
        await Api.RunAsync(new { dataset = Name, sizes = new[] { 6, 8 }, redShares = new[] { 0.5 } });
        await Api.Assessments.WatchAsync(await Api.Assessments.StartAsync(new { dataset = Name }));
        var (bystander, answers) = await Api.RunAsync(new { dataset = "bystander" });
        await server.WriteAsync("inbox/refused.json", $$"""{ "dataset": "{{Name}}", "sizes": [500] }""");
        await Wait.UntilAsync(() => server.BlobNames("inbox").Length == 2);
        var unfinished = server.Blobs.GetBlobContainerClient("datasets").GetBlockBlobClient($"{Name}/unfinished");
        await unfinished.StageBlockAsync("YQ==", new BinaryData(Marker).ToStream());
        await Api.UploadAsync(Name, Marked(Networks.Hard()));
        var running = await Api.StartAsync(new { dataset = Name, deltaNorms = Study.ColourBlindOnly, timeLimitSeconds = 3600 });
        await Api.WatchAsync(running, sweep => sweep.SolvesDone == 1);
        Assert.NotEmpty(server.Data.FilesWith(Marker));

        var (exit, output, errors) = await EraseAsync("--dataset", Name);

        Assert.True(exit == 0, errors);
        Assert.Equal($"Erased the dataset {Name} and all that was made from it.", output);
        Assert.Equal(0, server.Tables.CountRows(running));
        await server.ShutDownAsync();
        await server.InitializeAsync();
        Assert.Empty(server.Data.FilesWith(Marker));
        Assert.Equal([bystander.Id], (await Api.ListAsync()).Select(sweep => sweep.Id));
        Assert.Equal(404, await Api.StatusAsync("GET", $"api/sweeps/{running}"));
        Assert.Equal(answers.Answers, (await Api.FinishAsync(bystander.Id)).Results.Answers);
        Assert.Equal(answers.Answers, (await Api.RunAsync(new { dataset = "bystander" })).Results.Answers);
        Assert.Equal((UnixFileMode)0b111_000_000, File.GetUnixFileMode(server.Data.Root));
        await EraseAllOfAsync("bystander");
    }

    [Fact]
    public async Task Sweeps_that_start_while_their_twins_are_erased_lose_nothing()
    {
        await Api.UploadAsync("twins", Networks.Figure1());
        var spec = new { dataset = "twins", sizes = new[] { 6, 8 }, redShares = new[] { 0.5 }, deltaNorms = new[] { 0 } };
        var last = (await Api.RunAsync(spec)).Sweep.Id;
        var clusters = await Api.Http.GetStringAsync($"api/sweeps/{last}/clusters.csv");

        for (var round = 0; round < 8; round++)
        {
            var erasing = Api.StatusAsync("DELETE", $"api/sweeps/{last}");
            await Task.Delay(round * 15);
            last = (await Api.RunAsync(spec)).Sweep.Id;

            Assert.Equal(204, await erasing);
            Assert.Equal(clusters, await Api.Http.GetStringAsync($"api/sweeps/{last}/clusters.csv"));
            Assert.Equal(2, server.BlobNames("inputs").Length);
        }

        await EraseAllOfAsync("twins");
    }

    [Fact]
    public async Task A_shared_blob_that_a_job_takes_up_after_an_erasure_listed_it_stays()
    {
        using var cache = new BlobCache();
        var instances = new Containers(server.Blobs, cache).Instances;
        await instances.ShareAsync("taken", [1]);
        await instances.ShareAsync("left", [2]);
        var listed = await instances.Client.VersionsAsync();

        await instances.ShareAsync("taken", [1]);
        await instances.Client.DeleteAsync(listed);

        Assert.Equal(["instances/taken"], server.BlobNames("instances"));
        await EraseAllOfAsync("none");
    }

    [Fact]
    public async Task What_the_first_release_stored_is_erased_finished_or_not()
    {
        await StoredFormatTests.CopyToAsync(server);

        await EraseAllOfAsync("figure1");
    }

    [Fact]
    public async Task The_next_start_finishes_interrupted_erasures_and_erases_what_is_too_old()
    {
        await Api.UploadAsync("cut", Networks.Figure1());
        await Api.UploadAsync("young", Networks.Random("young", 8, 0.5));
        await Api.RunAsync(new { dataset = "young" });
        var young = server.BlobNames(Stores).Where(name => !name.StartsWith("datasets/cut/", StringComparison.Ordinal)).ToArray();
        var cut = (await Api.RunAsync(new { dataset = "young", seed = 1 })).Sweep.Id;
        await Api.RunAsync(new { dataset = "cut" });

        // Each erasure got no further than its first write.
        await server.WriteAsync($"erasures/pending/{cut}", "");
        await server.WriteAsync("erasures/datasets/cut.json", $$"""
            { "formatVersion": 1, "dataset": "cut", "askedAt": "{{DateTimeOffset.UtcNow.AddSeconds(1):O}}",
              "blobs": [{ "name": "cut/figure1.gr" }, { "name": "cut/figure1.colors" }] }
            """);
        const string Old = "20200101-000000-00000001";
        await server.WriteAsync($"sweeps/requests/{Old}.json", "damaged, and years old");
        await server.ShutDownAsync();
        server.Flags = ["--retention-days", "30"];
        await server.InitializeAsync();

        await Wait.UntilAsync(() => server.Data.Count($"{Old} is erased") > 0);
        Assert.Equal(young, server.BlobNames(Stores));

        await server.ShutDownAsync();
        server.Flags = ["--retention-days", "1e-9"];
        await server.InitializeAsync();
        await Wait.UntilAsync(() => server.BlobNames(Stores).Length == 0);
        await server.ShutDownAsync();
        server.Flags = [];
        await server.InitializeAsync();
    }

    [Theory]
    [InlineData("Name what to erase")]
    [InlineData("Nothing of a dataset 'absent'", "--dataset", "absent")]
    [InlineData("no sweep '20200101-000000-0000000a'", "--sweep", "20200101-000000-0000000a")]
    public async Task Erasing_nothing_does_not_pass_for_done(string message, params string[] flags)
    {
        var (exit, output, errors) = await EraseAsync(flags);

        Assert.Equal((2, ""), (exit, output));
        Assert.Contains(message, errors);
    }

    private static IEnumerable<(string, string)> Marked((string Name, string Text)[] files) =>
        files.Select(file => (file.Name, file.Text.Replace("red", Marker)));

    private Task<(int Exit, string Output, string Errors)> EraseAsync(params string[] flags) =>
        Launched.RunToolAsync(["erase", .. flags, "--url", $"{Api.Http.BaseAddress}"]);

    private async Task EraseAllOfAsync(string dataset)
    {
        Assert.Equal(204, await Api.StatusAsync("DELETE", $"api/datasets/{dataset}?derived=true"));
        Assert.Empty(server.BlobNames(Stores));
    }
}
