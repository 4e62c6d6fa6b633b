using System.IO.Compression;

namespace ModFairCE.EndToEnd.Tests;

/// <summary><c>modfair sample</c> and <c>modfair sweep --dry-run</c>, on the manual's example.</summary>
[Collection<SharedServer>]
public sealed class SpecCommandTests(Server server)
{
    private static readonly string[] Example = [Repository.Example("schools"), "--spec", Repository.Example("schools.json")];

    [Fact]
    public async Task Sample_writes_the_very_files_that_a_sweep_solves()
    {
        using var temp = new TempFolder();
        string[] flags = [.. Example, "--sizes", "8", "--protocol", "amazon", "--group-by", "year", "--seed", "7"];

        var sample = await Launched.RunToolAsync(["sample", .. flags, "--out", temp["samples"]]);
        var sweep = await Launched.RunToolAsync(
            ["sweep", .. flags, "--samples", "--url", $"{server.Api.Http.BaseAddress}", "--out", temp["sweep"]]);

        // Three schools, three pairs of years and three shares.
        Assert.Contains("Wrote 27 samples", sample.Output);
        Assert.True(sweep.Exit == 0, sweep.Errors);
        await ZipFile.ExtractToDirectoryAsync(temp["sweep/samples.zip"], temp["solved"]);
        Assert.Equal(Contents(temp["samples"]), Contents(temp["solved"]));
    }

    [Fact]
    public async Task A_dry_run_counts_the_solves_and_says_what_cannot_be_sampled()
    {
        var run = await Launched.RunToolAsync(
            ["sweep", .. Example, "--sizes", "20,40", "--red-shares", "0.5", "--time-limit", "3600", "--dry-run"]);

        // Only 17 pupils of hill come by bus. Each instance has the colour-blind solve, 7 tolerances and 3 of the grid.
        Assert.Contains("hill-edges.csv cannot supply n = 40 at 0.5", run.Errors);
        Assert.Contains("δnorm 0.0032", run.Output);
        Assert.EndsWith("55 solves on 5 instances: 55.0 core-hours if every one reaches its time limit.", run.Output);
    }

    [Fact]
    public async Task A_share_of_a_group_that_no_graph_has_is_refused()
    {
        var run = await Launched.RunToolAsync(["sweep", .. Example, "--share", "car=..0.5", "--dry-run"]);

        Assert.Equal(2, run.Exit);
        Assert.Contains("no group 'car'", run.Errors);
    }

    [Theory]
    [InlineData("--sizes takes whole numbers", "--sizes", "20,x")]
    [InlineData("above 0 and below 1", "--red-shares", "50")]
    [InlineData("not both", "--preset", "facebook")]
    [InlineData("None of the 3 graphs can be used", "--sizes", "500")]
    [InlineData("no group 'car'", "--red-group", "car")]
    public async Task A_request_that_gives_no_sample_is_one_message_and_no_folder(string cause, params string[] flags)
    {
        using var temp = new TempFolder();

        var run = await Launched.RunToolAsync(["sample", .. Example, .. flags, "--out", temp["samples"]]);

        Assert.Equal((2, ""), (run.Exit, run.Output));
        Assert.Contains(cause, Assert.Single(run.Errors.Split('\n')));
        Assert.False(Path.Exists(temp["samples"]));
    }

    private static string[] Contents(string folder) =>
        [.. Directory.GetFiles(folder).Order().Select(file => $"{Path.GetFileName(file)}\n{File.ReadAllText(file)}")];
}
