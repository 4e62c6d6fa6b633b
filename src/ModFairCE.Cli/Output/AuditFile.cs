using System.Text;
using ModFairCE.Analysis;
using ModFairCE.Formats;
using ModFairCE.Studies;

namespace ModFairCE.Cli;

/// <summary>A file that an audit is asked to write, in the format that its extension names; <c>-</c> prints the CSV.</summary>
internal sealed class AuditFile(string path, string graphName)
{
    private readonly string extension = Path.GetExtension(path).ToLowerInvariant() switch
    {
        _ when path == "-" => ".csv",
        var known and (".csv" or ".json" or ".graphml" or ".gexf" or ".html") => known,
        _ => throw new BadInputException(
            $"{path}: the extension chooses what --out writes. End the name in {ResultOutput.Extensions}."),
    };

    public void Write(Audit audit, Network network, int worstHit)
    {
        var both = new ClusteredNetwork(network, audit.AsFair.Clustering!, audit.Clustering);
        Action<Stream> write = extension switch
        {
            ".csv" => both.WriteCsv,
            ".graphml" => both.WriteGraphMl,
            ".gexf" => both.WriteGexf,
            ".json" => stream => JsonOutput.Write(stream, json => AuditJson.Write(json, audit, network, worstHit)),
            _ => stream => stream.Write(Encoding.UTF8.GetBytes(SolvePage.Render(graphName, audit.AsFair))),
        };
        if (path != "-")
        {
            AtomicFile.Write(path, write);
            return;
        }

        using var output = Console.OpenStandardOutput();
        write(output);
    }
}
