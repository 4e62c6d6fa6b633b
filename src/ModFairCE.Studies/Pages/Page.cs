using System.Security.Cryptography;
using System.Text;

namespace ModFairCE.Studies;

/// <summary>One HTML file that needs nothing else. Its policy permits its own script and style, and no connection.</summary>
internal static class Page
{
    public static string Version { get; } = typeof(Solver).Assembly.GetName().Version!.ToString(3);

    /// <param name="title">The heading.</param>
    /// <param name="scriptName">The bundle of <c>Browser/</c> that draws the charts.</param>
    /// <param name="body">All below the heading.</param>
    /// <param name="data">What the script reads.</param>
    public static string Render(string title, string scriptName, Html body, object data)
    {
        var (style, script) = (Resource("page.css"), Resource($"{scriptName}.js"));

        // It writes < as an escape, so no name in the data can end its element.
        var json = PageData.ToJson(data);
        var policy = $"default-src 'none'; script-src {Hash(script)}; style-src {Hash(style)}; img-src data:; base-uri 'none'";
        return Html.Of($"""
            <!doctype html>
            <html lang="en-GB">
            <head>
            <meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy" content="{Html.Trusted(policy)}; form-action 'none'">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta name="referrer" content="no-referrer">
            <title>{title}</title>
            <link rel="icon" href="data:,">
            <style>{Html.Trusted(style)}</style>
            </head>
            <body>
            <main>
            <p class="brand">ModFairCE</p>
            <h1>{title}</h1>
            <noscript><p>The charts need JavaScript. The text and the tables do not.</p></noscript>
            {body}
            </main>
            <footer>Made by ModFairCE {Version}. The model is that of Froese, Kellerhals and Niedermeier,
            “Modification-Fair Cluster Editing”.</footer>
            <script type="application/json" id="data">{Html.Trusted(json)}</script>
            <script>{Html.Trusted(script)}</script>
            </body>
            </html>

            """).ToString();
    }

    /// <summary>A place that the script fills with the chart of this id.</summary>
    public static Html Chart(string id, string title, string caption) => $"""
        <figure id="{id}">
        <figcaption><b>{title}.</b> {caption}</figcaption>
        <div class="chart"></div>
        <p class="exports"><button type="button" aria-label="{title} as SVG">SVG</button></p>
        </figure>
        """;

    /// <summary>Side by side, where there is room.</summary>
    public static Html Pair(params IEnumerable<Html> figures) => $"""<div class="pair">{figures}</div>""";

    public static Html Findings(IEnumerable<string> sentences) =>
        $"""<ul class="findings">{sentences.Select(sentence => Html.Of($"<li>{sentence}</li>"))}</ul>""";

    private static string Hash(string text) =>
        $"'sha256-{Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(text)))}'";

    private static string Resource(string name)
    {
        using var reader = new StreamReader(typeof(Page).Assembly.GetManifestResourceStream(name)!);

        // A browser hashes the text with its line ends made plain.
        return reader.ReadToEnd().Replace("\r\n", "\n");
    }
}
