using System.CommandLine;
using ModFairCE.Formats;
using ModFairCE.Generators;
using ModFairCE.Studies;

namespace ModFairCE.Cli;

internal sealed class PlantedCommand : Command
{
    private readonly GeneratedGraph output;
    private readonly Option<long?> vertices = Flags.Count("--vertices", "The number of vertices.", least: 1);

    private readonly Option<long?> seed =
        Flags.Count("--seed", "The seed of every random choice. By default 0.", least: int.MinValue);

    private readonly Option<string?> sizes =
        Flags.Text("--cluster-size", "MIN..MAX", "The range of the clusters' sizes, or one size. By default 5..16.");

    private readonly Option<string[]> shares =
        Flags.List("--shares", "The groups and their shares of the vertices. By default blue=0.7,red=0.3.", "NAME=X,...");

    private readonly Option<string[]> noise = Flags.List(
        "--noise", "The chance that an edge is moved: one for all groups or each. By default 0.1, and 0.3 in the last.", "X,...");

    private readonly Option<string?> clusters = Flags.Text("--clusters", "PATH", "Write the planted clustering too, as CSV.");

    public PlantedCommand()
        : base("planted", "A graph around a known clustering, with chosen group shares and noise for each group.")
    {
        vertices.Required = true;
        Array.ForEach<Option>([vertices, sizes, shares, noise, seed, clusters], Add);
        output = new GeneratedGraph(this);
        SetAction(Run);
    }

    private int Run(ParseResult parse)
    {
        var (spec, target, table) = (ReadSpec(parse), output.Check(parse), parse.GetValue(clusters));
        if (table is not null)
        {
            AtomicFile.CheckWritable(table);
            if (GeneratedGraph.FilesOf(target).Select(AtomicFile.Resolve).Contains(AtomicFile.Resolve(table)))
            {
                throw new BadInputException($"Two outputs would go to {table}. Give each its own file.");
            }
        }

        var planted = PlantedClustering.Generate(spec);
        GeneratedGraph.Save(planted.Graph, target);
        if (table is not null)
        {
            AtomicFile.Write(table, stream => ClusteringWriter.WriteCsv(planted, stream));
        }

        Terminal.Print(
            $"The planted clustering has {Wording.Count(planted.Clusters.Count, "cluster")}, "
            + $"{Wording.Count(planted.Edits, "edit")} and an imbalance of {planted.Imbalance.ToDouble():0.0000}.");
        return Shell.Answered;
    }

    private PlantedSpec ReadSpec(ParseResult parse)
    {
        var spec = new PlantedSpec { Vertices = (int)parse.GetValue(vertices)!, Seed = (int)(parse.GetValue(seed) ?? 0) };
        if (parse.GetValue(sizes) is { } range)
        {
            var ends = range.Split("..");
            spec = ends.Length <= 2 && int.TryParse(ends[0], out var min) && int.TryParse(ends[^1], out var max)
                ? spec with { MinClusterSize = min, MaxClusterSize = max }
                : throw new BadInputException($"--cluster-size takes a size such as 11 or a range such as 5..16, not '{range}'.");
        }

        var groups = parse.GetValue(shares) is [_, ..] named
            ? named.Select((text, g) => ParseShare(text, spec.Groups[g < named.Length - 1 ? 0 : ^1].Noise)).ToArray()
            : spec.Groups;
        if (parse.GetValue(noise) is [_, ..] chances)
        {
            groups = chances.Length == 1 || chances.Length == groups.Count
                ? [.. groups.Select((group, g) => group with { Noise = ParseNoise(chances[g % chances.Length]) })]
                : throw new BadInputException($"--noise takes one value, or one for each of the {groups.Count} groups.");
        }

        return spec with { Groups = groups };
    }

    private static double ParseNoise(string text) => Rational.TryParse(text, out var chance)
        ? chance.ToDouble()
        : throw new BadInputException($"--noise takes numbers from 0 to 1, such as 0.1,0.3, not '{text}'.");

    private static PlantedGroup ParseShare(string text, double noise) =>
        text.LastIndexOf('=') is var equals and > 0 && Rational.TryParse(text.AsSpan(equals + 1), out var share)
            ? new PlantedGroup(text[..equals].Trim(), share.ToDouble(), noise)
            : throw new BadInputException($"--shares takes names with shares, such as blue=0.7,red=0.3, not '{text}'.");
}
