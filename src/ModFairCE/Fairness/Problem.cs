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
    /// <summary>Fewer edits.</summary>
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

    /// <summary>The most edits: the budget k of the decision form, whose "no" is <see cref="SolveStatus.Infeasible"/>.</summary>
    public long? MaxEdits { get; init; }

    /// <summary>μ: the most edits with both ends in one group.</summary>
    public long? MaxMonoEdits { get; init; }

    /// <summary>Whether every edit must have both ends in one group.</summary>
    public bool MonoOnly { get; init; }

    /// <summary>The most edits at any one vertex.</summary>
    public int? MaxVertexEdits { get; init; }

    /// <summary>Limits on the groups' shares of every cluster.</summary>
    public IReadOnlyList<ShareBound> Shares { get; init; } = [];

    /// <summary>Whether a condition is about groups. An objective may be about them too.</summary>
    internal bool HasGroupConditions => Tolerance is not null || MaxMonoEdits is not null || MonoOnly || Shares.Count > 0;
}
