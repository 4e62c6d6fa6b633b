using System.Text;
using System.Text.Json;

namespace ModFairCE.EndToEnd.Tests;

public sealed class InboxTests(Server server) : IClassFixture<Server>
{
    [Fact]
    public async Task A_spec_starts_its_sweep_once_however_often_it_is_announced()
    {
        foreach (var (name, text) in Networks.Figure1())
        {
            await server.WriteAsync($"datasets/posted/{name}", text);
        }

        // As Windows PowerShell saves it.
        var spec = Encoding.Unicode.GetBytes("\uFEFF" + """{ "dataset": "posted", "deltas": [0.3] }""");
        await server.Blob("inbox/term 1/é.json").UploadAsync(new BinaryData(spec));
        var id = (await ReceiptAsync("term 1/é")).GetProperty("id").GetString()!;
        Assert.Equal(["optimal 5", "optimal 6"], (await server.Api.FinishAsync(id)).Results.Select("status", "edits"));

        // A host announces every blob as it starts. Without its receipt, the spec is as if a worker had died before writing that.
        await server.Blob("inbox/term 1/é.receipt").DeleteAsync();
        await using (server.AddHost())
        {
            Assert.Equal(id, (await ReceiptAsync("term 1/é")).GetProperty("id").GetString());
        }

        Assert.Single(await server.Api.ListAsync(), sweep => sweep.Dataset == "posted");
        Assert.Equal(204, await server.Api.StatusAsync("DELETE", $"api/sweeps/{id}"));
        Assert.DoesNotContain(server.BlobNames("inbox"), name => name.Contains("term 1"));
    }

    [Fact]
    public async Task A_refusal_is_written_beside_its_spec_until_the_spec_is_mended()
    {
        await server.Api.UploadAsync("mendable", Networks.Figure1());
        (string Name, string Text, string Reason)[] specs =
        [
            ("torn", """{ "dataset": """, "not valid JSON"),
            ("lost", """{ "dataset": "absent" }""", "no dataset 'absent'"),
            ("long", new string(' ', 70_000), "65,536"),
            ("large", """{ "dataset": "mendable", "sizes": [500] }""", "cannot supply"),
        ];
        await server.WriteAsync("inbox/notes.txt", "No spec.");
        await Task.WhenAll(specs.Select(spec => server.WriteAsync($"inbox/{spec.Name}.json", spec.Text)));

        foreach (var (name, _, reason) in specs)
        {
            var receipt = await ReceiptAsync(name);
            Assert.Contains(reason, receipt.GetProperty("error").GetString());
            Assert.False(receipt.TryGetProperty("id", out _));
        }

        await server.WriteAsync("inbox/large.json", """{ "dataset": "mendable" }""");
        await Wait.UntilAsync(async () => (await ReceiptAsync("large")).TryGetProperty("id", out _), TimeSpan.FromSeconds(0.2));
        Assert.DoesNotContain("inbox/notes.receipt", server.BlobNames("inbox"));
    }

    private async Task<JsonElement> ReceiptAsync(string name)
    {
        var receipt = server.Blob($"inbox/{name}.receipt");
        await Wait.UntilAsync(async () => await receipt.ExistsAsync(), TimeSpan.FromSeconds(0.2));
        return JsonElement.Parse((await receipt.DownloadContentAsync()).Value.Content.ToString());
    }
}
