using System.Net;
using System.Net.Http.Json;
using System.Net.Sockets;
using System.Text;
using System.Text.Json;

namespace ModFairCE.EndToEnd.Tests;

[Collection<SharedServer>]
public sealed class RefusalTests(Server server)
{
    private HttpClient Http => server.Api.Http;

    [Theory]
    [InlineData("""{ "dataset": "absent" }""", 404, "no dataset 'absent'")]
    [InlineData("""{ "dataset": "../sweeps" }""", 400, "cannot name a dataset")]
    [InlineData("""{ "sizes": [20] }""", 400, "names no 'dataset'")]
    [InlineData("""{ "dataset": "refused", "deltaNorms": [-0.1] }""", 400, "deltaNorms")]
    [InlineData("""{ "dataset": "refused", "timeLimitSeconds": 100000 }""", 400, "7200")]
    [InlineData("""{ "dataset": "refused", "size": [20] }""", 400, "no field 'size'")]
    [InlineData("""{ "dataset": "refused", "sizes": [500] }""", 400, "cannot supply")]
    [InlineData("""{ "dataset": "one-group" }""", 400, "group")]
    [InlineData("""{ "dataset": "prose" }""", 400, "holds no graph")]
    [InlineData("""{ "dataset": """, 400, "not valid JSON")]
    public async Task A_sweep_that_cannot_run_is_refused_with_the_reason(string spec, int status, string reason)
    {
        await server.Api.UploadAsync("refused", Networks.Figure1());
        await server.Api.UploadAsync("one-group", ("path.gr", "p cep 3 2\n1 2\n2 3\n"), ("path.colors", "red\nred\nred\n"));
        await server.Api.UploadAsync("prose", ("readme.md", "There is nothing but words in this file."));

        Assert.Contains(reason, await ProblemAsync(status, Http.PostAsync("api/sweeps", new StringContent(spec))));
    }

    [Theory]
    [InlineData("GET", "api/sweeps/20260101-000000-00000000", 404)]
    [InlineData("GET", "api/sweeps/..%2Frequests/results.csv", 404)]
    [InlineData("POST", "api/sweeps/unknown/cancel", 404)]
    [InlineData("GET", "api/datasets/absent", 404)]
    [InlineData("GET", "api/nothing/here", 404)]
    [InlineData("GET", "host.json", 404)]
    [InlineData("GET", "..%2Fhost.json", 404)]
    [InlineData("PATCH", "api/sweeps", 405)]
    [InlineData("PUT", "api/datasets/a%20b/graph.gr", 400)]
    [InlineData("PUT", "api/datasets/names/..%2F..%2Fsweeps%2Fx", 400)]
    [InlineData("PUT", "api/datasets/names/..%5Cx", 400)]
    [InlineData("PUT", "api/datasets/names/line%0Abreak", 400)]
    [InlineData("PUT", "api/datasets/names/", 400)]
    public async Task A_wrong_address_gets_problem_details(string method, string path, int status) =>
        await ProblemAsync(status, Http.SendAsync(new HttpRequestMessage(new HttpMethod(method), path)));

    [Fact]
    public async Task A_file_keeps_an_unusual_name()
    {
        const string Name = "réseau #1 <b>&'50%'?";
        await server.Api.UploadAsync("unusual", Networks.Figure1(Name));

        var (_, results) = await server.Api.RunAsync(new { dataset = "unusual", deltaNorms = Study.ColourBlindOnly });

        Assert.Equal([$"{Name}.gr 5"], results.Select("graph", "edits"));
    }

    [Fact]
    public async Task An_oversized_spec_is_refused()
    {
        var spec = new StringContent(new string(' ', 70_000));

        Assert.Contains("65,536", await ProblemAsync(413, Http.PostAsync("api/sweeps", spec)));
    }

    [Fact]
    public async Task An_oversized_upload_is_refused_before_it_is_sent()
    {
        using var client = new TcpClient("127.0.0.1", Http.BaseAddress!.Port);
        var head = "PUT /api/datasets/huge/file HTTP/1.1\r\nHost: localhost\r\n"
            + "Content-Length: 3000000000\r\nExpect: 100-continue\r\n\r\n";
        await client.GetStream().WriteAsync(Encoding.ASCII.GetBytes(head));

        using var reply = new StreamReader(client.GetStream());

        Assert.Equal("HTTP/1.1 413 Payload Too Large", await reply.ReadLineAsync().WaitAsync(Wait.Patience));
    }

    [Theory]
    [InlineData("Host", "example.test")]
    [InlineData("Host", "127.0.0.1.example.test")]
    [InlineData("Origin", "https://example.test")]
    [InlineData("Origin", "http://127.0.0.1:1")]
    [InlineData("Origin", "null")]
    public async Task Another_site_is_refused(string header, string value)
    {
        using var request = new HttpRequestMessage(HttpMethod.Get, "api/datasets") { Headers = { { header, value } } };

        Assert.Contains("only its own", await ProblemAsync(403, Http.SendAsync(request)));
    }

    [Fact]
    public async Task The_page_is_served_to_its_own_origin_under_a_policy()
    {
        var origin = Http.BaseAddress!.GetLeftPart(UriPartial.Authority);
        using var request = new HttpRequestMessage(HttpMethod.Get, "") { Headers = { { "Origin", origin } } };

        using var page = await Http.SendAsync(request);

        Assert.Equal((HttpStatusCode.OK, "text/html"), (page.StatusCode, page.Content.Headers.ContentType?.MediaType));
        Assert.StartsWith("default-src 'none'; script-src 'self';", page.Headers.GetValues("Content-Security-Policy").Single());
        Assert.Equal(["nosniff"], page.Headers.GetValues("X-Content-Type-Options"));
    }

    [Fact]
    public async Task A_fault_of_the_server_is_in_the_log_and_not_in_the_reply()
    {
        const string Id = "20200101-000000-00000bad";
        var request = server.Blobs.GetBlobContainerClient("sweeps").GetBlobClient($"requests/{Id}.json");
        await request.UploadAsync(new BinaryData("damaged"));
        try
        {
            var detail = await ProblemAsync(500, Http.GetAsync($"api/sweeps/{Id}"));

            Assert.Matches(@"^The server met a fault\. The log has the cause under [0-9a-f-]{36}\.$", detail);
            await Wait.UntilAsync(() => server.Data.Count($"{detail[^37..^1]}.*damaged") > 0);
        }
        finally
        {
            await request.DeleteAsync();
        }
    }

    [Fact]
    public async Task A_key_in_an_address_stays_out_of_the_log()
    {
        await server.Api.UploadAsync("quiet", Networks.Figure1());
        await server.Api.GetAsync("api/datasets?code=secret-key");

        // The log is in order, so a later message shows that the request's have all arrived.
        var id = await server.Api.StartAsync(new { dataset = "quiet", deltaNorms = Study.ColourBlindOnly });
        await Wait.UntilAsync(() => server.Data.Count($"Sweep {id} ended") > 0);

        Assert.DoesNotContain("secret-key", server.Data.Log);
    }

    internal static async Task<string> ProblemAsync(int status, Task<HttpResponseMessage> sending)
    {
        using var response = await sending;
        Assert.Equal(status, (int)response.StatusCode);
        Assert.Equal("application/problem+json", response.Content.Headers.ContentType?.MediaType);
        var problem = await response.Content.ReadFromJsonAsync<JsonElement>();
        Assert.Equal(status, problem.GetProperty("status").GetInt32());
        return problem.GetProperty("detail").GetString()!;
    }
}
