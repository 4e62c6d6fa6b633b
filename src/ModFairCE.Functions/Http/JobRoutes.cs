using System.Text.Json;
using Grpc.Core;
using Microsoft.AspNetCore.Http;
using Microsoft.DurableTask.Client;
using Microsoft.Extensions.Logging;
using ModFairCE.Functions.Observability;
using ModFairCE.Functions.Orchestrations;
using ModFairCE.Functions.Storage;

namespace ModFairCE.Functions.Http;

/// <summary>What the routes of sweeps and of assessments do alike.</summary>
internal sealed class JobRoutes<TSpec>(
    JobStore<TSpec> store, JobMonitor monitor, ErasureReplies erasures, ILogger<JobRoutes<TSpec>> log)
    where TSpec : notnull, new()
{
    private const int MaxListed = 200;

    public IResult Accepted(HttpRequest request, JobView job)
    {
        request.HttpContext.Response.Headers.Location = $"{store.Route}/{job.Id}";
        return Replies.Json(job, StatusCodes.Status202Accepted);
    }

    /// <summary>The newest jobs, newest first.</summary>
    public async Task<IEnumerable<JsonElement>> ListAsync(DurableTaskClient hub)
    {
        var erased = await store.Tombstones.PendingAsync();
        var newest = (await store.IdsAsync()).Where(id => !erased.ContainsKey(id)).TakeLast(MaxListed).Reverse().ToList();
        return (await newest.MapAsync(id => EntryAsync(hub, id))).OfType<JsonElement>();
    }

    public async Task<IResult> GetAsync(DurableTaskClient hub, string id) =>
        Replies.Json(await monitor.DescribeAsync(hub, store, await store.RequireAsync(id)));

    public async Task<IResult> CancelAsync(HttpRequest request, DurableTaskClient hub, string id)
    {
        var asked = await store.RequireAsync(id);
        await store[id].CancelAsync();
        log.Cancelling(store.Kind, id);
        return Accepted(request, await monitor.DescribeAsync(hub, store, asked));
    }

    /// <summary>Reads none of the job's documents, so that a damaged one can be erased.</summary>
    public async Task<IResult> EraseAsync(DurableTaskClient hub, string id)
    {
        if (!await store.HasRequestAsync(id))
        {
            throw store.NoSuch(id);
        }

        await store.Tombstones.AddAsync(id);
        return await erasures.FinishAsync(hub);
    }

    /// <summary>The request of a job that has ended, and has this output.</summary>
    /// <exception cref="RefusalException">It has not.</exception>
    public async Task<JobRequest<TSpec>> RequireOutputAsync(string id, string output)
    {
        var request = await store.RequireAsync(id);
        var outcome = await store[id].FindOutcomeAsync() ?? throw new RefusalException(
            StatusCodes.Status409Conflict, $"{store.Kind} {id} has not ended. Wait, or cancel it to get what is finished.");
        var rest = outcome.Outputs.Count > 0 ? $"It has {Wording.List(outcome.Outputs)}." : outcome.Error;
        return outcome.Outputs.Contains(output)
            ? request
            : throw new RefusalException(
                StatusCodes.Status404NotFound, $"{store.Kind} {id} has no '{Wording.Clip(output)}'. {rest}".TrimEnd());
    }

    public async Task<IResult> StoredOutputAsync(HttpRequest request, string id, string output)
    {
        // A report must work from a disk too, so it carries its own policy, by the hashes of its script and style.
        var response = request.HttpContext.Response;
        response.Headers.ContentSecurityPolicy = "frame-ancestors 'none'";
        var blob = (await store[id].Output(output).DownloadStreamingAsync()).Value;
        response.ContentLength = blob.Details.ContentLength;
        return Results.Stream(blob.Content, MediaTypes.Of(output));
    }

    /// <summary>Each entry is read and written out alone, so that whatever is wrong with one hides no other.</summary>
    private async Task<JsonElement?> EntryAsync(DurableTaskClient hub, string id)
    {
        try
        {
            return Replies.Element(await monitor.DescribeAsync(hub, store, await store.RequireAsync(id)));
        }
        catch (RefusalException)
        {
            // It was erased just now.
            return null;
        }
        catch (Exception fault) when (!fault.IsStorageFault() && fault is not RpcException)
        {
            log.Faulted(fault, store.Kind, id, "being listed");
            return Replies.Element(JobView.Unreadable(id, await store.FindDatasetAsync(id) ?? "", new TSpec()));
        }
    }
}
