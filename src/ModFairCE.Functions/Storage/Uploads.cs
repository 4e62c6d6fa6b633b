using System.Security.Cryptography;
using System.Text;
using Azure.Storage.Blobs;
using Azure.Storage.Blobs.Models;
using Azure.Storage.Blobs.Specialized;
using Microsoft.AspNetCore.Http;

namespace ModFairCE.Functions.Storage;

/// <summary>One request's share of a file that is too large for one.</summary>
/// <param name="Upload">A word of the client's choice, which tells this upload from others of the same file.</param>
/// <param name="Number">Which piece it is, from 1.</param>
/// <param name="Count">How many there are.</param>
internal sealed record Piece(string Upload, int Number, int Count)
{
    public const int MaxCount = 1000;

    /// <summary>All blocks of a blob need ids of one length, and the storage library's own have 48 bytes.</summary>
    public string Block => Convert.ToBase64String(SHA384.HashData(Encoding.UTF8.GetBytes($"{Upload}\n{Number}")));
}

/// <summary>Puts files into datasets. Each replaces its namesake at one stroke. The content must be seekable.</summary>
internal sealed class Uploads(DatasetStore datasets, InputStore inputs, BlobCache cache)
{
    public const long MaxFileBytes = 2L << 30;

    public static RefusalException TooLarge() => new(
        StatusCodes.Status413PayloadTooLarge,
        $"A file may have {MaxFileBytes >> 30} GiB at most. Compress it, or copy it to storage directly.");

    public async Task<DatasetFile> PutAsync(string dataset, string name, Stream content, CancellationToken cancellation)
    {
        var blob = Blob(dataset, name);
        var hash = await DatasetStore.HashAsync(content, cancellation);
        content.Position = 0;
        var options = new BlobUploadOptions
        {
            Metadata = Metadata(hash),
            TransferOptions = new() { InitialTransferSize = 32 << 20, MaximumTransferSize = 16 << 20, MaximumConcurrency = 2 },
        };
        var stored = await blob.UploadAsync(content, options, cancellation);
        var file = new DatasetFile(name, content.Length, hash, stored.Value.ETag.ToString("H"));

        // A job tends to follow, and its copy of this version will hold just these bytes.
        if (file.Size <= BlobCache.MaxBlobBytes)
        {
            content.Position = 0;
            cache.Keep(file, inputs.Blob(dataset, file), await BinaryData.FromStreamAsync(content, cancellation));
        }

        return file;
    }

    /// <summary>Stores a piece out of sight. The last one joins them all, and only then is there a file to return.</summary>
    public async Task<DatasetFile?> PutAsync(
        string dataset, string name, Piece piece, Stream content, CancellationToken cancellation)
    {
        var blob = Blob(dataset, name);
        var blocks = blob.GetParentBlobContainerClient().GetBlockBlobClient(blob.Name);

        // A request's body knows its length only once it has been read.
        await content.CopyToAsync(Stream.Null, cancellation);
        content.Position = content.Length > 0 ? 0 : throw new BadInputException("A piece of a file cannot be empty.");
        await blocks.StageBlockAsync(piece.Block, content, cancellationToken: cancellation);
        if (piece.Number < piece.Count)
        {
            return null;
        }

        // The blocks are committed already if the last piece is sent again, because its answer was lost.
        var stored = (await blocks.GetBlockListAsync(cancellationToken: cancellation)).Value;
        var sizes = stored.UncommittedBlocks.UnionBy(stored.CommittedBlocks, block => block.Name)
            .ToDictionary(block => block.Name, block => block.SizeLong);
        var pieces = Enumerable.Range(1, piece.Count).Select(number => piece with { Number = number }).ToList();
        if (pieces.Find(one => !sizes.ContainsKey(one.Block)) is { } missing)
        {
            throw new BadInputException($"Piece {missing.Number} of this upload is missing. Send it, and then the last again.");
        }

        var size = pieces.Sum(one => sizes[one.Block]);
        var joined = size <= MaxFileBytes
            ? await blocks.CommitBlockListAsync(pieces.Select(one => one.Block), cancellationToken: cancellation)
            : throw TooLarge();
        var hash = await DatasetStore.HashAsync(blob, cancellation);
        var hashed = await blob.SetMetadataAsync(Metadata(hash), new() { IfMatch = joined.Value.ETag }, cancellation);
        return new DatasetFile(name, size, hash, hashed.Value.ETag.ToString("H"));
    }

    private static Dictionary<string, string> Metadata(string hash) => new() { [DatasetStore.HashField] = hash };

    private BlobClient Blob(string dataset, string name) => datasets.Blob(Names.CheckNewDataset(dataset), Names.CheckFile(name));
}
