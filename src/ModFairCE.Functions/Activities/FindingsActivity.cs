using System.Text;
using Microsoft.Azure.Functions.Worker;
using ModFairCE.Assessments;
using ModFairCE.Functions.Orchestrations;
using ModFairCE.Functions.Storage;

namespace ModFairCE.Functions.Activities;

/// <summary>Makes an assessment's outputs from whatever steps were finished, and records how it ended.</summary>
internal sealed class FindingsActivity(AssessmentStore assessments, NetworkActivity networks, Endings endings)
{
    [Function(nameof(ReportFindings))]
    public Task ReportFindings([ActivityTrigger] JobProgress progress) =>
        endings.EndAsync(assessments[progress.Job.Id], progress, () => WriteOutputsAsync(progress));

    private static Dictionary<string, Action<Stream>> Outputs(Assessment assessment, AssessmentSource source)
    {
        var outputs = new Dictionary<string, Action<Stream>>
        {
            ["report.html"] = stream => stream.Write(Encoding.UTF8.GetBytes(AssessmentPage.Render(assessment, source))),
            ["assessment.json"] = stream => AssessmentJson.Write(assessment, stream, source),
        };
        if (!source.WithoutIndividuals)
        {
            outputs["clusters.csv"] = stream => AssessmentTable.WriteCsv(assessment, stream);
        }

        return outputs;
    }

    private async Task<JobOutcome> WriteOutputsAsync(JobProgress progress)
    {
        var (folder, done) = (assessments[progress.Job.Id], progress.Finished);
        if (await folder.FindPlanAsync() is not { } plan)
        {
            return Endings.Of(progress with { Broken = !done.Cancelled }, whole: false, DateTimeOffset.UtcNow);
        }

        var (graph, options, source) = await networks.ReadAsync(folder.Id, CancellationToken.None);
        var finds = await folder.ReadFindsAsync();
        var assessment = await Cores.OffThePoolAsync(
            () => AssessmentSteps.Assemble(graph, plan.First, finds.Select(find => find.Result), options));
        var outputs = Outputs(assessment, source);
        await folder.AddOutputsAsync(outputs);
        string[] failures = done.Failed == 0 ? [] : [$"{done.Failed} of the searches crashed and found nothing; see the log."];
        return Endings.Of(progress, whole: !done.Cancelled, DateTimeOffset.UtcNow) with
        {
            SolvesDone = 1 + finds.Length + done.Failed,
            SolvesTotal = 1 + plan.Steps.Count,
            SolvesReused = done.Reused,
            SolvesFailed = done.Failed,
            Notes = [.. failures, .. source.Notes],
            Findings = assessment.Findings,
            Warnings = assessment.Warnings,
            Outputs = [.. outputs.Keys],
        };
    }
}
