namespace ModFairCE.Studies;

/// <summary>How many solves behind a mean are not what a reader would assume: a proven optimum.</summary>
internal readonly record struct Marks(int Unproven, int Infeasible, int Missing)
{
    /// <summary>For a mean over the clusterings that were found.</summary>
    public static Marks OfClusterings(CellSummary cell, Spread? averaged) => OfClusterings(cell, averaged?.Count ?? 0);

    public static Marks OfClusterings(CellSummary cell, int averaged) =>
        new(Math.Min(cell.Unproven, averaged), cell.Solves.Infeasible, cell.Solves.Total - cell.Solves.Infeasible - averaged);

    /// <summary>For a mean of times, to which a proof of infeasibility counts like any other.</summary>
    public static Marks OfTimes(CellSummary cell) =>
        new(cell.Solves.Feasible + cell.Solves.Unknown, 0, cell.Solves.Failed + cell.Solves.NotRun);

    public static IEnumerable<string> Legend(IEnumerable<Marks> marks)
    {
        var all = marks.ToList();
        (bool Used, string Meaning)[] legend =
        [
            (all.Exists(mark => mark.Unproven > 0), "†n: includes n solves without proof, at the best that they found."),
            (all.Exists(mark => mark.Infeasible > 0), "‡n: leaves out n infeasible solves."),
            (all.Exists(mark => mark.Missing > 0), "§n: leaves out n solves that failed, were not run or gave no such figure."),
        ];
        return legend.Where(entry => entry.Used).Select(entry => entry.Meaning);
    }

    public override string ToString() => string.Join(
        ' ',
        new[] { ('†', Unproven), ('‡', Infeasible), ('§', Missing) }
            .Where(mark => mark.Item2 > 0)
            .Select(mark => $"{mark.Item1}{mark.Item2}"));
}
