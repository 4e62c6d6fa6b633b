namespace ModFairCE.Formats;

/// <summary>What each column of an edge list is: the one place where that is decided.</summary>
internal sealed class EdgeColumns
{
    // The first rows of a sorted file show little of it. While in doubt, so many more are looked at.
    private static readonly int[] WiderSamples = [20_000, 400_000];

    private readonly TableReader table;
    private readonly EdgeListTop top;
    private readonly GraphDraft draft;
    private List<Column> columns;

    public EdgeColumns(TableReader table, EdgeListTop top, GraphDraft draft)
    {
        (this.table, this.top, this.draft) = (table, top, draft);
        columns = Profile();
        var given = Array.ConvertAll([.. draft.Reading.Options.EdgeColumns], Find);
        if (given.Length > 3 || (given.Length > 1 && given[0] == given[1]))
        {
            throw new BadInputException(
                "--edge-columns takes two different columns, then perhaps that of the weights, or that alone: " +
                "1,2 or from,to,n or n.");
        }

        (Source, Target) = given.Length > 1 ? (given[0], given[1]) : ChooseEnds();
        var others = columns.FindAll(column => column.Index != Source && column.Index != Target && column.Name != "");
        var choice = given.Length is 1 or 3 ? null
            : given.Length == 0 ? ChooseWeights(others)
            : WeightChoice.Of(draft.Reading.AsksForWeights ? others.FindAll(HasWeightName) : [], null, false, draft);
        (Weight, Sign) = (choice is null ? given[^1] : choice.Size?.Index ?? -1, choice?.Sign?.Index ?? -1);
        HasMinuses = others.Exists(column => column.HasPluses || (column.Index == Weight && column.Values.Count == 0)
            || ColumnNames.AsWeight(column.Name ?? "") == WeightName.Sign);
        Dictionary =
            others.Find(column => column.Kind == CellKind.Dictionary && (Weight < 0 || Weight == column.Index))?.Index ?? -1;
        Others = others.FindAll(column => column.Index != Weight && column.Name is not null);
        Ignored = Weight < 0 && Others.FindAll(MayBeWeights) is [var only] ? only : null;
        if (top.Names is null && Weight < 0 && Dictionary < 0 && given.Length == 0
            && others.Exists(column => column.Kind == CellKind.Text))
        {
            draft.Reading.Note(
                $"Ignored all but columns {Source + 1} and {Target + 1} of {draft.Name}. --edge-columns names others.");
        }
    }

    public int Source { get; }

    public int Target { get; }

    /// <summary>The column of the weights, or -1.</summary>
    public int Weight { get; }

    /// <summary>The column of the weights' signs, or -1.</summary>
    public int Sign { get; }

    /// <summary>Whether a dash among the weights or signs is a minus, and not a missing value.</summary>
    public bool HasMinuses { get; }

    /// <summary>The column of networkx's dictionaries, or -1.</summary>
    public int Dictionary { get; }

    /// <summary>The named columns that are neither ends nor weights.</summary>
    public List<Column> Others { get; }

    /// <summary>A column that was not taken for weights, but may be them.</summary>
    public Column? Ignored { get; }

    private static bool HasWeightName(Column column) =>
        column.Name is not null && ColumnNames.AsWeight(column.Name) > WeightName.Unknown;

    private static bool MayBeWeights(Column column) =>
        column.Kind is not (CellKind.Text or CellKind.Date or CellKind.Empty)
            && ColumnNames.AsWeight(column.Name!) != WeightName.Other;

    private List<Column> Profile()
    {
        var body = table.Sample[top.FirstRow..];
        var width = Math.Max(2, top.Names?.Width ?? body.FirstOrDefault()?.Width ?? 0);
        return [.. Enumerable.Range(0, width).Select(index => Column.Of(body, index, top.Names))];
    }

    private int Find(string name) => ColumnNames.Find(top.Names, top.Width, name) is var column and >= 0
        ? column
        : throw Wording.Error(
            draft.Name,
            $"--edge-columns names {Wording.Quote(name)}, which is no column. {ColumnNames.Describe(top.Names, top.Width)}");

    private (int, int) ChooseEnds()
    {
        if (top.Names is { } names && EndNames.FindSourceAndTarget(names) is { } plain)
        {
            return plain;
        }

        if (EdgeListPreamble.IsKonect(table.Input))
        {
            return (0, 1);
        }

        var first = top.Header ?? table.Sample[Math.Min(top.FirstRow, table.Sample.Count - 1)];
        if (columns.Count == 2 && top.Header is null && top.Names is null)
        {
            // The commonest table leaves nothing to score.
            return OtherTables.Recognise(columns, columns, null, first, isSplitAtBlanks: false) is { } other
                ? throw Wording.Error(draft.Name, first.Line, other)
                : (0, 1);
        }

        var choice = new EndsChoice(columns, top.Names);
        var needed = 2 * EndsChoice.Lead - 1;
        foreach (var rows in WiderSamples)
        {
            if (columns.Count > 2 && choice.Sureness < needed && table.Widen(rows))
            {
                (choice, needed) = (new EndsChoice(columns = Profile(), top.Names), EndsChoice.Lead);
            }
        }

        var doubt = columns.Count == 2 && choice.Best is not { IsNamed: true }
            ? OtherTables.Recognise(columns, columns, choice.Best, first, isSplitAtBlanks: false)
            : columns[0].Keys.Length == 0 ? null : choice.Doubt(first, table.Dialect.Separator == Dialect.Blanks);
        var ends = doubt is not null ? throw Wording.Error(draft.Name, first.Line, doubt)
            : choice.Best is { } best ? (best.Source.Index, best.Target.Index)
            : (0, 1);
        if (choice.Best is not { IsNamed: true } && (top.Header is not null || ends != (0, 1)))
        {
            var which = $"columns {ends.Item1 + 1} and {ends.Item2 + 1}";
            var taken = top.Header is null
                ? $"{which} of {draft.Name}"
                : $"{top.Header} for the header of {draft.Name}, and {which}";
            draft.Reading.Note($"Took {taken} for the ends of the edges. --header and --edge-columns say otherwise.");
        }

        return ends;
    }

    private WeightChoice ChooseWeights(List<Column> others)
    {
        var (a, b) = (columns[Source], columns[Target]);
        var third = top.Names is null ? others.Find(column => column.Index == Target + 1) : null;
        if (third is not null && third.IsNumeric && IsClock(third, a, b))
        {
            draft.Reading.Note(
                $"Took column {third.Title} of {draft.Name} for times. If it holds weights, give --edge-columns {third.Title}.");
            others = others.FindAll(column => column != third);
        }

        // Unnamed numbers before the ends are times, layers or row numbers.
        others = others.FindAll(
            column => column.Name is not null || column.Index > Target || column.Kind != CellKind.Whole || column.Least < 0);
        long vertices = a.Values.Union(b.Values).Count();
        var listsAllPairs = vertices > 3 && (table.SampleIsAll
            ? a.Keys.Length >= vertices * (vertices - 1) / 2
            : a.Keys.Count(key => key == a.Keys[0]) >= vertices - 1);
        return WeightChoice.Of(others, third, listsAllPairs, draft);
    }

    /// <summary>Whether the numbers are Unix times, or never fall while the pairs come again, as in a list of contacts.</summary>
    private static bool IsClock(Column column, Column a, Column b) => column.IsTimes
        || (column is { IsSorted: true, Values.Count: > 4, Least: >= 0 }
            && 10 * a.Keys.Zip(b.Keys).Distinct().Count() < 9 * a.Keys.Length
            && !a.IsSorted);
}
