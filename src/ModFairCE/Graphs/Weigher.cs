using System.Globalization;
using System.Numerics;

namespace ModFairCE;

/// <summary>Applies a <see cref="Weighting"/> to a graph's values, and scales the weights to whole numbers.</summary>
internal sealed class Weigher
{
    /// <summary>The limits, in whole units, within which no sum or product of the solver overflows.</summary>
    private static readonly BigInteger LargestWeight = BigInteger.One << 44, LargestTotal = BigInteger.One << 59;

    /// <summary>A decimal of twelve digits or more was printed from floating point, and so is itself a rounding.</summary>
    private static readonly BigInteger FloatingDigits = BigInteger.Pow(10, 11);

    private const int MostDecimals = 400;

    private readonly Adjacency pairs;
    private readonly Rational[] values;
    private readonly Weighting weighting;

    private Weigher(Adjacency pairs, Rational[] values, Weighting weighting) =>
        (this.pairs, this.values, this.weighting) = (pairs, values, weighting);

    /// <summary>The weighting with its defaults filled in, so that it means the same on any part of the graph.</summary>
    /// <exception cref="BadInputException">Its members contradict each other or the values.</exception>
    public static Weighting Settle(Weighting weighting, PairValues? given)
    {
        var isSigned = weighting.UsesValues && given is not null && Array.Exists(given.Values, value => value.Numerator.Sign < 0);
        var shifts = weighting.Modularity || weighting.Resolution is not null;
        Require.That(!(weighting.AbsentWeight > 0), $"--absent-weight must be 0 or less, not {weighting.AbsentWeight}.");
        Require.That(!(weighting.Resolution < 0), $"--resolution must be 0 or more, not {weighting.Resolution}.");
        Require.That(
            !shifts || weighting.AbsentWeight is null,
            "--resolution and --modularity already set the weight of pairs that are not listed. Leave --absent-weight out.");
        Require.That(
            !weighting.Modularity || !isSigned,
            "Modularity is not defined for negative weights. Use --weights alone, or with --resolution.");
        Require.That(
            weighting.Decimals is null or (>= -MostDecimals and <= MostDecimals),
            $"--weight-decimals must be from -{MostDecimals} to {MostDecimals}.");
        return shifts ? weighting : weighting with { AbsentWeight = weighting.AbsentWeight ?? (isSigned ? 0 : -1) };
    }

    /// <exception cref="BadInputException">The weights do not fit.</exception>
    public static PairWeights Weigh(Adjacency edges, PairValues? given, Weighting settled)
    {
        var weigher = settled.UsesValues && given is not null
            ? new Weigher(given.Pairs, given.Values, settled)
            : new Weigher(edges, Array.ConvertAll(edges.Targets, _ => (Rational)1), settled);
        return weigher.Scale(settled.Decimals) ?? weigher.RoundOrRefuse();
    }

    private static BigInteger Lcm(BigInteger a, BigInteger b) =>
        (a % b).IsZero ? a : a / BigInteger.GreatestCommonDivisor(a, b) * b;

    private static Rational PowerOfTen(int exponent) =>
        exponent < 0 ? new(1, BigInteger.Pow(10, -exponent)) : new(BigInteger.Pow(10, exponent), 1);

    private static string Show(Rational value) =>
        value.ToDouble().ToString("R", CultureInfo.InvariantCulture) is var text && Rational.TryParse(text, out var read)
            && read == value
            ? text
            : value.ToString();

    private PairWeights RoundOrRefuse()
    {
        // No more places can fit than leave the largest value within the largest weight.
        var digits =
            values.Select(value => BigInteger.Log10(BigInteger.Abs(value.Numerator)) - BigInteger.Log10(value.Denominator));
        var magnitudes = digits.Where(double.IsFinite).Order().DefaultIfEmpty().ToArray();
        var (finest, typical) =
            ((int)Math.Floor(BigInteger.Log10(LargestWeight) - magnitudes[^1]), magnitudes[magnitudes.Length / 2]);
        for (var decimals = finest; decimals + magnitudes[^1] >= 0; decimals--)
        {
            if (Scale(decimals) is { } rounded)
            {
                var isHarmless = weighting.Decimals is null && decimals + typical >= 3 && Array.Exists(values, IsFloatingPoint);
                return isHarmless ? rounded : throw new BadInputException(
                    "The weights span too many digits for exact sums in 64 bits. " +
                    $"Round them with --weight-decimals {decimals} or fewer, or cap the largest.");
            }
        }

        throw new BadInputException(
            "The weights span too many digits for exact sums in 64 bits. Cap the largest, or give --absent-weight or " +
            "--resolution a size like theirs, and few digits.");

        static bool IsFloatingPoint(Rational value) =>
            !value.Denominator.IsOne && BigInteger.Abs(value.Numerator) >= FloatingDigits;
    }

