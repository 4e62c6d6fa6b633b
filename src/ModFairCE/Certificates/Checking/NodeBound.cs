using System.Numerics;

namespace ModFairCE.Certificates.Checking;

/// <summary>The least value L that a node's sum takes when every open pair is free to choose, and what follows from it.</summary>
internal sealed class NodeBound
{
    private readonly FixedPairs pairs;

    /// <summary>r_uv for each of <see cref="FixedPairs.NotApart"/>.</summary>
    private readonly Int128[] coefficients;

    public NodeBound(Lagrangian sum, FixedPairs pairs)
    {
        (this.pairs, coefficients) = (pairs, Array.ConvertAll(pairs.NotApart, sum.Coefficient));
        var least = Int128.Zero;
        for (var i = 0; i < coefficients.Length; i++)
        {
            var (u, v, _) = pairs.NotApart[i];
            least = coefficients[i] < 0 || pairs.AreTogether(u, v) ? checked(least + coefficients[i]) : least;
        }

        Value = sum.Constant + least;
    }

    public BigInteger Value { get; }

    /// <summary>Giving an open pair the value that it does not prefer adds |r_uv| to L. These would pass the threshold.</summary>
    public IEnumerable<Decision> Decisions(BigInteger threshold)
    {
        var room = Int128.CreateSaturating(threshold - Value);
        for (var i = 0; i < coefficients.Length; i++)
        {
            if (pairs.NotApart[i] is var (u, v, _) && Int128.Abs(coefficients[i]) > room && !pairs.AreTogether(u, v))
            {
                yield return new Decision(u, v, Together: coefficients[i] < 0);
            }
        }
    }
}
