namespace ModFairCE.Search;

/// <summary>
/// Takes the better of two clusterings piece by piece. The pieces are the smallest sets that neither divides, so the pairs
/// between them are cut in both, and each piece can choose by itself. On a large graph every run is better somewhere.
/// </summary>
internal static class Crossover
{
    /// <param name="weights">The costs.</param>
    /// <param name="first">Wins the ties.</param>
    /// <param name="second">The other.</param>
    /// <param name="priceOf">What a unit of cost counts for at each vertex.</param>
    public static int[] Of(PairWeights weights, int[] first, int[] second, Func<int, double> priceOf)
    {
        var (crossed, inSecond) = (FirstMembers(first), FirstMembers(second));
        foreach (var piece in WhereBetter(weights, first, second, priceOf))
        {
            Array.ForEach(piece, v => crossed[v] = inSecond[v]);
        }

        return crossed;
    }

    /// <summary>The pieces on which the second is cheaper.</summary>
    public static List<int[]> WhereBetter(PairWeights weights, int[] first, int[] second, Func<int, double> priceOf)
    {
        var (n, pieces) = (first.Length, new List<int[]>());
        var (inFirst, inSecond, links) = (FirstMembers(first), FirstMembers(second), new Edge[2 * n]);
        for (var v = 0; v < n; v++)
        {
            (links[v], links[n + v]) = (new Edge(v, inFirst[v]), new Edge(v, inSecond[v]));
        }

        var (a, b) = (weights.Burdens(first), weights.Burdens(second));
        foreach (var piece in Adjacency.Build(n, links).Components())
        {
            var saved = 0.0;
            foreach (var v in piece)
            {
                saved += priceOf(v) * (a.Joined[v] + a.Cut[v] - b.Joined[v] - b.Cut[v]);
            }

            if (saved > 0)
            {
                pieces.Add(piece);
            }
        }

        return pieces;
    }

    /// <summary>The same clusters, each named after its first vertex.</summary>
    private static int[] FirstMembers(int[] labels)
    {
        var (firsts, named) = (new int[labels.Length + 1], new int[labels.Length]);
        for (var v = labels.Length - 1; v >= 0; v--)
        {
            firsts[labels[v]] = v;
        }

        for (var v = 0; v < labels.Length; v++)
        {
            named[v] = firsts[labels[v]];
        }

        return named;
    }
}
