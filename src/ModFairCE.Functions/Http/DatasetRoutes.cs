using System.Globalization;
using Microsoft.AspNetCore.Http;
using Microsoft.Azure.Functions.Worker;
using Microsoft.DurableTask.Client;
using ModFairCE.Formats;
using ModFairCE.Functions.Activities;
using ModFairCE.Functions.Erasure;
using ModFairCE.Functions.Storage;

namespace ModFairCE.Functions.Http;

internal sealed class DatasetRoutes(DatasetStore datasets, Uploads uploads, Eraser eraser, ErasureReplies erasures)
{
    // A reply is due within 230 s on Azure, and nobody reads more than this.
    private const int MaxDescribed = 100;

    [Function(nameof(UploadFile))]
    public async Task<IResult> UploadFile(
        [HttpTrigger(AuthorizationLevel.Function, "put", Route = "api/datasets/{name}/{*file}")] HttpRequest request,
        string name,
        string? file)
    {
        if (request.ContentLength > Uploads.MaxFileBytes)
        {
            throw Uploads.TooLarge();
        }

        var (piece, aborted) = (ReadPiece(request.Query), request.HttpContext.RequestAborted);
        request.EnableBuffering(bufferThreshold: 1 << 20);
        var stored = piece is null
            ? await uploads.PutAsync(name, file ?? "", request.Body, aborted)
            : await uploads.PutAsync(name, file ?? "", piece, request.Body, aborted);
        return stored is null ? Results.NoContent() : Replies.Json(Describe(stored), StatusCodes.Status201Created);
    }

    [Function(nameof(ListDatasets))]
    public async Task<IResult> ListDatasets(
        [HttpTrigger(AuthorizationLevel.Function, "get", Route = "api/datasets")] HttpRequest request)
    {
        var all = await datasets.ListAsync();
        var hashed = request.Query["hash"].ToString();
        var ofHashed = await all[hashed].ToList().MapAsync(async file => file with
        {
            Sha256 = file.Sha256
                ?? await DatasetStore.HashAsync(datasets.Blob(hashed, file.Name), request.HttpContext.RequestAborted),
        });
        return Replies.Json(new
        {
            datasets = all.Select(files => new
            {
                name = files.Key,
                files = (files.Key == hashed ? ofHashed : files.AsEnumerable()).Select(Describe),
            }),
        });
    }

    [Function(nameof(DescribeDataset))]
    public async Task<IResult> DescribeDataset(
        [HttpTrigger(AuthorizationLevel.Function, "get", Route = "api/datasets/{name}")] HttpRequest request, string name)
    {
        var options = ReadingFields.Read(request.Query) with
        {
            MissingIsUngrouped = IsSet(request.Query, "missing", no: "group", yes: "ungrouped"),
        };
        var files = datasets.Open(name, await datasets.RequireAsync(name)).Where(file => file.Name != request.Query["clusters"]);
        var aborted = request.HttpContext.RequestAborted;
        return await Cores.OffThePoolAsync(() =>
        {
            var dataset = Dataset.Open(files, cancellationToken: aborted);
            var graphs = dataset.Graphs.Take(MaxDescribed).Select(graph => GraphView.Read(graph, options, aborted)).ToList();
            var notes = graphs.Count < dataset.Graphs.Count
                ? dataset.Notes.Append($"These are the first {graphs.Count} of {dataset.Graphs.Count:N0} graphs.")
                : dataset.Notes;
            return Replies.Json(new { name, notes, graphs });
        });
    }

    [Function(nameof(DeleteDataset))]
    public async Task<IResult> DeleteDataset(
        [HttpTrigger(AuthorizationLevel.Function, "delete", Route = "api/datasets/{name}")] HttpRequest request,
        [DurableClient] DurableTaskClient hub,
        string name)
    {
        if (IsSet(request.Query, "derived", no: "false", yes: "true"))
        {
            await eraser.CondemnDatasetAsync(name);
            return await erasures.FinishAsync(hub);
        }

        await datasets.DeleteAsync(await datasets.BlobsAsync(name));
        return Results.NoContent();
    }

    private static object Describe(DatasetFile file) => new { file.Name, file.Size, file.Sha256 };

    private static bool IsSet(IQueryCollection query, string name, string no, string yes) =>
        query.ContainsKey(name) && query[name].ToString().ToLowerInvariant() is var word && word != no
        && (word == yes ? true : throw new BadInputException($"'{name}' must be {yes} or {no}."));

    private static Piece? ReadPiece(IQueryCollection query) =>
        !query.ContainsKey("upload") && !query.ContainsKey("piece") && !query.ContainsKey("pieces") ? null
        : query["upload"].ToString() is { Length: > 0 } upload
        && int.TryParse(query["piece"], CultureInfo.InvariantCulture, out var number)
        && int.TryParse(query["pieces"], CultureInfo.InvariantCulture, out var count)
        && number >= 1 && number <= count && count <= Piece.MaxCount
            ? new Piece(upload, number, count)
            : throw new BadInputException(
                $"A piece of a file needs 'upload', a word that all its pieces share, 'pieces', from 1 to {Piece.MaxCount:N0}, "
                + "and 'piece', from 1 to that.");
}
