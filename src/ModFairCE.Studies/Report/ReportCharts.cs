namespace ModFairCE.Studies;

/// <summary>The figures that the report's script draws. <c>Browser/report/data.ts</c> declares their shape.</summary>
internal sealed class ReportCharts(SweepResults results, SweepSummary summary)
{
    // More dots than these add nothing that an eye can see, and make a report slow to open.
    private const int MostColourBlindDots = 3000;
    private const int MostFairDots = 10_000;
    private const int MostSteps = 400;
    private const int Decimals = 8;

    private readonly int colourBlindDots = summary.Overall.Cells[0].Compared;

    private readonly int fairDots = summary.MainCells(summary.Overall)
        .Where(cell => cell.Tolerance != PlannedSolve.ColourBlindLabel)
        .Sum(cell => cell.Price?.Count ?? 0);

    public bool HasImbalance => colourBlindDots > 0;

    public bool HasPrice => fairDots > 0;

    /// <summary>Whether there are instances to compare. Without them, a chart across instances is one dot or column.</summary>
    public bool HasSpread => summary.Overall.Cells[0].Edits?.Count > 1;

    public string ColourBlindNote => ThinningNote(colourBlindDots, MostColourBlindDots);

    public string FairNote => ThinningNote(fairDots, MostFairDots);

    private IEnumerable<SolveRow> ColourBlind => Enumerable.Range(0, results.Instances.Count)
        .SelectMany(instance => results.RowsOf(instance).Take(1))
        .Where(row => row.Solve.IsReference && row.Record.Groups.Count > 1);

    private IEnumerable<SolveRow> Fair => results.Rows
        .Where(row => row.Solve.Method == results.Spec.Methods[0] && !row.Solve.IsColourBlind && row.Price is not null);

    public object Data() => new
    {
        IsSampled = results.Spec.Sizes.Count > 0,
        summary.Measure,
        Sides = new { WorseOff = summary.Overall.WorseOffName, BetterOff = summary.Overall.BetterOffName },
        Cells = summary.ShownSets().SelectMany((set, index) => Cells(set, index == summary.ShownSets().Count - 1)),
        ColourBlind = Thin(ColourBlind, colourBlindDots, MostColourBlindDots).Select(row => new
        {
            Instance = row.Instance.Name,
            Set = InstanceSets.NameOf(row.Instance, results),
            row.Instance.Vertices,
            Share = row.Instance.RedShare?.ToDouble()
                ?? (double)row.Instance.Groups.Min(group => group.Size) / row.Instance.Groups.Sum(group => group.Size),
            Normalised = Short(row.Record.NormalisedImbalance),
            Average = row.Record.AverageImbalance,
            row.IsProven,
        }),
        Fair = Thin(Fair, fairDots, MostFairDots).Select(row => new
        {
            Instance = row.Instance.Name,
            Tolerance = row.Solve.Label,
            ColourBlindEdits = row.Reference?.Spent?.ToDouble(),
            Price = Short(row.Price),
            Gap = Short(row.Gap),
            row.IsProven,
        }),
        Methods = results.Spec.Methods.Select(method => new { Method = method, Proofs = Proofs(method) }),
    };

    private static double? Short(double? value) => value is { } number ? Math.Round(number, Decimals) : null;

    /// <summary>An even selection, with the last item. An irrational step cannot fall into time with the tolerances.</summary>
    private static IEnumerable<T> Thin<T>(IEnumerable<T> items, int count, int most) =>
        items.Take(count).Where((_, index) => index == count - 1 || index * double.E % 1 < (double)most / count);

    private static string ThinningNote(int count, int most) =>
        count > most ? $" About {most:N0} of the {count:N0} are drawn." : "";

    private IEnumerable<object> Cells(SetSummary set, bool isOverall) =>
        from cell in summary.MainCells(set)
        select new
        {
            Set = set.Name,
            IsOverall = isOverall,
            cell.Tolerance,
            DeltaNorm = cell.DeltaNorm?.ToDouble(),
            Price = cell.Price?.Mean,
            PriceBound = cell.MeanPriceBound,
            Seconds = cell.SecondsSoFar?.Mean,
            Marks = Marks.OfClusterings(cell, cell.Price).ToString(),
            TimeMarks = Marks.OfTimes(cell).ToString(),
            cell.Solves,
            cell.WorseOff,
            cell.BetterOff,
        };

    private IEnumerable<object> Proofs(Method method)
    {
        var times = new Observations();
        foreach (var row in results.Rows.Where(row => row.Solve.Method == method))
        {
            times.Add(row.Record.Status is RecordStatus.Optimal or RecordStatus.Infeasible ? row.Record.Seconds : null);
        }

        var proven = StatusCounts.Sum(summary.Overall.Cells.Where(cell => cell.Method == method)).Proven;
        var steps = times.Ascending().Select((seconds, index) => new { Seconds = seconds, Count = index + 1 });
        return Thin(steps, proven, MostSteps);
    }
}
