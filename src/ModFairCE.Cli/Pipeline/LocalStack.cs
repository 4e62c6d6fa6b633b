using System.CommandLine;
using System.Diagnostics;
using ModFairCE.LocalHost;

namespace ModFairCE.Cli;

/// <summary>Azurite, the host and the worker on one data folder: started again if they die, and stopped together.</summary>
internal sealed class LocalStack : IAsyncDisposable
{
    private const int MaxRestarts = 5;
    private static readonly TimeSpan ShutdownTime = TimeSpan.FromSeconds(30);
    private static readonly string[] OwnEntries = ["modfair.lock", "modfair.log", "storage"];

    private readonly Rational? retentionDays;
    private readonly FileStream claim;
    private readonly TextWriter log;
    private readonly CancellationTokenSource stopping = new();
    private readonly TaskCompletionSource<Uri> ready = new(TaskCreationOptions.RunContinuationsAsynchronously);

    private LocalStack(string folder, int port, Rational? retentionDays)
    {
        (Folder, this.retentionDays) = (folder, retentionDays);
        claim = Claim(folder);
        log = TextWriter.Synchronized(PrivateFiles.Create(LogFile));
        Ended = RunAsync(port);
    }

    public string Folder { get; }

    public string LogFile => Path.Combine(Folder, "modfair.log");

    public Uri Address => ready.Task.Result;

    /// <summary>Ends when the stack has stopped for good, and throws if that was by a fault.</summary>
    public Task Ended { get; }

    public static Option<string?> DataOption() => Flags.Text(
        "--data", "DIR", "Where the local stack keeps datasets and results. By default, modfair/data in your application data.");

    /// <param name="folder">The data folder, or null for the user's own.</param>
    /// <param name="port">The port to serve on, or 0 for any that is free.</param>
    /// <param name="retentionDays">How long data is kept, if not as the environment says.</param>
    /// <param name="cancellation">Gives up the start.</param>
    public static async Task<LocalStack> StartAsync(
        string? folder, int port, Rational? retentionDays, CancellationToken cancellation)
    {
        var stack = new LocalStack(folder ?? UserFolder.For("data"), port, retentionDays);
        try
        {
            await await Task.WhenAny(stack.ready.Task, stack.Ended).WaitAsync(cancellation);
            return stack.ready.Task.IsCompleted ? stack : throw new OperationCanceledException();
        }
        catch
        {
            await stack.DisposeAsync();
            throw;
        }
    }

    public async ValueTask DisposeAsync()
    {
        await stopping.CancelAsync();
        await Ended.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        await log.DisposeAsync();
        await claim.DisposeAsync();
        stopping.Dispose();
    }

    /// <summary>The system drops this lock when the process ends, however it ends.</summary>
    private static FileStream Claim(string folder)
    {
        var path = Path.Combine(folder, "modfair.lock");
        try
        {
            // A folder that serves other ends too, such as the current one, keeps its rights. What is ours in it is private.
            if (Directory.CreateDirectory(folder).EnumerateFileSystemInfos().All(entry => OwnEntries.Contains(entry.Name)))
            {
                PrivateFiles.Folder(folder);
            }

            return new FileStream(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None);
        }
        catch (IOException held) when (File.Exists(path))
        {
            throw new BadInputException(
                $"{folder}: another modfair is using this data folder. Stop it, pass its address as --url, or change --data.",
                held);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new BadInputException($"{folder}: this cannot be the data folder. Change --data. {error.Message}", error);
        }
    }

    private async Task RunAsync(int port)
    {
        for (var restarts = 0; ; restarts++)
        {
            string? refusal = null;
            using var host = new ChildProcess(Host(port), line => refusal ??= Hear(line), log.WriteLine);
            await ((Task)host.Exit.WaitAsync(stopping.Token)).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            await host.StopAsync(ShutdownTime);
            if (stopping.IsCancellationRequested || await host.Exit == 0)
            {
                return;
            }

            if (refusal is not null)
            {
                throw new BadInputException(refusal);
            }

            if (!ready.Task.IsCompleted || restarts == MaxRestarts)
            {
                throw new IOException($"The local stack ended with exit code {await host.Exit}. See {LogFile}.");
            }

            Terminal.Note("The local stack ended, and is starting again.");
            port = Address.Port;
        }
    }

    private ProcessStartInfo Host(int port)
    {
        var stack = Path.Combine(AppContext.BaseDirectory, "stack");
        string[] arguments =
        [
            Path.Combine(stack, "host", "ModFairCE.LocalHost.dll"),
            "--app", Path.Combine(stack, "app", "ModFairCE.Functions.dll"),
            "--storage", Path.GetFullPath(Path.Combine(Folder, "storage")),
            "--port", $"{port}",
        ];
        var start = new ProcessStartInfo(ChildProcess.Dotnet, arguments);
        start.Environment[HostContract.NativeLibraryOwner] = typeof(LocalStack).Assembly.Location;

        if (retentionDays is { } days)
        {
            start.Environment["MODFAIR_RETENTION_DAYS"] = FormattableString.Invariant($"{days.ToDouble()}");
        }

        // Enough to keep the cores busy. Azurite slows down as its queues grow.
        start.Environment.TryAdd("MODFAIR_BATCHES_IN_FLIGHT", $"{2 * (Environment.ProcessorCount + 1)}");
        return start;
    }

    /// <summary>Acts on a line from the host, and returns its reason if it refuses to start.</summary>
    private string? Hear(string line)
    {
        if (After(HostContract.Ready) is { } address)
        {
            ready.TrySetResult(new Uri(address));
        }
        else if (After(HostContract.Note) is { } note)
        {
            Terminal.Note(note);
        }

        return After(HostContract.Refusal);

        string? After(string prefix) => line.StartsWith(prefix, StringComparison.Ordinal) ? line[prefix.Length..] : null;
    }
}
