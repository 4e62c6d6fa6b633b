namespace ModFairCE;

/// <summary>
/// How the pairs of a graph get their weights. Each pair has a value a: 0 if it is not listed, and otherwise 1 or, with
/// <see cref="UsesValues"/>, its own. Messages name a member by its command-line flag, given here in brackets.
/// </summary>
public sealed record Weighting
{
    /// <summary>Whether listed pairs have their own values, and not 1 for each edge (<c>--weights</c>).</summary>
    public bool UsesValues { get; init; }

    /// <summary>
    /// The weight, at most 0, of pairs that are not listed (<c>--absent-weight</c>). By default 0 if any value is negative, and
    /// otherwise −1. It does not combine with a resolution or with modularity.
    /// </summary>
    public Rational? AbsentWeight { get; init; }

    /// <summary>γ ≥ 0: every pair weighs a − γ, which is the constant Potts model (<c>--resolution</c>).</summary>
    public Rational? Resolution { get; init; }

    /// <summary>Whether a pair weighs a − γ·d(u)·d(v) / 2m instead, with γ = 1 by default (<c>--modularity</c>).</summary>
    public bool Modularity { get; init; }

    /// <summary>
    /// The decimal places to round the values to (<c>--weight-decimals</c>); −3 rounds to thousands. By default only values
    /// printed from floating point are rounded, and only if they must be. <see cref="PairWeights.Description"/> then says so.
    /// </summary>
    public int? Decimals { get; init; }
}
