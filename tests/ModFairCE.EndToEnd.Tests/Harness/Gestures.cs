using Microsoft.Playwright;

namespace ModFairCE.EndToEnd.Tests;

/// <summary>What a person does with files in a browser.</summary>
internal static class Gestures
{
    public static async Task UploadAsync(this IPage page, string button, params string[] files)
    {
        var chooser = await page.RunAndWaitForFileChooserAsync(
            () => page.GetByRole(AriaRole.Button, new() { Name = button }).PressAsync("Enter"));
        await chooser.SetFilesAsync(files);
    }

    public static async Task DropAsync(this IPage page, params IEnumerable<(string Name, string Text)> files) =>
        await page.EvaluateAsync(
            """
            files => {
              const dataTransfer = new DataTransfer();
              files.forEach(([name, text]) => dataTransfer.items.add(new File([text], name)));
              document.getElementById("drop-zone").dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
            }
            """,
            files.Select(file => new[] { file.Name, file.Text }).ToArray());

    public static async Task<string> DownloadAsync(this ILocator link)
    {
        var download = await link.Page.RunAndWaitForDownloadAsync(() => link.PressAsync("Enter"));
        return await File.ReadAllTextAsync(await download.PathAsync());
    }
}
