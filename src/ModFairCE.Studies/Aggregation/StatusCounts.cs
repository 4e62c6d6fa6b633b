namespace ModFairCE.Studies;

public sealed record StatusCounts(int Total, int Optimal, int Feasible, int Infeasible, int Unknown, int Failed, int NotRun)
{
    /// <summary>Proven optimal, or proven infeasible.</summary>
    public int Proven => Optimal + Infeasible;

    internal static StatusCounts Sum(IEnumerable<CellSummary> cells) => cells.Select(cell => cell.Solves).Aggregate(
        new StatusCounts(0, 0, 0, 0, 0, 0, 0),
        (a, b) => new StatusCounts(
            a.Total + b.Total,
            a.Optimal + b.Optimal,
            a.Feasible + b.Feasible,
            a.Infeasible + b.Infeasible,
            a.Unknown + b.Unknown,
            a.Failed + b.Failed,
            a.NotRun + b.NotRun));

    /// <summary>These counts, with one solve that was not run as ended so.</summary>
    internal StatusCounts With(RecordStatus status) => status switch
    {
        RecordStatus.Optimal => this with { Optimal = Optimal + 1, NotRun = NotRun - 1 },
        RecordStatus.Feasible => this with { Feasible = Feasible + 1, NotRun = NotRun - 1 },
        RecordStatus.Infeasible => this with { Infeasible = Infeasible + 1, NotRun = NotRun - 1 },
        RecordStatus.Unknown => this with { Unknown = Unknown + 1, NotRun = NotRun - 1 },
        _ => this with { Failed = Failed + 1, NotRun = NotRun - 1 },
    };
}
