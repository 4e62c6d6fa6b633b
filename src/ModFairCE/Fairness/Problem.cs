namespace ModFairCE;

/// <summary>Which edits a clustering may use.</summary>
public enum Variant
{
    /// <summary>Insertions and deletions.</summary>
    Editing,

    /// <summary>Deletions only.</summary>
    Deletion,

    /// <summary>Insertions only.</summary>
    Completion,
}

/// <summary>What makes one permitted clustering better than another.</summary>
public enum Objective
{
    /// <summary>Fewer edits. With weights, here and below, that means less cost.</summary>
    FewestEdits,

    /// <summary>A lower average in the worst-off group, then fewer edits. Harming a better-off group never helps.</summary>
    WorstGroup,

    /// <summary>Fewer edits, then less imbalance. With no other condition: the fairest of the colour-blind optima.</summary>
    FairestOptimum,

    /// <summary>
    /// Less imbalance, then fewer edits, among the inclusion-minimal edit sets within <see cref="Problem.MaxEdits"/>.
    /// Only <see cref="Method.Fpt"/> solves it.
    /// </summary>
    FairestMinimal,

    /// <summary>Less at the vertex that bears the most, then fewer edits: min-max correlation clustering.</summary>
    WorstVertex,

    /// <summary>Less distance to <see cref="Problem.Near"/>, then fewer edits.</summary>
    Nearest,
}

/// <summary>What to find. The default is colour-blind cluster editing; every condition that is set must hold.</summary>
public sealed record Problem
{
    /// <summary>Classic cluster editing, with no regard to groups.</summary>
    public static Problem ColourBlind { get; } = new();

    /// <summary>Which edits are permitted.</summary>
    public Variant Variant { get; init; }

    /// <summary>What to minimise.</summary>
    public Objective Objective { get; init; }

    /// <summary>The most imbalance, or null for any.</summary>
    public Tolerance? Tolerance { get; init; }

    /// <summary>The most that any group's average may be. Unlike a tolerance, it cannot be met by harming a group.</summary>
    public Rational? MaxAverage { get; init; }

    /// <summary>Limits on the averages of single groups.</summary>
    public IReadOnlyList<AverageBound> GroupLimits { get; init; } = [];

    /// <summary>The most cost in all.</summary>
    public Rational? MaxCost { get; init; }

    /// <summary>
    /// The most edits, whatever they weigh: the budget k of the decision form, whose "no" is
    /// <see cref="SolveStatus.Infeasible"/>.
    /// </summary>
    public long? MaxEdits { get; init; }

    /// <summary>μ: the most edits with both ends in one group.</summary>
    public long? MaxMonoEdits { get; init; }

    /// <summary>Whether every edit must have both ends in one group.</summary>
    public bool MonoOnly { get; init; }

    /// <summary>The most edits at any one vertex. With weights it is the most cost, as <see cref="MaxVertexCost"/> is.</summary>
    public int? MaxVertexEdits { get; init; }

    /// <summary>The most cost that any one vertex may bear.</summary>
    public Rational? MaxVertexCost { get; init; }

    /// <summary>A clustering of the same vertices from which distance is measured.</summary>
    public Clustering? Near { get; init; }

    /// <summary>
    /// The most pairs that may be joined in one of the clustering and <see cref="Near"/>, and cut in the other.
    /// </summary>
    public long? MaxDistance { get; init; }

    /// <summary>Limits on the groups' shares of every cluster.</summary>
    public IReadOnlyList<ShareBound> Shares { get; init; } = [];

    /// <summary>Whether a condition is about groups. An objective may be about them too.</summary>
    internal bool HasGroupConditions =>
        Tolerance is not null || MaxAverage is not null || GroupLimits.Count > 0 || MaxMonoEdits is not null || MonoOnly
        || Shares.Count > 0;

    /// <summary>Whether a condition or the objective is about groups.</summary>
    public bool NeedsGroups =>
        HasGroupConditions || Objective is Objective.WorstGroup or Objective.FairestOptimum or Objective.FairestMinimal;

    /// <summary>Whether it asks for the least cost under no condition but, at most, a variant.</summary>
    internal bool IsColourBlind =>
        Objective == Objective.FewestEdits && !HasGroupConditions && (MaxEdits ?? MaxDistance) is null
            && (MaxCost ?? VertexCap) is null;

    /// <summary>Whether it has a condition or an objective that the paper's parameterised methods do not know.</summary>
    internal bool GoesBeyondThePaper => Objective is Objective.WorstVertex or Objective.Nearest
        || (MaxAverage ?? MaxCost ?? MaxVertexCost) is not null || GroupLimits.Count > 0 || Near is not null;

    /// <summary>The lesser of the two limits at a vertex.</summary>
    internal Rational? VertexCap => MaxVertexEdits is { } edits && !(MaxVertexCost < edits) ? edits : MaxVertexCost;
}
