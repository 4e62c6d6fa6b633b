using System.Numerics;
using static ModFairCE.Certificates.Checking.RejectionException;

namespace ModFairCE.Certificates.Checking;

/// <summary>
/// Works out how far a node's sum must stay above L. L lets every pair have the value that its r_uv prefers, and a pair that
/// does not adds |r_uv|. Within a region that is cluster editing with the weights −r_uv, whose cost has a proof of its own.
/// </summary>
internal static class RegionCheck
{
    /// <summary>Disjoint regions share no pair, so what they add to L adds up.</summary>
    public static BigInteger Surplus(Statement statement, Lagrangian sum, RegionSection[] regions)
    {
        // L takes a forbidden pair at the value that it must have, so a region would count its r_uv a second time.
        Require(statement is { Version: > 1, Variant: Variant.Editing, MonoOnly: false }, "This node cannot have regions.");
        var (surplus, used) = (BigInteger.Zero, new HashSet<int>());
        foreach (var (vertices, unit, proof) in regions)
        {
            Require(vertices.All(used.Add), "Two regions share a vertex.");
            Require(unit > 0 && vertices.Length <= PartCheck.MostTabledVertices, "A region's unit or size is out of range.");
            var region = new Statement(Weigh(statement.Weights, sum, vertices, unit), new int[vertices.Length], 0)
            {
                Version = statement.Version,
            };
            try
            {
                surplus += unit * PartCheck.Prove(proof, region);
            }
            catch (RejectionException fault)
            {
                throw new RejectionException($"In a region: {fault.Message}");
            }
        }

        return surplus;
    }

    /// <summary>−r_uv in the region's unit. Rounding towards 0 makes no edit dearer than it is.</summary>
    private static Weights Weigh(Weights outer, Lagrangian sum, int[] vertices, Int128 unit)
    {
        var pairs = new List<Pair>();
        foreach (var (i, u) in vertices.Index())
        {
            foreach (var (j, v) in vertices.Index())
            {
                if (u < v && sum.Coefficient(new Pair(u, v, outer[u, v])) / unit is var units && units != 0)
                {
                    pairs.Add(new Pair(Math.Min(i, j), Math.Max(i, j), checked((long)-units)));
                }
            }
        }

        pairs.Sort();
        return new Weights([.. pairs], factor: 0, new long[vertices.Length]);
    }
}
