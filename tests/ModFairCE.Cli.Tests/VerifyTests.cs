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

    [Theory]
    [InlineData("--weights", "--weights --absent-weight 0")]
    [InlineData("--weights --resolution 0.5 --weight-decimals 0", "--weights --resolution 1/2 --weight-decimals 0")]
    [InlineData("--modularity", "--modularity")]
    public async Task A_weighted_certificate_holds_for_its_own_weighting_and_no_other(string flags, string shown)
    {
        await File.WriteAllTextAsync(temp["signed.csv"], "from,to,weight\na,b,2.5\nb,c,3\na,c,-1.25\nc,d,1\n");
        string[] files = [temp["signed.csv"], "--certificate", temp["proof.json"]];
        var solved = (await Run.ModfairAsync(["solve", .. files, .. flags.Split(' '), "--json"])).Json;

        var unstated = await Run.ModfairAsync(["verify", .. files]);
        var same = (await Run.ModfairAsync(["verify", .. files, .. flags.Split(' '), "--json"])).Json;
        var other = await Run.ModfairAsync(["verify", .. files, "--resolution", "0.7"]);
        var plain = await Run.ModfairAsync(["verify", .. files, "--variant", "editing"]);

        Assert.Contains($"Problem: {shown} --variant editing\n", unstated.Succeeded().Output);
        Assert.Equal(solved.GetProperty("costExact").GetString(), same.GetProperty("costBoundExact").GetString());
        Assert.Equal(solved.GetProperty("weighting").ToString(), same.GetProperty("weighting").ToString());
        Assert.Equal((1, 1), (other.Exit, plain.Exit));
        Assert.Contains($"another weighting. It was written for {shown}.", plain.Output);
    }

    [Fact]
    public async Task A_certificate_for_the_nearest_clustering_holds_near_that_clustering_only()
    {
        string[] files = [.. Run.Figure1, "--certificate", temp["proof.json"], "--delta", "0.1", "--objective", "nearest"];
        (await Run.ModfairAsync(["solve", .. Run.Figure1, "--out", temp["near.csv"]])).Succeeded();
        (await Run.ModfairAsync(["solve", .. Run.Figure1, "--variant", "completion", "--out", temp["other.csv"]])).Succeeded();
        var solved = (await Run.ModfairAsync(["solve", .. files, "--near", temp["near.csv"], "--json"])).Json;

        var same = (await Run.ModfairAsync(["verify", .. files, "--near", temp["near.csv"], "--json"])).Json;
        var other = await Run.ModfairAsync(["verify", .. files, "--near", temp["other.csv"]]);

        Assert.Equal(solved.GetProperty("distance").GetInt32(), same.GetProperty("distanceBound").GetInt32());
        Assert.Equal(1, other.Exit);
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

    [Theory]
    [InlineData("cases.json", "7 edits, is optimal")]
    [InlineData("clusters.json", "5 edits and cost 5, is optimal")]
    [InlineData("edits.json", "no clustering meets")]
    [InlineData("feasible.json", "cost 1000006, meets the conditions")]
    [InlineData("group-limits.json", "at least 2 edits. None is given")]
    [InlineData("modularity.json", "--delta-norm 1/20 (--delta 37/480)")]
    [InlineData("mono.json", "no clustering meets")]
    [InlineData("nearest.json", "The distance is 3, and no clustering that meets the conditions has less than 3")]
    [InlineData("regions.json.gz", "at least 1045 edits")]
    [InlineData("rounded.json", "3 edits and cost 6/5, is optimal")]
    [InlineData("tolls.json", "3 edits and cost 3, is optimal")]
    [InlineData("worst-vertex.json", "1 edit, is optimal")]
    public async Task Certificates_of_format_version_2_still_hold(string name, string claim)
    {
        var folder = Path.Combine(Repository.Root, "tests", "ModFairCE.Cli.Tests", "FormatVersion2");
        var (graph, groups) = (Beside(".csv"), Beside(".groups"));
        string[] files = File.Exists(groups) ? [graph, "--groups", groups] : [graph];

        var run = await Run.ModfairAsync(["verify", .. files, "--certificate", Path.Combine(folder, name)]);

        Assert.Contains(claim, run.Succeeded().Output);

        string Beside(string extension) => Path.Combine(folder, name.Replace(".json", extension));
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
