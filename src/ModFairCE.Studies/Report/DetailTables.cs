namespace ModFairCE.Studies;

/// <summary>The report's tables on methods, on single solves and on what was read.</summary>
internal static class DetailTables
{
    private const int MostRows = 200;

    public static Table Methods(SweepResults results, SweepSummary summary)
    {
        var least = summary.Spec.IsWeighted ? "least cost" : "fewest edits";
        return new Table(
            "methods",
            "The methods on the same problems",
            ["set", "method", "solves", "proven", "unproven", "no clustering", "failed or not run", least, "median s", "mean s"],
            [.. InstanceSets.Of(results).SelectMany((set, index) => Methods(results, set.Instances, summary.Sets[index]))])
        {
            Caption = $"“{Wording.Capitalised(least)}” counts the solves that no method beat. "
                + "Times include the solves that reached their limit.",
        };
    }

    public static Table Exceptions(SweepResults results, SweepSummary summary)
    {
        // The gravest come first, and no more are held than can be shown.
        var count = summary.Solves.Total - summary.Solves.NotRun - summary.Solves.Optimal;
        var shown = Enum.GetValues<RecordStatus>().ToDictionary(status => status, _ => new List<SolveRow>());
        foreach (var row in results.Rows.Where(row => row.Record.Status != RecordStatus.Optimal).Take(count))
        {
            if (shown[row.Record.Status] is { Count: < MostRows } alike)
            {
                alike.Add(row);
            }
        }

        return Capped(
            "exceptions",
            "Solves without a proven optimum",
            ["instance", "method", "δnorm", "status", summary.Measure, "lower bound", "seconds", "error"],
            "results.csv",
            count,
            from row in shown.OrderByDescending(alike => alike.Key).SelectMany(alike => alike.Value)
            select (Cell[])
            [
                row.Instance.Name,
                Wording.Name(row.Solve.Method),
                row.Solve.Label,
                Wording.Name(row.Record.Status),
                Cell.Amount(row.Record.Spent),
                Cell.Amount(row.Record.Status is RecordStatus.Feasible or RecordStatus.Unknown ? row.Record.Bound : null),
                Cell.Seconds(row.Seconds),
                row.Record.Error,
            ]);
    }

    public static Table Graphs(SweepSummary summary) => Capped(
        "graphs",
        "The graphs as they were read",
        ["graph", "vertices", "edges", "instances", "groups", "notes"],
        "summary.json",
        summary.Graphs.Count,
        from graph in summary.Graphs
        orderby graph.Error is null
        select (Cell[])
        [
            graph.Name,
            Cell.Whole(graph.Error is null ? graph.Vertices : null),
            Cell.Whole(graph.Error is null ? graph.Edges : null),
            Cell.Whole(graph.Instances),
            Wording.Clip(string.Join(", ", graph.Groups.Select(g => $"{g.Name} ({g.Size:N0})"))),
            graph.Error is { } error ? $"Failed: {error}" : string.Join(' ', graph.Notes),
        ]);

    public static Table Skipped(SweepSummary summary) => Capped(
        "skipped",
        "Samples that a graph cannot supply",
        ["graph", "size", "red share", "reason"],
        "summary.json",
        summary.Graphs.Sum(graph => graph.Skipped.Count),
        from graph in summary.Graphs
        from skipped in graph.Skipped
        select (Cell[])[graph.Name, Cell.Whole(skipped.Size), Cell.Exact(skipped.RedShare), skipped.Reason]);

    private static IEnumerable<Cell[]> Methods(SweepResults results, int[] instances, SetSummary set)
    {
        var seconds = Enum.GetValues<Method>().ToDictionary(method => method, _ => new Observations());
        var unbeaten = seconds.Keys.ToDictionary(method => method, _ => 0);
        foreach (var alike in instances.SelectMany(instance => results.RowsOf(instance).GroupBy(row => row.Solve.Label)))
        {
            var least = alike.Min(row => row.Record.Spent);
            foreach (var row in alike)
            {
                seconds[row.Solve.Method].Add(row.Seconds);
                unbeaten[row.Solve.Method] += least is not null && row.Record.Spent == least ? 1 : 0;
            }
        }

        return
            from method in results.Spec.Methods
            let counts = StatusCounts.Sum(set.Cells.Where(cell => cell.Method == method))
            let time = seconds[method].Spread()
            select (Cell[])
            [
                set.Name,
                Wording.Name(method),
                Cell.Whole(counts.Total),
                Cell.Whole(counts.Proven),
                Cell.Whole(counts.Feasible),
                Cell.Whole(counts.Unknown),
                Cell.Whole(counts.Failed + counts.NotRun),
                Cell.Whole(unbeaten[method]),
                Cell.Seconds(time?.Median),
                Cell.Seconds(time?.Mean),
            ];
    }

    private static Table Capped(
        string id, string title, string[] columns, string fullFile, int count, IEnumerable<Cell[]> rows) =>
        new(id, title, columns, [.. rows.Take(MostRows)])
        {
            Caption = Table.CutNote(count, MostRows) + (count > MostRows ? $" {fullFile} has them all." : ""),
        };
}
