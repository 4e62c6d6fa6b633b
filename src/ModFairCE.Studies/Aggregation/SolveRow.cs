using ModFairCE.Analysis;

namespace ModFairCE.Studies;

/// <summary>One finished solve, beside the colour-blind reference of its instance.</summary>
public sealed record SolveRow(InstanceEntry Instance, PlannedSolve Solve, SolveRecord Record, SolveRecord? Reference)
{
    /// <summary>(k − k∞) / k∞, where k is the cost. Null without a clustering, and where k∞ is 0 but k is not.</summary>
    public double? Price => PriceOf(Record.Spent);

    /// <summary>The price at the lower bound: the true price is at least this.</summary>
    public double? PriceBound => Price is null ? null : Math.Max(0, PriceOf(Record.Bound) ?? 0);

    /// <summary>Whether both k and k∞ are proven.</summary>
    public bool IsProven => Record.Status == RecordStatus.Optimal && Reference?.Status == RecordStatus.Optimal;

    /// <summary>Null for a failure, whose time means nothing.</summary>
    public double? Seconds => Record.Status == RecordStatus.Failed ? null : Record.Seconds;

    /// <summary>The time of the method's earlier solves of the instance.</summary>
    public double EarlierSeconds { get; init; }

    public double? Gap => Record.Spent is not { } spent ? null : spent == 0 ? 0 : ((spent - Record.Bound) / spent).ToDouble();

    /// <summary>Each group in the reference and in this solve. There are none unless both have a clustering.</summary>
    internal IEnumerable<(GroupRecord Before, GroupRecord After)> Groups => (Reference?.Groups ?? []).Zip(Record.Groups);

    /// <summary>Whether no group bears less than in the reference, and some group bears more.</summary>
    internal bool LevelsDown => Levelling.LevelsDown(Groups.Select(group => group.After.Borne.CompareTo(group.Before.Borne)));

    private double? PriceOf(Rational? cost) => Reference?.Spent is not { } colourBlind || cost is not { } spent ? null
        : spent == colourBlind ? 0
        : colourBlind == 0 ? null
        : ((spent - colourBlind) / colourBlind).ToDouble();
}
