using System.Text.Json;
using System.Text.Json.Nodes;
using ModFairCE.Functions.Storage;
using ModFairCE.Studies;

namespace ModFairCE.EndToEnd.Tests;

/// <summary>
/// <c>FormatVersion1</c> holds blobs as the first release stored them, a folder for each container: one sweep that ended, and
/// three that were interrupted: before reading, after packing samples, and while solving. Its namesake in
/// <c>Assessments</c> holds an assessment. They must always open, so never change them.
/// </summary>
[Collection<SharedServer>]
public sealed class StoredFormatTests(Server server)
{
    private const string Ended = "20261220-000000-000000e1";
    private const string Solving = "20261220-000000-000000e2";
    private const string Unread = "20261220-000000-000000e3";
    private const string Packed = "20261221-000000-000000e4";
    private const string Assessed = "20261221-094841-7427033a";

    private static readonly (string Place, Type Type)[] Documents =
    [
        ("instances/", typeof(InstanceDocument)), ("results/", typeof(ResultBundle)),
        ("assessments/requests/", typeof(JobRequest<AssessmentSpec>)), ("/plan.json", typeof(AssessmentPlan)),
        ("/steps/", typeof(AssessmentFind)),
        ("sweeps/requests/", typeof(JobRequest<SweepSpec>)),
        ("/files.json", typeof(PinnedFiles)), ("/listing.json", typeof(GraphListing)), ("/graphs/", typeof(SampledGraphs)),
        ("/parts/", typeof(SweepPart)), ("/rows/", typeof(SliceRows)), ("/outcome.json", typeof(JobOutcome)),
    ];

    [Fact]
    public void Every_field_of_every_document_is_still_read() => Assert.All(Documents, kind =>
    {
        var blobs = Blobs("").Concat(Blobs("Assessments")).Where(blob => blob.Name.Contains(kind.Place)).ToList();
        Assert.NotEmpty(blobs);
        foreach (var stored in blobs.SelectMany(blob => File.ReadLines(blob.File)).Select(Parse))
        {
            var read = JsonSerializer.SerializeToNode(stored.Deserialize(kind.Type, StoredJson.Options), StoredJson.Options);
            Assert.Subset(Fields(read).ToHashSet(), Fields(stored).ToHashSet());
        }
    });

    [Fact]
    public async Task Its_sweeps_are_served_and_resumed()
    {
        await CopyToAsync(server);

        // However many ask about an unfinished sweep, it starts again once.
        await Task.WhenAll(Enumerable.Range(0, 8).Select(_ => server.Api.GetAsync($"api/sweeps/{Unread}")));

        foreach (var id in new[] { Ended, Solving, Unread })
        {
            var (sweep, results) = await server.Api.FinishAsync(id);

            Assert.Equal(2, sweep.SolvesDone);
            Assert.Equal(["figure1.edges optimal 5", "figure1.edges optimal 6"], results.Select("graph", "status", "edits"));
        }

        Assert.Equal(1, server.Data.Count($"Sweep {Unread} has 2 solves"));
        var (_, samples) = await server.Api.FinishAsync(Packed);
        Assert.Equal(["6 optimal 3", "6 optimal 3", "8 optimal 4", "8 optimal 5"], samples.Select("vertices", "status", "edits"));
    }

    [Fact]
    public async Task Its_assessment_goes_on_from_the_steps_that_it_has()
    {
        foreach (var (name, file) in Blobs("Assessments").OrderBy(blob => blob.Name.Contains("/requests/")))
        {
            if (!name.Contains("/out") && !name.Contains("/balance"))
            {
                await server.Blob(name).UploadAsync(file, overwrite: true);
            }
        }

        var job = await server.Api.Assessments.WatchAsync(Assessed);

        Assert.Equal(("completed", 6, 5), (job.Status, job.SolvesDone, job.SolvesReused));
        var table = new ResultTable(await server.Api.Http.GetStringAsync($"api/assessments/{Assessed}/clusters.csv"));
        Assert.Equal(3, table.Select("assessed").Distinct().Count());
    }

    internal static async Task CopyToAsync(Server server)
    {
        foreach (var (name, file) in Blobs(""))
        {
            await server.Blob(name).UploadAsync(file, overwrite: true);
        }
    }

    private static IEnumerable<(string Name, string File)> Blobs(string folder)
    {
        var root = Path.Combine(Repository.Root, "tests", "ModFairCE.EndToEnd.Tests", folder, "FormatVersion1");
        return Directory.EnumerateFiles(root, "*", SearchOption.AllDirectories)
            .Select(file => (Path.GetRelativePath(root, file).Replace('\\', '/'), file));
    }

    private static JsonNode? Parse(string document) => JsonNode.Parse(document);

    private static IEnumerable<string> Fields(JsonNode? node) => node switch
    {
        JsonObject fields => fields.SelectMany(field => Fields(field.Value)),
        JsonArray items => items.SelectMany(Fields),
        _ => [$"{node?.GetPath()} = {node?.ToJsonString()}"],
    };
}
