using System.CommandLine;
using System.Diagnostics;
using ModFairCE.Assessments;

namespace ModFairCE.Cli;

internal sealed class AssessCommand : Command
{
    private const int MostThreads = 1024;

    /// <summary>However long reading took, so much of the time limit is left for the assessment.</summary>
    private const double LeastShare = 0.25;

    private readonly GraphOptions graph;
    private readonly ClusterOptions clusters;
    private readonly Option<bool> json = Flags.Json();

    private readonly Option<TimeSpan?> timeLimit = Flags.Seconds(
        "--time-limit", "Answer within about this many seconds. By default 7 on a small network, and up to 60 on a large one.");

    private readonly Option<long?> threads =
        Flags.Count("--threads", "How many solves may run at once. By default, one a core.", least: 1, MostThreads);

    private readonly Option<long?> seed =
        Flags.Count("--seed", "The seed of the shuffles and of every other random choice. By default 0.", least: int.MinValue);

    private readonly Option<string[]> files = new("--out")
    {
        Description =
            "Write the report (.html), the table of clusters (.csv) or JSON (.json); - prints the table. May be repeated.",
        HelpName = "PATH",
    };

    private readonly Option<bool> withoutIndividuals = new("--without-individuals")
    {
        Description = "Leave single vertices out of the report and the JSON, so that they can be shared.",
    };

    public AssessCommand()
        : base(
            "assess", "Say who pays for a network's clustering, whether that is more than chance, and what a fairer one costs.")
    {
        clusters = new ClusterOptions(this, "--clusters", "A clustering of your own to assess. The options then stay near it.");
        Array.ForEach<Option>([timeLimit, threads, seed, files, withoutIndividuals, json], Add);
        graph = new GraphOptions(this) { MissingIsUngrouped = true };
        SetAction(Run);
    }

    private int Run(ParseResult parse)
    {
        var start = Stopwatch.GetTimestamp();
        var outputs = ReadOutputs(parse);
        var network = graph.Read(parse, requireGroups: true);
        var given = clusters.Read(parse, ref network);
        var limit = parse.GetValue(timeLimit) ?? AssessOptions.DefaultTimeLimit(network.Graph);
        var left = limit - Stopwatch.GetElapsedTime(start);
        Assessment assessment;
        using (var progress = new ProgressLine())
        {
            progress.Show("finding the clustering to assess");
            var options = new AssessOptions
            {
                Clusters = given,
                TimeLimit = left > limit * LeastShare ? left : limit * LeastShare,
                Threads = (int)(parse.GetValue(threads) ?? Environment.ProcessorCount),
                Seed = (int)(parse.GetValue(seed) ?? 0),
                Progress = new Progress<AssessProgress>(state => progress.Show($"{state.Done} of {state.Steps} steps")),
            };
            assessment = Assessment.Of(network.Graph, options, Shell.Interruption);
        }

        var source = new AssessmentSource
        {
            Name = graph.PathOf(parse) is var path and not "-" ? Path.GetFileName(path) : "the network",
            GroupBy = network.GroupBy,
            Notes = network.Notes,
            WithoutIndividuals = parse.GetValue(withoutIndividuals),
        };
        try
        {
            outputs.FindAll(output => !output.IsStandardOutput).ForEach(output => output.Write(assessment, source));
        }
        finally
        {
            // A full disk must not cost the answer.
            if (outputs.Find(output => output.IsStandardOutput) is { } printed)
            {
                printed.Write(assessment, source);
            }
            else
            {
                AssessmentSummary.Print(assessment);
            }
        }

        return Shell.Answered;
    }

    private List<AssessmentOutput> ReadOutputs(ParseResult parse)
    {
        List<AssessmentOutput> outputs =
        [
            .. (parse.GetValue(files) ?? []).Select(path => AssessmentOutput.Of(path, parse.GetValue(withoutIndividuals))),
            .. parse.GetValue(json) ? [AssessmentOutput.Json] : Array.Empty<AssessmentOutput>(),
        ];
        OutputPaths.Check(parse, graph, outputs.Select(output => output.Path), clusters.PathOf(parse));
        return outputs;
    }
}
