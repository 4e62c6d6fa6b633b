using DurableTask.Core.Exceptions;
using Grpc.Core;
using Microsoft.DurableTask;
using Microsoft.DurableTask.Client;
using Microsoft.Extensions.Logging;
using ModFairCE.Functions.Observability;
using ModFairCE.Functions.Storage;

namespace ModFairCE.Functions.Orchestrations;

/// <summary>Starts jobs and tells how they stand. The blobs are the record of a job; the task hub only drives it.</summary>
internal sealed class JobMonitor(ILogger<JobMonitor> log)
{
    /// <summary>Describes the job. One that is unfinished and unknown to the hub starts, for the first time or again.</summary>
    /// <exception cref="RefusalException">It is erased.</exception>
    public async Task<JobView> DescribeAsync<TSpec>(DurableTaskClient hub, JobStore<TSpec> store, JobRequest<TSpec> request)
        where TSpec : notnull
    {
        var (view, folder) = (JobView.Pending(request), store[request.Id]);
        var instance = await hub.GetInstanceAsync(request.Id, getInputsAndOutputs: true);
        if (instance is { IsCompleted: false })
        {
            return instance.ReadCustomStatusAs<JobProgress>() is { } progress
                ? view.Running(progress, await TallyAsync(hub, progress), await ShownAsync(folder, progress), DateTime.UtcNow)
                : view;
        }

        if (await folder.FindOutcomeAsync() is { } outcome)
        {
            return view.Ended(outcome);
        }

        if (await store.Tombstones.IsErasedAsync(request.Id))
        {
            throw store.NoSuch(request.Id);
        }

        if (instance is not null)
        {
            return view.Ended(JobOutcome.Broken(request.Id, instance.LastUpdatedAt));
        }

        await StartAsync(hub, folder);
        return view;
    }

    private static async Task<Tally> TallyAsync(DurableTaskClient hub, JobProgress progress)
    {
        var parts = await progress.RunningParts.MapAsync(
            part => hub.GetInstanceAsync(progress.Job.PartInstance(part), getInputsAndOutputs: true));
        return parts.Aggregate(progress.Finished, (sum, part) => sum + (part?.ReadCustomStatusAs<Tally?>() ?? default));
    }

    private static async Task<int> ShownAsync(JobFolder folder, JobProgress progress) =>
        progress is { Stage: Stage.Solving, Schedule.Batches: < FanOut.Breadth }
            ? await folder.CountShownSolvesAsync(progress.Job.Run)
            : 0;

    private async Task StartAsync(DurableTaskClient hub, JobFolder job)
    {
        try
        {
            var options = new StartOrchestrationOptions(job.Id).WithDedupeStatuses(
                OrchestrationRuntimeStatus.Pending, OrchestrationRuntimeStatus.Running, OrchestrationRuntimeStatus.Completed);
            await hub.ScheduleNewOrchestrationInstanceAsync($"Run{job.Kind}", options);
            log.Started(job.Kind, job.Id);
        }
        catch (Exception refusal) when (
            refusal is OrchestrationAlreadyExistsException or RpcException { StatusCode: StatusCode.AlreadyExists })
        {
            // Another request started it just now.
        }
    }
}
