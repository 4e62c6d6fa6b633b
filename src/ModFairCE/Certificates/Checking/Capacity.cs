using System.Numerics;

namespace ModFairCE.Certificates.Checking;

/// <summary>
/// What editing every pair would cost. All natural limits on cost come from here, and none from counting vertices.
/// </summary>
internal sealed class Capacity
{
    public Capacity(Weights weights, int[] colour, int colours)
    {
        var (ends, mass, positive) = (new Int128[colours], Int128.Zero, Int128.Zero);
        for (var v = 0; v < weights.Size; v++)
        {
            mass += weights.Mass(v);
        }

        checked
        {
            for (var v = 0; v < weights.Size; v++)
            {
                ends[colour[v]] += (mass - weights.Mass(v)) * weights.Mass(v) * weights.Factor;
            }

            foreach (var (u, v, weight) in weights.ListedPairs())
            {
                var change = Int128.Abs(weight) + weights.Unlisted(u, v);
                ends[colour[u]] += change;
                ends[colour[v]] += change;
                positive += Math.Max(0, weight);
            }
        }

        Ends = Array.ConvertAll(ends, sum => (BigInteger)sum);
        (Cutting, Joining) = (positive, (Ends.Aggregate(BigInteger.Add) / 2) - positive);
    }

    /// <summary>For each colour, Σ|w| over its members' pairs. A pair inside it counts twice.</summary>
    public BigInteger[] Ends { get; }

    /// <summary>The cost of cutting every pair.</summary>
    public BigInteger Cutting { get; }

    /// <summary>The cost of joining every pair.</summary>
    public BigInteger Joining { get; }
}
