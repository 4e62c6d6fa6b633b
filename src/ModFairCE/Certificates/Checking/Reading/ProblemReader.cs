using static ModFairCE.Certificates.Checking.RejectionException;

namespace ModFairCE.Certificates.Checking;

/// <summary>Reads a certificate's problem, as it is stated. What is checked and what is reported both come from this.</summary>
internal static class ProblemReader
{
    /// <summary>The problem with its tolerance as δ.</summary>
    /// <param name="asked">The certificate's member "problem".</param>
    /// <param name="graph">The graph in hand.</param>
    /// <param name="places">The certificate's number for each of its vertices.</param>
    public static Problem Read(ProblemSection asked, Graph graph, int[] places)
    {
        Require(
            asked is { MaxEdits: not < 0, MaxMonoEdits: not < 0, MaxVertexEdits: not < 0, MaxDistance: not < 0 },
            "A limit of the problem is negative.");
        Require(
            asked.Near is null || asked.Near.Length == places.Length, "The clustering to stay near does not cover the graph.");
        var problem = new Problem
        {
            Variant = DocumentReader.Choice<Variant>(asked.Variant),
            Objective = DocumentReader.Choice<Objective>(asked.Objective),
            Tolerance = Amount(asked.Delta) is { } delta ? Tolerance.Absolute(delta) : null,
            MaxEdits = asked.MaxEdits,
            MaxMonoEdits = asked.MaxMonoEdits,
            MonoOnly = asked.MonoOnly,
            MaxVertexEdits = asked.MaxVertexEdits,
            MaxVertexCost = Amount(asked.MaxVertexCost),
            MaxCost = Amount(asked.MaxCost),
            MaxAverage = Amount(asked.MaxAverage),
            MaxDistance = asked.MaxDistance,
            Near = asked.Near is { } near ? new Clustering(graph, Array.ConvertAll(places, place => near[place])) : null,
            Shares = [.. asked.Shares.Select(Range).Select(range => new ShareBound(range.Group, range.Min, range.Max))],
            GroupLimits =
                [.. (asked.GroupLimits ?? []).Select(Range).Select(range => new AverageBound(range.Group, range.Min, range.Max))],
        };
        Require(problem.Shares.All(share => share.Max.Numerator <= share.Max.Denominator), "A share is above 1.");
        Require(
            asked.Near is not null || problem is { MaxDistance: null, Objective: not Objective.Nearest },
            "The problem measures a distance, but from no clustering.");
        return problem;
    }

    /// <summary>A fraction of at least 0, if there is one.</summary>
    public static Rational? Amount(string? text) => text is null ? null
        : Fraction.Parse(text) is { Top.Sign: >= 0 } amount ? amount.ToRational()
        : throw new RejectionException("A limit or a bound is negative.");

    private static (string Group, Rational Min, Rational Max) Range(RangeSection range)
    {
        var (min, max) = (Amount(range.Min)!.Value, Amount(range.Max)!.Value);
        Require(!(Fraction.Of(min) > Fraction.Of(max)), "A range of the problem ends below its start.");
        return (range.Group, min, max);
    }
}
