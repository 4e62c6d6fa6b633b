using System.CommandLine;
using ModFairCE.Formats;

namespace ModFairCE.Cli;

/// <summary>The argument GRAPH, with the flags that say how to read it.</summary>
internal sealed class GraphOptions
{
    private readonly Argument<string> graph =
        new("GRAPH") { Description = "The graph's file, in any usual format; - is standard input." };
    private readonly ReadingOptions reading;
    private bool writesEdges;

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
    /// <remarks>The weighting <paramref name="byDefault"/> holds if no flag gives one.</remarks>
    public Network Read(ParseResult parse, bool requireGroups, Weighting? byDefault = null)
    {
        var network = ReadQuietly(parse, requireGroups, byDefault);
        foreach (var note in network.Notes)
        {
            Terminal.Note(note);
        }

        return network;
    }

    public Network ReadQuietly(ParseResult parse, bool requireGroups, Weighting? byDefault = null)
    {
        var path = PathOf(parse);
        if (path == "-" && reading.GroupsPath(parse) == "-")
        {
            throw new BadInputException(
                "Standard input can hold the graph or the groups, not both. Name a file for one of them.");
        }

        if (ClusterOptions.PathIn(parse) == "-" && (path == "-" || reading.GroupsPath(parse) == "-"))
        {
            throw new BadInputException(
                $"Standard input cannot hold both the {(path == "-" ? "graph" : "groups")} and the clusters. " +
                "Name a file for one.");
        }

        var given = reading.Read(parse);
        var options = given with
        {
            Weighting = given.Weighting ?? byDefault,
            RequireGroups = requireGroups,
            MissingIsUngrouped = MissingIsUngrouped,
            ClustersBy = ClusterOptions.AttributeIn(parse),
            KeepEdgeColumns = writesEdges,
        };
        return path == "-" ? GraphReader.Read(ReadingOptions.Input(path), options) : GraphReader.Read(path, options);
    }

    /// <summary>Finds out, before any work is done, whether a file can be written, and that it is none of the inputs.</summary>
    /// <remarks>If the file has a place for the attributes of edges, those of a table are then kept as it is read.</remarks>
    public void CheckOutput(ParseResult parse, string path)
    {
        AtomicFile.CheckWritable(path);
        writesEdges |= Path.GetExtension(path).ToLowerInvariant() is ".graphml" or ".gexf";
        foreach (var input in new[] { PathOf(parse), reading.GroupsPath(parse) })
        {
            if (!string.IsNullOrEmpty(input) && AtomicFile.Resolve(input) == AtomicFile.Resolve(path))
            {
                throw new BadInputException($"{path}: writing it would replace an input. Choose another name.");
            }
        }
    }
}
