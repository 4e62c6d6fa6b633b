namespace ModFairCE;

/// <summary>Limits on what one group bears for each member.</summary>
/// <param name="Group">The group's name.</param>
/// <param name="Min">The least average, from 0.</param>
/// <param name="Max">The largest average.</param>
public sealed record AverageBound(string Group, Rational Min, Rational Max);
