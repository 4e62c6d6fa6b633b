using Microsoft.Azure.Functions.Worker;
using Microsoft.Extensions.Logging;
using ModFairCE.Functions.Observability;
using ModFairCE.Functions.Orchestrations;
using ModFairCE.Functions.Storage;

namespace ModFairCE.Functions.Activities;

/// <summary>Packs a sweep's instances into batches that are worth an activity, and the batches into parts.</summary>
internal sealed class PlanActivity(SweepStore sweeps, CrashGuards guards, AppSettings settings, ILogger<PlanActivity> log)
{
    // A solve's work is guessed as the square of its vertices. Below the least, storing its result is most of the work;
    // above the most, its time limit is.
    private const int LeastVertices = 40;
    private const int MostVertices = 500;

    // An activity costs as much as a few of the smallest solves, so a batch is worth a hundred or two of them.
    private const double LeastBatchWork = 112 * LeastVertices * LeastVertices;
    private const double MostBatchWork = 2 * LeastBatchWork;

    // Even a small sweep should have a batch for each of a few cores.
    private const int FewestBatches = 8;

    [Function(nameof(Plan))]
    public async Task<Schedule> Plan([ActivityTrigger] JobRun sweep)
    {
        using var trace = Telemetry.Trace("plan", sweep.Id);
        var folder = sweeps[sweep.Id];
        using var guard = await guards.OpenAsync(folder, sweep.Run, "planning");
        if (!await guard.MayTryAsync("plan"))
        {
            throw new InvalidOperationException($"Planning sweep {sweep.Id} crashed again and again.");
        }

        var spec = (await sweeps.ReadAsync(sweep.Id)).Spec;
        var (barren, instances) = (new List<GraphEntry>(), new List<Sized>());
        await foreach (var graph in folder.GraphsAsync())
        {
            barren.AddRange(graph.Instances.Count == 0 ? [graph] : []);
            instances.AddRange(graph.Instances.Select(entry => new Sized(entry.Hash, entry.Pack, entry.Vertices, entry.Edges)));
        }

        if (instances.Count == 0)
        {
            return new(0, 0, 0, await folder.IsCancelledAsync() ? null : GraphEntry.WhyNoInstances(barren));
        }

        try
        {
            var solves = SweepPlan.CountSolves(spec, instances.Count);
            var solvesEach = solves / instances.Count;
            var batches = Pack(instances, solvesEach);
            await batches.Chunk(FanOut.Breadth).Index().ToList()
                .MapAsync(part => folder.AddAsync(sweep.Run, part.Index, new SweepPart(spec, part.Item)));
            log.Planned(sweep.Id, solves, batches.Count);
            return new(batches.Count, solves, solvesEach * instances.Sum(Work));
        }
        catch (BadInputException refusal)
        {
            return new(0, 0, 0, refusal.Message);
        }
    }

    /// <summary>The vertices that its work was guessed from.</summary>
    public static int VerticesOf(PlannedInstance instance) => (int)Math.Round(Math.Sqrt(instance.Work));

    private static double Work(Sized instance) => Math.Pow(Math.Clamp(instance.Vertices, LeastVertices, MostVertices), 2);

    /// <summary>The largest instances and batches come first, so that the sweep does not end with one core at work.</summary>
    private List<List<PlannedInstance>> Pack(List<Sized> instances, int solvesEach)
    {
        var left = instances.Sum(Work);
        var least = Math.Min(LeastBatchWork / solvesEach, left / FewestBatches);
        var batches = new List<List<PlannedInstance>>();
        var room = 0.0;
        foreach (var instance in instances.OrderByDescending(instance => (instance.Vertices, instance.Edges)))
        {
            if (Work(instance) > room)
            {
                batches.Add([]);
                room = Math.Clamp(left / settings.BatchesInFlight, least, MostBatchWork / solvesEach);
            }

            batches[^1].Add(new PlannedInstance(instance.Hash, Work(instance), instance.Pack));
            room -= Work(instance);
            left -= Work(instance);
        }

        return batches;
    }

    /// <summary>As little of an instance as planning needs, since all are in memory at once.</summary>
    private sealed record Sized(string Hash, string? Pack, int Vertices, int Edges);
}
