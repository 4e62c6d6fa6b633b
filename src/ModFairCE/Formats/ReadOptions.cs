namespace ModFairCE.Formats;

/// <summary>
/// How to read a graph and its groups. What is left unset is worked out from the files. Messages name a member by its
/// command-line flag, given here in brackets.
/// </summary>
public sealed record ReadOptions
{
    /// <summary>A table of vertex ids and attributes, or one label a line in vertex order (<c>--groups</c>).</summary>
    public InputFile? Groups { get; init; }

    /// <summary>The attribute that holds the groups: its name, or its column counted from 1 (<c>--group-by</c>).</summary>
    public string? GroupBy { get; init; }

    /// <summary>An attribute that holds clusters, and so is not taken for the groups unasked (<c>--clusters-by</c>).</summary>
    public string? ClustersBy { get; init; }

    /// <summary>The groups to balance, or none for all. Other vertices are of no group (<c>--compare</c>).</summary>
    public IReadOnlyList<string> Compare { get; init; } = [];

    /// <summary>Whether vertices of no group are removed, with their edges (<c>--ungrouped drop</c>).</summary>
    public bool DropUngrouped { get; init; }

    /// <summary>
    /// Whether vertices without ties are removed, after those of no group and before the weighting (<c>--isolated drop</c>).
    /// </summary>
    public bool DropIsolated { get; init; }

    /// <summary>Whether the <see cref="MissingValues"/> mean no group. Those in <see cref="Compare"/> stay groups.</summary>
    public bool MissingIsUngrouped { get; init; }

    /// <summary>How the pairs get their weights, or null for classic editing (<c>--weights</c> and its kin).</summary>
    public Weighting? Weighting { get; init; }

    /// <summary>Whether it is an error, and not just a note, if no attribute can be chosen for the groups.</summary>
    public bool RequireGroups { get; init; }

    /// <summary>The format of the graph's file (<c>--format</c>).</summary>
    public GraphFormat? Format { get; init; }

    /// <summary>What separates the cells of a table; a space stands for any run of blanks (<c>--separator</c>).</summary>
    public char? Separator { get; init; }

    /// <summary>Whether the graph's table begins with a header (<c>--header</c>).</summary>
    public bool? Header { get; init; }

    /// <summary>Whether the table in <see cref="Groups"/> begins with a header (<c>--groups-header</c>).</summary>
    public bool? GroupsHeader { get; init; }

    /// <summary>The encoding of text that has no byte-order mark, such as <c>windows-1251</c> (<c>--encoding</c>).</summary>
    public string? Encoding { get; init; }

    /// <summary>The column of <see cref="Groups"/> that holds the vertex ids, by name or number (<c>--id-column</c>).</summary>
    public string? IdColumn { get; init; }

    /// <summary>
    /// An edge list's two columns of ends and, optionally, of weights, by name or number (<c>--edge-columns</c>).
    /// </summary>
    public IReadOnlyList<string> EdgeColumns { get; init; } = [];

    /// <summary>Whether an edge list's other named columns are kept, so that GraphML and GEXF output has them too.</summary>
    public bool KeepEdgeColumns { get; init; }

    /// <summary>The least weight that makes an edge. If unset, every weight above 0 does (<c>--min-weight</c>).</summary>
    public double? MinWeight { get; init; }

    /// <summary>How large the input may be.</summary>
    public ReadLimits Limits { get; init; } = new();
}
