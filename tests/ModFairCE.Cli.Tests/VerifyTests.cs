using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;

namespace ModFairCE.Cli.Tests;

public sealed class VerifyTests : IDisposable
{
    private readonly TempFolder temp = new();

    [Theory]
    [InlineData("proof.json")]
    [InlineData("proof.json.gz")]
    public async Task A_certificate_holds_for_its_own_problem_and_no_other(string name)
    {
        string[] files = [.. Run.Figure1, "--certificate", temp[name]];
        (await Run.ModfairAsync(["solve", .. files, "--delta", "1/10"])).Succeeded();

        var unstated = await Run.ModfairAsync(["verify", .. files]);
        var same = await Run.ModfairAsync(["verify", .. files, "--delta", "0.1"]);
        var other = await Run.ModfairAsync(["verify", .. files, "--delta", "0.3"]);

        Assert.Contains("7 edits", unstated.Succeeded().Output);
        Assert.Equal((0, 1), (same.Exit, other.Exit));
        Assert.Contains("another problem", other.Output + other.Errors);
    }

    [Fact]
    public async Task A_certificate_is_rejected_for_a_graph_with_one_more_edge()
    {
        var graph = Repository.Example("figure1.edges");
        (await Run.ModfairAsync("solve", graph, "--certificate", temp["proof.json"])).Succeeded();
        await File.WriteAllLinesAsync(temp["more.edges"], [.. await File.ReadAllLinesAsync(graph), "b1 r5"]);

        var run = await Run.ModfairAsync("verify", temp["more.edges"], "--certificate", temp["proof.json"]);

        Assert.Equal(1, run.Exit);
        Assert.Contains("other edges", run.Output + run.Errors);
    }

    [Fact]
    public async Task Without_a_proven_colour_blind_optimum_a_certificate_is_about_its_delta()
    {
        string[] files = [.. Run.Figure1, "--certificate", temp["proof.json"]];
        (await Run.ModfairAsync(["solve", .. files, "--delta-norm", "1/10"])).Succeeded();
        var proven = (await Run.ModfairAsync(["verify", .. files, "--delta-norm", "1/10", "--json"])).Json;
        await ChangeAsync(temp["proof.json"], certificate => certificate["colourBlind"]!["proof"] = new JsonArray());

        var normalised = await Run.ModfairAsync(["verify", .. files, "--delta-norm", "1/10"]);
        var absolute = (await Run.ModfairAsync(["verify", .. files, "--delta", "1/4", "--json"])).Json;
        var unstated = await Run.ModfairAsync(["verify", .. files]);

        Assert.Equal("delta-norm", proven.GetProperty("tolerance").GetString());
        Assert.Equal("delta", absolute.GetProperty("tolerance").GetString());
        Assert.Equal(1, normalised.Exit);
        Assert.Contains("holds only for --variant editing --delta 1/4.", normalised.Output);
        Assert.EndsWith("Problem: --variant editing --delta 1/4\n", unstated.Succeeded().Output);
    }

    [Fact]
    public async Task A_missing_certificate_is_bad_input() =>
        (await Run.ModfairAsync(["verify", .. Run.Figure1, "--certificate", temp["none.json"]])).AssertRefused("no such file");

    [Theory]
    [InlineData("normalised.json", "9 edits, is optimal")]
    [InlineData("infeasible.json", "no clustering")]
    [InlineData("worst-group.json", "5 edits, is optimal")]
    [InlineData("twins.json", "18 edits, is optimal")]
    public async Task Certificates_of_format_version_1_still_hold(string name, string claim)
    {
        var folder = Path.Combine(Repository.Root, "tests", "ModFairCE.Cli.Tests", "FormatVersion1");
        var twins = Path.Combine(folder, "twins");
        string[] graph = name == "twins.json" ? [$"{twins}.edges", "--groups", $"{twins}.groups"] : Run.Figure1;

        var run = await Run.ModfairAsync(["verify", .. graph, "--certificate", Path.Combine(folder, name)]);

        Assert.Contains(claim, run.Succeeded().Output);
    }

    public void Dispose() => temp.Dispose();

    /// <summary>Changes a certificate, and works out its checksum as the manual defines it.</summary>
    private static async Task ChangeAsync(string path, Action<JsonObject> change)
    {
        var certificate = JsonNode.Parse(await File.ReadAllTextAsync(path))!.AsObject();
        change(certificate);
        certificate.Remove("checksum");
        certificate["checksum"] = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(Lines(certificate))));
        await File.WriteAllTextAsync(path, certificate.ToJsonString());

        static string Lines(JsonNode? node) => node switch
        {
            JsonObject members => string.Concat(members.Select(member => $"{member.Key}\n{Lines(member.Value)}")),
            JsonArray items => string.Concat(items.Select(Lines)),
            _ => $"{node?.ToString() ?? "null"}\n",
        };
    }
}
