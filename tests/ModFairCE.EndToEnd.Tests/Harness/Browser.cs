using System.Collections.Concurrent;
using Microsoft.Playwright;

namespace ModFairCE.EndToEnd.Tests;

/// <summary>The installed Chromium, able to reach this computer only. It keeps every script error and policy violation.</summary>
internal sealed class Browser(IPlaywright playwright, IBrowser chromium, IBrowserContext context) : IAsyncDisposable
{
    private static readonly string[] Offline =
    [
        "--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic", "--disable-gpu",
        "--no-first-run", "--no-proxy-server", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
    ];

    public IBrowserContext Context => context;

    public ConcurrentQueue<string> Faults { get; } = new();

    /// <summary>Skips the test where there is no Chromium.</summary>
    public static async Task<Browser> StartAsync()
    {
        var path = Environment.GetEnvironmentVariable("CHROMIUM") ?? FindOnPath("chromium", "chromium-browser", "google-chrome");
        Assert.SkipWhen(path is null, "This test needs Chromium, on the PATH or named by the variable CHROMIUM.");
        var playwright = await Playwright.CreateAsync();
        var patience = (float)Wait.Patience.TotalMilliseconds / 2;
        var chromium = await playwright.Chromium.LaunchAsync(new() { ExecutablePath = path, Args = Offline, Timeout = patience });
        var browser = new Browser(playwright, chromium, await chromium.NewContextAsync());
        browser.Context.SetDefaultTimeout(patience);
        Assertions.SetDefaultExpectTimeout(patience);
        browser.Context.WebError += (_, error) => browser.Faults.Enqueue(error.Error);
        browser.Context.Console += (_, message) =>
        {
            // A refusal that the page shows in words is logged like this too.
            if (message.Type == "error" && !message.Text.Contains("the server responded with a status of 4"))
            {
                browser.Faults.Enqueue(message.Text);
            }
        };
        return browser;
    }

    /// <summary>Fails unless each of so many charts is drawn, and the page fits a phone.</summary>
    public static async Task AssertChartsAsync(IPage page, int count)
    {
        await Assertions.Expect(page.Locator(".chart > svg")).ToHaveCountAsync(count);
        Assert.Equal(count, await page.Locator(".chart").CountAsync());
        await page.SetViewportSizeAsync(360, 740);
        Assert.InRange(await page.EvaluateAsync<int>("document.documentElement.scrollWidth"), 0, 360);
    }

    /// <summary>Saves the page as on a desk and on a phone, if the variable SCREENSHOTS names a folder.</summary>
    public static async Task PhotographAsync(IPage page, string name)
    {
        if (Environment.GetEnvironmentVariable("SCREENSHOTS") is { } folder)
        {
            foreach (var width in new[] { 360, 1280 })
            {
                // A chart is drawn again in the frame after its width changes.
                await page.SetViewportSizeAsync(width, 740);
                await page.EvaluateAsync("async () => { for (const _ of [1, 2, 3]) await new Promise(requestAnimationFrame); }");
                await page.ScreenshotAsync(new() { Path = Path.Combine(folder, $"{name}-{width}.png"), FullPage = true });
            }
        }
    }

    public async Task<IPage> OpenAsync(Uri address)
    {
        var page = await context.NewPageAsync();
        await page.GotoAsync(address.AbsoluteUri);
        return page;
    }

    public async ValueTask DisposeAsync()
    {
        await chromium.DisposeAsync();
        playwright.Dispose();
    }

    private static string? FindOnPath(params string[] names) => (Environment.GetEnvironmentVariable("PATH") ?? "")
        .Split(Path.PathSeparator)
        .SelectMany(folder => names.Select(name => Path.Join(folder, name)))
        .FirstOrDefault(File.Exists);
}
