using System.Xml.Linq;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace ModFairCE.EndToEnd.Tests;

[Collection<SharedServer>]
public sealed class BrowserTests(Server server)
{
    private const string Hostile = "<img src=x onerror=alert(1)>";

    private Uri Home => new(server.Api.Http.BaseAddress!, "#study");

    [Fact]
    public async Task A_dataset_goes_from_upload_to_report_by_keyboard()
    {
        using var temp = new TempFolder();
        var nodes = (await File.ReadAllTextAsync(Repository.Example("schools/hill-nodes.csv"))).Replace(",bus,", $",{Hostile},");
        await using var browser = await Browser.StartAsync();
        var page = await browser.OpenAsync(Home);

        await page.UploadAsync("Choose files", Repository.Example("schools/hill-edges.csv"), temp.Write("hill-nodes.csv", nodes));
        await Expect(page.GetByRole(AriaRole.Row, new() { Name = "hill-edges.csv" })).ToContainTextAsync("187");
        await page.GetByLabel("Group by").PressSequentiallyAsync("travel");
        await Expect(page.GetByRole(AriaRole.Checkbox, new() { Name = Hostile })).ToBeCheckedAsync();
        await page.GetByLabel("Sample sizes").PressSequentiallyAsync("10, 12");
        await page.Keyboard.PressAsync("Enter");
        var sweep = page.Locator("#sweeps > li").First;
        await Expect(sweep).ToContainTextAsync("70 of 70 solves in");
        await Expect(sweep).ToBeFocusedAsync();
        var open = sweep.GetByRole(AriaRole.Link, new() { Name = "Open the report" });
        var report = await browser.Context.RunAndWaitForPageAsync(() => open.PressAsync("Enter"));

        await Expect(report.Locator(".findings")).ToContainTextAsync("solves on 10 instances");
        await Expect(report.GetByRole(AriaRole.Columnheader, new() { Name = Hostile })).ToBeVisibleAsync();
        await Expect(report.Locator("#normalised-by-size [aria-label=dot] circle")).ToHaveCountAsync(10);
        var figure = XDocument.Parse(await report.GetByLabel("Price against log δnorm as SVG").DownloadAsync());
        Assert.Contains("n = 12", figure.Descendants(XName.Get("text", "http://www.w3.org/2000/svg")).Select(text => text.Value));
        Assert.Contains(
            @"\toprule", await report.GetByLabel("Mean extra edits as LaTeX", new() { Exact = true }).DownloadAsync());
        await Browser.AssertChartsAsync(report, 10);
        await Browser.AssertChartsAsync(page, 0);
        Assert.Empty(browser.Faults);
    }

    [Fact]
    public async Task A_mistake_is_explained_and_a_sweep_can_be_cancelled_after_a_reload()
    {
        await using var browser = await Browser.StartAsync();
        var page = await browser.OpenAsync(Home);
        await page.DropAsync(Networks.Hard().Select(file => (file.Name.Replace("hard", "endless"), file.Text)));

        await page.GetByLabel("Tolerances δnorm").FillAsync("-1");
        await page.Keyboard.PressAsync("Enter");
        await Expect(page.GetByRole(AriaRole.Alert)).ToContainTextAsync("Each of “Tolerances δnorm” must be from 0");
        await page.GetByLabel("Tolerances δnorm").FillAsync("0");
        await page.GetByLabel("Seconds per solve").FillAsync("3600");
        await page.Keyboard.PressAsync("Enter");
        var sweep = page.Locator("#sweeps > li", new() { HasText = "endless" });
        await Expect(sweep).ToContainTextAsync(" of 2 solves");
        await page.ReloadAsync();
        await sweep.GetByRole(AriaRole.Button, new() { Name = "Cancel" }).PressAsync("Enter");

        await Expect(sweep).ToContainTextAsync("cancelled");
        await Expect(sweep.GetByRole(AriaRole.Link, new() { Name = "results.csv" })).ToBeVisibleAsync();
        Assert.Empty(browser.Faults);
    }

    [Theory]
    [InlineData("0,01", "0.01")]
    [InlineData("0,05; 0,01 0", "0.05 0.01 0")]
    [InlineData("0.5,0.25, 1/3", "0.5 0.25 1/3")]
    [InlineData("0,1", null)]
    [InlineData("0,05,0,01", null)]
    public async Task Tolerances_may_have_decimal_commas_and_are_never_guessed_at(string typed, string? sent)
    {
        await using var browser = await Browser.StartAsync();
        var page = await browser.OpenAsync(Home);
        await page.DropAsync(Networks.Figure1("commas"));
        await page.GetByLabel("Tolerances δnorm").FillAsync(typed);

        if (sent is null)
        {
            await page.Keyboard.PressAsync("Enter");
            await Expect(page.GetByRole(AriaRole.Alert)).ToContainTextAsync($"'{typed}' can be read in two ways");
            return;
        }

        var reply = await page.RunAndWaitForResponseAsync(
            () => page.Keyboard.PressAsync("Enter"), response => response.Request.Method == "POST");
        var spec = (await reply.JsonAsync())!.Value.GetProperty("spec");
        Assert.Equal(sent, string.Join(' ', spec.GetProperty("deltaNorms").EnumerateArray()));
    }

