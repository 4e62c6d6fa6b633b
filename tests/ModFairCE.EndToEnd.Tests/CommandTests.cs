using System.Collections.Concurrent;
using Microsoft.AspNetCore.Builder;

namespace ModFairCE.EndToEnd.Tests;

/// <summary><c>modfair sweep</c> and <c>modfair serve</c> beside a server that is running.</summary>
[Collection<SharedServer>]
public sealed class CommandTests(Server server) : IDisposable
{
    private const string Key = "the-function-key==";

    private readonly TempFolder temp = new();

    private string Url => server.Api.Http.BaseAddress!.ToString();

    private ResultTable Results => new(File.ReadAllText(temp["out/results.csv"]));

    [Fact]
    public async Task A_spec_file_a_group_file_and_flags_make_one_sweep()
    {
        var graph = temp.Write("single/figure1.gr", Networks.Figure1()[0].Text);
        var groups = temp.Write("elsewhere/labels.txt", Networks.Figure1()[1].Text);
        var spec = temp.Write("spec.json", """{ "deltas": ["1/20", 0], "variant": "editing" }""");

        var (exit, _, errors) = await SweepAsync(
            [graph, "--groups", groups, "--spec", spec, "--variant", "deletion", "--samples", "--clusters"]);

        Assert.True(exit == 0, errors);
        Assert.Equal(["optimal 5", "optimal 8", "infeasible "], Results.Select("status", "edits"));
        Assert.True(File.Exists(temp["out/samples.zip"]));
        Assert.True(File.Exists(temp["out/clusters.csv"]));
    }

    [Fact]
    public async Task A_dataset_of_the_same_name_is_neither_replaced_nor_mixed_in()
    {
        await server.Api.UploadAsync("namesake", Networks.Random("theirs", 8, 0.5));

        var (exit, _, errors) = await SweepAsync([temp.Save("namesake", Networks.Figure1()), "--delta-norms", "0"]);

        Assert.True(exit == 0, errors);
        Assert.Equal(["figure1.gr 5", "figure1.gr 9"], Results.Select("graph", "edits"));
        var theirs = (await server.Api.GetAsync("api/datasets/namesake")).GetProperty("graphs");
        Assert.Equal("theirs.gr", theirs.EnumerateArray().Single().GetProperty("name").GetString());
    }

    [Theory]
    [InlineData("absent", "", "no such file")]
    [InlineData("good", "--delta-norms -0.1", "-0.1")]
    [InlineData("good", "--sizes 500", "cannot supply")]
    [InlineData("good", "--groups absent.csv", "no such file")]
    [InlineData("good", "--data folder", "Give one of them")]
    [InlineData("lonely", "", "group")]
    [InlineData("malformed", "", "path.gr")]
    public async Task Bad_input_gets_one_message_and_exit_2(string dataset, string flags, string message)
    {
        temp.Save("good", Networks.Figure1());
        temp.Save("lonely", ("path.gr", "p cep 3 2\n1 2\n2 3\n"), ("path.colors", "red\nred\nred\n"));
        temp.Save("malformed", ("path.gr", "p cep 3 2\n1 2\n2 x\n"));

        var (exit, output, errors) = await SweepAsync(
            [temp[dataset], .. flags.Split(' ', StringSplitOptions.RemoveEmptyEntries)]);

        Assert.Equal((2, ""), (exit, output));
        Assert.Contains(message, Assert.Single(errors.Split('\n')));
    }

    [Fact]
    public async Task A_dry_run_counts_the_solves_and_starts_nothing()
    {
        var (exit, output, _) = await Launched.RunToolAsync(
            ["sweep", temp.Save("dry", Study.Files), "--sizes", "10,20", "--data", temp["data"], "--dry-run"]);

        Assert.Equal(0, exit);
        Assert.Contains("70 solves", output);
        Assert.False(Directory.Exists(temp["data"]));
    }

    [Fact]
    public async Task The_key_comes_from_the_environment_and_throttling_is_waited_out()
    {
        await using var gate = await StartGateAsync();
        string[] command = ["sweep", temp.Save("gated", Networks.Figure1()), "--url", gate.Urls.Single(), "--out", temp["out"]];

        var refused = await Launched.RunToolAsync(command, new Dictionary<string, string> { ["MODFAIR_KEY"] = $"not-{Key}" });
        var admitted = await Launched.RunToolAsync(command, new Dictionary<string, string> { ["MODFAIR_KEY"] = Key });

        Assert.Equal((2, 0), (refused.Exit, admitted.Exit));
        Assert.Contains("MODFAIR_KEY", refused.Errors);
        Assert.Equal(7, Results.Rows.Count);
        Assert.DoesNotContain(Key, $"{refused}{admitted}");
    }

    [Fact]
    public async Task A_second_modfair_on_one_data_folder_is_told_so_and_harms_nothing()
    {
        var (exit, _, errors) = await Launched.RunToolAsync(["serve", "--data", server.Data.Root]);

        Assert.Equal(2, exit);
        Assert.Contains("another modfair is using this data folder", errors);
        Assert.Equal("healthy", (await server.Api.GetAsync("api/health")).GetProperty("status").GetString());
        Assert.Equal(3, server.Data.Processes.Count(Signals.IsRunning));
    }

    [Fact]
    public async Task A_port_that_is_in_use_is_named()
    {
        var port = server.Api.Http.BaseAddress!.Port;

        var (exit, _, errors) = await Launched.RunToolAsync(["serve", "--port", $"{port}", "--data", temp["data"]]);

        Assert.Equal(2, exit);
        Assert.Contains($"Port {port} is in use", errors);
        Assert.DoesNotContain(new DataFolder(temp["data"]).Processes, Signals.IsRunning);
    }

    [Fact]
    public async Task Without_Node_the_message_says_what_to_install()
    {
        var (exit, _, errors) = await Launched.RunToolAsync(
            ["serve", "--data", temp["data"]], new Dictionary<string, string> { ["PATH"] = temp.Root });

        Assert.Equal(2, exit);
        Assert.Contains("needs Node.js", errors);
    }

    public void Dispose() => temp.Dispose();

    private Task<(int Exit, string Output, string Errors)> SweepAsync(string[] arguments) =>
        Launched.RunToolAsync(["sweep", .. arguments, "--url", Url, "--out", temp["out"]]);

    /// <summary>Stands in front as Azure would: it wants the key, and throttles the first request to each address.</summary>
    private Task<WebApplication> StartGateAsync()
    {
        var seen = new ConcurrentDictionary<string, bool>();
        return LoopbackListener.StartAsync(async context =>
        {
            var (request, response) = (context.Request, context.Response);
            if (request.Headers["x-functions-key"] != Key || seen.TryAdd(request.Path, true))
            {
                response.StatusCode = request.Headers["x-functions-key"] == Key ? 429 : 401;
                return;
            }

            using var forwarded = new HttpRequestMessage(new(request.Method), request.Path);
            forwarded.Content = new StreamContent(request.Body);
            using var reply = await server.Api.Http.SendAsync(forwarded);
            response.StatusCode = (int)reply.StatusCode;
            await reply.Content.CopyToAsync(response.Body);
        });
    }
}
