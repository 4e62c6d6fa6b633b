using System.Numerics;

namespace ModFairCE.Certificates.Checking;

/// <summary>
/// What one tree must show: that no permitted clustering costs at most the cutoff or, without one, that there is none.
/// </summary>
/// <param name="Statement">The conditions.</param>
/// <param name="Denominator">The multiplier of the cost. It is 0 exactly if there is no cutoff.</param>
/// <param name="Cutoff">In units.</param>
/// <param name="Floor">What is proven already: no permitted clustering costs less.</param>
internal sealed record Goal(Statement Statement, Int128 Denominator, BigInteger? Cutoff, BigInteger Floor)
{
    public Box Box { get; } = new(Statement, Floor, Cutoff);

    /// <summary>A node's sum is at most this at every clustering that would refute the goal.</summary>
    public BigInteger Threshold { get; } = Cutoff.GetValueOrDefault() * Denominator;

    public string Failure => Cutoff is null ? "does not rule out every clustering" : $"does not exceed the cutoff {Cutoff}";

    public bool IsRefutedBy(int[] clusterOf) =>
        new Tally(Statement, clusterOf) is { IsPermitted: true } tally && !(tally.Cost > Cutoff);
}
