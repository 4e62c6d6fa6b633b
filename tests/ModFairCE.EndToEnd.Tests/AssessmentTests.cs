using System.Net.Http.Json;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace ModFairCE.EndToEnd.Tests;

[Collection<SharedServer>]
public sealed class AssessmentTests(Server server)
{
    private const string Clusters = "id,cluster\n1,a\n2,a\n3,a\n4,b\n5,c\n6,c\n7,d\n8,d\n9,b\n";

    private Api Api => server.Api.Assessments;

    [Theory]
    [InlineData(null)]
    [InlineData("mine.csv")]
    public async Task An_assessment_fans_its_solves_out_and_answers_as_the_command_does(string? clusters)
    {
        using var temp = new TempFolder();
        var dataset = $"assessed-{clusters}";
        (string, string)[] files = [.. Networks.Figure1(), .. clusters is null ? [] : new[] { (clusters, Clusters) }];
        await Api.UploadAsync(dataset, files);
        temp.Save("in", files);
        string[] given = clusters is null ? [] : ["--clusters", temp[$"in/{clusters}"]];

        var job = await Api.WatchAsync(await Api.StartAsync(new { dataset, clusters, seed = 3, timeLimitSeconds = 600 }));
        var command = await Launched.RunToolAsync(
        [
            "assess", temp["in/figure1.gr"], "--groups", temp["in/figure1.colors"], .. given,
            "--seed", "3", "--threads", "1", "--time-limit", "600", "--json",
        ]);

        Assert.True(job.Status == "completed", job.Error);
        Assert.True(command.Exit == 0, command.Errors);
        var served = (await Api.Http.GetFromJsonAsync<JsonNode>($"api/assessments/{job.Id}/assessment.json"))!;
        Assert.All(
            ["findings", "warnings", "groups", "worseOff", "chance", "options"],
            field => Assert.Equal(JsonNode.Parse(command.Output)![field]!.ToJsonString(), served[field]!.ToJsonString()));
        Assert.Equal(served["findings"].Deserialize<string[]>(), job.Findings);
        Assert.Equal(job.SolvesTotal - 1, server.Tables.Calls(job.Id).Count(call => call == "SeekOption"));
        Assert.InRange(job.SolvesDone, Math.Max(3, job.SolvesTotal), job.SolvesTotal);
        Assert.Equal(9, new ResultTable(await Api.Http.GetStringAsync($"api/assessments/{job.Id}/clusters.csv")).Rows.Count);
        Assert.Contains("<html", await Api.Http.GetStringAsync($"api/assessments/{job.Id}/report.html"));
        Assert.Contains(job.Id, (await Api.ListAsync()).Select(listed => listed.Id));
        Assert.Equal(404, await Api.StatusAsync("GET", $"api/sweeps/{job.Id}"));
    }

    [Fact]
    public async Task A_cancelled_assessment_reports_what_it_has_and_may_leave_individuals_out()
    {
        await Api.UploadAsync("unending", Networks.Hard());
        var id = await Api.StartAsync(new { dataset = "unending", timeLimitSeconds = 3600, withoutIndividuals = true });
        await Wait.UntilAsync(() => server.BlobNames("assessments").Any(name => name.Contains(id) && name.Contains("first")));
        Assert.Equal(409, await Api.StatusAsync("GET", $"api/assessments/{id}/report.html"));

        Assert.Equal(202, await Api.StatusAsync("POST", $"api/assessments/{id}/cancel"));
        var job = await Api.WatchAsync(id);

        Assert.Equal("cancelled", job.Status);
        Assert.Equal(["report.html", "assessment.json"], job.Outputs);
        Assert.InRange(job.SolvesDone, 1, job.SolvesTotal - 1);
    }

    [Fact]
    public async Task A_network_too_large_to_check_at_once_fails_later_with_its_reason()
    {
        await Api.UploadAsync("unassessable", Networks.Random("large", 900, 0.5)[0]);

        var job = await Api.WatchAsync(await Api.StartAsync(new { dataset = "unassessable" }));

        Assert.Equal(("failed", true), (job.Status, job.BadInput));
        Assert.Contains("group", job.Error);
    }

    [Theory]
    [InlineData("""{ "dataset": "absent" }""", 404, "no dataset 'absent'")]
    [InlineData("""{ "groupBy": "gender" }""", 400, "names no 'dataset'")]
    [InlineData("""{ "dataset": "duo" }""", 400, "name one as 'graph'")]
    [InlineData("""{ "dataset": "duo", "graph": "c.gr" }""", 400, "no graph 'c.gr'")]
    [InlineData("""{ "dataset": "duo", "graph": "a.gr", "clusters": "x.csv" }""", 400, "no file 'x.csv'")]
    [InlineData("""{ "dataset": "duo", "graph": "a.gr", "compare": ["red", "green"] }""", 400, "green")]
    [InlineData("""{ "dataset": "duo", "sizes": [20] }""", 400, "no field 'sizes'")]
    [InlineData("""{ "dataset": "duo", "timeLimitSeconds": 1e-400 }""", 400, "'timeLimitSeconds' must be from 0.001 to 7200")]
    [InlineData("""{ "dataset": "duo", "timeLimitSeconds": 1e400 }""", 400, "'timeLimitSeconds' must be")]
    [InlineData("""{ "dataset": "duo", "seed": "x" }""", 400, "'seed' must be a whole number")]
    [InlineData("""{ "dataset": "duo", "ungrouped": "lose" }""", 400, "In the request, 'ungrouped' must be one of keep, drop")]
    [InlineData("""{ "dataset": "duo", "groupBy": "\ud800" }""", 400, "not valid JSON")]
    [InlineData("""{ "dataset": """, 400, "not valid JSON")]
    [InlineData("null", 400, "not valid JSON")]
    public async Task An_assessment_that_cannot_run_is_refused_with_the_reason(string body, int status, string reason)
    {
        await Api.UploadAsync("duo", [.. Networks.Figure1("a"), .. Networks.Figure1("b")]);

        var detail = await RefusalTests.ProblemAsync(status, Api.Http.PostAsync("api/assessments", new StringContent(body)));

        Assert.Contains(reason, detail);
    }
}
