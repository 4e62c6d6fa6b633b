namespace ModFairCE.Studies;

/// <summary>The report's table of what each group bears at each tolerance.</summary>
internal static class GroupTable
{
    private const int MostNamedGroups = 8;

    public static Table Of(SweepSummary summary)
    {
        var named = summary.Overall.Cells[0].Groups;
        List<(string Name, Func<CellSummary, GroupShift?> Shift)> groups =
        [
            ("worse-off", cell => cell.WorseOff),
            ("better-off", cell => cell.BetterOff),
            .. named.Keys.Where(_ => named.Count <= MostNamedGroups).Select(name =>
                ($"group {name}", new Func<CellSummary, GroupShift?>(cell => cell.Groups.GetValueOrDefault(name)))),
        ];
        var cells = summary.MainCells(summary.Overall).ToList();
        var decimals =
            summary.Spec.IsWeighted ? Math.Max(2, Wording.Decimals(summary.Overall.Cells[0].WorseOff?.Before ?? 0)) : 2;
        return new Table(
            "groups",
            $"Mean {summary.Measure} per vertex, by group",
            ["δnorm", .. groups.Select(group => group.Name), "helps", "levels down"],
            cells.ConvertAll(cell => (Cell[])
            [
                cell.Tolerance,
                .. groups.Select(group => Shift(group.Shift(cell), cell, decimals)),
                Share(cell.Helps, cell),
                Share(cell.LevelsDown, cell),
            ]))
        {
            Caption = "In brackets, the change from the colour-blind clustering of the same instances, in which the worse-off "
                + "group is the one that bears most per vertex. Then the instances on which it bears less, and those on which "
                + $"no group bears less and some group more. {GroupFindings.Ties}",
            Tidy = Table.WithStatuses(
                ["group", "tolerance", "before", "after"],
                from cell in cells
                from g in groups
                let shift = g.Shift(cell)
                let row = new Cell[] { g.Name, cell.Tolerance, Cell.Rounded(shift?.Before), Cell.Rounded(shift?.After) }
                select (row, cell.Solves)),
        };
    }

    private static Cell Share(int count, CellSummary cell) => Cell.Figure(
        cell is { Compared: > 0, Tolerance: not PlannedSolve.ColourBlindLabel } ? count : null,
        _ => $"{count:N0} of {cell.Compared:N0}");

    private static Cell Shift(GroupShift? shift, CellSummary cell, int decimals)
    {
        var digits = "0." + new string('0', decimals);
        var change = cell.Tolerance == PlannedSolve.ColourBlindLabel
            ? ""
            : $" ({(shift?.After - shift?.Before)?.ToString($"+{digits};−{digits};{digits}", null)})";
        return Cell.Figure(shift?.After, after => after.ToString(digits, null) + change)
            with
        { Marks = Marks.OfClusterings(cell, cell.Compared) };
    }
}
