using Microsoft.Azure.Functions.Worker;
using ModFairCE.Functions.Orchestrations;
using ModFairCE.Functions.Storage;

namespace ModFairCE.Functions.Activities;

/// <summary>Makes the outputs from whatever was finished, and records how the sweep ended.</summary>
internal sealed class ReportActivity(SweepStore sweeps, Endings endings)
{
    /// <summary>Like the clusterings, this output is not stored: it is made from the instances when it is asked for.</summary>
    public const string Samples = "samples.zip";

    private const int MaxNotes = 20;

    [Function(nameof(Report))]
    public Task Report([ActivityTrigger] JobProgress progress) =>
        endings.EndAsync(sweeps[progress.Job.Id], progress, () => WriteOutputsAsync(progress));

    /// <summary>What a user should hear without opening the report, which has it all.</summary>
    private static List<string> Notes(SweepResults results)
    {
        var skipped = results.Graphs.Sum(graph => graph.Skipped.Count);
        List<string> notes =
        [
            .. from graph in results.Graphs where graph.Error is not null select $"{graph.Name} was left out. {graph.Error}",
            .. results.Errors.Select(error => $"A solve failed. {error}"),
            .. skipped == 0 ? [] : (string[])[$"The graphs cannot supply {skipped:N0} of the sizes and shares; see the report."],
            .. results.Notes,
        ];
        return notes.Count <= MaxNotes ? notes : [.. notes[..MaxNotes], $"The report has {notes.Count - MaxNotes:N0} more."];
    }

    private async Task<JobOutcome> WriteOutputsAsync(JobProgress progress)
    {
        var request = await sweeps.ReadAsync(progress.Job.Id);
        var folder = sweeps[request.Id];
        var listing = await folder.FindListingAsync();
        var now = DateTimeOffset.UtcNow;
        var (graphs, rows) = (folder.GraphsAsync().ToBlockingEnumerable(), folder.RowsAsync().ToBlockingEnumerable());
        var results = await Cores.OffThePoolAsync(() => new SweepResults(request.Spec, graphs, rows)
        {
            Id = request.Id,
            StartedAt = request.CreatedAt,
            FinishedAt = now,
            Notes = listing?.Notes ?? [],
        });
        var outputs = await Cores.OffThePoolAsync(() => new SweepOutputs(results));
        await folder.AddOutputsAsync(outputs.Files);
        var whole = results.Graphs.Count == listing?.Shares.Sum(share => share.Count)
            && results.Rows.Count == progress.Schedule.Solves;
        return Endings.Of(progress, whole, now) with
        {
            SolvesDone = results.Rows.Count,
            SolvesTotal = progress.Schedule.Solves,
            SolvesReused = progress.Finished.Reused,
            SolvesFailed = outputs.Summary.Solves.Failed,
            Notes = Notes(results),
            Outputs = [.. outputs.Files.Keys, Samples, ClustersCsv.FileName],
        };
    }
}
