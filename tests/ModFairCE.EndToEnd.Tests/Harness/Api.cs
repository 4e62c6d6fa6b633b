using System.Net;
using System.Net.Http.Json;
using System.Net.Sockets;
using System.Text.Json;

namespace ModFairCE.EndToEnd.Tests;

/// <summary>The HTTP routes, as a script would call them.</summary>
/// <param name="http">The client.</param>
/// <param name="jobs">The route of the jobs that it starts and follows.</param>
internal sealed class Api(HttpClient http, string jobs) : IDisposable
{
    public Api(Uri address)
        : this(new(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = address, Timeout = Wait.Patience }, "api/sweeps")
    {
    }

    public HttpClient Http => http;

    public Api Assessments => new(http, "api/assessments");

    public async Task<int> StatusAsync(string method, string path)
    {
        using var response = await Http.SendAsync(new(HttpMethod.Parse(method), path));
        return (int)response.StatusCode;
    }

    public async Task<SweepReply[]> ListAsync() =>
        (await Http.GetFromJsonAsync<Dictionary<string, SweepReply[]>>(jobs))!.Single().Value;

    public Task<JsonElement> GetAsync(string path) => Http.GetFromJsonAsync<JsonElement>(path);

    public async Task UploadAsync(string dataset, params IEnumerable<(string Name, string Text)> files)
    {
        foreach (var (name, text) in files)
        {
            var path = $"api/datasets/{dataset}/{Uri.EscapeDataString(name)}";
            using var response = await Http.PutAsync(path, new StringContent(text));
            Assert.Equal(HttpStatusCode.Created, response.StatusCode);
        }
    }

    public async Task<string> StartAsync(object spec)
    {
        using var response = await Http.PostAsJsonAsync(jobs, spec);
        var body = await response.Content.ReadFromJsonAsync<JsonElement>();
        Assert.True(response.StatusCode == HttpStatusCode.Accepted, body.ToString());
        var id = body.GetProperty("id").GetString()!;
        Assert.Equal($"/{jobs}/{id}", response.Headers.Location?.ToString());
        return id;
    }

    /// <summary>Asks until the sweep is as wanted or has ended, and bears with a server that is restarting.</summary>
    public async Task<SweepReply> WatchAsync(string id, Func<SweepReply, bool>? wanted = null)
    {
        SweepReply? sweep = null;
        await Wait.UntilAsync(AskAsync, TimeSpan.FromMilliseconds(200), $"sweep {id} is as wanted");
        return sweep!;

        async Task<bool> AskAsync()
        {
            try
            {
                sweep = (await Http.GetFromJsonAsync<SweepReply>($"{jobs}/{id}"))!;
                return sweep.FinishedAt is not null || wanted?.Invoke(sweep) == true;
            }
            catch (Exception away) when (away is SocketException or HttpRequestException
            {
                StatusCode: null or HttpStatusCode.BadGateway or HttpStatusCode.ServiceUnavailable,
            })
            {
                return false;
            }
        }
    }

    /// <summary>Waits for a sweep to end as expected, and returns it with its results.</summary>
    public async Task<(SweepReply Sweep, ResultTable Results)> FinishAsync(string id, string status = "completed")
    {
        var sweep = await WatchAsync(id);
        Assert.True(sweep.Status == status, $"The sweep is {sweep.Status}. {sweep.Error}");
        return (sweep, new ResultTable(await Http.GetStringAsync($"api/sweeps/{id}/results.csv")));
    }

    public async Task<(SweepReply Sweep, ResultTable Results)> RunAsync(object spec) => await FinishAsync(await StartAsync(spec));

    public void Dispose() => Http.Dispose();
}

internal sealed record SweepReply(
    string Id,
    string Status,
    string Dataset,
    string? Stage,
    DateTimeOffset? FinishedAt,
    int SolvesDone,
    int SolvesTotal,
    int SolvesReused,
    int SolvesFailed,
    double? SecondsLeft,
    string[] Notes,
    string[] Findings,
    string? Error,
    bool BadInput,
    string[] Outputs);
