using System.Numerics;

namespace ModFairCE.Certificates.Checking;

/// <summary>The pairs that are fixed before a tree's first node.</summary>
internal static class RootPairs
{
    /// <summary>A pair that may not be edited stays as its weight has it.</summary>
    public static IEnumerable<Decision> Forbidden(Statement statement) =>
        statement.Weights.AllPairs().Where(statement.Forbids).Select(pair => new Decision(pair.U, pair.V, pair.Weight > 0));

    /// <summary>
    /// For weights of ±1 and no condition: some optimum keeps together the ends of an edge that have the same other neighbours,
    /// and parts strangers with fewer than two common neighbours.
    /// </summary>
    public static IEnumerable<Decision> Reduced(Weights weights)
    {
        var edges = new PairSet(weights.Size);
        foreach (var (u, v, _) in weights.Positive)
        {
            edges.Add(u, v);
        }

        var degrees = Enumerable.Range(0, weights.Size).Select(v => edges.Common(v, v)).ToArray();
        foreach (var (u, v, weight) in weights.AllPairs())
        {
            var common = edges.Common(u, v);
            if (weight > 0 ? common == degrees[u] - 1 && common == degrees[v] - 1 : common < 2)
            {
                yield return new Decision(u, v, weight > 0);
            }
        }
    }

    /// <summary>
    /// Two vertices bear at most twice the cap between them. If they are together, a third that one attracts and the other
    /// repels costs one of them, wherever it is. If they are apart, so does a third that both attract.
    /// </summary>
    public static IEnumerable<Decision> Capped(Weights weights, BigInteger cap)
    {
        var table = new long[weights.Size, weights.Size];
        foreach (var (u, v, weight) in weights.AllPairs())
        {
            table[u, v] = table[v, u] = weight;
        }

        foreach (var (u, v, weight) in weights.AllPairs())
        {
            var ((opposedAtU, shared), (opposedAtV, _)) = (Thirds(u, v), Thirds(v, u));
            if ((2 * Int128.Max(0, -weight)) + opposedAtU + opposedAtV > 2 * cap)
            {
                yield return new Decision(u, v, Together: false);
            }

            if ((2 * Int128.Max(0, weight)) + shared > 2 * cap)
            {
                yield return new Decision(u, v, Together: true);
            }
        }

        // Over the vertices that u attracts: the lesser size of their two weights, where v repels them and where it does not.
        (Int128 Opposed, Int128 Shared) Thirds(int u, int v)
        {
            var (opposed, shared) = (Int128.Zero, Int128.Zero);
            foreach (var t in weights.ListedAt(u))
            {
                (table[v, t] < 0 ? ref opposed : ref shared) += Math.Min(Math.Max(0, table[u, t]), Math.Abs(table[v, t]));
            }

            return (opposed, shared);
        }
    }
}
