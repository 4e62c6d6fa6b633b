using System.Text.Json;

namespace ModFairCE.Cli.Tests;

public class SolveTests
{
    [Fact]
    public async Task JSON_has_the_answer_with_each_group_beside_the_colour_blind_one()
    {
        var run = await Run.ModfairAsync(["solve", .. Run.Figure1, "--delta", "3/10", "--json"]);

        var json = run.Json;
        var groups = json.GetProperty("groups").EnumerateArray().ToArray();
        Assert.Equal("", run.Errors);
        Assert.Equal(
            "optimal 6 6 0.3 3/10 9 11",
            Fields(json, "status", "edits", "lowerBound", "imbalance", "deltaExact", "vertices", "edges"));
        Assert.Equal("optimal 5", Fields(json.GetProperty("colourBlind"), "status", "edits"));
        Assert.Equal(["blue 4 1.5", "red 5 1.2"], groups.Select(group => Fields(group, "name", "size", "averageEdits")));
        Assert.Equal(
            2 * 5,
            groups.Sum(g => g.GetProperty("size").GetInt32() * g.GetProperty("colourBlindAverageEdits").GetDouble()),
            1e-9);
        Assert.Equal(
            ["b1", "b2", "b3", "b4", "r1", "r2", "r3", "r4", "r5"],
            json.GetProperty("clusters").Deserialize<string[][]>()!.SelectMany(c => c).Order());
    }

    [Theory]
    [InlineData("optimal 5")]
    [InlineData("optimal 9", "--delta", "0", "--threads", "2", "--seed", "-3", "--time-limit", "200")]
    [InlineData("optimal 7", "--delta-norm", "0.04")]
    [InlineData("infeasible ", "--delta", "0", "--variant", "deletion")]
    [InlineData("optimal 25", "--variant", "Completion")]
    [InlineData("infeasible ", "--delta", "0.1", "--max-edits", "6")]
    [InlineData("infeasible ", "--max-vertex-edits", "0")]
    [InlineData("optimal 25", "--share", "red=5/9..5/9", "--share", "blue=0.4..")]
    [InlineData("optimal 6", "--delta", "0.3", "--method", "ilp", "--ilp-backend", "cp-sat")]
    [InlineData("optimal 6", "--delta", "0.3", "--method", "fpt")]
    public async Task Flags_state_the_problem_and_any_answer_exits_with_0(string answer, params string[] flags) =>
        Assert.Equal(
            answer, Fields((await Run.ModfairAsync(["solve", .. Run.Figure1, "--json", .. flags])).Json, "status", "edits"));

    [Theory]
    [InlineData("x\ny\nx\n", "--max-mono", "0")]
    [InlineData("x\nx\ny\n", "--mono-only")]
    public async Task Limits_on_same_colour_edits_reach_the_solver(string groups, params string[] flags)
    {
        using var folder = new TempFolder();
        string[] path = ["solve", "-", "--groups", folder.Write("groups", groups), "--variant", "completion", "--json"];

        // Completing the path must join its two ends.
        Assert.Equal("infeasible", Fields((await Run.ModfairAsync([.. path, .. flags], "1 2\n2 3\n")).Json, "status"));
    }

    [Fact]
    public async Task The_objective_reaches_the_solver() => Assert.Equal(
        "5 7/10 fairest-optimum",
        Fields(
            (await Run.ModfairAsync(["solve", .. Run.Figure1, "--objective", "fairest-optimum", "--json"])).Json,
            "edits",
            "imbalanceExact",
            "objective"));

    [Fact]
    public async Task A_person_gets_the_edits_the_proof_status_and_the_averages()
    {
        var output = (await Run.ModfairAsync(["solve", .. Run.Figure1, "--delta", "0.3"])).Succeeded().Output;

        Assert.StartsWith("6 edits, proven optimal.\n", output);
        Assert.Contains("Colour-blind: 5 edits, so the conditions cost 1 more (20%).", output);
        Assert.Matches(
            @"average edits +colour-blind\nblue +4 +1\.5000 +\d\.\d+\nred +5 +1\.2000 +\d\.\d+\nimbalance +0\.3000", output);
    }

    [Theory]
    [InlineData("p cep 0 0\n", null, "optimal 0")]
    [InlineData("p cep 1 0\n", "x\n", "optimal 0")]
    [InlineData("p cep 3 0\n", "x\nx\nx\n", "optimal 0")]
    [InlineData("1 3\n2 3\n", "0 red\n1 blue\n2 blue\n3 blue\n", "optimal 2", "--delta", "0")]
    public async Task The_smallest_graphs_have_their_answers(string graph, string? groups, string answer, params string[] flags)
    {
        using var folder = new TempFolder();
        string[] groupFile = groups is null ? [] : ["--groups", folder.Write("groups", groups)];

        Assert.Equal(
            answer,
            Fields((await Run.ModfairAsync(["solve", "-", "--json", .. groupFile, .. flags], graph)).Json, "status", "edits"));
    }

