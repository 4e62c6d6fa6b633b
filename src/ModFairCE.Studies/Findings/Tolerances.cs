namespace ModFairCE.Studies;

/// <summary>Says at which tolerances something holds.</summary>
internal static class Tolerances
{
    private const int MostNamed = 8;

    public static string At(CellSummary cell) =>
        cell.DeltaNorm is not null ? $"at δnorm {cell.Tolerance}"
        : cell.Tolerance.StartsWith('δ') ? $"at {cell.Tolerance}"
        : "under the other conditions alone";

    /// <summary>"at δnorm 0.1, 0.01 and 0".</summary>
    public static string At(IReadOnlyList<CellSummary> cells)
    {
        var named = cells.Select((cell, index) =>
            index > 0 && cell.DeltaNorm is not null && cells[index - 1].DeltaNorm is not null ? cell.Tolerance : At(cell));
        return Wording.List(cells.Count <= MostNamed
            ? named
            : [.. named.Take(MostNamed - 1), $"{cells.Count - MostNamed + 1} more tolerances"]);
    }
}
