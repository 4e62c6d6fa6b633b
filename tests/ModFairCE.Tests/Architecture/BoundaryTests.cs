using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace ModFairCE.Tests;

/// <summary>One library solves, and everything else is a shell around it. Dependencies point one way.</summary>
public class BoundaryTests
{
    private const string ConsoleOrNetwork = @"\bConsole\.|\bHttpClient\b|\bSystem\.Net\.(Http|Sockets)\b|\bProcess\.Start\b";

    private static readonly Dictionary<string, string[]> MayReference = new()
    {
        ["ModFairCE"] = [],
        ["ModFairCE.Studies"] = ["ModFairCE"],
        ["ModFairCE.Functions"] = ["ModFairCE", "ModFairCE.Studies"],
        ["ModFairCE.LocalHost"] = [],
        ["ModFairCE.Native"] = ["ModFairCE", "ModFairCE.Studies"],
        ["ModFairCE.Cli"] = ["ModFairCE", "ModFairCE.Studies", "ModFairCE.Functions", "ModFairCE.LocalHost"],
    };

    [Fact]
    public void Projects_reference_only_those_below_them()
    {
        var projects = Directory.GetDirectories(Path.Combine(Repository.Root, "src"))
            .Where(folder => Directory.EnumerateFiles(folder, "*.csproj").Any())
            .Select(Path.GetFileName);

        Assert.Equal(MayReference.Keys.Order(), projects.Order());
        Assert.All(MayReference, rule => Assert.Empty(
            Items(rule.Key, "ProjectReference").Select(Path.GetFileNameWithoutExtension).Except(rule.Value)));
    }

    [Theory]
    [InlineData("ModFairCE", "Azure|DurableTask|AspNetCore|Console|CommandLine")]
    [InlineData("ModFairCE.Studies", "Azure|DurableTask|AspNetCore|Console|CommandLine")]
    [InlineData("ModFairCE.Functions", "TestHost|DurableTask.AzureStorage|Console|CommandLine")]
    [InlineData("ModFairCE.LocalHost", "ModFairCE|OrTools")]
    [InlineData("ModFairCE.Native", "Azure|DurableTask|AspNetCore|Console")]
    public void Packages_stay_where_they_belong(string project, string forbidden) => Assert.All(
        Items(project, "PackageReference").Concat(Items(project, "FrameworkReference")),
        package => Assert.DoesNotMatch(forbidden, package));

    [Fact]
    public void The_library_has_no_console_no_network_and_no_paths_but_those_it_is_given() => Assert.Empty(Uses(
        "ModFairCE",
        ConsoleOrNetwork + @"|GetTemp|CreateTemp|GetFolderPath|BaseDirectory|GetEnvironmentVariable"));

    [Fact]
    public void Studies_are_pure_functions() => Assert.Empty(Uses(
        "ModFairCE.Studies",
        ConsoleOrNetwork + @"|\b(File|Directory)\.[A-Z]|\bFileStream\b|GetEnvironmentVariable|\bDateTime(Offset)?\.(Utc)?Now\b"));

    [Fact]
    public void The_local_host_knows_nothing_of_graphs_or_of_the_routes() =>
        Assert.Empty(Uses("ModFairCE.LocalHost", @"\b(Graph|Clustering|SweepSpec)\b|api/(sweeps|datasets)"));

    [Fact]
    public void Nothing_asks_the_Azure_credential_chain() =>
        Assert.Empty(MayReference.Keys.SelectMany(project => Uses(project, @"\bDefaultAzureCredential\b")));

    private static string Folder(string project) => Path.Combine(Repository.Root, "src", project);

    private static IEnumerable<string> Items(string project, string kind) => XDocument
        .Load(Path.Combine(Folder(project), $"{project}.csproj"))
        .Descendants(kind)
        .Select(item => item.Attribute("Include")?.Value)
        .OfType<string>();

    /// <summary>The lines of a project's own code, comments aside, that match a pattern.</summary>
    private static string[] Uses(string project, string pattern)
    {
        var files = Directory.GetFiles(Folder(project), "*.cs", SearchOption.AllDirectories)
            .Where(file => !Regex.IsMatch(Path.GetRelativePath(Folder(project), file), @"^(bin|obj)\b"))
            .ToArray();
        Assert.NotEmpty(files);
        return
        [
            .. from file in files
               from line in File.ReadLines(file).Select(line => line.Trim())
               where !line.StartsWith("//", StringComparison.Ordinal) && Regex.IsMatch(line, pattern)
               select $"{Path.GetFileName(file)}: {line}",
        ];
    }
}
