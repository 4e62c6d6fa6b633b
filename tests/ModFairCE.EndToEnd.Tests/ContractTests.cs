using System.Text.Json;
using Microsoft.Azure.Functions.Worker;
using ModFairCE.Studies;

namespace ModFairCE.EndToEnd.Tests;

public sealed class ContractTests
{
    /// <summary>Scripts call these routes, and running sweeps replay these names. Lines may only be added.</summary>
    private const string Promised = """
        BeginAssessment: ActivityTrigger
        CancelAssessment: post api/assessments/{id}/cancel, Function
        CancelSweep: post api/sweeps/{id}/cancel, Function
        CheckNetwork: ActivityTrigger
        DeleteDataset: delete api/datasets/{name}, Function
        DescribeDataset: get api/datasets/{name}, Function
        EraseAssessment: delete api/assessments/{id}, Function
        EraseSweep: delete api/sweeps/{id}, Function
        GetAssessment: get api/assessments/{id}, Function
        GetAssessmentOutput: get api/assessments/{id}/{output}, Function
        GetHealth: get api/health, Anonymous
        GetOpenApi: get api/openapi.json, Anonymous
        GetOutput: get api/sweeps/{id}/{output}, Function
        GetPage: get {file?}, Anonymous
        GetSweep: get api/sweeps/{id}, Function
        Ingest: ActivityTrigger
        KeepHouse: TimerTrigger
        ListAssessments: get api/assessments, Function
        ListDatasets: get api/datasets, Function
        ListPresets: get api/presets, Function
        ListSweeps: get api/sweeps, Function
        Plan: ActivityTrigger
        Rehearse: ActivityTrigger
        Report: ActivityTrigger
        ReportFindings: ActivityTrigger
        RunAssessment: OrchestrationTrigger
        RunSweep: OrchestrationTrigger
        Sample: ActivityTrigger
        SeekOption: ActivityTrigger
        Solve: ActivityTrigger
        SolvePart: OrchestrationTrigger
        StartAssessment: post api/assessments, Function
        StartFromInbox: QueueTrigger
        StartSweep: post api/sweeps, Function
        UploadFile: put api/datasets/{name}/{*file}, Function
        WarmUp: OrchestrationTrigger
        """;

    [Fact]
    public void The_functions_their_routes_and_their_keys_are_as_promised() => Assert.Equal(
        Promised.Split('\n'),
        DeclaredFunctions.All.Select(function => function.Trigger is HttpTriggerAttribute http
            ? $"{function.Name}: {string.Join('|', http.Methods!)} {http.Route}, {http.AuthLevel}"
            : $"{function.Name}: {function.Trigger.GetType().Name.Replace("Attribute", "")}"));

    [Fact]
    public void The_longest_solve_fits_in_an_activity()
    {
        var host = JsonElement.Parse(File.ReadAllText(Path.Combine(Repository.Root, "host.json")));

        var timeout = host.GetProperty("functionTimeout").Deserialize<TimeSpan>();

        Assert.True(timeout.TotalSeconds > 1.1 * SweepLimits.TimeLimitSeconds);
    }

    [Theory]
    [InlineData("LocalHost", "\"ModFairCE/", "OrTools")]
    [InlineData("Functions", "ModFairCE.LocalHost", "InProcessTestHost")]
    [InlineData("Studies", "Azure", "DurableTask")]
    [InlineData("Cli", "Azure", "Grpc")]
    public void A_project_depends_on_nothing_beyond_its_boundary(string project, params string[] foreign)
    {
        var dependencies = File.ReadAllText(Launched.Built(project, $"ModFairCE.{project}.deps.json"));

        Assert.All(foreign, name => Assert.DoesNotContain(name, dependencies));
    }
}
