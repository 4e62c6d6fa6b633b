using ModFairCE.Analysis;
using static ModFairCE.Studies.Wording;

namespace ModFairCE.Studies;

/// <summary>The sentences about one solve that its summary, its JSON and its picture share.</summary>
public static class ResultWording
{
    public const string Infeasible = "Infeasible: it is proven that no clustering meets the conditions.";
    public const string Unknown = "Unknown: no clustering that meets the conditions was found, and there may be one.";

    private const double LeastGapShown = 1e-4;

    /// <summary>"6 edits", or with weights "cost 2.5 in 6 edits".</summary>
    public static string Spent(Clustering clustering) =>
        (clustering.Graph.Weighting is null ? "" : $"cost {Amount(clustering.Cost)} in ") + Count(clustering.Edits, "edit");

    /// <summary>"lower bound 5, gap 16.67%".</summary>
    public static string Shortfall(Rational value, Rational bound)
    {
        var gap = value == 0 ? 0 : ((value - bound) / value).ToDouble();
        return $"lower bound {Bound(bound)}, gap {(gap is > 0 and < LeastGapShown ? "under 0.01%" : ShortPercent(gap))}";
    }

    /// <summary>What was found and what is proven: a sentence for the cost, and one for any other objective.</summary>
    public static IEnumerable<string> Outcome(SolveResult result)
    {
        if (result.Clustering is not { } clustering)
        {
            var least = result.Graph.Weighting is null
                ? $"have at least {Count(result.LowerBound, "edit")}"
                : $"cost at least {Bound(result.CostBound)}";
            yield return result.Status == SolveStatus.Infeasible ? Infeasible
                : result.CostBound > 0 ? $"{Unknown} The best would {least}."
                : Unknown;
            yield break;
        }

        var isAimProven = result.Status == SolveStatus.Optimal || !(result.ObjectiveValue > (result.ObjectiveBound ?? 0));
        yield return Capitalised(Spent(clustering)) + (
            result.Status == SolveStatus.Optimal ? ", proven optimal."
            : !isAimProven ? ", not proven optimal."
            : result.Problem.Objective == Objective.FairestOptimum && result.CostBound == clustering.Cost
                ? ", not proven optimal: none costs less, but a fairer one may cost the same."
            : $", not proven optimal: {Shortfall(clustering.Cost, result.CostBound)}.");
        if (result.ObjectiveValue is { } value)
        {
            yield return $"{AimOf(result.Problem.Objective)} is {Amount(value)}"
                + (isAimProven ? ", proven the least." : $": {Shortfall(value, result.ObjectiveBound ?? 0)}.");
        }
    }

    /// <summary>The cost beside the colour-blind one. The difference is the conditions' price only if both are proven.</summary>
    public static string? Price(SolveResult result)
    {
        if (result.ColourBlind is not { Clustering: { } blind, Status: var status })
        {
            return null;
        }

        var opening = $"Colour-blind: {Spent(blind)}{(status == SolveStatus.Optimal ? "" : " (not proven)")}";
        if (result.Cost - blind.Cost is not { } extra)
        {
            return $"{opening}.";
        }

        var more = $"{Amount(extra)} more" + (blind.Cost > 0 ? $" ({ShortPercent((extra / blind.Cost).ToDouble())})" : "");
        return status == SolveStatus.Optimal && result.Status == SolveStatus.Optimal
            ? $"{opening}, so the conditions cost {(extra > 0 ? more : "nothing")}."
            : $"{opening}; the clustering found costs {(extra > 0 ? more : "no more")}.";
    }

    /// <summary>Who gains and who loses against the colour-blind clustering, if the problem is about groups.</summary>
    public static string? Shift(SolveResult result)
    {
        if (result is not { Problem.NeedsGroups: true, Clustering: { } found, ColourBlind.Clustering: { } blind })
        {
            return null;
        }

        var (gain, lose) = (Bearing(-1, "less"), Bearing(1, "more"));
        return found.LevelsDownFrom(blind)
            ? $"This result only levels down: no group bears less than colour-blind, and {lose}."
            : gain is null ? null
            : $"Against colour-blind, {gain} and {lose ?? "no group bears more"}.";

        string? Bearing(int sign, string amount) =>
            found.Groups.Where((group, g) => Math.Sign(group.Cost.CompareTo(blind.Groups[g].Cost)) == sign).ToList()
                is [_, .. var others] groups
                ? $"{Names(groups.Select(group => group.Group.Name))} {(others.Count == 0 ? "bears" : "bear")} {amount}"
                : null;
    }

    /// <summary>The warning that goes with the groups' colour-blind figures. Null if there are none, or all are 0.</summary>
    public static string? Ties(SolveResult result) =>
        (result.ColourBlind ?? result) is { Clustering: { Groups.Count: > 0, Edits: > 0 }, Status: var status }
            ? "The colour-blind figures rest on one of possibly many tied "
                + $"{(status == SolveStatus.Optimal ? "optima" : "clusterings")}; another may share the cost out differently."
            : null;

    /// <summary>What a normalised tolerance must be read with.</summary>
    public static string[] Caveats(SolveResult result) =>
        result is
        {
            Problem.Tolerance: { IsNormalised: true, Value.Numerator.IsZero: false },
            ColourBlind: { Status: not SolveStatus.Optimal } blind,
        }
            ?
            [
                "--delta-norm rests on the best colour-blind clustering found, "
                + (blind.Clustering is { } found ? $"of {Spent(found)}, " : "")
                + $"which is not proven optimal (lower bound {Bound(blind.CostBound)}). The true tolerance may be smaller.",
            ]
            : [];

    private static string AimOf(Objective objective) => objective switch
    {
        Objective.WorstGroup => "The worst-off group's average",
        Objective.WorstVertex => "The most that one vertex bears",
        _ => "The distance to the given clustering",
    };
}
