using System.Text;
using ModFairCE.Studies;

namespace ModFairCE.Cli;

/// <summary>The server's jobs from the client's side: listing them, and a sweep's start, wait and download.</summary>
internal sealed class JobClient(ServerConnection server)
{
    private static readonly TimeSpan QuickestPoll = TimeSpan.FromSeconds(0.25);
    private static readonly TimeSpan SlowestPoll = TimeSpan.FromSeconds(2);

    public Task<JobState> StartAsync(SweepSpec spec, CancellationToken cancellation) => server.AskAsync<JobState>(
        HttpMethod.Post, "api/sweeps", () => new StringContent(spec.ToJson(), Encoding.UTF8, "application/json"), cancellation);

    /// <summary>The newest sweeps and assessments.</summary>
    public async Task<List<(string Kind, JobState State)>> ListAsync(CancellationToken cancellation)
    {
        var jobs = new List<(string, JobState)>();
        foreach (var kind in new[] { "sweep", "assessment" })
        {
            var list = await server.AskAsync<JobList>(HttpMethod.Get, $"api/{kind}s", null, cancellation);
            jobs.AddRange((list.Sweeps ?? list.Assessments ?? []).Select(job => (kind, job)));
        }

        return jobs;
    }

    /// <summary>Asks often at first and when the end is near, and otherwise leaves the cores to the solves.</summary>
    public async Task<JobState> WaitAsync(JobState sweep, Action<JobState> report, CancellationToken cancellation)
    {
        for (var pause = QuickestPoll; !sweep.HasEnded; pause = pause < SlowestPoll ? 1.05 * pause : pause)
        {
            report(sweep);
            await Task.Delay(sweep is { Stage: "reporting" } or { SecondsLeft: <= 2 } ? QuickestPoll : pause, cancellation);
            sweep = await server.AskAsync<JobState>(HttpMethod.Get, $"api/sweeps/{sweep.Id}", null, cancellation);
        }

        return sweep;
    }

    /// <summary>Saves an output in the folder, whatever path the server's name for it may hold, and returns the file.</summary>
    public async Task<string> DownloadAsync(string id, string output, string folder, CancellationToken cancellation)
    {
        using var response = await server.SendAsync(HttpMethod.Get, $"api/sweeps/{id}/{output}", null, cancellation);
        await using var content = await response.Content.ReadAsStreamAsync(cancellation);
        var path = Path.Join(folder, Path.GetFileName(output));
        AtomicFile.Write(path, content.CopyTo);
        return path;
    }

    private sealed record JobList(IReadOnlyList<JobState>? Sweeps, IReadOnlyList<JobState>? Assessments);
}
