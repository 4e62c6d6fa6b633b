using System.CommandLine;
using ModFairCE.Analysis;

namespace ModFairCE.Cli;

internal sealed class FrontierCommand : Command
{
    private readonly GraphOptions graph;
    private readonly ProblemOptions problem;
    private readonly SolverOptions solver;
    private readonly Option<bool> json = Flags.Json();

    private readonly Option<FrontierMeasure> against = Flags.Choice<FrontierMeasure>(
        "--against", "What the edits buy: less imbalance (the default), or a lower average in the worst-off group.");

    private readonly Option<string[]> outputs = new("--out")
    {
        Description = $"Write it to a file that ends in {FrontierOutput.Extensions}; - prints the CSV. May be repeated.",
        HelpName = "PATH",
    };

    public FrontierCommand()
        : base("frontier", "List every best trade of edits against imbalance, from colour-blind to fairest.")
    {
        problem = new ProblemOptions(this, tolerance: false);
        solver = new SolverOptions(this);
        Add(against);
        Add(outputs);
        Add(json);
        graph = new GraphOptions(this);
        SetAction(Run);
    }

    private int Run(ParseResult parse)
    {
        var (asked, options) = (problem.Read(parse), solver.Read(parse));
        var paths = parse.GetValue(outputs) ?? [];
        var printsCsv = paths.Contains("-");
        var files = paths.Where(path => path != "-").Select(path => (Path: path, Write: FrontierOutput.WriterOf(path))).ToList();
        OutputPaths.Check(parse, graph, parse.GetValue(json) ? ["-", .. paths] : paths, ClusterOptions.PathIn(parse));
        var network = graph.Read(parse, requireGroups: true);
        asked = problem.WithNear(asked, parse, ref network);
        Frontier frontier;
        using (var progress = new ProgressLine())
        {
            options = options with { Progress = progress };
            frontier = Frontier.TraceAgainst(parse.GetValue(against), network.Graph, asked, options, Shell.Interruption);
        }

        // Printed first, so that a full disk does not cost the answer.
        var report = new FrontierOutput(graph.PathOf(parse), network, frontier);
        if (printsCsv || parse.GetValue(json))
        {
            using var output = Console.OpenStandardOutput();
            FrontierOutput.WriterOf(printsCsv ? ".csv" : ".json")(report, output);
        }
        else
        {
            report.Print();
        }

        files.ForEach(file => AtomicFile.Write(file.Path, stream => file.Write(report, stream)));
        return Shell.Answered;
    }
}
