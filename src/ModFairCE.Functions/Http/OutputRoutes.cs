using System.IO.Compression;
using Microsoft.AspNetCore.Http;
using Microsoft.Azure.Functions.Worker;
using ModFairCE.Functions.Activities;
using ModFairCE.Functions.Storage;

namespace ModFairCE.Functions.Http;

internal sealed class OutputRoutes(SweepStore sweeps, InstanceStore store)
{
    [Function(nameof(GetOutput))]
    public async Task<IResult> GetOutput(
        [HttpTrigger(AuthorizationLevel.Function, "get", Route = "api/sweeps/{id}/{output}")] HttpRequest request,
        string id,
        string output)
    {
        var folder = sweeps[(await SweepRoutes.RequireAsync(sweeps, id)).Id];
        var outcome = await folder.FindOutcomeAsync() ?? throw new RefusalException(
            StatusCodes.Status409Conflict, $"Sweep {id} has not ended. Wait, or cancel it to get what is finished.");
        if (!outcome.Outputs.Contains(output))
        {
            var rest = outcome.Outputs.Count > 0 ? $"It has {Wording.List(outcome.Outputs)}." : outcome.Error;
            throw new RefusalException(StatusCodes.Status404NotFound, $"Sweep {id} has no '{Wording.Clip(output)}'. {rest}");
        }

        var response = request.HttpContext.Response;
        if (output == ReportActivity.Samples)
        {
            // A zip is partly written with blocking calls, which the pipe takes and the response's own stream does not.
            var instances = (await folder.ReadGraphsAsync()).SelectMany(graph => graph.Instances);
            return Results.Stream(_ => WriteSamplesAsync(instances, response.BodyWriter.AsStream(true)), MediaTypes.Of(output));
        }

        // A report must work from a disk too, so it carries its own policy, by the hashes of its script and style.
        response.Headers.ContentSecurityPolicy = "frame-ancestors 'none'";
        var blob = (await folder.Output(output).DownloadStreamingAsync()).Value;
        response.ContentLength = blob.Details.ContentLength;
        return Results.Stream(blob.Content, MediaTypes.Of(output));
    }

    private async Task WriteSamplesAsync(IEnumerable<InstanceEntry> instances, Stream body)
    {
        await using var zip = await ZipArchive.CreateAsync(body, ZipArchiveMode.Create, leaveOpen: true, entryNameEncoding: null);
        foreach (var instance in instances)
        {
            var (name, content) = SampleFiles.Write(instance, await store.ReadAsync(instance.Hash, instance.Pack));
            await using var entry = await zip.CreateEntry(name).OpenAsync();
            await entry.WriteAsync(content);
        }
    }
}
