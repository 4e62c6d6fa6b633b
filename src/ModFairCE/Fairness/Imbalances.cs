namespace ModFairCE;

/// <summary>The few values that averages and imbalances can take, since a group bears a whole number of units.</summary>
internal static class Imbalances
{
    /// <summary>
    /// The tolerance that admits every imbalance below this positive one, and no other. Imbalances are multiples of
    /// unit / (|G|·|H|), for two groups G and H.
    /// </summary>
    public static Rational JustBelow(Graph graph, Rational imbalance)
    {
        var sizes = graph.Groups.CountBy(group => (long)group.Size).ToArray();
        var denominators =
            from first in sizes
            from second in sizes
            where first.Key < second.Key || (first.Key == second.Key && first.Value > 1)
            select first.Key * second.Key;
        return denominators.Max(denominator => MultipleBelow(imbalance, graph.Weights.Unit / denominator));
    }

    /// <summary>The greatest average that some group can have below this positive one.</summary>
    public static Rational AverageBelow(Graph graph, Rational average) =>
        graph.Groups.Max(group => MultipleBelow(average, graph.Weights.Unit / group.Size));

    /// <summary>The least average that some group can have above this one.</summary>
    public static Rational AverageAbove(Graph graph, Rational average) =>
        graph.Groups.Min(group => 0 - MultipleBelow(0 - average, graph.Weights.Unit / group.Size));

    private static Rational MultipleBelow(Rational value, Rational step) =>
        new Rational(-(0 - (value / step)).Floor() - 1, 1) * step;
}
