using System.CommandLine;
using ModFairCE.Formats;

namespace ModFairCE.Cli;

/// <summary>The flags that say how to read a graph and its groups.</summary>
internal sealed class ReadingOptions(Command command)
{
    private readonly Option<string?> groups = Flags
        .Text("--groups", "FILE", "A table of vertex ids and attributes, or one label a line in vertex order.").AddTo(command);

    private readonly Option<string?> groupBy = Flags
        .Text("--group-by", "NAME", "The attribute that holds the groups: a name, or a column counted from 1.").AddTo(command);

    private readonly Option<string[]> compare = Flags
        .List("--compare", "The groups to balance. Other vertices are of no group.").AddTo(command);

    private readonly Option<string> ungrouped = Flags
        .OneOf("--ungrouped", "What becomes of vertices of no group. By default they stay.", "keep", "drop").AddTo(command);

    private readonly Option<string> isolated = Flags
        .OneOf("--isolated", "What becomes of vertices without ties. By default they stay.", "keep", "drop").AddTo(command);

    private readonly WeightingOptions weighting = new(command);

    private readonly Option<string> format = Flags
        .OneOf("--format", "The graph's format, where its content does not show it.", Enum.GetNames<GraphFormat>())
        .AddTo(command);

    private readonly Option<string?> separator = Flags
        .Text("--separator", "C", "What separates a table's cells: one character, tab or space.").AddTo(command);

    private readonly Option<string> header = Flags
        .OneOf("--header", "Whether the graph's table has a header.", "yes", "no").AddTo(command);

    private readonly Option<string> groupsHeader = Flags
        .OneOf("--groups-header", "Whether the group file has a header.", "yes", "no").AddTo(command);

    private readonly Option<string[]> edgeColumns = Flags
        .List("--edge-columns", "The columns of the edges' ends, of their weights, or of both.", "A,B[,W]|W")
        .AddTo(command);

    private readonly Option<string?> idColumn = Flags
        .Text("--id-column", "NAME", "The column of the group file that holds the vertex ids.").AddTo(command);

    private readonly Option<Rational?> minWeight = Flags
        .Number("--min-weight", "The least weight that makes an edge. By default every weight above 0 does.").AddTo(command);

    private readonly Option<string?> encoding = Flags
        .Text("--encoding", "NAME", "The encoding of files that are not Unicode, such as windows-1251.").AddTo(command);

    /// <summary>A file that the user named, or standard input for <c>-</c>.</summary>
    public static InputFile Input(string path) =>
        path == "-" ? InputFile.FromStream("standard input", Console.OpenStandardInput()) : InputFile.FromPath(path);

    public string? GroupsPath(ParseResult parse) => parse.GetValue(groups);

    public ReadOptions Read(ParseResult parse) => new()
    {
        Groups = GroupsPath(parse) is { } path ? Input(path) : null,
        GroupBy = parse.GetValue(groupBy),
        Compare = parse.GetValue(compare) ?? [],
        DropUngrouped = parse.GetValue(ungrouped) == "drop",
        DropIsolated = parse.GetValue(isolated) == "drop",
        Weighting = weighting.Read(parse),
        Format = parse.GetValue(format) is { } name ? Enum.Parse<GraphFormat>(name) : null,
        Separator = parse.GetValue(separator) switch
        {
            null => null,
            "tab" or @"\t" => '\t',
            "space" => ' ',
            [var one and not ('"' or '\n' or '\r')] => one,
            var other => throw new BadInputException($"--separator takes one character, tab or space, not '{other}'."),
        },
        Header = parse.GetValue(header) is { } answer ? answer == "yes" : null,
        GroupsHeader = parse.GetValue(groupsHeader) is { } groupsAnswer ? groupsAnswer == "yes" : null,
        EdgeColumns = parse.GetValue(edgeColumns) ?? [],
        IdColumn = parse.GetValue(idColumn),
        MinWeight = parse.GetValue(minWeight)?.ToDouble(),
        Encoding = parse.GetValue(encoding),
    };
}
