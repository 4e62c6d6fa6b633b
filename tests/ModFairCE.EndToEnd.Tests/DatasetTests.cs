using System.Net;
using System.Security.Cryptography;

namespace ModFairCE.EndToEnd.Tests;

/// <summary>Datasets that come by a blob client, or in pieces.</summary>
[Collection<SharedServer>]
public sealed class DatasetTests(Server server) : IDisposable
{
    private readonly TempFolder temp = new();

    private Api Api => server.Api;

    [Theory]
    [InlineData("My School")]
    [InlineData("école #1 & 50%20?")]
    [InlineData("\"2024\"")]
    public async Task Any_folder_that_is_listed_can_be_read_swept_and_deleted(string name)
    {
        await PutAsync(name, [.. Networks.Figure1(), ("no\\file", "x")]);
        var address = $"api/datasets/{Uri.EscapeDataString(name)}";
        Assert.Contains(name, await NamesAsync());

        var graph = (await Api.GetAsync(address)).GetProperty("graphs")[0];
        var (exit, _, errors) = await SweepAsync([name, "--stored"]);

        Assert.Equal(11, graph.GetProperty("edges").GetInt32());
        Assert.True(exit == 0, errors);
        Assert.Equal(["5", "9"], new ResultTable(await File.ReadAllTextAsync(temp["out/results.csv"])).Select("edits"));
        Assert.Equal(204, await Api.StatusAsync("DELETE", address));
        Assert.DoesNotContain(server.BlobNames("datasets"), blob => blob.Contains(name));
    }

    [Fact]
    public async Task The_tool_uploads_nothing_that_a_blob_client_has_put_there_and_trusts_no_size()
    {
        var files = Networks.Figure1();
        await PutAsync("same", files);
        await PutAsync("alike", [files[0], (files[1].Name, string.Concat(files[1].Text.Reverse()))]);

        Assert.Equal(0, (await SweepAsync([temp.Save("same", files)])).Exit);
        Assert.Equal(0, (await SweepAsync([temp.Save("alike", files)])).Exit);

        var names = await NamesAsync();
        Assert.Single(names, name => name.StartsWith("same", StringComparison.Ordinal));
        Assert.Equal(2, names.Count(name => name.StartsWith("alike", StringComparison.Ordinal)));
    }

    [Fact]
    public async Task The_tool_sends_a_large_file_in_pieces()
    {
        var (graph, groups) = (Networks.Figure1()[0], Networks.Figure1()[1]);
        var padding = string.Concat(Enumerable.Repeat($"c {new string('x', 1022)}\n", 33 << 10));
        var folder = temp.Save("padded", (graph.Name, graph.Text + padding), groups);

        var (exit, _, errors) = await SweepAsync([folder]);

        Assert.True(exit == 0, errors);
        var blob = server.Blob($"datasets/padded/{graph.Name}");
        var hash = Convert.ToHexStringLower(SHA256.HashData(await File.ReadAllBytesAsync(Path.Join(folder, graph.Name))));
        Assert.Equal(hash, (await blob.GetPropertiesAsync()).Value.Metadata["sha256"]);
        Assert.Equal(["5", "9"], new ResultTable(await File.ReadAllTextAsync(temp["out/results.csv"])).Select("edits"));
    }

    [Fact]
    public async Task A_file_is_replaced_only_when_all_its_pieces_have_come()
    {
        await Api.UploadAsync("pieces", ("a.txt", "old"));

        Assert.Equal(HttpStatusCode.NoContent, (await SendAsync("ours", 1, "a")).StatusCode);
        Assert.Equal(HttpStatusCode.NoContent, (await SendAsync("theirs", 2, "X")).StatusCode);
        Assert.Contains("Piece 2", await RefusalTests.ProblemAsync(400, SendAsync("ours", 3, "c")));
        Assert.Contains("from 1 to that", await RefusalTests.ProblemAsync(400, SendAsync("ours", 4, "d")));
        Assert.Equal("old", await ReadAsync());
        await SendAsync("ours", 2, "b");
        Assert.Equal(HttpStatusCode.Created, (await SendAsync("ours", 3, "c")).StatusCode);
        Assert.Equal(HttpStatusCode.Created, (await SendAsync("ours", 3, "c")).StatusCode);
        Assert.Equal("abc", await ReadAsync());

        Task<HttpResponseMessage> SendAsync(string upload, int piece, string text) =>
            Api.Http.PutAsync($"api/datasets/pieces/a.txt?upload={upload}&piece={piece}&pieces=3", new StringContent(text));

        async Task<string> ReadAsync() => $"{(await server.Blob("datasets/pieces/a.txt").DownloadContentAsync()).Value.Content}";
    }

    [Fact]
    public void The_connection_string_spells_its_keys_as_every_storage_library_wants_them() => Assert.Equal(
        ["DefaultEndpointsProtocol", "AccountName", "AccountKey", "BlobEndpoint", "QueueEndpoint", "TableEndpoint"],
        server.Data.ConnectionString.Split(';').Select(field => field.Split('=')[0]));

    public void Dispose() => temp.Dispose();

    private Task PutAsync(string dataset, IEnumerable<(string Name, string Text)> files) =>
        Task.WhenAll(files.Select(file => server.WriteAsync($"datasets/{dataset}/{file.Name}", file.Text)));

    private async Task<List<string>> NamesAsync() =>
    [
        .. (await Api.GetAsync("api/datasets")).GetProperty("datasets").EnumerateArray()
            .Select(dataset => $"{dataset.GetProperty("name")}"),
    ];

    private Task<(int Exit, string Output, string Errors)> SweepAsync(string[] arguments) => Launched.RunToolAsync(
        ["sweep", .. arguments, "--delta-norms", "0", "--url", $"{Api.Http.BaseAddress}", "--out", temp["out"]]);
}
