namespace ModFairCE.Studies;

/// <summary><c>results.csv</c>: a row for each finished solve.</summary>
internal static class ResultsCsv
{
    private static readonly (string Name, Func<SolveRow, object?> Value)[] Columns =
    [
        ("instance", row => row.Instance.Name),
        ("graph", row => row.Instance.Graph),
        ("vertices", row => row.Instance.Vertices),
        ("edges", row => row.Instance.Edges),
        ("components", row => row.Instance.Components),
        ("redShare", row => row.Instance.RedShare),
        ("redGroup", row => row.Instance.RedGroup),
        ("repeat", row => row.Instance.Repeat),
        ("method", row => row.Solve.Method),
        ("deltaNorm", row => row.Solve.DeltaNorm),
        ("delta", row => row.Record.Delta),
        ("status", row => row.Record.Status),
        ("edits", row => row.Record.Edits),
        ("lowerBound", row => row.Record is { Status: not RecordStatus.Failed, CostBound: null } ? row.Record.LowerBound : null),
        ("gap", row => row.Gap),
        ("colourBlindEdits", row => row.Reference?.Edits),
        ("colourBlindProven", row => row.Reference?.Status == RecordStatus.Optimal),
        ("price", row => row.Price),
        ("imbalance", row => row.Record.Imbalance),
        ("normalisedImbalance", row => row.Record.NormalisedImbalance),
        ("averageImbalance", row => row.Record.AverageImbalance),
        ("clusters", row => row.Record.Clusters),
        ("worstGroup", row => Worst(row)?.Name),
        ("worstAverage", row => Worst(row)?.AverageEdits),
        ("bestGroup", row => Best(row)?.Name),
        ("bestAverage", row => Best(row)?.AverageEdits),
        ("timeLimitSeconds", row => row.Record.TimeLimitSeconds),
        ("error", row => row.Record.Error),
        ("instanceHash", row => row.Instance.Hash),
        ("seconds", row => row.Record.Seconds),
    ];

    private static readonly (string Name, Func<SolveRow, object?> Value)[] WeightedColumns =
    [
        ("cost", row => row.Record.Cost),
        ("costBound", row => row.Record.CostBound),
        ("colourBlindCost", row => row.Reference?.Cost),
        ("modularity", row => row.Record.Modularity),
    ];

    public static void Write(SweepResults results, Stream stream)
    {
        var columns = results.Spec.IsWeighted ? [.. Columns, .. WeightedColumns] : Columns;
        var rows = results.Rows.Select(row => columns.Select(column => column.Value(row)));
        CsvText.Write(rows.Prepend(columns.Select(column => column.Name)), stream);
    }

    // Opposite ends of one stable order, so that a tie still names two groups.
    private static GroupRecord? Worst(SolveRow row) => row.Record.Groups.OrderBy(group => group.AverageEdits).LastOrDefault();

    private static GroupRecord? Best(SolveRow row) => row.Record.Groups.OrderBy(group => group.AverageEdits).FirstOrDefault();
}
