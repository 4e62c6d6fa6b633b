using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace ModFairCE.Tests;

/// <summary>Holds infra/ to what the app reads, to host.json and to the local settings. Nothing here reaches Azure.</summary>
public class InfrastructureTests
{
    private static string[] Deployed =>
        Find(Find(Read("infra/app.bicep"), @"(?s)var settings = \{(.*?)\n\}").Single(), @"(?m)^\s+(\w+):");

    private static string[] ReadByTheApp =>
    [
        .. Find(Read("src/ModFairCE.Functions/AppSettings.cs"), @"(?:Setting|GetValue(?:<\w+>)?)\(""([^""]+)""")
            .Select(name => name.Replace(":", "__")),
    ];

    /// <summary>The scale controller reads host.json itself, so no setting may override that.</summary>
    [Fact]
    public void Every_deployed_setting_is_read_by_the_app_but_the_host_s_way_to_sign_in() =>
        Assert.Equal(["AzureWebJobsStorage__credential"], Deployed.Except(ReadByTheApp));

    [Fact]
    public void Every_setting_that_the_app_reads_is_deployed_but_a_key_and_a_collector() =>
        Assert.Equal(["AzureWebJobsStorage", "OTEL_EXPORTER_OTLP_ENDPOINT"], ReadByTheApp.Except(Deployed).Order());

    [Fact]
    public void The_local_settings_are_read_by_the_app_and_name_the_deployed_runtime()
    {
        var local = Json("local.settings.sample.json")!["Values"]!.AsObject();
        var framework = Find(Read("Directory.Build.props"), "<TargetFramework>net(.*)<").Single();

        // The Flex Consumption plan takes its runtime from the template, and refuses this setting.
        Assert.Equal(["FUNCTIONS_WORKER_RUNTIME"], local.Select(setting => setting.Key).Except(ReadByTheApp));
        Assert.Contains($"{{ name: '{local["FUNCTIONS_WORKER_RUNTIME"]}', version: '{framework}' }}", Read("infra/app.bicep"));
    }

    [Fact]
    public void The_containers_are_those_of_the_app()
    {
        var used = Find(Read("src/ModFairCE.Functions/Storage/Containers.cs"), @"Names \{ get; \} =\s+\[(.*)\]").Single();
        var deployed = Find(Read("infra/storage.bicep"), @"var appContainers = \[(.*)\]").Single();

        Assert.Equal(Find(used, @"(\w+)").Order(), Find(deployed, @"(\w+)").Order());
    }

    [Fact]
    public void No_key_opens_anything_and_the_identities_have_only_their_five_roles()
    {
        var (storage, monitoring) = (Read("infra/storage.bicep"), Read("infra/monitoring.bicep"));

        Assert.Contains("allowSharedKeyAccess: false", storage);
        Assert.Contains("allowBlobPublicAccess: false", storage);
        Assert.Contains("DisableLocalAuth: true", monitoring);

        // Storage Table Data Contributor, Monitoring Metrics Publisher, Queue Data Contributor and Blob Data Owner;
        // and for Event Grid, Queue Data Message Sender.
        Assert.Equal(
            ["0a9a7e1f", "3913510d", "974c5e8b", "b7e6dc6d", "c6a89b2d"],
            Directory.GetFiles(Path.Combine(Repository.Root, "infra"), "*.bicep")
                .SelectMany(file => Find(File.ReadAllText(file), "'([0-9a-f]{8})-[0-9a-f-]{27}'"))
                .Order());
    }

    [Fact]
    public void Event_Grid_fills_the_queue_that_the_app_listens_to_with_the_subjects_that_it_expects()
    {
        var (grid, intake) = (Read("infra/inbox.bicep"), Read("src/ModFairCE.Functions/Intake/SweepIntake.cs"));
        var inbox = Find(grid, @"var inbox = '(\w+)'").Single();

        Assert.Equal([inbox], Find(intake, @"QueueTrigger\(""(\w+)""\)"));
        Assert.Equal(
            Find(intake, @"SubjectStart = ""(.*)"""), Find(grid.Replace("${inbox}", inbox), "subjectBeginsWith: '(.*)'"));
        Assert.Contains("'inbox.bicep'", Read("infra/main.bicep"));
    }

    [Fact]
    public void Azd_finds_the_app_and_sets_every_parameter()
    {
        var service = Find(Read("infra/app.bicep"), @"'azd-service-name': '(\w+)'").Single();
        var project = Find(Read("azure.yaml"), $@"\n  {service}:\s+project: (\S+)").Single();
        var parameters = Json("infra/main.parameters.json")!["parameters"]!.AsObject().Select(parameter => parameter.Key);

        Assert.True(File.Exists(Path.Combine(Repository.Root, project, "AppSettings.cs")));
        Assert.Equal(Find(Read("infra/main.bicep"), @"(?m)^param (\w+)"), parameters);
    }

    private static string Read(string path) => File.ReadAllText(Path.Combine(Repository.Root, path));

    private static JsonNode? Json(string path) => JsonNode.Parse(Read(path));

    private static string[] Find(string text, string pattern) =>
        [.. Regex.Matches(text, pattern).Select(match => match.Groups[1].Value)];
}
