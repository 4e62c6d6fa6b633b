using System.Numerics;
using static ModFairCE.Certificates.Checking.RejectionException;

namespace ModFairCE.Certificates.Checking;

/// <summary>Holds a certificate's edges, values and weighting to the graph's, and works the weights out from them.</summary>
internal static class WeightsReader
{
    private const int MostDecimals = 400;

    /// <param name="document">The certificate.</param>
    /// <param name="graph">The graph in hand.</param>
    /// <param name="places">The certificate's number for each of its vertices.</param>
    public static (Weights Weights, Fraction Unit) Read(Document document, Graph graph, int[] places)
    {
        var edges = Renumber(graph.Edges, edge => (places[edge.U], places[edge.V]), _ => 1L);
        Require(
            document.EdgesSha256 == Checksum.OfEdges(edges.Select(edge => (edge.U, edge.V))),
            "The certificate is for a graph with other edges.");
        if (document.Weights is not { } section)
        {
            Require(graph.Weighting is null, "The certificate is for the graph without weights.");
            return (new Weights(Array.ConvertAll(edges, edge => new Pair(edge.U, edge.V, 1)), 1, Ones(places.Length)), 1);
        }

        var (weighting, unit) = (Weighting(section), Fraction.Parse(section.Unit));
        var values = weighting.UsesValues
            ? Renumber(graph.ListedPairs, pair => (places[pair.U], places[pair.V]), pair => pair.Weight)
            : Array.ConvertAll(edges, edge => (edge.U, edge.V, Value: (Rational)1));
        Require(Agrees(weighting, graph, values.Select(pair => pair.Value)), "The certificate is for another weighting.");
        Require(
            section.ValuesSha256 == (weighting.UsesValues ? Checksum.OfValues(values) : null),
            "The certificate is for a graph with other weights.");
        Require(unit > 0, "The unit of weight is not positive.");
        var round = Rounding(weighting.Decimals);
        var pairs = Array.ConvertAll(values, pair => new Pair(pair.U, pair.V, Whole(round(pair.Value) / unit)));
        return (Weigh(pairs, places.Length, weighting, unit), unit);
    }

    public static Weighting Weighting(WeightsSection section)
    {
        var weighting = new Weighting
        {
            UsesValues = section.UsesValues,
            AbsentWeight = section.AbsentWeight is { } absent ? Fraction.Parse(absent).ToRational() : null,
            Resolution = section.Resolution is { } resolution ? Fraction.Parse(resolution).ToRational() : null,
            Modularity = section.Modularity,
            Decimals = section.Decimals,
        };
        Require(
            weighting is { AbsentWeight: not { Numerator.Sign: > 0 }, Resolution: not { Numerator.Sign: < 0 } }
                && weighting.Decimals is null or (>= -MostDecimals and <= MostDecimals)
                && (weighting.AbsentWeight is null) == (weighting.Modularity || weighting.Resolution is not null),
            "The certificate's weighting contradicts itself.");
        return weighting;
    }

    /// <summary>Rounding is part of a weighting: a certificate that chose its own could round any weight away.</summary>
    private static bool Agrees(Weighting claimed, Graph graph, IEnumerable<Rational> values)
    {
        var decimals = graph.Weighting?.Decimals ?? graph.Weights.RoundedTo;
        var (theirs, ours) = (Rounding(claimed.Decimals), Rounding(decimals));
        return graph.Weighting is { } stated && Rule(stated) == Rule(claimed)
            && (decimals == claimed.Decimals || values.All(value => theirs(value).Is(ours(value))));

        static Weighting Rule(Weighting given) =>
            given with { Decimals = null, Resolution = given.Modularity ? given.Resolution ?? 1 : given.Resolution };
    }

    private static Func<Rational, Fraction> Rounding(int? decimals)
    {
        var power = BigInteger.Pow(10, Math.Abs(decimals ?? 0));
        var scale = decimals < 0 ? new Fraction(1, power) : power;
        return decimals is null ? Fraction.Of : value => ((Fraction.Of(value) * scale) + new Fraction(1, 2)).Floor / scale;
    }

    /// <param name="values">The listed pairs with their values a, in units.</param>
    /// <param name="size">The number of vertices.</param>
    /// <param name="weighting">The rule.</param>
    /// <param name="unit">What a unit is worth.</param>
    private static Weights Weigh(Pair[] values, int size, Weighting weighting, Fraction unit)
    {
        if (weighting.AbsentWeight is { } absent)
        {
            return new Weights(values, Whole((0 - Fraction.Of(absent)) / unit), Ones(size));
        }

        var gamma = Fraction.Of(weighting.Resolution ?? 1);
        var (factor, masses) = weighting.Modularity ? Expectation(values, size, gamma) : (Whole(gamma / unit), Ones(size));
        var shifted = Array.ConvertAll(
            values, pair => pair with { Weight = checked(pair.Weight - (factor * masses[pair.U] * masses[pair.V])) });
        return new Weights(shifted, factor, masses);
    }

    /// <summary>Writes γ·d(u)·d(v) / 2m as factor · mass(u) · mass(v), with the degrees' common divisor in the factor.</summary>
    private static (long Factor, long[] Masses) Expectation(Pair[] values, int size, Fraction gamma)
    {
        var degrees = new BigInteger[size];
        foreach (var (u, v, value) in values)
        {
            Require(value >= 0, "Modularity is not defined for negative weights.");
            (degrees[u], degrees[v]) = (degrees[u] + value, degrees[v] + value);
        }

        var common = degrees.Aggregate(BigInteger.Zero, BigInteger.GreatestCommonDivisor);
        return common.IsZero
            ? (0, new long[size])
            : (Whole(gamma * common * common / degrees.Aggregate(BigInteger.Add)),
                Array.ConvertAll(degrees, degree => (long)(degree / common)));
    }

    private static long Whole(Fraction units) =>
        units.IsWhole ? (long)units.Floor : throw new RejectionException("A weight is no whole multiple of the unit.");

    private static long[] Ones(int count) => [.. Enumerable.Repeat(1L, count)];

    /// <summary>Pairs in the certificate's numbering and in ascending order, each with its lower end first.</summary>
    private static (int U, int V, TValue Value)[] Renumber<TPair, TValue>(
        IEnumerable<TPair> pairs, Func<TPair, (int U, int V)> ends, Func<TPair, TValue> value)
    {
        var renumbered = pairs
            .Select(pair => (Ends: ends(pair), Value: value(pair)))
            .Select(pair => (U: Math.Min(pair.Ends.U, pair.Ends.V), V: Math.Max(pair.Ends.U, pair.Ends.V), pair.Value))
            .ToArray();
        Array.Sort(Array.ConvertAll(renumbered, pair => ((long)pair.U << 32) + pair.V), renumbered);
        return renumbered;
    }
}
