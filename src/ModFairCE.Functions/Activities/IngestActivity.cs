using Microsoft.Azure.Functions.Worker;
using ModFairCE.Formats;
using ModFairCE.Functions.Observability;
using ModFairCE.Functions.Orchestrations;
using ModFairCE.Functions.Storage;

namespace ModFairCE.Functions.Activities;

/// <summary>Finds the graphs among a sweep's pinned files. A small study is sampled and planned on the spot.</summary>
internal sealed class IngestActivity(
    SweepStore sweeps, InputStore inputs, CrashGuards guards, AppSettings settings,
    SampleActivity sampling, PlanActivity planning)
{
    // An activity costs as much as reading a few small graphs.
    private const int GraphsPerShare = 4;

    // Up to here, sampling takes about as long as the rounds through the task hub that would spread it.
    private const int FewShares = 4;
    private const int FewBytes = 8 << 20;
    private const int FewSamples = 1000;

    [Function(nameof(Ingest))]
    public async Task<Ingestion> Ingest([ActivityTrigger] JobRun sweep)
    {
        using var trace = Telemetry.Trace("ingest", sweep.Id);
        var folder = sweeps[sweep.Id];
        try
        {
            var listing = await folder.FindListingAsync() ?? await folder.AddAsync(await ListAsync(sweep));
            if (!await IsSmallAsync(sweep, listing))
            {
                return new(listing.Shares.Count, settings.BatchesInFlight);
            }

            await Task.WhenAll(listing.Shares.Select((_, share) => sampling.Sample(new(sweep, share))));
            return new(0, settings.BatchesInFlight, await planning.Plan(sweep));
        }
        catch (BadInputException refusal)
        {
            return new(0, settings.BatchesInFlight, new(0, 0, 0, refusal.Message));
        }
    }

    private async Task<bool> IsSmallAsync(JobRun sweep, GraphListing listing) =>
        listing.Shares.Count <= FewShares
        && (await sweeps[sweep.Id].ReadFilesAsync()).Files.Sum(file => file.Size) <= FewBytes
        && SweepPlan.SamplesAsked((await sweeps.ReadAsync(sweep.Id)).Spec) * listing.Shares.Sum(Enumerable.Count) <= FewSamples;

    private async Task<GraphListing> ListAsync(JobRun sweep)
    {
        using var guard = await guards.OpenAsync(sweeps[sweep.Id], sweep.Run, "ingesting");
        if (!await guard.MayTryAsync("ingest"))
        {
            throw new InvalidOperationException($"Listing the graphs of sweep {sweep.Id} crashed again and again.");
        }

        var request = await sweeps.ReadAsync(sweep.Id);
        var files = inputs.Open(request.Dataset, (await sweeps[sweep.Id].ReadFilesAsync()).Files);
        var dataset = await Cores.OffThePoolAsync(() => Dataset.Open(files));
        Refusals.RequireGraphs(request.Dataset, dataset);
        var size = Math.Max(GraphsPerShare, (dataset.Graphs.Count + FanOut.Breadth - 1) / FanOut.Breadth);
        return new([.. dataset.Graphs.Select(graph => new ListedGraph(graph.Name, graph.Files)).Chunk(size)], dataset.Notes);
    }
}
