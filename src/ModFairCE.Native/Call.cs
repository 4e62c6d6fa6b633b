using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;
using ModFairCE.Formats;

namespace ModFairCE.Native;

/// <summary>One run of a command, on a thread of its own. It is to the command what the process is in the tool.</summary>
internal sealed class Call : IDisposable
{
    /// <summary>Twice what the tool's main thread usually has. Only the part that is used takes memory.</summary>
    private const int StackBytes = 16 << 20;

    private static readonly AsyncLocal<Call> Running = new();

    private readonly CancellationTokenSource interrupted = new();
    private readonly Thread thread;
    private Request? request;
    private nint polled;

    private Call(byte[] json, Edge[] edges) => thread = new Thread(() => Run(json, edges), StackBytes) { IsBackground = true };

    /// <summary>The call that this thread works for. Threads and timers inherit it.</summary>
    public static Call Current => Running.Value!;

    public Reply Reply { get; } = new();

    /// <summary>The graph, if it is in memory.</summary>
    public GraphRecords? Graph { get; private set; }

    public bool ShowsProgress => request!.ShowsProgress;

    public CancellationToken Interruption => interrupted.Token;

    public static Call Start(byte[] json, Edge[] edges)
    {
        var call = new Call(json, edges);
        call.thread.Start();
        return call;
    }

    /// <summary>The input of this name that came with the request, or else the file itself.</summary>
    public InputFile? Resolve(InputFile? file) => file is not null && request!.Files.TryGetValue(file.Name, out var text)
        ? InputFile.FromBytes(file.Name, Encoding.UTF8.GetBytes(text))
        : file;

    /// <inheritdoc cref="Exports.Poll"/>
    public unsafe nint Poll(int milliseconds)
    {
        var isDone = thread.Join(milliseconds);
        using var text = new MemoryStream();
        using (var json = new Utf8JsonWriter(text))
        {
            Reply.Write(json, isDone);
        }

        text.WriteByte(0);
        polled = (nint)NativeMemory.Realloc((void*)polled, (nuint)text.Length);
        Marshal.Copy(text.GetBuffer(), 0, polled, (int)text.Length);
        return polled;
    }

    public void Cancel() => interrupted.Cancel();

    public unsafe void Dispose()
    {
        Cancel();
        NativeMemory.Free((void*)polled);
        if (!thread.IsAlive)
        {
            interrupted.Dispose();
            Reply.Dispose();
        }
    }

    private void Run(byte[] json, Edge[] edges)
    {
        try
        {
            Running.Value = this;
            request = JsonSerializer.Deserialize(json, RequestContext.Default.Request)!;
            Graph = request.Graph?.With(edges);
            Commands.Run(request.Arguments);
        }
        catch (Exception failure)
        {
            Reply.Failure = failure;
        }
    }
}
