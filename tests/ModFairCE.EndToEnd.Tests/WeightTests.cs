namespace ModFairCE.EndToEnd.Tests;

[Collection<SharedServer>]
public sealed class WeightTests(Server server)
{
    /// <summary>A path of three whose ends are enemies, and a tie apart. The cheapest way out is to cut the weaker tie.</summary>
    private static readonly (string, string)[] Signed =
    [
        ("ties.csv", "source,target,weight\na,b,5\nb,c,1.5\na,c,-4\nd,e,2\n"),
        ("people.csv", "id,gender\na,f\nb,m\nc,f\nd,m\ne,NA\n"),
    ];

    private Api Api => server.Api;

    [Fact]
    public async Task A_weighted_sweep_gives_costs_and_clusterings_and_shares_no_result_with_a_plain_one()
    {
        await Api.UploadAsync("signed", Signed);
        var spec = new { dataset = "signed", deltaNorms = Study.ColourBlindOnly, weights = false };
        await Api.RunAsync(spec);

        var (sweep, results) = await Api.RunAsync(spec with { weights = true });

        Assert.Equal(["optimal 1 1.5"], results.Select("status", "edits", "cost"));
        Assert.Equal(0, sweep.SolvesReused);
        var rows = new ResultTable(await Api.Http.GetStringAsync($"api/sweeps/{sweep.Id}/clusters.csv")).Rows;
        var cluster = rows.ToDictionary(row => row["vertex"], row => row["colour-blind"]);
        Assert.True(cluster["a"] == cluster["b"] && cluster["b"] != cluster["c"] && cluster["d"] == cluster["e"]);
    }

    [Theory]
    [InlineData("", "f m NA")]
    [InlineData("?missing=ungrouped&weights=true&absentWeight=-1/10&minWeight=", "f m")]
    [InlineData("?compare=f&compare=NA&edgeColumns=source&edgeColumns=target&header=true", "f NA")]
    [InlineData("?clusters=people.csv", "")]
    public async Task A_preview_reads_as_it_is_told(string query, string groups)
    {
        await Api.UploadAsync("signed", Signed);

        var graph = (await Api.GetAsync($"api/datasets/signed{query}")).GetProperty("graphs").EnumerateArray().Single();

        var names = graph.GetProperty("groups").EnumerateArray().Select(group => $"{group.GetProperty("name")}");
        Assert.Equal(groups, string.Join(' ', names.Order(StringComparer.OrdinalIgnoreCase)));
    }
}
