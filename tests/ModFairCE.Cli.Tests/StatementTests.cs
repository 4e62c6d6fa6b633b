using System.Text.Json;

namespace ModFairCE.Cli.Tests;

/// <summary>What solve, frontier and sample say of weights, objectives, ties and levelling down.</summary>
public sealed class StatementTests : IDisposable
{
    // One of the three pairs must give way, and the enmity of a and c is the cheapest.
    private const string Triangle = "source,target,weight\na,b,2.5\nb,c,0.75\na,c,-0.5\n";

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task With_weights_the_cost_has_the_bound_and_the_edits_have_none()
    {
        string[] solve = ["solve", "-", "--weights", "--groups", folder.Write("groups", "id,group\na,x\nb,x\nc,y\n")];

        var json = (await Run.ModfairAsync([.. solve, "--json", "--out", folder["picture.html"]], Triangle)).Json;
        var text = (await Run.ModfairAsync(solve, Triangle)).Succeeded().Output;

        Assert.Equal(
            "1 0.5 1/2 0.5  0 proven",
            Fields(json, "edits", "cost", "costExact", "costBound", "lowerBound", "gap", "stopReason"));
        Assert.Equal("True 0 False", Fields(json.GetProperty("weighting"), "weights", "absentWeight", "modularity"));
        Assert.Equal(["0.25", "0.5"], json.GetProperty("groups").EnumerateArray().Select(group => Fields(group, "averageEdits")));
        Assert.StartsWith("Cost 0.5 in 1 edit, proven optimal.\n", text);
        Assert.Contains("""{"inserted":[[0,2]],"deleted":[],"costs":[0.5,0,0.5]}""", File.ReadAllText(folder["picture.html"]));
    }

    [Theory]
    [InlineData("worst-group", "worstAverage", "1.5", "The worst-off group's average is 1.5, proven the least.")]
    [InlineData("worst-vertex", "worstVertexCost", "2", "The most that one vertex bears is 2, proven the least.")]
    public async Task An_objective_has_its_own_value_and_bound(string objective, string field, string value, string sentence)
    {
        string[] solve = ["solve", .. Run.Figure1, "--objective", objective];

        var json = (await Run.ModfairAsync([.. solve, "--json"])).Json;

        Assert.Equal($"{value} {value} 0 ", Fields(json, field, $"{field}Bound", "objectiveGap", "distanceBound"));
        Assert.Contains(sentence, (await Run.ModfairAsync(solve)).Succeeded().Output);
    }

    [Fact]
    public async Task Solve_and_frontier_stay_near_a_clustering_and_a_sweep_refuses_to()
    {
        var near = folder.Write("near.csv", "vertex,cluster\na,1\nb,1\nc,1\nd,2\n");
        var groups = folder.Write("groups", "id,group\na,x\nb,y\nc,x\nd,y\n");
        string[] path = [folder.Write("path.edges", "a b\nb c\nc d\n"), "--groups", groups];

        var nearest = await Run.ModfairAsync(["solve", .. path, "--near", near, "--objective", "nearest", "--json"]);
        var free = await Run.ModfairAsync(["solve", .. path, "--near", near]);
        var frontier = await Run.ModfairAsync(["frontier", .. path, "--near", near, "--max-distance", "0", "--json"]);

        Assert.Equal("2 0 0", Fields(nearest.Json, "edits", "distance", "distanceBound"));
        Assert.Contains("It differs from the given clustering in 3 pairs.", free.Succeeded().Output);
        Assert.Equal(["2"], Points(frontier.Json, "edits"));
        (await Run.ModfairAsync(["solve", .. path, "--near", near, "--out", near])).AssertRefused("replace an input");
        (await Run.ModfairAsync(["sweep", .. path, "--near", near, "--dry-run"])).AssertRefused("Use solve or assess");
    }

    [Fact]
    public async Task Perfect_fairness_on_figure_1_only_levels_down_from_any_of_its_tied_optima()
    {
        string[] solve = ["solve", .. Run.Figure1, "--delta", "0"];

        var json = (await Run.ModfairAsync([.. solve, "--json"])).Json;
        var text = (await Run.ModfairAsync(solve)).Succeeded().Output;

        Assert.Equal("True 9 9", Fields(json, "levelsDown", "cost", "costBound"));
        Assert.Contains("tied optima", Fields(json.GetProperty("colourBlind"), "note"));
        Assert.Matches(
            "(?s)result only levels down: no group bears less than colour-blind, and .*'red' bears? more.*tied optima", text);
    }

    [Fact]
    public async Task A_frontier_marks_the_points_that_level_down_and_against_the_worst_group_has_none()
    {
        var balance = (await Run.ModfairAsync(["frontier", .. Run.Figure1, "--json"])).Json;
        var help = (await Run.ModfairAsync(["frontier", .. Run.Figure1, "--against", "worst-group", "--json"])).Json;

        Assert.Equal(["False", "True", "True", "True", "True"], Points(balance, "levelsDown"));
        Assert.Equal(["5 1.5 False"], Points(help, "edits", "worstAverage", "levelsDown"));
    }

    [Fact]
    public async Task A_weighted_frontier_is_in_cost()
    {
        string[] frontier = ["frontier", "-", "--weights", "--groups", folder.Write("groups", "id,group\na,x\nb,y\nc,x\n")];

        var json = (await Run.ModfairAsync([.. frontier, "--json", "--out", folder["f.csv"]], Triangle)).Json;

        // Joining all leaves x at 0.5 and y at 0; cutting c off gives 0.375 and 0.75.
        Assert.Equal(["0.5 0.5  0", "0.75 0.375  0.5"], Points(json, "cost", "imbalance", "lowerBound", "price"));
        Assert.EndsWith(
            "cost,costBound\n1,0.5,optimal,,0,0.5,0,0.5,0.5\n1,0.375,optimal,,0.5,0.375,0.75,0.75,0.75\n",
            File.ReadAllText(folder["f.csv"]));
    }

    [Fact]
    public async Task A_sample_keeps_its_weights_and_no_isolated_vertex_is_drawn()
    {
        string[] flags = ["--groups", folder.Write("g.groups", "id,group\na,x\nb,x\nc,y\nd,x\ne,x\nf,y\ng,y\n"), "--weights"];
        string[] sample = ["sample", folder.Write("g.csv", Triangle), .. flags, "--isolated", "drop", "--red-shares", "1/3"];

        var run = await Run.ModfairAsync([.. sample, "--sizes", "3", "--out", folder["samples"]]);
        var tooLarge = await Run.ModfairAsync([.. sample, "--sizes", "6", "--out", folder["samples"]]);

        Assert.Contains("--weights --absent-weight 0", run.Succeeded().Output);
        var solved = await Run.ModfairAsync("solve", Assert.Single(Directory.GetFiles(folder["samples"])), "--weights", "--json");
        Assert.Equal("1/2", Fields(solved.Json, "costExact"));
        tooLarge.AssertRefused("cannot supply any sample");
    }

    private static string Fields(JsonElement json, params string[] names) =>
        string.Join(' ', names.Select(name => json.GetProperty(name)));

    private static IEnumerable<string> Points(JsonElement frontier, params string[] names) =>
        frontier.GetProperty("points").EnumerateArray().Select(point => Fields(point, names));
}
