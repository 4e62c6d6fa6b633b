namespace ModFairCE.EndToEnd.Tests;

/// <summary>Whatever is accepted reads back, and whatever is stored can be listed.</summary>
[Collection<SharedServer>]
public sealed class DamageTests(Server server)
{
    [Fact]
    public async Task A_tolerance_too_small_for_a_double_is_listed_and_solved_as_it_is_from_the_first_release()
    {
        await server.Api.UploadAsync("tiny", Networks.Figure1());
        using var reply = await server.Api.Http.PostAsync(
            "api/sweeps", new StringContent("""{ "dataset": "tiny", "deltaNorms": [1e-400] }"""));
        var id = reply.Headers.Location!.ToString().Split('/')[^1];
        const string Earlier = "20261221-084425-89522595";
        var files = (await server.Blob($"sweeps/{id}/files.json").DownloadContentAsync()).Value.Content.ToString();
        await server.WriteAsync($"sweeps/{Earlier}/files.json", files.Replace(",\"dataset\":\"tiny\"", ""));
        await server.WriteAsync($"sweeps/requests/{Earlier}.json", $$"""
            { "formatVersion": 1, "id": "{{Earlier}}", "dataset": "tiny", "createdAt": "2026-12-21T08:44:25+00:00",
              "spec": { "formatVersion": 1, "dataset": "tiny", "deltaNorms": ["1/1{{new string('0', 400)}}"] } }
            """);

        var listed = (await server.Api.ListAsync()).Where(sweep => sweep.Dataset == "tiny").ToList();

        Assert.Equal(2, listed.Count);
        foreach (var sweep in listed)
        {
            Assert.Equal(["optimal 5", "optimal 9"], (await server.Api.FinishAsync(sweep.Id)).Results.Select("status", "edits"));
        }
    }

    [Fact]
    public async Task A_step_that_always_meets_a_fault_is_called_five_times_and_fails_its_job()
    {
        // The sweep has lost its list of files.
        const string Id = "20210101-000000-0000f11e";
        await server.WriteAsync($"sweeps/requests/{Id}.json", $$"""
            { "formatVersion": 1, "id": "{{Id}}", "dataset": "lost", "createdAt": "2021-01-01T00:00:00+00:00", "spec": {} }
            """);

        var sweep = await server.Api.WatchAsync(Id);

        Assert.Equal(("failed", false, 5), (sweep.Status, sweep.BadInput, server.Tables.CountFailures(Id)));
    }

    [Theory]
    [InlineData("sweeps")]
    [InlineData("assessments")]
    public async Task Damaged_documents_hide_no_other_and_their_jobs_can_be_erased(string kind)
    {
        var api = kind == "sweeps" ? server.Api : server.Api.Assessments;
        await api.UploadAsync("sound", Networks.Figure1());
        var sound = (await api.WatchAsync(await api.StartAsync(new { dataset = "sound" }))).Id;
        var request = (await server.Blob($"{kind}/requests/{sound}.json").DownloadContentAsync()).Value.Content.ToString();
        string[] damages = ["", "null", "{}", "[1", request[..^20], request.Replace("Version\":1", "Version\":9"), request];
        var ids = damages.Select((_, index) => $"20210101-000000-{kind.Length:x4}{index:x4}").ToList();
        await Task.WhenAll(
            ids.Zip(damages, (id, text) => server.WriteAsync($"{kind}/requests/{id}.json", text.Replace(sound, id))));
        await server.WriteAsync($"{kind}/{ids[^1]}/outcome.json", "{ \"status\": 7 }");
        await server.WriteAsync($"{kind}/requests/stray.txt", "No request.");

        var listed = (await api.ListAsync()).ToDictionary(job => job.Id);

        Assert.Equal("completed", listed[sound].Status);
        Assert.All(ids, id => Assert.Contains("damaged", listed[id].Error));
        Assert.Equal("sound", listed[ids[^2]].Dataset);
        foreach (var id in ids)
        {
            Assert.Equal(204, await api.StatusAsync("DELETE", $"api/{kind}/{id}"));
        }

        Assert.Empty((await api.ListAsync()).Select(job => job.Id).Intersect(ids));
    }
}
