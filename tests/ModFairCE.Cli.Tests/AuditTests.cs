namespace ModFairCE.Cli.Tests;

/// <summary>Auditing and inspecting weighted graphs, as a user does.</summary>
public class AuditTests
{
    // Two triangles with a bridge: their modularity is 2 · (3/7 − 1/4) = 5/14.
    private const string Triangles = "a b\nb c\na c\nd e\ne f\nd f\nc d\n";
    private const string Signed = "source,target,weight\na,b,2.5\nb,c,1\na,c,-4\nc,d,-1\n";

    [Fact]
    public async Task A_weighted_audit_counts_cost_and_writes_both_clusterings()
    {
        using var folder = new TempFolder();
        string[] audit = ["audit", folder.Write("g.csv", Signed), "--weights", "--clusters", folder.Write("c.txt", "a b c\nd\n")];

        var json = (await Run.ModfairAsync([.. audit, "--json", "--out", folder["best.csv"]])).Json;
        var text = (await Run.ModfairAsync(audit)).Succeeded().Output;

        Assert.Equal((4, 3), (json.GetProperty("cost").GetDouble(), json.GetProperty("avoidableCost").GetDouble()));
        Assert.Equal(4, json.GetProperty("worstHit")[0].GetProperty("cost").GetDouble());
        Assert.Contains("costs 1 (proven), so 3 (75%) can be avoided", text);
        Assert.StartsWith(
            "vertex,group,cluster,edits,cost,audited_cluster,audited_edits,audited_cost\na,,1,0,0,1,1,4\nb,,1,1,1,1,0,0\n",
            File.ReadAllText(folder["best.csv"]));
    }

    [Fact]
    public async Task An_attribute_is_audited_under_modularity_and_is_not_taken_for_the_groups()
    {
        using var folder = new TempFolder();
        var people = folder.Write("people.csv", "id,sex,found\na,F,1\nb,M,1\nc,F,1\nd,M,2\ne,F,2\nf,M,2\n");
        string[] audit =
            ["audit", folder.Write("g.txt", Triangles), "--groups", people, "--clusters-by", "found", "--modularity"];

        var json = (await Run.ModfairAsync([.. audit, "--json"])).Json;

        Assert.Equal("sex", json.GetProperty("groupBy").GetString());
        Assert.Equal(5 / 14.0, json.GetProperty("modularity").GetDouble(), 12);
        Assert.Contains("one of possibly many tied", (await Run.ModfairAsync(audit)).Succeeded().Output);
    }

    [Fact]
    public async Task Inspect_sums_up_the_weights()
    {
        var json = (await Run.ModfairAsync(["inspect", "-", "--weights", "--json"], Signed)).Json;
        var weights = json.GetProperty("listedWeights");

        Assert.Equal((2, 0), (json.GetProperty("edges").GetInt32(), json.GetProperty("isolated").GetInt32()));
        Assert.Equal((2, "-3/2"), (weights.GetProperty("negative").GetInt32(), weights.GetProperty("sumExact").GetString()));
    }
}
