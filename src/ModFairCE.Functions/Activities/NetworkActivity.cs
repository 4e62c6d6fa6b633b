using Microsoft.Azure.Functions.Worker;
using ModFairCE.Functions.Observability;
using ModFairCE.Functions.Orchestrations;
using ModFairCE.Functions.Storage;

namespace ModFairCE.Functions.Activities;

/// <summary>Reads the network of an assessment.</summary>
internal sealed class NetworkActivity(AssessmentStore assessments, InputStore inputs, CrashGuards guards, AppSettings settings)
{
    /// <summary>Makes sure that there is something to assess, before any step relies on it.</summary>
    [Function(nameof(CheckNetwork))]
    public async Task<Ingestion> CheckNetwork([ActivityTrigger] JobRun job)
    {
        using var trace = Telemetry.Trace("ingest", job.Id);
        using var guard = await guards.OpenAsync(assessments[job.Id], job.Run, "checking");
        try
        {
            _ = await guard.MayTryAsync("check")
                ? await ReadAsync(job.Id, CancellationToken.None)
                : throw new BadInputException("Reading the network crashed the worker again and again. It may need more memory.");
            return new(0, settings.BatchesInFlight);
        }
        catch (BadInputException refusal)
        {
            return new(0, settings.BatchesInFlight, new(0, 0, 0, refusal.Message));
        }
    }

    public async Task<AssessedNetwork> ReadAsync(string id, CancellationToken cancellation)
    {
        var request = await assessments.ReadAsync(id);
        var files = inputs.Open(request.Dataset, (await assessments[id].ReadFilesAsync()).Files).ToList();
        return await Cores.OffThePoolAsync(() => AssessedNetwork.Read(request.Spec, files, cancellation));
    }
}
