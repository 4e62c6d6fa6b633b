using System.CommandLine;
using ModFairCE.Analysis;

namespace ModFairCE.Cli;

internal sealed class AuditCommand : Command
{
    private const int DefaultWorstHit = 5;

    private readonly GraphOptions graph;
    private readonly SolverOptions solver;
    private readonly ClusterOptions clusters;
    private readonly Option<bool> json = Flags.Json();
    private readonly Option<long?> top = Flags.Count("--top", $"Worst-hit vertices to list. By default {DefaultWorstHit}.");

    private readonly Option<string[]> files = new("--out")
    {
        Description = $"Write the best as fair beside the given one, to a file that ends in {ResultOutput.Extensions}. " +
            "May be repeated.",
        HelpName = "PATH",
    };

    public AuditCommand()
        : base("audit", "Show who pays for a clustering made elsewhere, and how far it is from the best that is as fair.")
    {
        clusters = new ClusterOptions(this, "--clusters", "The clustering: a table, a cluster a line, JSON or a graph's file.");
        Add(top);
        Add(files);
        solver = new SolverOptions(this);
        Add(json);
        graph = new GraphOptions(this);
        SetAction(Run);
    }

    private int Run(ParseResult parse)
    {
        var (options, paths) = (solver.Read(parse), parse.GetValue(files) ?? []);
        if (!clusters.IsGiven(parse))
        {
            throw new BadInputException(
                "Give the clustering to audit with --clusters FILE, or its attribute with --clusters-by.");
        }

        var outputs = Array.ConvertAll(paths, path => new AuditFile(path, Path.GetFileName(graph.PathOf(parse))));
        OutputPaths.Check(parse, graph, parse.GetValue(json) ? [.. paths, "-"] : paths, clusters.PathOf(parse));
        var network = graph.Read(parse, requireGroups: false);
        var clustering = clusters.Read(parse, ref network)!;
        Audit audit;
        using (var progress = new ProgressLine())
        {
            audit = Audit.Of(clustering, options with { Progress = progress }, Shell.Interruption);
        }

        var worstHit = (int)(parse.GetValue(top) ?? DefaultWorstHit);
        Array.ForEach(outputs, output => output.Write(audit, network, worstHit));
        if (parse.GetValue(json))
        {
            Terminal.PrintJson(writer => AuditJson.Write(writer, audit, network, worstHit));
        }
        else if (!paths.Contains("-"))
        {
            new AuditOutput(audit, worstHit).Print();
        }

        return Shell.Answered;
    }
}
