using System.Text.Json;

namespace ModFairCE.Cli.Tests;

public class AssessTests
{
    /// <summary>A limit that is never reached, so that a busy computer changes no answer.</summary>
    private static readonly string[] Patient = ["--time-limit", "3600"];

    private static string[] Class =>
        ["assess", Repository.Example("class/friendships.csv"), "--groups", Repository.Example("class/pupils.csv"), .. Patient];

    [Fact]
    public async Task The_three_outputs_agree_with_a_recount_of_the_table()
    {
        using var folder = new TempFolder();

        var run = await Run.ModfairAsync(
            [.. Class, "--out", folder["a.csv"], "--out", folder["a.json"], "--out", folder["a.html"]]);

        var json = JsonElement.Parse(await File.ReadAllTextAsync(folder["a.json"]));
        var rows = File.ReadLines(folder["a.csv"]).Select(line => line.Split(',')).ToList();
        var ties = File.ReadLines(Repository.Example("class/friendships.csv")).ToHashSet();
        JsonElement[] clusterings = [json, .. json.GetProperty("options").EnumerateArray()];
        Assert.Equal(["vertex", "group", "assessed", "no-extra-cost", "half-gap", "most-help", "balance"], rows[0]);
        Assert.All(clusterings, (clustering, index) =>
        {
            var borne = rows.Skip(1).ToLookup(row => row[1], row => rows.Skip(1).Count(other => other != row
                && row[2 + index] == other[2 + index] != ties.Overlaps([$"{row[0]},{other[0]}", $"{other[0]},{row[0]}"])));
            Assert.Equal("optimal", clustering.GetProperty("status").GetString());
            Assert.Equal(borne.Sum(group => group.Sum()) / 2, clustering.GetProperty("edits").GetInt32());
            Assert.All(clustering.GetProperty("groups").EnumerateArray(), group => Assert.Equal(
                borne[group.GetProperty("name").GetString()!].Average(), group.GetProperty("averageEdits").GetDouble(), 1e-12));
        });
        Assert.Equal("newcomer", json.GetProperty("worseOff").GetString());
        Assert.StartsWith("Group 'newcomer' bears the most", run.Succeeded().Output);
        Assert.Contains("This report names individuals", await File.ReadAllTextAsync(folder["a.html"]));
    }

    [Fact]
    public async Task The_manual_shows_what_the_example_prints()
    {
        var manual = (await File.ReadAllTextAsync(Path.Combine(Repository.Root, "docs", "assess.md"))).ReplaceLineEndings(" ");
        var lines = (await Run.ModfairAsync(Class)).Succeeded().Output.Split('\n', StringSplitOptions.RemoveEmptyEntries);

        Assert.All([lines[0], lines.Single(line => line.StartsWith("Most help", StringComparison.Ordinal))], line =>
            Assert.Contains(line.Split(", and moves")[0], manual));
    }

    [Fact]
    public async Task Without_individuals_no_output_holds_an_id()
    {
        using var folder = new TempFolder();

        // The note on a pupil who is missing from the table quotes the id.
        var groups =
            folder.Write("pupils.csv", string.Join('\n', File.ReadLines(Repository.Example("class/pupils.csv")).SkipLast(1)));

        var run = await Run.ModfairAsync(
        [
            "assess", Repository.Example("class/friendships.csv"), "--groups", groups, .. Patient,
            "--without-individuals", "--json", "--out", folder["a.html"],
        ]);

        var page = await File.ReadAllTextAsync(folder["a.html"]);
        Assert.Contains("This report names no individuals.", page);
        Assert.All([run.Succeeded().Output, page], text => Assert.DoesNotMatch(@"['""]p\d\d['""]", text));
    }

    [Theory]
    [InlineData(2)]
    [InlineData(3, "--compare", "a,b,Unknown")]
    public async Task A_value_that_means_missing_is_no_group_unless_it_is_asked_for(int groups, params string[] flags)
    {
        using var folder = new TempFolder();
        var edges = folder.Write("e.csv", "from,to\n1,2\n2,3\n4,5\n");
        var nodes = folder.Write("n.csv", "id,kind\n1,a\n2,a\n3,b\n4,b\n5,Unknown\n");

        var json = (await Run.ModfairAsync(["assess", edges, "--groups", nodes, "--json", .. flags])).Json;

        Assert.Equal(groups, json.GetProperty("groups").GetArrayLength());
        Assert.Equal(groups == 2, json.GetProperty("warnings").ToString().Contains("of no group"));
        Assert.True(groups == 3 || json.GetProperty("notes").ToString().Contains("Unknown"));
    }

    [Fact]
    public async Task A_clustering_of_ones_own_is_assessed_by_modularity_and_kept_near()
    {
        var json = (await Run.ModfairAsync(
            [.. Class, "--clusters", Repository.Example("class/circles.csv"), "--modularity", "--json"])).Json;

        Assert.Equal(("given", 6), (json.GetProperty("assessed").GetString(), json.GetProperty("clusters").GetArrayLength()));
        Assert.InRange(json.GetProperty("modularity").GetDouble(), 0.3, 0.8);
        Assert.All(
            json.GetProperty("options").EnumerateArray()
                .Where(option => option.GetProperty("name").GetString() is "no-extra-cost" or "most-help"),
            option => Assert.InRange(option.GetProperty("distance").GetInt32(), 0, json.GetProperty("maxDistance").GetInt32()));
    }

    [Theory]
    [InlineData("End the name in .html, .csv or .json", "--out", "a.xls")]
    [InlineData("a row for each vertex", "--out", "a.csv", "--without-individuals")]
    [InlineData("Two outputs would go to standard output", "--out", "-", "--json")]
    [InlineData("replace an input", "--clusters", "docs/examples/class/circles.csv", "--out", "docs/examples/class/circles.csv")]
    public async Task Outputs_that_cannot_be_are_refused_first(string cause, params string[] flags) =>
        (await Run.ModfairAsync([.. Class, .. flags])).AssertRefused(cause);
}