    [Fact]
    public async Task Notes_go_to_standard_error_and_names_cannot_steer_the_terminal()
    {
        using var folder = new TempFolder();

        var run = await Run.ModfairAsync(["solve", "-", "--groups", folder.Write("groups", "\u001b[2Jx\ny\n")], "1 2\n2 1\n");

        Assert.Matches("^note: .* by position .*\nnote: Merged 1 repeated or reversed edge\\.\n$", run.Errors);
        Assert.Contains("?[2Jx", run.Output);
    }

    [Fact]
    public async Task A_time_limit_gives_the_best_so_far_and_says_that_the_tolerance_is_unproven()
    {
        using var folder = new TempFolder();
        var groups = folder.Write("groups", string.Concat(Enumerable.Repeat("x\ny\n", 100)));

        var run = await Run.ModfairAsync(
            ["solve", "-", "--groups", groups, "--delta-norm", "0.5", "--time-limit", "1", "--json"], HardGraph());

        Assert.Equal("feasible", Fields(run.Json, "status"));
        Assert.Contains("not proven optimal", run.Errors);
        Assert.Contains("not proven optimal", Fields(run.Json, "notes"));
    }

    [Fact]
    public async Task A_signal_to_stop_gives_the_best_so_far()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Windows has no SIGTERM.");

        var run = await Run.ModfairAsync(["solve", "-", "--threads", "1", "--json"], HardGraph(), async (process, patience) =>
        {
            // Reading takes far less processor time than this, however busy the machine is.
            for (; process.TotalProcessorTime.TotalSeconds < 2; process.Refresh())
            {
                await Task.Delay(50, patience);
            }

            (await Run.ProgramAsync("sh", ["-c", $"kill -TERM {process.Id}"])).Succeeded();
        });

        Assert.Equal("feasible", Fields(run.Json, "status"));
        Assert.InRange(run.Json.GetProperty("lowerBound").GetInt32(), 0, run.Json.GetProperty("edits").GetInt32() - 1);
    }

    [Fact]
    public async Task Inspect_tells_what_was_read()
    {
        const string Gml = """
            graph [ node [ id 1 sex "F" ] node [ id 2 sex "f" ] node [ id 3 sex "M" ] node [ id 4 ]
              edge [ source 1 target 2 ] edge [ source 3 target 3 ] ]
            """;

        var json = (await Run.ModfairAsync(["inspect", "-", "--json"], Gml)).Json;
        var text = (await Run.ModfairAsync(["inspect", "-", "--ungrouped", "drop"], Gml)).Succeeded().Output;

        Assert.Equal(
            "gml 4 1 3 2 sex 1", Fields(json, "format", "vertices", "edges", "components", "isolated", "groupBy", "ungrouped"));
        Assert.Equal(["F 2", "M 1"], json.GetProperty("groups").EnumerateArray().Select(group => Fields(group, "name", "size")));
        Assert.Contains("Dropped 1 loop.", Fields(json, "notes"));
        Assert.StartsWith("3 vertices and 1 edge, read as gml.", text);
        Assert.Contains("Dropped 1 vertex of no group ('4')", text);
    }

    [Fact]
    public async Task Every_reading_flag_reaches_the_reader()
    {
        using var folder = new TempFolder();
        File.WriteAllBytes(folder["groups"], [.. "a:b:c\n1:p:"u8, 0xdf, .. "\n2:q:y\n3:r:z\n4:s:z\n"u8]);
        string[] flags =
        [
            "--format", "edge-list", "--separator", ":", "--header", "yes", "--edge-columns", "2,3,1", "--min-weight", "2",
            "--groups",
            folder["groups"], "--groups-header", "yes", "--id-column", "b", "--group-by", "3", "--encoding", "windows-1251",
            "--compare", "Я,z",
        ];

        var json = (await Run.ModfairAsync(["inspect", "-", "--json", .. flags], "9:9:9\n2:p:q\n1:q:r\n")).Json;

        Assert.Equal("4 1 1", Fields(json, "vertices", "edges", "ungrouped"));
        Assert.Equal(["z 2", "Я 1"], json.GetProperty("groups").EnumerateArray().Select(group => Fields(group, "name", "size")));
    }

    private static string Fields(JsonElement json, params string[] names) =>
        string.Join(' ', names.Select(name => json.GetProperty(name)));

    /// <summary>A random graph of density one half, whose optimum no method proves in any time that a test could wait.</summary>
    private static string HardGraph()
    {
        var random = new Random(1);
        return string.Concat(
            from u in Enumerable.Range(1, 200)
            from v in Enumerable.Range(1, u - 1)
            where random.Next(2) == 0
            select $"{u} {v}\n");
    }
}