    [Fact]
    public async Task Sweeps_that_differ_are_told_apart_and_give_their_clusters_until_they_are_erased()
    {
        await using var browser = await Browser.StartAsync();
        var page = await browser.OpenAsync(Home);
        page.Dialog += (_, dialog) => dialog.AcceptAsync();
        await page.DropAsync(Networks.Figure1("twice"));
        var sweeps = page.Locator("#sweeps > li", new() { HasText = "twice" });

        await page.GetByLabel("Tolerances δnorm").FillAsync("0.1");
        await page.Keyboard.PressAsync("Enter");
        await Expect(sweeps).ToHaveCountAsync(1);
        await page.GetByText("Weights, modularity and resolution").ClickAsync();
        await page.GetByLabel("Judge by modularity").CheckAsync();
        await page.GetByRole(AriaRole.Button, new() { Name = "Start the sweep" }).ClickAsync();

        await Expect(sweeps).ToHaveCountAsync(2);
        await Expect(sweeps.First).ToContainTextAsync("modularity");
        await Expect(sweeps.Last).Not.ToContainTextAsync("modularity");
        Assert.Contains("blue", await sweeps.Last.GetByRole(AriaRole.Link, new() { Name = "clusters.csv" }).DownloadAsync());
        await Browser.PhotographAsync(page, "study");
        await sweeps.Last.GetByRole(AriaRole.Button, new() { Name = "Erase" }).ClickAsync();
        await Expect(sweeps).ToHaveCountAsync(1);
        await page.ReloadAsync();
        await Expect(sweeps).ToContainTextAsync("modularity");
        Assert.Empty(browser.Faults);
    }

    [Fact]
    public async Task A_list_that_fails_is_not_called_empty()
    {
        await using var browser = await Browser.StartAsync();
        await browser.Context.RouteAsync("**/api/sweeps", route => route.FulfillAsync(new() { Status = 503 }));

        var page = await browser.OpenAsync(Home);

        await Expect(page.GetByRole(AriaRole.Alert)).ToContainTextAsync("The sweeps could not be listed.");
        await Expect(page.GetByText("None yet. Each sweep")).ToBeHiddenAsync();
    }

    [Fact]
    public async Task The_page_asks_for_a_function_key_and_sends_it()
    {
        await server.Api.UploadAsync("keyed", Networks.Figure1());
        await server.Api.RunAsync(new { dataset = "keyed" });
        await using var browser = await Browser.StartAsync();

        // The local host asks for no key, so this stands where Azure's check would.
        await browser.Context.RouteAsync("**/api/**", route =>
            route.Request.Headers.GetValueOrDefault("x-functions-key") == "a+b="
            ? route.ContinueAsync()
            : route.FulfillAsync(new() { Status = 401 }));
        var page = await browser.OpenAsync(Home);
        await page.GetByLabel("Function key").FillAsync("wrong");
        await page.Keyboard.PressAsync("Enter");
        await Expect(page.GetByRole(AriaRole.Alert)).ToHaveTextAsync("The app does not accept that key.");
        await page.GetByLabel("Function key").FillAsync("a+b=");
        await page.Keyboard.PressAsync("Enter");

        var link = page.Locator("#sweeps > li", new() { HasText = "keyed" })
            .GetByRole(AriaRole.Link, new() { Name = "Open the report" });
        Assert.EndsWith("/report.html?code=a%2Bb%3D", await link.GetAttributeAsync("href"));
        await Expect(page.GetByRole(AriaRole.Alert)).ToHaveCountAsync(0);
    }

    [Theory]
    [InlineData("solve", 3, "6 edits, proven optimal", "--delta", "0.3")]
    [InlineData("solve", 2, "5 edits, proven optimal")]
    [InlineData("frontier", 2, "5 points, proven")]
    public async Task A_picture_opens_from_disk(string command, int charts, string finding, params string[] flags)
    {
        using var temp = new TempFolder();
        var folder = temp.Save("in", Networks.Figure1().Select(file => (file.Name, file.Text.Replace("red", Hostile))));
        await using var browser = await Browser.StartAsync();

        var run = await Launched.RunToolAsync(
            [command, $"{folder}/figure1.gr", "--groups", $"{folder}/figure1.colors", "--out", temp["x.html"], .. flags]);
        Assert.True(run.Exit == 0, run.Errors);
        var page = await browser.OpenAsync(new Uri(temp["x.html"]));

        await Expect(page.Locator(".findings")).ToContainTextAsync(finding);
        await Expect(page.Locator(".chart").Last).ToContainTextAsync(Hostile);
        await Browser.AssertChartsAsync(page, charts);
        Assert.Empty(browser.Faults);
    }

    [Fact]
    public async Task The_picture_of_a_large_graph_shows_its_clusters()
    {
        using var temp = new TempFolder();
        var folder = temp.Save("in", Networks.Random("large", 600, 0.004));
        await using var browser = await Browser.StartAsync();

        await Launched.RunToolAsync(
            ["solve", $"{folder}/large.gr", "--groups", $"{folder}/large.colors", "--method=heuristic", "--out", temp["x.html"]]);
        var page = await browser.OpenAsync(new Uri(temp["x.html"]));

        await Expect(page.Locator("#clustering-1 [aria-label=dot] circle")).ToHaveCountAsync(80);
        await Browser.AssertChartsAsync(page, 2);
        Assert.Empty(browser.Faults);
    }
}
