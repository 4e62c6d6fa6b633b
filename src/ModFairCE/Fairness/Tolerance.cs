namespace ModFairCE;

/// <summary>How much imbalance a clustering may have.</summary>
public sealed record Tolerance
{
    private Tolerance(Rational value, bool isNormalised)
    {
        Value = value >= 0 ? value : throw new BadInputException($"The tolerance {value} is negative. 0 is perfectly fair.");
        IsNormalised = isNormalised;
    }

    /// <summary>δ, or δnorm if <see cref="IsNormalised"/>.</summary>
    public Rational Value { get; }

    /// <summary>Whether <see cref="Value"/> is relative to the graph.</summary>
    public bool IsNormalised { get; }

    /// <summary>δ: the group averages may differ by this many edits, or this much cost, per member.</summary>
    /// <exception cref="BadInputException">It is negative.</exception>
    public static Tolerance Absolute(Rational delta) => new(delta, isNormalised: false);

    /// <summary>δnorm: δ is this share of 2k∞ over the smallest group's size. 1 is colour-blind and 0 perfectly fair.</summary>
    /// <exception cref="BadInputException">It is negative.</exception>
    public static Tolerance Normalised(Rational deltaNorm) => new(deltaNorm, isNormalised: true);

    internal Rational ToDelta(Graph graph, Rational colourBlindCost) =>
        IsNormalised ? Value * 2 * colourBlindCost / graph.Groups.Min(group => group.Size) : Value;
}
