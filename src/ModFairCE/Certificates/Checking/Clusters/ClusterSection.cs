namespace ModFairCE.Certificates.Checking;

/// <summary>A node's member "clusters": prices and tolls, over a denominator, that no permitted cluster may beat.</summary>
/// <param name="Denominator">Above 0.</param>
/// <param name="Groups">The groups whose shares are held to. Leaving a condition out only makes the claim stronger.</param>
/// <param name="Capped">Whether the cap at each vertex is held to.</param>
/// <param name="Prices">By vertex.</param>
/// <param name="Cuts">The sets with tolls.</param>
internal sealed record ClusterSection(long Denominator, int[] Groups, bool Capped, long[] Prices, CutSection[] Cuts);

/// <summary>A cluster pays the toll once for every <paramref name="Divisor"/> of the vertices that it holds.</summary>
internal sealed record CutSection(long Toll, int Divisor, int[] Vertices);
