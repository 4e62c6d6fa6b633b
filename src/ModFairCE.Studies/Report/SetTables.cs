namespace ModFairCE.Studies;

/// <summary>The report's tables of means: by set, and by tolerance and set.</summary>
internal sealed class SetTables(SweepSummary summary)
{
    private readonly IReadOnlyList<SetSummary> sets = summary.ShownSets();

    public Table Datasets => BySet(
        "datasets",
        "The instances",
        $"Their mean size, and the {summary.Measure} k∞ and the seconds t∞ of the colour-blind solve.",
        ("instances", set => Cell.Whole(set.Instances)),
        ("vertices", set => Cell.Fixed(set.Vertices?.Mean, 1)),
        ("edges", set => Cell.Fixed(set.Edges?.Mean, 1)),
        ("components", set => Cell.Fixed(set.Components?.Mean, 1)),
        ("min k∞", set => Cost(set, cost => cost.Min, 0)),
        ("mean k∞", set => Cost(set, cost => cost.Mean, 1) with { Marks = EditMarks(set.Cells[0]) }),
        ("max k∞", set => Cost(set, cost => cost.Max, 0)),
        ("min t∞", set => Cell.Seconds(set.Cells[0].Seconds?.Min)),
        ("mean t∞", set => Cell.Seconds(set.Cells[0].Seconds?.Mean) with { Marks = Marks.OfTimes(set.Cells[0]) }),
        ("max t∞", set => Cell.Seconds(set.Cells[0].Seconds?.Max)));

    public Table Imbalance => BySet(
        "imbalance",
        "Δnorm of the colour-blind optimum",
        $"0 is perfectly fair, and 1 as unfair as its {summary.Measure} could be. {GroupFindings.Ties}",
        ("mean", set => Cell.Fixed(set.Cells[0].NormalisedImbalance?.Mean, 3) with { Marks = EditMarks(set.Cells[0]) }),
        ("median", set => Cell.Fixed(set.Cells[0].NormalisedImbalance?.Median, 3)),
        ("upper quartile", set => Cell.Fixed(set.Cells[0].NormalisedImbalance?.UpperQuartile, 3)),
        ("max", set => Cell.Fixed(set.Cells[0].NormalisedImbalance?.Max, 3)));

    public Table TakeOff => BySet(
        "take-off",
        "Where the price takes off",
        "The loosest δnorm tried at which the mean price is above each mark (–: none found), from which it levels off to "
        + "within a twentieth of its last value, and by which the time so far is ten times the colour-blind one. Then the "
        + "step between two fair tolerances over which it rises most, and the solves behind all this that are unproven, "
        + "or that are left out because they are infeasible, failed or have no price.",
        ("1% more", set => Cell.Exact(set.TakeOff?.OnePercent)),
        ("5% more", set => Cell.Exact(set.TakeOff?.FivePercent)),
        ("10% more", set => Cell.Exact(set.TakeOff?.TenPercent)),
        ("level from", set => Cell.Exact(set.TakeOff?.LevelsOff)),
        ("10× the time", set => Cell.Exact(set.TakeOff?.TenfoldTime)),
        ("steepest from", set => Cell.Exact(set.TakeOff?.SteepestStep?.From)),
        ("to", set => Cell.Exact(set.TakeOff?.SteepestStep?.To)),
        ("price before", set => Cell.Percent(set.TakeOff?.SteepestStep?.PriceBefore)),
        ("price after", set => Cell.Percent(set.TakeOff?.SteepestStep?.PriceAfter)),
        ("unproven", set => Cell.Whole(Curve(set).Unproven)),
        ("left out", set => Cell.Whole(Curve(set).LeftOut)));

    public Table Price => ByTolerance(
        "price",
        $"Mean extra {summary.Measure}",
        "Against the colour-blind optimum of the same instance.",
        cell => Cell.Percent(cell.Price?.Mean) with { Marks = Marks.OfClusterings(cell, cell.Price) });

    public Table MedianPrice => ByTolerance(
        "median-price",
        $"Median extra {summary.Measure}",
        "A few instances can carry the mean.",
        cell => Cell.Percent(cell.Price?.Median) with { Marks = Marks.OfClusterings(cell, cell.Price) });

    public Table PriceBound => ByTolerance(
        "price-bound",
        $"Mean extra {summary.Measure} at the lower bounds",
        summary.Spec.Objective == Objective.FewestEdits
            ? "The true means of the same solves lie between these and the means found, wherever k∞ is proven."
            : "The true means of the same solves are at least these.",
        cell => Cell.Percent(cell.MeanPriceBound) with { Marks = Marks.OfClusterings(cell, cell.Price) with { Unproven = 0 } });

    public Table Time => ByTolerance(
        "time",
        "Mean seconds per solve",
        "On one thread. Each solve starts from the clusterings and bounds of those above it, so this is the time that it adds.",
        cell => Cell.Seconds(cell.Seconds?.Mean) with { Marks = Marks.OfTimes(cell) });

    public Table TimeSoFar => ByTolerance(
        "time-so-far",
        "Mean seconds so far",
        "With the colour-blind solve and every looser tolerance: the time that it took to get there from nothing.",
        cell => Cell.Seconds(cell.SecondsSoFar?.Mean) with { Marks = Marks.OfTimes(cell) });

    public Table Proven => ByTolerance(
        "proven",
        "Share proven",
        "Solves that ended with a proof of optimality or of infeasibility.",
        cell => Cell.Percent((double)cell.Solves.Proven / cell.Solves.Total));

    private static Marks EditMarks(CellSummary cell) => Marks.OfClusterings(cell, cell.Edits);

    /// <summary>A figure of k∞. Edits are whole, and a cost may be of any size.</summary>
    private static Cell Cost(SetSummary set, Func<Spread, double> figure, int decimals) => set.Cells[0] switch
    {
        { Cost: { } cost } => Cell.Rounded(figure(cost)),
        var cell => Cell.Fixed(cell.Edits is { } edits ? figure(edits) : null, decimals),
    };

    private Coverage Curve(SetSummary set) => Coverage.OfPrices([.. summary.MainCells(set).Where(cell => cell.DeltaNorm < 1)]);

    private Table BySet(string id, string title, string caption, params (string Name, Func<SetSummary, Cell> Of)[] columns)
    {
        string[] names = ["set", .. columns.Select(column => column.Name)];
        var rows = sets.Select(set => (Cell[])[set.Name, .. columns.Select(column => column.Of(set))]).ToList();
        var isMarked = rows.Exists(row => row.Any(cell => cell.Marks != default));
        return new Table(id, title, names, rows)
        {
            Caption = caption,
            Tidy = isMarked ? Table.WithStatuses(names, rows.Zip(sets, (row, set) => (row, set.Cells[0].Solves))) : null,
        };
    }

    private Table ByTolerance(string id, string title, string caption, Func<CellSummary, Cell> of) => new(
        id,
        title,
        ["δnorm", .. sets.Select(set => set.Name)],
        [
            .. sets.SelectMany(summary.MainCells)
                .GroupBy(cell => cell.Tolerance)
                .Select(row => (Cell[])[row.Key, .. row.Select(of)]),
        ])
    {
        Caption = caption,
        Tidy = Table.WithStatuses(
            ["set", "tolerance", "value"],
            from set in sets
            from cell in summary.MainCells(set)
            select ((Cell[])[set.Name, cell.Tolerance, of(cell)], cell.Solves)),
    };
}
