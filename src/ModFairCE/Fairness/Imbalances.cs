namespace ModFairCE;

/// <summary>The values that an imbalance can take: multiples of 1 / (|G|·|H|), for two groups G and H.</summary>
internal static class Imbalances
{
    /// <summary>The tolerance that admits every imbalance below this positive one, and no other.</summary>
    public static Rational JustBelow(Graph graph, Rational imbalance)
    {
        var sizes = graph.Groups.CountBy(group => (long)group.Size).ToArray();
        var denominators =
            from first in sizes
            from second in sizes
            where first.Key < second.Key || (first.Key == second.Key && first.Value > 1)
            select first.Key * second.Key;
        return denominators.Max(denominator => new Rational(WholeBelow(imbalance * denominator), denominator));
    }

    /// <summary>The largest whole number that is less.</summary>
    public static long WholeBelow(Rational value) => (long)-(0 - value).Floor() - 1;
}
