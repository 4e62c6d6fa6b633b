using Microsoft.Azure.Functions.Worker;
using ModFairCE.Assessments;
using ModFairCE.Functions.Observability;
using ModFairCE.Functions.Orchestrations;
using ModFairCE.Functions.Storage;

namespace ModFairCE.Functions.Activities;

/// <summary>The solves of an assessment. What is stored already is not sought again.</summary>
internal sealed class AssessActivity(AssessmentStore assessments, NetworkActivity networks, CrashGuards guards)
{
    /// <summary>Finds the clustering to assess, and plans the other steps.</summary>
    [Function(nameof(BeginAssessment))]
    public async Task<Beginning> BeginAssessment([ActivityTrigger] JobRun job)
    {
        var folder = assessments[job.Id];
        var first = await folder.FindPlanAsync() is not null
            ? Done(reused: true)
            : await SolveAsync(job, "first", Begin, folder.AddAsync);
        var steps = (await folder.FindPlanAsync())?.Steps;
        return new(first, steps is null ? new(0, 1, 1) : new(steps.Count, steps.Count + 1, steps.Count + 1));

        static AssessmentPlan Begin(AssessedNetwork network, CancellationToken cancellation)
        {
            // Other workers may help, but only this one's cores are certain.
            var first = AssessmentSteps.Begin(network.Graph, network.Options, cancellation);
            return new(first, AssessmentSteps.Plan(network.Graph, first, network.Options with { Threads = Cores.Count }));
        }
    }

    /// <summary>Runs the step that has the slice's batch for its number.</summary>
    [Function(nameof(SeekOption))]
    public async Task<SliceResult> SeekOption([ActivityTrigger] Slice slice)
    {
        var folder = assessments[slice.Job.Id];
        var (first, steps) = await folder.FindPlanAsync() ?? throw new InvalidDataException("The assessment has lost its plan.");
        var step = steps[slice.Batch];
        return await folder.HasAsync(step) ? Done(reused: true) : await SolveAsync(slice.Job, step.Name, Seek, folder.AddAsync);

        AssessmentFind Seek(AssessedNetwork network, CancellationToken cancellation) =>
            new(AssessmentSteps.Run(network.Graph, first, step, network.Options, cancellation));
    }

    private static SliceResult Done(bool reused = false, bool failed = false) =>
        new(new Tally(1, reused ? 1 : 0, failed ? 1 : 0, 1, reused ? 1 : 0, Cancelled: false), Next: null);

    /// <summary>A solve that is cancelled returns what it has, and that is kept for the outputs.</summary>
    private async Task<SliceResult> SolveAsync<T>(
        JobRun job, string name, Func<AssessedNetwork, CancellationToken, T> solve, Func<T, Task<T>> keep)
        where T : class
    {
        using var trace = Telemetry.Trace("solve", job.Id)?.SetTag("modfair.slice", name);
        var folder = assessments[job.Id];
        await using var watch = await CancelWatch.StartAsync(folder);
        var limit = TimeSpan.FromSeconds((await assessments.ReadAsync(job.Id)).Spec.TimeLimitSeconds ?? 0);
        using var guard = await guards.OpenAsync(folder, job.Run, $"{name}.begun", limit);
        try
        {
            var found = await guard.SolveAsync(name, share: 1, async _ =>
            {
                var network = await networks.ReadAsync(job.Id, watch.Token);
                return await Cores.OffThePoolAsync(() => solve(network, watch.Token));
            }, watch.Token);
            guard.Release();
            await (found is null ? Task.CompletedTask : keep(found));
            var done = Done(failed: found is null);
            return done with { Tally = done.Tally with { Cancelled = watch.Token.IsCancellationRequested } };
        }
        catch (OperationCanceledException) when (watch.Token.IsCancellationRequested)
        {
            return new(default(Tally) with { Cancelled = true }, Next: null);
        }
        catch (OutOfTimeException)
        {
            return new(default, Next: 0);
        }
    }
}
