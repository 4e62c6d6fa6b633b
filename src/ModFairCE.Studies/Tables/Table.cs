namespace ModFairCE.Studies;

/// <summary>A table of a page. The first cell of a row names it.</summary>
internal sealed record Table(string Id, string Title, IReadOnlyList<string> Columns, IReadOnlyList<IReadOnlyList<Cell>> Rows)
{
    public string Caption { get; init; } = "";

    /// <summary>The same figures in the shape that a script wants, where that is another one.</summary>
    public Table? Tidy { get; init; }

    public string FullCaption =>
        string.Join(' ', [Caption, .. Marks.Legend(Rows.SelectMany(row => row).Select(cell => cell.Marks))]);

    /// <summary>The caption of a table that shows only so many of its rows.</summary>
    public static string CutNote(int rows, int shown) => rows > shown ? $"The first {shown} of {rows:N0}." : "";

    /// <summary>A <see cref="Tidy"/> table, in which each row also says how its solves ended.</summary>
    public static Table WithStatuses(string[] columns, IEnumerable<(Cell[] Cells, StatusCounts Solves)> rows) => new(
        "",
        "",
        [.. columns, "optimal", "feasible", "infeasible", "unknown", "failed", "notRun"],
        [
            .. from row in rows
               let n = row.Solves
               let counts = new[] { n.Optimal, n.Feasible, n.Infeasible, n.Unknown, n.Failed, n.NotRun }
               select (Cell[])[.. row.Cells, .. counts.Select(count => Cell.Whole(count))],
        ]);

    public bool IsFigures(int column) => Rows.Any(row => row[column].IsFigure);
}

/// <summary>What a person reads, and the unrounded number behind it, if it is one.</summary>
internal sealed record Cell(string Text, double? Value = null, Marks Marks = default)
{
    private const string Nothing = "–";

    /// <summary>Whether it belongs in a column of numbers.</summary>
    public bool IsFigure { get; private init; }

    public static implicit operator Cell(string? text) => new(text ?? "");

    public static Cell Figure(double? value, Func<double, string> format) =>
        new(value is { } number ? format(number) : Nothing, value) { IsFigure = true };

    public static Cell Rounded(double? value) => Figure(value, Wording.Rounded);

    public static Cell Fixed(double? value, int decimals) => Figure(value, number => number.ToString($"N{decimals}", null));

    public static Cell Whole(double? value) => Fixed(value, 0);

    public static Cell Seconds(double? value) => Fixed(value, 4);

    public static Cell Percent(double? value) => Figure(value, Wording.Percent);

    public static Cell Amount(Rational? value) => Figure(value?.ToDouble(), _ => Wording.Amount(value ?? 0));

    public static Cell Exact(Rational? value) => Figure(value?.ToDouble(), _ => Wording.Exact(value ?? 0));
}
