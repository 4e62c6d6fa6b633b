using System.Text;
using ModFairCE.Formats;
using ModFairCE.Studies;

namespace ModFairCE.Cli;

/// <summary>A file that a solve is asked to write, in the format that its extension names.</summary>
internal sealed class ResultOutput
{
    public const string Extensions = ".csv, .json, .graphml, .gexf or .html";

    private readonly Action<SolveResult, Network, Stream> write;

    private ResultOutput(string path, Action<SolveResult, Network, Stream> write) => (Path, this.write) = (path, write);

    private ResultOutput(string path, Action<Clustering, Stream> write)
        : this(path, (result, _, stream) => write(result.Clustering!, stream)) => NeedsClustering = true;

    public string Path { get; }

    public bool IsStandardOutput => Path == "-";

    private bool NeedsClustering { get; init; }

    /// <summary>What --out writes.</summary>
    public static ResultOutput OfResult(string path, string graphName) => Extension(path) switch
    {
        ".csv" => new(path, ClusteringWriter.WriteCsv),
        ".graphml" => OfNetwork(path, (clustered, stream) => clustered.WriteGraphMl(stream)),
        ".gexf" => OfNetwork(path, (clustered, stream) => clustered.WriteGexf(stream)),
        ".json" =>
            new(path, (result, network, stream) => JsonOutput.Write(stream, json => ResultJson.Write(json, result, network))),
        ".html" => new(path, (result, _, stream) => stream.Write(Encoding.UTF8.GetBytes(SolvePage.Render(graphName, result)))),
        _ when path == "-" => new(path, ClusteringWriter.WriteCsv),
        _ => throw new BadInputException($"{path}: the extension chooses what --out writes. End the name in {Extensions}."),
    };

    /// <summary>What --edits writes.</summary>
    public static ResultOutput OfEdits(string path) =>
        Extension(path) == ".csv" ? new(path, ClusteringWriter.WriteEditsCsv) : new(path, ClusteringWriter.WriteEditsPace);

    /// <summary>What --certificate writes.</summary>
    public static ResultOutput OfCertificate(string path) => new(path, (result, _, stream) =>
    {
        CertificateFile.Write(result.Certificate!, stream, compress: Extension(path) == ".gz");
        if (result.Certificate!.Shortfall is { } shortfall)
        {
            Terminal.Note(shortfall);
        }
    });

    public void Write(SolveResult result, Network network)
    {
        if (NeedsClustering && result.Clustering is null)
        {
            Terminal.Note($"Nothing was written to {(IsStandardOutput ? "standard output" : Path)}: there is no clustering.");
        }
        else if (IsStandardOutput)
        {
            using var output = Console.OpenStandardOutput();
            write(result, network, output);
        }
        else
        {
            AtomicFile.Write(Path, stream => write(result, network, stream));
        }
    }

    private static ResultOutput OfNetwork(string path, Action<ClusteredNetwork, Stream> write) =>
        new(path, (result, network, stream) => write(new ClusteredNetwork(network, result.Clustering!), stream))
        {
            NeedsClustering = true,
        };

    private static string Extension(string path) => System.IO.Path.GetExtension(path).ToLowerInvariant();
}
