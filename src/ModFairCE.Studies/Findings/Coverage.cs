namespace ModFairCE.Studies;

/// <summary>What a figure over some cells includes that is not proven, and what it leaves out.</summary>
/// <param name="Solves">All that were planned.</param>
/// <param name="Counted">Those that the figure covers.</param>
/// <param name="Unproven">Those among them that lack a proof.</param>
internal sealed record Coverage(StatusCounts Solves, int Counted, int Unproven)
{
    public int LeftOut => Solves.Total - Counted;

    /// <summary>"1 infeasible, 2 failed".</summary>
    public string Omitted => Tally(
        (Solves.Infeasible, "infeasible"),
        (Solves.Unknown, "with no clustering found"),
        (Solves.Failed, "failed"),
        (Solves.NotRun, "not run"),
        (Solves.Optimal + Solves.Feasible - Counted, "with no colour-blind figure to set against"));

    /// <summary>To follow a figure: nothing, or such as " (1 unproven included; left out: 2 failed)".</summary>
    public string Caveat => (Unproven, LeftOut) switch
    {
        (0, 0) => "",
        (_, 0) => Counted == 1 ? " (unproven)" : $" ({Unproven:N0} unproven included)",
        (0, _) => $" (left out: {Omitted})",
        _ => $" ({Unproven:N0} unproven included; left out: {Omitted})",
    };

    public static Coverage OfPrices(params IReadOnlyList<CellSummary> cells) => Of(cells, cell => cell.Price?.Count ?? 0);

    public static Coverage OfGroups(params IReadOnlyList<CellSummary> cells) => Of(cells, cell => cell.Compared);

    /// <summary>The counts that are above 0, each with what it counts.</summary>
    public static string Tally(params (int Count, string What)[] parts) =>
        string.Join(", ", parts.Where(part => part.Count > 0).Select(part => $"{part.Count:N0} {part.What}"));

    private static Coverage Of(IReadOnlyList<CellSummary> cells, Func<CellSummary, int> counted) =>
        new(StatusCounts.Sum(cells), cells.Sum(counted), cells.Sum(cell => Math.Min(cell.Unproven, counted(cell))));
}
