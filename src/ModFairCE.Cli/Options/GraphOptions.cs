using System.CommandLine;
using ModFairCE.Formats;

namespace ModFairCE.Cli;

/// <summary>The argument GRAPH, with the flags that say how to read it.</summary>
internal sealed class GraphOptions
{
    private readonly Argument<string> graph =
        new("GRAPH") { Description = "The graph's file, in any usual format; - is standard input." };
    private readonly ReadingOptions reading;

    public GraphOptions(Command command)
    {
        command.Add(graph);
        reading = new ReadingOptions(command);
    }

    /// <summary>Whether values such as Unknown and NA mean no group, unless --compare names them.</summary>
    public bool MissingIsUngrouped { get; init; }

    /// <summary>The graph's path, as the user gave it.</summary>
    public string PathOf(ParseResult parse) => parse.GetRequiredValue(graph);

    /// <summary>Reads the graph, and prints the notes on it to standard error.</summary>
    public Network Read(ParseResult parse, bool requireGroups)
    {
        var network = ReadQuietly(parse, requireGroups);
        foreach (var note in network.Notes)
        {
            Terminal.Note(note);
        }

        return network;
    }

    public Network ReadQuietly(ParseResult parse, bool requireGroups)
    {
        var path = PathOf(parse);
        if (path == "-" && reading.GroupsPath(parse) == "-")
        {
            throw new BadInputException(
                "Standard input can hold the graph or the groups, not both. Name a file for one of them.");
        }

        var options = reading.Read(parse) with { RequireGroups = requireGroups, MissingIsUngrouped = MissingIsUngrouped };
        return path == "-" ? GraphReader.Read(ReadingOptions.Input(path), options) : GraphReader.Read(path, options);
    }

    /// <summary>Finds out, before any work is done, whether a file can be written, and that it is none of the inputs.</summary>
    public void CheckOutput(ParseResult parse, string path)
    {
        AtomicFile.CheckWritable(path);
        foreach (var input in new[] { PathOf(parse), reading.GroupsPath(parse) })
        {
            if (!string.IsNullOrEmpty(input) && AtomicFile.Resolve(input) == AtomicFile.Resolve(path))
            {
                throw new BadInputException($"{path}: writing it would replace an input. Choose another name.");
            }
        }
    }
}
