using static ModFairCE.Studies.Wording;

namespace ModFairCE.Studies;

/// <summary>The sentences that a report opens with. Each is left out where the sweep has nothing to support it.</summary>
internal static class Findings
{
    public static IEnumerable<string> Of(SweepSummary summary)
    {
        var fair = summary.MainCells(summary.Overall).Where(cell => cell.Tolerance != PlannedSolve.ColourBlindLabel).ToList();
        var (prices, groups) = (new PriceFindings(summary, fair), new GroupFindings(summary, fair));
        string?[] findings =
        [
            groups.ColourBlind(),
            prices.Price(),
            prices.Unpriced(),
            prices.TakeOff(),
            groups.Gain(),
            groups.WhoPays(),
            groups.LevellingDown(),
            Proofs(summary),
            Methods(summary),
            Omissions(summary),
        ];
        return findings.OfType<string>();
    }

    private static string Proofs(SweepSummary summary)
    {
        var solves = summary.Solves;
        var rest = Coverage.Tally(
            (solves.Infeasible, "proven infeasible"),
            (solves.Feasible, "with a clustering but no proof"),
            (solves.Unknown, "with no clustering found"),
            (solves.Failed, "failed"),
            (solves.NotRun, "not run"));
        return $"{solves.Optimal:N0} of {Count(solves.Total, "solve")} on {Count(summary.Instances, "instance")} "
            + "ended with a proven optimum, "
            + $"in {Rounded(summary.SolveSeconds)} s of solving altogether{(rest.Length > 0 ? $". The rest: {rest}" : "")}.";
    }

    private static string? Methods(SweepSummary summary)
    {
        var methods = summary.Spec.Methods.Select(method =>
        {
            var cells = summary.Overall.Cells.Where(cell => cell.Method == method).ToList();
            var seconds = cells.Sum(cell => cell.Seconds?.Mean * cell.Seconds?.Count) ?? 0;
            var solves = StatusCounts.Sum(cells);
            var untimed = Coverage.Tally((solves.Failed, "failed"), (solves.NotRun, "not run"));
            return $"{Name(method)} proved {solves.Proven:N0} of {solves.Total:N0} in {Rounded(seconds)} s"
                + (untimed.Length > 0 ? $" (not timed: {untimed})" : "");
        });
        return summary.Spec.Methods.Count > 1 ? $"On the same instances, {List(methods)}." : null;
    }

    private static string? Omissions(SweepSummary summary)
    {
        var failed = summary.Graphs.Count(graph => graph.Error is not null);
        var skipped = summary.Graphs.Sum(graph => graph.Skipped.Count) * summary.Spec.Repeats;
        string?[] parts =
        [
            failed > 0 ? $"{Count(failed, "graph")} that could not be used" : null,
            skipped > 0 ? $"{Count(skipped, "sample")} that the graphs have too few vertices for" : null,
        ];
        return failed + skipped > 0 ? $"Left out: {List(parts.OfType<string>())}." : null;
    }
}
