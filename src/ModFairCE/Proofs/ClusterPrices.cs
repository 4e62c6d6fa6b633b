namespace ModFairCE.Proofs;

/// <summary>A cluster pays the toll once for every so many of these vertices that it holds.</summary>
internal sealed record PricedCut(long Toll, int Divisor, int[] Vertices);

/// <summary>Prices and tolls such that no permitted cluster gains more than it pays, all times 2 to a power.</summary>
/// <param name="Shift">That power.</param>
/// <param name="Groups">The groups whose shares a permitted cluster is taken to keep.</param>
/// <param name="IsCapped">Whether it is taken to keep the cap at each vertex.</param>
/// <param name="Prices">By vertex.</param>
/// <param name="Cuts">With tolls above 0.</param>
internal sealed record ClusterPrices(int Shift, int[] Groups, bool IsCapped, long[] Prices, PricedCut[] Cuts)
{
    /// <summary>The clusters of a clustering pay at most this together, so they gain at most this.</summary>
    public long Total => Prices.Sum() + Cuts.Sum(cut => cut.Toll * (cut.Vertices.Length / cut.Divisor));
}
