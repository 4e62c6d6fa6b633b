using System.CommandLine;
using ModFairCE.Studies;

namespace ModFairCE.Cli;

internal sealed class SampleCommand : Command
{
    private readonly Argument<string> dataset =
        new("DATASET") { Description = "A graph's file, a folder of them, or an archive." };
    private readonly Option<string?> output = Flags.Text("--out", "DIR", "The folder for the samples, one GraphML file each.");
    private readonly SpecOptions options;

    public SampleCommand()
        : base("sample", "Draw the samples that a sweep would solve, and save them.")
    {
        Add(dataset);
        Add(output);
        options = new SpecOptions(this, solving: false);
        SetAction(Run);
    }

    private int Run(ParseResult parse)
    {
        var spec = options.Read(parse);
        if (spec.Sizes.Count == 0)
        {
            throw new BadInputException("Say how many vertices a sample has, such as --sizes 20,40, or give a --preset.");
        }

        var folder = parse.GetValue(output) ?? throw new BadInputException("Name a folder for the samples with --out DIR.");
        var local = LocalDataset.Open(parse.GetRequiredValue(dataset), options.GroupsPath(parse), Shell.Interruption);
        var entries = new List<InstanceEntry>();
        var weightings = new HashSet<string>();
        var samplers = DatasetSampling.Samplers(local.Dataset, spec, Shell.Interruption);
        foreach (var sample in samplers.SelectMany(sampler => sampler.Draw()))
        {
            Shell.Interruption.ThrowIfCancellationRequested();
            OutputFolder.Create(folder);
            var (name, content) = SampleFiles.Write(sample.Entry, sample.Graph);
            AtomicFile.Write(Path.Join(folder, name), stream => stream.Write(content));
            entries.Add(sample.Entry);
            weightings.Add(FlagsOf(sample.Graph));
        }

        Terminal.PrintTable(
        [
            ["vertices", "samples", "mean edges", "mean components"],
            .. entries.GroupBy(entry => entry.Vertices).OrderBy(size => size.Key).Select(size => (string[])
            [
                $"{size.Key:N0}", $"{size.Count():N0}", $"{size.Average(entry => entry.Edges):N1}",
                $"{size.Average(entry => entry.Components):N1}",
            ]),
        ]);
        Terminal.Print($"Wrote {Wording.Count(entries.Count, "sample")} to {folder}.");
        if (weightings.Any(flags => flags.Length > 0))
        {
            Terminal.Print($"A sweep solves them with {string.Join(" or, by their graph, ", weightings)}.");
        }

        return Shell.Answered;
    }

    /// <summary>The flags that weigh a sample's file as the sample is, with the defaults of its whole graph.</summary>
    private static string FlagsOf(Graph sample) => sample.Weighting is not { } weighting ? "" : string.Join(' ', new[]
    {
        weighting.UsesValues ? "--weights" : null,
        weighting.AbsentWeight is { } absent ? $"--absent-weight {Wording.Exact(absent)}" : null,
        weighting.Resolution is { } resolution ? $"--resolution {Wording.Exact(resolution)}" : null,
        weighting.Modularity ? "--modularity" : null,
        weighting.Decimals is { } decimals ? $"--weight-decimals {decimals}" : null,
    }.OfType<string>());
}
