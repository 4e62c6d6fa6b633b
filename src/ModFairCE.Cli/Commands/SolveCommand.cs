using System.CommandLine;
using ModFairCE.Studies;

namespace ModFairCE.Cli;

internal sealed class SolveCommand : Command
{
    private readonly GraphOptions graph;
    private readonly ProblemOptions problem;
    private readonly SolverOptions solver;
    private readonly Option<bool> json = Flags.Json();

    private readonly Option<string[]> results = new("--out")
    {
        Description = $"Write the result to a file that ends in {ResultOutput.Extensions}; - prints the CSV. May be repeated.",
        HelpName = "PATH",
    };

    private readonly Option<string?> edits =
        Flags.Text("--edits", "PATH", "Write the edits: as CSV if the name ends in .csv, else in PACE's format; - prints them.");

    private readonly Option<string?> certificate =
        Flags.Text("--certificate", "FILE", "Write the clustering with the proof of its bound, for verify. .gz compresses it.");

    public SolveCommand()
        : base("solve", "Find the clustering with the fewest edits: colour-blind, or fair within a tolerance.")
    {
        problem = new ProblemOptions(this);
        solver = new SolverOptions(this);
        Add(results);
        Add(edits);
        Add(certificate);
        Add(json);
        graph = new GraphOptions(this);
        SetAction(Run);
    }

    private int Run(ParseResult parse)
    {
        var (asked, options, outputs) = (problem.Read(parse), solver.Read(parse), ReadOutputs(parse));
        var network = graph.Read(parse, asked.NeedsGroups);
        asked = problem.WithNear(asked, parse, ref network);
        SolveResult result;
        using (var progress = new ProgressLine())
        {
            options = options with { Progress = progress, Certify = parse.GetValue(certificate) is not null };
            result = Solver.Solve(network.Graph, asked, options, Shell.Interruption);
        }

        Array.ForEach(ResultWording.Caveats(result), Terminal.Note);
        if (options.Method == Method.Matching && result.Status is SolveStatus.Feasible or SolveStatus.Unknown)
        {
            Terminal.Note("The method matching claims only what is certain. Unless it was stopped, this answer is the best " +
                "except with the chance that --error-probability sets.");
        }

        try
        {
            outputs.ForEach(output => output.Write(result, network));
        }
        finally
        {
            // A full disk must not cost the answer.
            if (parse.GetValue(json))
            {
                Terminal.PrintJson(writer => ResultJson.Write(writer, result, network));
            }
            else if (!outputs.Exists(output => output.IsStandardOutput))
            {
                ResultSummary.Print(result, options);
            }
        }

        return Shell.Answered;
    }

    private List<ResultOutput> ReadOutputs(ParseResult parse)
    {
        var name = Path.GetFileName(graph.PathOf(parse));
        var outputs =
            new List<ResultOutput>(Array.ConvertAll(parse.GetValue(results) ?? [], file => ResultOutput.OfResult(file, name)));
        if (parse.GetValue(edits) is { } path)
        {
            outputs.Add(ResultOutput.OfEdits(path));
        }

        if (parse.GetValue(certificate) is { } proof)
        {
            outputs.Add(ResultOutput.OfCertificate(proof));
        }

        string[] printed = parse.GetValue(json) ? ["-"] : [];
        OutputPaths.Check(parse, graph, [.. printed, .. outputs.Select(output => output.Path)], ClusterOptions.PathIn(parse));
        return outputs;
    }
}
