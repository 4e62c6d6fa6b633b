using System.CommandLine;
using ModFairCE.Formats;
using ModFairCE.Generators;
using ModFairCE.Studies;

namespace ModFairCE.Cli;

/// <summary>The flag --out of the generators, and what they say of the graph that they wrote.</summary>
internal sealed class GeneratedGraph(Command command)
{
    private readonly Option<string> path = new Option<string>("--out")
    {
        Description = $"The graph's file, which ends in {GraphOutput.Extensions}. The last two get NAME.groups beside them.",
        HelpName = "PATH",
        Required = true,
    }.AddTo(command);

    /// <summary>The path, once it is known that it can be written.</summary>
    public string Check(ParseResult parse)
    {
        var target = parse.GetRequiredValue(path);
        Array.ForEach(FilesOf(target), AtomicFile.CheckWritable);
        return target;
    }

    /// <summary>The graph's file and, where the format needs one, the file of its groups.</summary>
    public static string[] FilesOf(string target) => GraphOutput.FormatOf(target) is GraphFormat.Pace or GraphFormat.EdgeList
        ? [target, Path.ChangeExtension(target, ".groups")]
        : [target];

    /// <summary>Saves the graph, and returns the arguments with which a command reads it.</summary>
    public static string Save(Graph graph, string target)
    {
        var paths = GraphOutput.Save(graph, target);
        Terminal.Print($"Wrote {Wording.Size(graph)} to {string.Join(" and ", paths)}.");
        return string.Join(" --groups ", paths.Select(written => written.Any(char.IsWhiteSpace) ? $"\"{written}\"" : written));
    }

    public static int Save(HardInstance instance, string target)
    {
        var (input, problem) = (Save(instance.Graph, target), instance.Problem);
        var variant = problem.Variant == Variant.Editing ? "" : $" --variant {Wording.Name(problem.Variant)}";
        Terminal.Print("The answer is yes if this finds a clustering:");
        Terminal.Print($"modfair solve {input}{variant} --max-edits {problem.MaxEdits} --delta {problem.Tolerance?.Value}");
        return Shell.Answered;
    }
}
