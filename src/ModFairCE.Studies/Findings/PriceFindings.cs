using static ModFairCE.Studies.Tolerances;
using static ModFairCE.Studies.Wording;

namespace ModFairCE.Studies;

/// <summary>What fairness costs, and where that takes off.</summary>
/// <param name="summary">The sweep.</param>
/// <param name="fair">The first method's cells over all instances, but for the colour-blind one.</param>
internal sealed class PriceFindings(SweepSummary summary, List<CellSummary> fair)
{
    private const int MostSetsNamed = 6;

    public string? Price()
    {
        // The loosest tolerance, the paper's "almost fair" one, and the tightest.
        var priced = fair.FindAll(cell => cell.Price is not null);
        var prices = priced
            .Where((cell, index) => index == 0 || index == priced.Count - 1 || cell.DeltaNorm == ToleranceGrid.LogGridStart)
            .Select(cell => $"{Percent(cell.Price!.Mean)} {At(cell)}{Coverage.OfPrices(cell).Caveat}");
        return priced.Count == 0
            ? null
            : $"The {(summary.Instances > 1 ? "mean " : "")}price of fairness, in extra {summary.Measure}, is {List(prices)}.";
    }

    /// <summary>The tolerances at which no solve has a price, by cause.</summary>
    public string? Unpriced()
    {
        var unpriced = fair.FindAll(cell => cell.Price is null);
        var infeasible = unpriced.FindAll(cell => cell.Solves.Infeasible == cell.Solves.Total);
        var others = unpriced.FindAll(cell => !infeasible.Contains(cell));
        var where = summary.Instances > 1 ? " on every instance" : "";
        return Sentences(
            infeasible.Count == 0 ? null
                : $"{Capitalised(At(infeasible))} the problem is infeasible{where}: "
                    + "it is proven that no clustering meets the conditions, at any price.",
            others.Count == 0 ? null
                : $"There is no price {At(others)} (of {Count(StatusCounts.Sum(others).Total, "solve")}: "
                    + $"{Coverage.OfPrices(others).Omitted}).");
    }

    public string? TakeOff()
    {
        if (summary.Overall.TakeOff is not { } overall)
        {
            return null;
        }

        var curve = fair.FindAll(cell => cell.DeltaNorm is not null);
        var coverage = Coverage.OfPrices(curve);
        var it = summary.Instances > 1 ? "its mean" : "it";
        var sets = summary.Sets.Where(set => set.TakeOff is not null).ToList();
        return Sentences(
            overall.FivePercent switch
            {
                null when coverage.LeftOut > 0 => $"Where there is a price, {it} is at most 5%.",
                null => $"The price does not take off: {it} stays within 5% at every δnorm tried.",
                { } at when at == curve[0].DeltaNorm =>
                    $"The price has taken off already at δnorm {Wording.Exact(at)}, the loosest tried: {it} is above 5%.",
                { } at => $"The price takes off at δnorm {Wording.Exact(at)}, where {it} passes 5%.",
            },
            sets.Count is > 1 and <= MostSetsNamed && sets.Exists(set => set.TakeOff!.FivePercent != overall.FivePercent)
                ? $"By set, it is above 5% {List(sets.GroupBy(set => set.TakeOff!.FivePercent).Select(Where))}."
                : null,
            overall.SteepestStep is { } step && curve.Count(cell => cell.Price is not null) > 2
                ? $"It rises most between δnorm {Wording.Exact(step.From)} and {Wording.Exact(step.To)}, "
                    + $"from {Percent(step.PriceBefore)} to {Percent(step.PriceAfter)}."
                : null,
            overall.LevelsOff is { } level && Coverage.OfPrices(curve.FindAll(cell => cell.DeltaNorm <= level)).LeftOut == 0
                ? $"From δnorm {Wording.Exact(level)} to {curve[^1].Tolerance}, more fairness costs hardly more."
                : null,
            coverage.Unproven > 0
                ? $"This includes {Count(coverage.Unproven, "unproven solve")}, so the true prices may differ."
                : null,
            coverage.LeftOut > 0
                ? $"It leaves out {Count(coverage.LeftOut, "solve")} ({coverage.Omitted}), "
                    + $"{At(curve.FindAll(cell => Coverage.OfPrices(cell).LeftOut > 0))}."
                : null);

        static string Where(IGrouping<Rational?, SetSummary> alike) =>
            $"{(alike.Key is { } at ? $"from {Wording.Exact(at)}" : "nowhere")} "
            + $"for {string.Join(", ", alike.Select(set => set.Name))}";
    }
}