    /// <summary>The weights from values rounded to so many places, or null if they do not fit.</summary>
    private PairWeights? Scale(int? decimals)
    {
        var used = decimals is { } places && PowerOfTen(places) is var power
            ? Array.ConvertAll(values, value => new Rational(((value * power) + new Rational(1, 2)).Floor(), 1) / power)
            : values;
        var shift = weighting.Modularity ? 0 : weighting.Resolution ?? 0 - weighting.AbsentWeight.GetValueOrDefault();
        var denominator = shift.Denominator;
        foreach (var value in used)
        {
            // Many unlike fractions have a common denominator of countless digits.
            if ((denominator = Lcm(denominator, value.Denominator)).GetBitLength() > 8 * MostDecimals)
            {
                return null;
            }
        }

        var whole = Array.ConvertAll(used, value => value.Numerator * (denominator / value.Denominator));
        var (unit, factor) = (new Rational(1, denominator), (shift * new Rational(denominator, 1)).Numerator);
        var rounding = used.AsSpan().SequenceEqual(values) ? null : decimals;
        return weighting.Modularity
            ? ScaleModularity(whole, unit, rounding)
            : Fit(weighting.Resolution is null ? whole : Array.ConvertAll(whole, a => a - factor), factor, null, unit, rounding);
    }

    /// <summary>With γ = p/q, multiplying a − γ·d(u)·d(v) / 2m by q·2m makes it whole.</summary>
    private PairWeights? ScaleModularity(BigInteger[] whole, Rational unit, int? rounding)
    {
        var common = BigInteger.Max(1, whole.Aggregate(BigInteger.Zero, BigInteger.GreatestCommonDivisor));
        var degrees = new BigInteger[pairs.VertexCount];
        foreach (var (u, v, entry) in pairs.Entries())
        {
            (degrees[u], degrees[v]) = (degrees[u] + (whole[entry] / common), degrees[v] + (whole[entry] / common));
        }

        var (total, gamma) = (BigInteger.Max(1, degrees.Aggregate(BigInteger.Zero, BigInteger.Add)), weighting.Resolution ?? 1);
        var (weights, ceiling) = (new BigInteger[whole.Length], BigInteger.Zero);
        for (var v = 0; v < degrees.Length; v++)
        {
            ceiling -= gamma.Numerator * degrees[v] * degrees[v];
            for (var entry = pairs.Starts[v]; entry < pairs.Starts[v + 1]; entry++)
            {
                var expected = gamma.Numerator * degrees[v] * degrees[pairs.Targets[entry]];
                weights[entry] = (whole[entry] / common * gamma.Denominator * total) - expected;
                ceiling += BigInteger.Max(0, weights[entry]);
            }
        }

        var modularity = (unit * new Rational(common * total, 1), new Rational(ceiling, gamma.Denominator * total * total));
        return Fit(
            weights, gamma.Numerator, degrees, unit * new Rational(common, gamma.Denominator * total), rounding, modularity);
    }

    /// <summary>Takes out the common divisor, since a coarser unit makes proofs shorter, and checks the limits.</summary>
    private PairWeights? Fit(
        BigInteger[] weights, BigInteger factor, BigInteger[]? masses, Rational unit, int? rounding,
        (Rational, Rational)? modularity = null)
    {
        var common = BigInteger.Max(1, weights.Aggregate(factor, BigInteger.GreatestCommonDivisor));
        var (mass, heaviest) = masses is null
            ? (pairs.VertexCount, 1)
            : (masses.Aggregate(BigInteger.Zero, BigInteger.Add), masses.DefaultIfEmpty().Max());
        var (largest, total) = (factor * BigInteger.Max(1, heaviest * heaviest), factor * mass * mass);
        foreach (var weight in weights)
        {
            (largest, total) = (BigInteger.Max(largest, BigInteger.Abs(weight)), total + BigInteger.Abs(weight));
        }

        return largest > LargestWeight * common || total > LargestTotal * common || mass > LargestTotal ? null : new PairWeights(
            pairs,
            Array.ConvertAll(weights, weight => (long)(weight / common)),
            (long)(factor / common),
            masses is null ? null : Array.ConvertAll(masses, value => (long)value))
        {
            Unit = unit * new Rational(common, 1),
            Modularity = modularity,
            RoundedTo = rounding,
            Description = Describe(rounding),
        };
    }

    private string Describe(int? rounding)
    {
        var (own, gamma) = (weighting.UsesValues ? "its listed weight" : "1 if it is an edge", Show(weighting.Resolution ?? 1));
        var rule = weighting.Modularity ? $"A pair weighs {own}, less {gamma} times what the degrees predict (modularity)."
            : weighting.Resolution is not null ? $"A pair weighs {own}, less the resolution {gamma}; if not listed, -{gamma}."
            : $"A pair weighs {own}; pairs that are not listed weigh {Show(weighting.AbsentWeight.GetValueOrDefault())}.";
        return rounding is { } decimals
            ? $"{rule} The listed weights were rounded to {decimals} decimal places, and costs and proofs are for those."
            : rule;
    }
}
