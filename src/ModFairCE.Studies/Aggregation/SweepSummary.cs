namespace ModFairCE.Studies;

/// <summary>The content of <c>summary.json</c>.</summary>
public sealed record SweepSummary : IStoredDocument
{
    public int FormatVersion { get; init; } = StoredJson.FormatVersion;

    public string? Id { get; init; }

    public IReadOnlyList<string> Findings { get; init; } = [];

    public required int Instances { get; init; }

    public required StatusCounts Solves { get; init; }

    /// <summary>The time of all solves together, those taken over from earlier sweeps included.</summary>
    public required double SolveSeconds { get; init; }

    public DateTimeOffset? StartedAt { get; init; }

    public DateTimeOffset? FinishedAt { get; init; }

    public required string Version { get; init; }

    public required string SolverVersion { get; init; }

    public required IReadOnlyList<string> Hardware { get; init; }

    public required SweepSpec Spec { get; init; }

    /// <summary>The instances by size or by graph.</summary>
    public required IReadOnlyList<SetSummary> Sets { get; init; }

    /// <summary>All instances as one set.</summary>
    public required SetSummary Overall { get; init; }

    public required IReadOnlyList<GraphSummary> Graphs { get; init; }

    public required IReadOnlyList<string> Notes { get; init; }

    /// <summary>What the sweep's clusterings are paid for in.</summary>
    internal string Measure => Spec.IsWeighted ? "cost" : "edits";

    /// <summary>The sets as tables show them. The last one holds all instances.</summary>
    internal IReadOnlyList<SetSummary> ShownSets() => Sets.Count > 1 ? [.. Sets, Overall] : Sets;

    /// <summary>The cells of the spec's first method, which the findings and the tables describe.</summary>
    internal IEnumerable<CellSummary> MainCells(SetSummary set) => set.Cells.Where(cell => cell.Method == Spec.Methods[0]);
}

public sealed record GraphSummary(
    string Name,
    int Vertices,
    int Edges,
    IReadOnlyList<Group> Groups,
    int Instances,
    IReadOnlyList<SkippedSample> Skipped,
    IReadOnlyList<string> Notes,
    string? Error);

/// <summary>Like instances: their size, their colour-blind reference solves, and what each planned solve gave.</summary>
public sealed record SetSummary
{
    public required string Name { get; init; }

    public required int Instances { get; init; }

    public Spread? Vertices { get; init; }

    public Spread? Edges { get; init; }

    public Spread? Components { get; init; }

    /// <summary>On how many instances each group is the worse-off one, most first. A balanced instance has none.</summary>
    public IReadOnlyDictionary<string, int> WorseOffIn { get; init; } = new Dictionary<string, int>();

    public IReadOnlyDictionary<string, int> BetterOffIn { get; init; } = new Dictionary<string, int>();

    /// <summary>One for each planned solve, in the plan's order: the first is the colour-blind reference.</summary>
    public required IReadOnlyList<CellSummary> Cells { get; init; }

    /// <summary>Where the first method's price takes off; null without a δnorm below 1.</summary>
    public TakeOff? TakeOff { get; init; }

    /// <summary>The group that is worse off on every instance, if there is one.</summary>
    internal string? WorseOffName => Always(WorseOffIn);

    internal string? BetterOffName => Always(BetterOffIn);

    private string? Always(IReadOnlyDictionary<string, int> counts) =>
        counts.FirstOrDefault(count => count.Value == Cells[0].Compared).Key;
}

/// <summary>One planned solve over one set. Figures on clusterings cover the solves that found one, proven or not.</summary>
public sealed record CellSummary
{
    public required Method Method { get; init; }

    public required string Tolerance { get; init; }

    public Rational? DeltaNorm { get; init; }

    public required StatusCounts Solves { get; init; }

    /// <summary>How many of the clusterings lack a proof of k or of k∞.</summary>
    public required int Unproven { get; init; }

    /// <summary>Over every solve that did not fail. One that reached its limit counts with the time that it had.</summary>
    public Spread? Seconds { get; init; }

    /// <summary>The same, with the method's earlier solves of each instance, whose work this one took over.</summary>
    public Spread? SecondsSoFar { get; init; }

    public Spread? Edits { get; init; }

    /// <summary>Null without weights, where the cost is the edits.</summary>
    public Spread? Cost { get; init; }

    public Spread? NormalisedImbalance { get; init; }

    /// <summary>(k − k∞) / k∞.</summary>
    public Spread? Price { get; init; }

    /// <summary>The same, only where both k and k∞ are proven.</summary>
    public Spread? ProvenPrice { get; init; }

    /// <summary>The mean of the prices at the lower bounds: the true mean is at least this.</summary>
    public double? MeanPriceBound { get; init; }

    /// <summary>The clusterings whose two or more groups can be set against the reference's. The rest is about those.</summary>
    public int Compared { get; init; }

    /// <summary>In how many no group bears less than in the reference, and some group bears more.</summary>
    public int LevelsDown { get; init; }

    /// <summary>In how many the worse-off group bears less than in the reference.</summary>
    public int Helps { get; init; }

    /// <summary>On each instance, the group that the colour-blind reference treats worst.</summary>
    public GroupShift? WorseOff { get; init; }

    public GroupShift? BetterOff { get; init; }

    /// <summary>The same for each group by name, over the instances that have it.</summary>
    public required IReadOnlyDictionary<string, GroupShift> Groups { get; init; }
}

/// <summary>What a group's vertices bear on average in the reference and in another solve, on the same instances.</summary>
public sealed record GroupShift(double Before, double After);
