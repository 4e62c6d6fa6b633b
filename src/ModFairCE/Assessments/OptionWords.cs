using ModFairCE.Formats;
using static ModFairCE.Assessments.Phrases;

namespace ModFairCE.Assessments;

/// <summary>Words each option: its price, who gains and who loses, and what is proven.</summary>
internal sealed class OptionWords(Assessment assessment)
{
    private static readonly Rational Noticeable = new(1, 100);

    private readonly Baseline baseline = assessment.Baseline;
    private readonly Clustering before = assessment.Clustering;

    public IEnumerable<string> All()
    {
        if (before.Edits == 0)
        {
            return ["Nobody bears anything, so there is nothing to make fairer."];
        }

        var isBalanced = before.Imbalance > 0 && before.Imbalance <= baseline.BalancedGap;
        return assessment.Options.Select(option => $"{option.Title}: {Describe(option)}")
            .Concat(
                isBalanced ? ["The groups are in balance already: the gap is at most 1% of what the worse-off one bears."] : []);
    }

    private string Describe(FairerOption option)
    {
        if (option.Clustering is not { } after)
        {
            return option.Status == SolveStatus.Infeasible
                ? "no clustering has so small a gap, and that is proven."
                : "none was found in the time, but there may be one.";
        }

        if (option.Distance == 0)
        {
            return Unchanged(option);
        }

        var same = assessment.Options.First(other => other.Clustering?.DistanceTo(after) == 0);
        return same != option
            ? $"the same clustering as “{same.Title}”{(option.LevelsDown ? ", which only levels down" : "")}. {Proof(option)}"
            : $"{Effect(option, after)}{Ungrouped(after)} It {Price(option.ExtraCost.GetValueOrDefault())}, and moves "
                + $"{Wording.Vertices(option.Match!.Moved.Count)}. {Proof(option)}";
    }

    private string Unchanged(FairerOption option)
    {
        var rivals = (option.Kind == OptionKind.NoExtraCost ? "equally cheap " : "") + "clustering"
            + (baseline.StaysNear ? " near yours" : "");
        var better = option.Kind == OptionKind.NoExtraCost ? "has a smaller gap" : "lowers the most that a group bears";
        return option.Kind == OptionKind.NoExtraCost && before.Imbalance <= (baseline.StaysNear ? baseline.BalancedGap : 0)
            ? "no change is needed."
            : option.Status == SolveStatus.Optimal
                ? $"no change. No {rivals} {better}, and that is proven."
                : $"no change. No {rivals} was found that {better}, but there may be one.";
    }

    private string Effect(FairerOption option, Clustering after)
    {
        var gaps = Figures(before.Imbalance, after.Imbalance);
        var gap = before.Imbalance == after.Imbalance ? "The gap stays as it is." : $"The gap goes from {gaps[0]} to {gaps[1]}.";
        var (gain, lose) = (Changes(option.Gainers, after, "less"), Changes(option.Losers, after, "more"));
        return (gain, lose) switch
        {
            (null, null) => "every group bears what it did.",
            (null, _) => $"it only levels down. No group bears less, and {lose}. {gap}",
            (_, null) => $"{gain}, and no group bears more. {gap}",
            _ when IsHollow(after) => $"it all but levels down, since no group gains over 1%: {gain}, and {lose}. {gap}",
            _ => $"{gain}, and {lose}. {gap}",
        };
    }

    /// <summary>Whether some group loses noticeably, and none gains so.</summary>
    private bool IsHollow(Clustering after) =>
        before.Groups.Zip(after.Groups).All(pair => pair.Second.Cost >= pair.First.Cost * (1 - Noticeable))
        && before.Groups.Zip(after.Groups).Any(pair => pair.Second.Cost > pair.First.Cost * (1 + Noticeable));

    /// <summary>No average holds what the vertices of no group bear, so a gain may be at their expense.</summary>
    private string Ungrouped(Clustering after)
    {
        var count = before.Graph.VertexCount - before.Graph.Groups.Sum(group => group.Size);
        Rational Borne(Clustering clustering) =>
            clustering.Groups.Aggregate(2 * clustering.Cost, (rest, group) => rest - group.Cost);
        return Borne(after) > Borne(before) && Figures(Borne(after) / count, Borne(before) / count) is [var now, var was]
            ? $" The vertices of no group bear more ({now} instead of {was})."
            : "";
    }

    /// <summary>The largest changes first.</summary>
    private string? Changes(IReadOnlyList<Group> groups, Clustering after, string direction)
    {
        var changes = before.Groups.Zip(after.Groups)
            .Where(pair => groups.Contains(pair.First.Group))
            .OrderByDescending(pair => Math.Abs((pair.First.Average - pair.Second.Average).ToDouble()))
            .Select(pair => (Name: Name(pair.First.Group), Shown: Figures(pair.Second.Average, pair.First.Average)))
            .ToList();
        return changes switch
        {
            [] => null,
            [var (name, shown)] => $"{name} bears {direction} ({shown[0]} instead of {shown[1]})",
            _ => And(changes.Select(change => $"{change.Name} ({change.Shown[0]} instead of {change.Shown[1]})"))
                + $" bear {direction}",
        };
    }

    private string Price(Rational extra)
    {
        var size = extra < 0 ? 0 - extra : extra;
        var amount = $"{Cost(before.Graph, size)} ({Percent((size / before.Cost).ToDouble())})";
        return extra == 0 ? "costs nothing extra" : extra > 0 ? $"adds {amount}" : $"saves {amount}";
    }

    private string Proof(FairerOption option)
    {
        var near = baseline.StaysNear ? " near yours" : "";
        var claim = option.Kind switch
        {
            OptionKind.NoExtraCost when !baseline.StaysNear || option.Clustering!.Imbalance > baseline.BalancedGap =>
                $"no clustering{near} has a smaller gap without costing more",
            OptionKind.NoExtraCost => "no smaller change reaches balance without costing more",
            OptionKind.MostHelp => $"no clustering{near} does more for the group that bears most",
            _ => baseline.StaysNear ? "no smaller change does this" : "no cheaper clustering does this",
        };
        if (option.Status == SolveStatus.Optimal)
        {
            return $"It is proven that {claim}.";
        }

        var isOfCost = option.Kind is OptionKind.HalfGap or OptionKind.Balance && !baseline.StaysNear;
        return isOfCost && option.Bound - before.Cost is { } least && least > 0
            ? $"It is not proven the cheapest way, which adds at least {Bound(before.Graph, least)}."
            : "It is the best found, and not proven the best.";
    }
}
