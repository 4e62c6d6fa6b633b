using System.IO.Compression;
using System.Net.Sockets;
using Spectre.Console;

namespace ModFairCE.Cli;

/// <summary>Fetches a gzip file with a progress bar. The file gets its name only once it is whole.</summary>
internal static class GzipDownload
{
    private const int BufferBytes = 1 << 16;
    private static readonly TimeSpan LongestSilence = TimeSpan.FromSeconds(60);

    /// <exception cref="IOException">The server did not give the file.</exception>
    public static async Task SaveAsync(Uri address, string path, CancellationToken cancellation)
    {
        AtomicFile.CheckWritable(path);
        var draft = $"{path}.{Path.GetRandomFileName()}.part";
        try
        {
            var console = AnsiConsole.Create(new AnsiConsoleSettings { Out = new AnsiConsoleOutput(Console.Error) });
            await console.Progress()
                .Columns(new TaskDescriptionColumn(), new ProgressBarColumn(), new DownloadedColumn(), new RemainingTimeColumn())
                .StartAsync(bars =>
                    FetchAsync(address, draft, bars.AddTask(Path.GetFileName(path), autoStart: false), cancellation));
            await CheckAsync(draft, cancellation);
            File.Move(draft, path);
        }
        catch (Exception error) when (Explain(error, cancellation) is { } cause)
        {
            throw new IOException($"{address} could not be downloaded: {cause}. Try again, or name a mirror with --from.", error);
        }
        finally
        {
            File.Delete(draft);
        }
    }

    private static async Task FetchAsync(Uri address, string path, ProgressTask bar, CancellationToken cancellation)
    {
        using var client = new HttpClient(new SocketsHttpHandler { UseProxy = !address.IsLoopback }) { Timeout = LongestSilence };
        using var response = await client.GetAsync(address, HttpCompletionOption.ResponseHeadersRead, cancellation);
        response.EnsureSuccessStatusCode();
        var length = response.Content.Headers.ContentLength;
        bar.MaxValue(length ?? long.MaxValue).IsIndeterminate(length is null).StartTask();

        await using var body = await response.Content.ReadAsStreamAsync(cancellation);
        await using var file = File.Create(path);
        using var patience = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        var buffer = new byte[BufferBytes];
        int count;
        do
        {
            patience.CancelAfter(LongestSilence);
            count = await body.ReadAsync(buffer, patience.Token);
            await file.WriteAsync(buffer.AsMemory(0, count), cancellation);
            bar.Increment(count);
        }
        while (count > 0);
        bar.MaxValue(bar.Value);
    }

    /// <summary>Unpacks it to nowhere, which tests its checksum. Its last four bytes hold its unpacked length.</summary>
    private static async Task CheckAsync(string path, CancellationToken cancellation)
    {
        await using var file = File.OpenRead(path);
        await using var unpacked = new GZipStream(file, CompressionMode.Decompress);
        var (buffer, length) = (new byte[BufferBytes], 0L);
        while (await unpacked.ReadAsync(buffer, cancellation) is var count and > 0)
        {
            length += count;
        }

        file.Position = Math.Max(0, file.Length - sizeof(uint));
        if (length == 0 || new BinaryReader(file).ReadUInt32() != (uint)length)
        {
            throw new InvalidDataException();
        }
    }

    private static string? Explain(Exception error, CancellationToken cancellation) => error switch
    {
        HttpRequestException { StatusCode: { } status } => $"the server answered {(int)status}",
        HttpRequestException => $"there is no connection ({error.Message.TrimEnd('.')})",
        HttpIOException or SocketException => "the connection broke",
        InvalidDataException => "what came is not a whole gzip file",
        OperationCanceledException when !cancellation.IsCancellationRequested => "the server stopped answering",
        _ => null,
    };
}
