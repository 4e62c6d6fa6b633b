using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace ModFairCE.EndToEnd.Tests;

/// <summary>The page's first job, from the files to the answer and its erasure.</summary>
[Collection<SharedServer>]
public sealed class AssessmentBrowserTests(Server server)
{
    private const string Hostile = "<img src=x onerror=alert(1)>";

    private Uri Home => server.Api.Http.BaseAddress!;

    [Fact]
    public async Task Files_dropped_one_by_one_become_an_answer_with_its_downloads()
    {
        await using var browser = await Browser.StartAsync();
        var page = await browser.OpenAsync(Home);
        await Browser.PhotographAsync(page, "start");

        await page.DropAsync(("class-7b.csv", Example("friendships.csv")));
        await Expect(page.GetByLabel("Group by")).ToContainTextAsync("No attributes");
        await page.DropAsync(("pupils.csv", Example("pupils.csv").Replace("p01,local", "p01,Unknown")));
        await Expect(page.Locator("#attributes")).ToContainTextAsync("newcomer (14), Unknown (1)");
        await Expect(page.GetByRole(AriaRole.Checkbox, new() { Name = "Unknown" })).Not.ToBeCheckedAsync();
        var answer = await AssessAsync(page, "class-7b");

        await Expect(answer.Locator(".verdict")).ToContainTextAsync("Group 'newcomer' bears the most");
        await Expect(answer).ToContainTextAsync("1 vertex is of no group");
        Assert.DoesNotContain("--", await page.Locator("main").TextContentAsync());
        Assert.Contains("p01,,", await answer.GetByRole(AriaRole.Link, new() { Name = "clusters.csv" }).DownloadAsync());
        await Browser.PhotographAsync(page, "answer");
        var report = await OpenReportAsync(browser, answer);
        await Expect(report.Locator(".lead")).ToContainTextAsync("This report names individuals");
        await Expect(report.Locator("#per-member [aria-label=bar] rect")).ToHaveCountAsync(2);
        await Browser.PhotographAsync(report, "report");
        foreach (var folded in (await report.Locator("details > summary").AllAsync()).Skip(1))
        {
            await folded.ClickAsync();
        }

        await Browser.AssertChartsAsync(report, 4 + (2 * await report.Locator("details").CountAsync()));
        await Browser.AssertChartsAsync(page, 0);
        Assert.Empty(browser.Faults);
    }

    [Fact]
    public async Task A_clustering_of_ones_own_is_judged_by_modularity_and_reported_without_names()
    {
        await using var browser = await Browser.StartAsync();
        var page = await browser.OpenAsync(Home);
        await page.DropAsync(
            ("own.csv", Example("friendships.csv")), ("pupils.csv", Example("pupils.csv").Replace("local", Hostile)));

        await page.UploadAsync("Add a clustering", Repository.Example("class/circles.csv"));
        await Expect(page.GetByLabel("Your own clustering")).ToHaveValueAsync("file:circles.csv");
        await page.GetByText("Weights, modularity and resolution").ClickAsync();
        await page.GetByLabel("Judge by modularity").CheckAsync();
        await page.GetByLabel("Resolution").FillAsync("1,5");
        await page.GetByLabel("Name no individuals").CheckAsync();
        await page.GetByLabel("Time limit in seconds").FillAsync("3");
        var answer = await AssessAsync(page, "own");

        await Expect(answer).ToContainTextAsync("This is in your clustering: 6 clusters");
        await Expect(answer).ToContainTextAsync("by modularity · resolution 1.5");
        await Expect(answer.GetByRole(AriaRole.Link, new() { Name = "clusters.csv" })).ToHaveCountAsync(0);
        await Browser.PhotographAsync(page, "own");
        var report = await OpenReportAsync(browser, answer);
        await Expect(report.Locator(".findings").First).ToContainTextAsync(Hostile);
        await Expect(report.Locator("#per-tie svg")).ToBeVisibleAsync();
        Assert.DoesNotContain("p01", await report.ContentAsync());
        Assert.Empty(browser.Faults);
    }

    [Fact]
    public async Task A_message_names_the_control_that_mends_it()
    {
        await using var browser = await Browser.StartAsync();
        var page = await browser.OpenAsync(Home);
        await page.DropAsync(
            ("two.csv", "from,to\na,b\nb,c\nc,d\n"), ("people.csv", "id,team,floor\na,x,up\nb,x,down\nc,y,up\nd,y,down\n"));

        await page.GetByRole(AriaRole.Button, new() { Name = "Assess the network" }).ClickAsync();

        await Expect(page.GetByRole(AriaRole.Alert)).ToContainTextAsync("Choose one with “Group by”.");
        await page.GetByLabel("Group by").SelectOptionAsync("floor");
        await Expect(page.GetByRole(AriaRole.Checkbox, new() { Name = "down" })).ToBeCheckedAsync();
        await Expect((await AssessAsync(page, "two")).Locator(".verdict")).ToContainTextAsync("'up'");
    }

    [Fact]
    public async Task An_answer_is_erased_alone_or_with_its_dataset()
    {
        await using var browser = await Browser.StartAsync();
        var page = await browser.OpenAsync(Home);
        page.Dialog += (_, dialog) => dialog.AcceptAsync();
        await page.DropAsync(Networks.Figure1("forgotten"));
        var answers = page.Locator("#assessments > li", new() { HasText = "forgotten" });
        var report = answers.First.GetByRole(AriaRole.Link, new() { Name = "Open the report" });

        foreach (var erase in new[] { answers.GetByText("Erase"), page.GetByText("Erase with its results") })
        {
            await AssessAsync(page, "forgotten");
            var address = await report.GetAttributeAsync("href");
            await erase.ClickAsync();
            await Expect(answers).ToHaveCountAsync(0);
            Assert.Equal(System.Net.HttpStatusCode.NotFound, (await server.Api.Http.GetAsync(address)).StatusCode);
        }

        await Expect(page.GetByRole(AriaRole.Option, new() { Name = "forgotten", IncludeHidden = true })).ToHaveCountAsync(0);
        Assert.Empty(browser.Faults);
    }

    [Fact]
    public async Task A_large_file_arrives_whole_in_pieces()
    {
        using var temp = new TempFolder();
        var comments = string.Concat(Enumerable.Repeat($"#{new string('-', 1022)}\n", 33 << 10));
        var file = temp.Write("commented.edges", $"a b\n{comments}b c\n");
        await using var browser = await Browser.StartAsync();
        var page = await browser.OpenAsync(Home);

        await page.RunAndWaitForRequestAsync(() => page.UploadAsync("Choose files", file), sent => sent.Url.Contains("piece=2&"));

        await Expect(page.Locator("#graphs td")).ToHaveTextAsync(["commented.edges", "3", "2", "none"]);
    }

    private static string Example(string name) => File.ReadAllText(Repository.Example($"class/{name}"));

    private static async Task<ILocator> AssessAsync(IPage page, string dataset)
    {
        await page.GetByRole(AriaRole.Button, new() { Name = "Assess the network" }).PressAsync("Enter");
        var answer = page.Locator("#assessments > li", new() { Has = page.GetByText(dataset, new() { Exact = true }) }).First;
        await Expect(answer.Locator(".badge")).ToHaveTextAsync("completed");
        return answer;
    }

    private static Task<IPage> OpenReportAsync(Browser browser, ILocator answer) => browser.Context.RunAndWaitForPageAsync(
        () => answer.GetByRole(AriaRole.Link, new() { Name = "Open the report" }).PressAsync("Enter"));
}
