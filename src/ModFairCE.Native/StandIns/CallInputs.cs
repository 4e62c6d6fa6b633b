using ModFairCE.Formats;

namespace ModFairCE.Native;

/// <summary>Stands in for <see cref="Formats.GraphReader"/>, and prefers what came with the request to a file.</summary>
internal static class CallInputs
{
    public static Network Read(string path, ReadOptions options) =>
        Read(options, (resolved, cancellation) => Formats.GraphReader.Read(path, resolved, cancellation));

    public static Network Read(InputFile file, ReadOptions options) =>
        Read(options, (resolved, cancellation) => Formats.GraphReader.Read(file, resolved, cancellation));

    private static Network Read(ReadOptions options, Func<ReadOptions, CancellationToken, Network> readFile)
    {
        var call = Call.Current;
        var read = call.Graph is { } records ? records.Read : readFile;
        var network = read(options with { Groups = call.Resolve(options.Groups) }, call.Interruption);
        call.Reply.Graph = network.Graph;
        return network;
    }
}
