using System.Text.Json;
using System.Text.Json.Serialization;
using ModFairCE.Formats;

namespace ModFairCE.Studies;

/// <summary>How samples are drawn from a graph.</summary>
public enum SamplingProtocol
{
    /// <summary>Some small components whole, then a colour-biased search of the largest.</summary>
    Facebook,

    /// <summary>For every pair of groups, the same proportion of some random components.</summary>
    Amazon,
}

/// <summary>What becomes of the vertices that are in none of the compared groups.</summary>
public enum UngroupedVertices
{
    Keep,
    Drop,
}

/// <summary>What becomes of the vertices without ties.</summary>
public enum IsolatedVertices
{
    Keep,
    Drop,
}

/// <summary>Everything that decides a sweep. <c>sweep.schema.json</c> describes each field.</summary>
public sealed record SweepSpec : IStoredDocument
{
    public int FormatVersion { get; init; } = StoredJson.FormatVersion;

    public string? Dataset { get; init; }

    public string? GroupBy { get; init; }

    public IReadOnlyList<string> Compare { get; init; } = [];

    public UngroupedVertices Ungrouped { get; init; }

    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public IsolatedVertices Isolated { get; init; }

    /// <summary>This and the next four are the members of <see cref="ModFairCE.Weighting"/>.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool Weights { get; init; }

    public Rational? AbsentWeight { get; init; }

    public Rational? Resolution { get; init; }

    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool Modularity { get; init; }

    public int? WeightDecimals { get; init; }

    public GraphFormat? Format { get; init; }

    public char? Separator { get; init; }

    public bool? Header { get; init; }

    public bool? GroupsHeader { get; init; }

    public IReadOnlyList<string> EdgeColumns { get; init; } = [];

    public string? IdColumn { get; init; }

    public double? MinWeight { get; init; }

    public string? Encoding { get; init; }

    /// <summary>The vertices of each sample. With none, each graph is solved whole.</summary>
    public IReadOnlyList<int> Sizes { get; init; } = [];

    public IReadOnlyList<Rational> RedShares { get; init; } = [new(1, 10), new(2, 10), new(3, 10), new(4, 10), new(5, 10)];

    /// <summary>The group whose share is set; the smallest by default.</summary>
    public string? RedGroup { get; init; }

    public SamplingProtocol Protocol { get; init; }

    public int Repeats { get; init; } = 1;

    /// <summary>Null stands for the paper's, unless <see cref="Deltas"/> are given.</summary>
    public IReadOnlyList<Rational>? DeltaNorms { get; init; }

    /// <summary>Adds a logarithmic grid of δnorm from 0.01 down to this.</summary>
    public Rational? LogGridTo { get; init; }

    /// <summary>The grid's steps in each power of ten.</summary>
    public int LogGridSteps { get; init; } = 2;

    public IReadOnlyList<Rational> Deltas { get; init; } = [];

    public Variant Variant { get; init; }

    public Objective Objective { get; init; }

    public long? MaxEdits { get; init; }

    public long? MaxMonoEdits { get; init; }

    public bool MonoOnly { get; init; }

    public int? MaxVertexEdits { get; init; }

    public Rational? MaxCost { get; init; }

    public Rational? MaxVertexCost { get; init; }

    public Rational? MaxAverage { get; init; }

    /// <summary>Limits on the groups' shares of every cluster.</summary>
    public IReadOnlyList<ShareBound> ClusterShares { get; init; } = [];

    /// <summary>The methods to run on every instance. The report's tables describe the first.</summary>
    public IReadOnlyList<Method> Methods { get; init; } = [Method.Auto];

    public IlpBackend IlpBackend { get; init; }

    public double TimeLimitSeconds { get; init; } = 60;

    /// <summary>Limits each fair solve to this many times the colour-blind time, within the two fixed limits.</summary>
    public double? TimeLimitFactor { get; init; }

    public double MinTimeLimitSeconds { get; init; } = 1;

    public int Seed { get; init; }

    internal bool IsWeighted => Weights || Modularity || AbsentWeight is not null || Resolution is not null;

    internal Weighting? Weighting => !IsWeighted ? null : new()
    {
        UsesValues = Weights,
        AbsentWeight = AbsentWeight,
        Resolution = Resolution,
        Modularity = Modularity,
        Decimals = WeightDecimals,
    };

    /// <summary>Reads and validates a spec. Fields that are absent or null come from its preset, or are the defaults.</summary>
    /// <exception cref="BadInputException">It is no JSON, or a field is unknown or out of range.</exception>
    public static SweepSpec Parse(string json) => SpecParser.Parse(json).Validate();

    /// <exception cref="BadInputException">There is no such preset.</exception>
    public static SweepSpec Preset(string name) => SpecPresets.Find(name);

    /// <summary>Returns this spec if a sweep can run it. Whether its dataset exists is left to the caller.</summary>
    /// <exception cref="BadInputException">A field is out of range.</exception>
    public SweepSpec Validate()
    {
        SpecChecks.Check(this);
        return this;
    }

    public string ToJson() => JsonSerializer.Serialize(this, StoredJson.Indented);

    /// <summary>One line, which differs whenever two specs differ in more than their dataset.</summary>
    public string Describe() => SpecWording.Describe(this);

    public ReadOptions ToReadOptions() => new()
    {
        GroupBy = GroupBy,
        Compare = Compare,
        DropUngrouped = Ungrouped == UngroupedVertices.Drop,
        DropIsolated = Isolated == IsolatedVertices.Drop,
        Weighting = Weighting,
        RequireGroups = NeedsGroups(),
        Format = Format,
        Separator = Separator,
        Header = Header,
        GroupsHeader = GroupsHeader,
        EdgeColumns = EdgeColumns,
        IdColumn = IdColumn,
        MinWeight = MinWeight,
        Encoding = Encoding,
    };

    /// <summary>Whether a graph without two groups is of no use to it.</summary>
    internal bool NeedsGroups() => Sizes.Count > 0 || ToleranceGrid.Of(this).Any()
        || (SweepPlan.Conditions(this) with { MaxMonoEdits = null, MonoOnly = false }).NeedsGroups;
}
