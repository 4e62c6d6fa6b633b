namespace ModFairCE;

/// <summary>Two vertices, by index, with a weight of any sign.</summary>
/// <param name="U">One end.</param>
/// <param name="V">The other end.</param>
/// <param name="Weight">How strongly they belong together or, if negative, apart.</param>
public readonly record struct WeightedPair(int U, int V, Rational Weight);
