using Microsoft.Azure.Functions.Worker;
using Microsoft.Extensions.Logging;
using ModFairCE.Formats;
using ModFairCE.Functions.Observability;
using ModFairCE.Functions.Orchestrations;
using ModFairCE.Functions.Storage;

namespace ModFairCE.Functions.Activities;

/// <summary>Reads one share of the graphs and stores their instances. A graph that cannot be used fails alone.</summary>
internal sealed class SampleActivity(
    SweepStore sweeps, InputStore inputs, InstanceStore instances, CrashGuards guards, ILogger<SampleActivity> log)
{
    [Function(nameof(Sample))]
    public async Task Sample([ActivityTrigger] SampleTask task)
    {
        var (sweep, share) = task;
        using var trace = Telemetry.Trace("sample", sweep.Id);
        var folder = sweeps[sweep.Id];
        await using var watch = await CancelWatch.StartAsync(folder);
        if (watch.Token.IsCancellationRequested || await folder.HasGraphsAsync(share))
        {
            return;
        }

        var request = await sweeps.ReadAsync(sweep.Id);
        var listed = (await folder.ReadListingAsync()).Shares[share];
        var needed = listed.SelectMany(graph => graph.Files).ToHashSet();
        var pinned = (await folder.ReadFilesAsync()).Files.Where(file => needed.Contains(file.Name));
        var dataset = await Cores.OffThePoolAsync(() => Dataset.Open(inputs.Open(request.Dataset, pinned)));
        var graphs = dataset.Graphs.ToDictionary(graph => graph.Name);

        // A second delivery may follow a crash, so it counts the attempts at each graph.
        using var guard = await guards.OpenAsync(folder, sweep.Run, $"share-{share}");
        var entries = new List<GraphEntry>();
        try
        {
            foreach (var name in listed.Select(graph => graph.Name))
            {
                var step = $"graph-{share}-{entries.Count}";
                entries.Add(!await guard.MayTryAsync(step, watch.Token)
                    ? GraphEntry.Failure(name, $"Reading {name} crashed the worker again and again. It may need more memory.")
                    : await SampleAsync(request, graphs[name], watch.Token));
                if (guard.Wary && entries[^1].Error is null)
                {
                    await folder.ForgetAttemptsAsync(sweep.Run, step);
                }
            }

            await folder.AddAsync(share, new SampledGraphs(entries));
        }
        catch (OperationCanceledException) when (watch.Token.IsCancellationRequested)
        {
            // The report is of the shares that were finished.
        }
    }

    private async Task<GraphEntry> SampleAsync(
        JobRequest<SweepSpec> request, DatasetGraph graph, CancellationToken cancellation)
    {
        try
        {
            var sampler = await Cores.OffThePoolAsync(() => GraphSampler.Open(graph, request.Spec, cancellation));
            return sampler.Describe(await instances.AddAsync(sweeps[request.Id], sampler.Draw(), cancellation));
        }
        catch (BadInputException refusal)
        {
            return GraphEntry.Failure(graph.Name, refusal.Message);
        }
        catch (Exception fault) when (fault is not OperationCanceledException && !fault.IsStorageFault())
        {
            log.Faulted(fault, JobKind.Sweep, request.Id, "sampling");
            return GraphEntry.Failure(graph.Name, $"Reading {graph.Name} ended in {fault.GetType().Name}; see the log.");
        }
    }
}
