using System.CommandLine;
using ModFairCE.Formats;

namespace ModFairCE.Cli;

/// <summary>
/// The flags that give a clustering made elsewhere: a file of any usual shape, or an attribute of the vertices.
/// </summary>
/// <param name="command">The command.</param>
/// <param name="flag">The name of the file's flag.</param>
/// <param name="description">What the command does with the clustering.</param>
internal sealed class ClusterOptions(Command command, string flag, string description)
{
    private const string ByFlag = "--clusters-by";

    private readonly Option<string?> file = new FileOption(flag) { Description = description, HelpName = "FILE" }.AddTo(command);

    private readonly Option<string?> clustersBy = Flags
        .Text(ByFlag, "NAME", $"The column of {flag} that holds the clusters; without that file, the attribute.")
        .AddTo(command);

    /// <summary>The clustering's file, if the command takes one and it is given.</summary>
    public static string? PathIn(ParseResult parse) =>
        parse.CommandResult.Command.Options.OfType<FileOption>().FirstOrDefault() is { } option ? parse.GetValue(option) : null;

    /// <summary>The graph's attribute that holds the clusters, if the command takes one and no file is given.</summary>
    public static string? AttributeIn(ParseResult parse) =>
        PathIn(parse) is null && parse.CommandResult.Command.Options.Any(option => option is FileOption)
            ? parse.GetValue<string?>(ByFlag)
            : null;

    public string? PathOf(ParseResult parse) => parse.GetValue(file);

    public bool IsGiven(ParseResult parse) => PathOf(parse) is not null || parse.GetValue(clustersBy) is not null;

    /// <summary>The clustering, or null if none is given. Its notes are printed, and added to the network's.</summary>
    public Clustering? Read(ParseResult parse, ref Network network)
    {
        if (!IsGiven(parse))
        {
            return null;
        }

        var notes = new List<string>();
        var input = PathOf(parse) is { } path ? ReadingOptions.Input(path) : null;
        var clustering = ClusterTable.Read(input, network, parse.GetValue(clustersBy), notes);
        notes.ForEach(Terminal.Note);
        network = network with { Notes = [.. network.Notes, .. notes] };
        return clustering;
    }

    private sealed class FileOption(string name) : Option<string?>(name);
}
