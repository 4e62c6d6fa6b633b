using System.IO.Compression;
using Microsoft.AspNetCore.Http;
using Microsoft.Azure.Functions.Worker;
using ModFairCE.Functions.Activities;
using ModFairCE.Functions.Storage;

namespace ModFairCE.Functions.Http;

internal sealed class OutputRoutes(JobRoutes<SweepSpec> jobs, SweepStore sweeps, InstanceStore store, ResultStore results)
{
    [Function(nameof(GetOutput))]
    public async Task<IResult> GetOutput(
        [HttpTrigger(AuthorizationLevel.Function, "get", Route = "api/sweeps/{id}/{output}")] HttpRequest request,
        string id,
        string output)
    {
        var spec = (await jobs.RequireOutputAsync(id, output)).Spec;

        // A zip is partly written with blocking calls, which the pipe takes and the response's own stream does not.
        var body = request.HttpContext.Response.BodyWriter;
        var instances = sweeps[id].GraphsAsync().SelectMany(graph => graph.Instances);
        var type = MediaTypes.Of(output);
        return output switch
        {
            ReportActivity.Samples => Results.Stream(_ => WriteSamplesAsync(instances, body.AsStream(true)), type),
            ClustersCsv.FileName => Results.Stream(stream => WriteClustersAsync(spec, instances, stream), type),
            _ => await jobs.StoredOutputAsync(request, id, output),
        };
    }

    private async Task WriteClustersAsync(SweepSpec spec, IAsyncEnumerable<InstanceEntry> instances, Stream body)
    {
        var table = new ClustersCsv(spec);
        await body.WriteAsync(table.Header());
        await foreach (var instance in instances)
        {
            var graph = await store.ReadAsync(instance.Hash, instance.Pack);
            await body.WriteAsync(table.Rows(instance, graph, await results.FindAsync(instance.Hash, hold: false)));
        }
    }

    private async Task WriteSamplesAsync(IAsyncEnumerable<InstanceEntry> instances, Stream body)
    {
        await using var zip = await ZipArchive.CreateAsync(body, ZipArchiveMode.Create, leaveOpen: true, entryNameEncoding: null);
        await foreach (var instance in instances)
        {
            var (name, content) = SampleFiles.Write(instance, await store.ReadAsync(instance.Hash, instance.Pack));
            await using var entry = await zip.CreateEntry(name).OpenAsync();
            await entry.WriteAsync(content);
        }
    }
}
