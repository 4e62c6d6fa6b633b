using System.Diagnostics;
using Microsoft.Azure.Functions.Worker;
using Microsoft.Extensions.Logging;
using ModFairCE.Functions.Observability;
using ModFairCE.Functions.Orchestrations;
using ModFairCE.Functions.Storage;

namespace ModFairCE.Functions.Activities;

/// <summary>Makes the solves of a batch, from a given one on, for a slice of time. What is stored already is reused.</summary>
internal sealed class SolveActivity(
    SweepStore sweeps, InstanceStore instances, ResultStore results, CrashGuards guards, ILogger<SolveActivity> log)
{
    // No stretch of solves begins after this, so an activity outlasts one time limit by little, and reports often.
    private static readonly TimeSpan SliceTime = TimeSpan.FromSeconds(15);

    [Function(nameof(Solve))]
    public async Task<SliceResult> Solve([ActivityTrigger] Slice slice)
    {
        var clock = Stopwatch.StartNew();
        var (sweep, part, batch, from) = slice;
        var name = $"{part}-{batch}-{from}";
        using var trace = Telemetry.Trace("solve", sweep.Id)?.SetTag("modfair.slice", name);
        var folder = sweeps[sweep.Id];
        await using var watch = await CancelWatch.StartAsync(folder);
        var (spec, batches) = await folder.ReadPartAsync(sweep.Run, part);
        var plan = SweepPlan.Solves(spec);
        using var guard = await guards.OpenAsync(folder, sweep.Run, name, plan.Max(solve => solve.MaxTime));
        log.Solving(sweep.Id, part, batch, from);

        var runs = batches[batch].Select(instance => new InstanceRun(instance, spec, plan, instances, results));
        var run = new BatchRun([.. runs], plan.Count, guard);
        var isSmall = part == 0 && batches.Count < FanOut.Breadth;
        await using var notes = isSmall ? new ProgressNotes(folder, sweep.Run, batch, () => run.Reached).Start() : null;
        var next = from;
        try
        {
            // A solve that was given up has used this call's retries, if its orchestration is of version 1.
            while (next < run.Count && !guard.GaveUp && (next == from || clock.Elapsed < SliceTime))
            {
                watch.Token.ThrowIfCancellationRequested();
                next += await run.AdvanceAsync(next, watch.Token);
            }
        }
        catch (Exception stop) when (
            stop is OutOfTimeException || (stop is OperationCanceledException && watch.Token.IsCancellationRequested))
        {
            // What is finished is reported.
        }

        var rows = new Dictionary<string, SolveRecord>();
        var tally = default(Tally) with { Cancelled = watch.Token.IsCancellationRequested };
        foreach (var (key, record, reused, work) in await run.FinishAsync())
        {
            Telemetry.Count(record, reused);
            rows[key] = record with { Labels = null };
            tally += new Tally(1, reused ? 1 : 0, record.Status == RecordStatus.Failed ? 1 : 0, work, reused ? work : 0, false);
        }

        await folder.AddAsync($"{sweep.Run}-{name}-{next}", new SliceRows(rows));
        return new SliceResult(tally, next < run.Count ? next : null);
    }
}
