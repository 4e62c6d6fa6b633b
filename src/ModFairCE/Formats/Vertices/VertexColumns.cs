namespace ModFairCE.Formats;

/// <summary>Decides which column of a table of vertices holds the graph's ids, if any does.</summary>
internal sealed class VertexColumns
{
    private readonly VertexTable table;
    private readonly Reading reading;

    /// <param name="table">The table.</param>
    /// <param name="draft">The graph. The table may name its vertices by an attribute, such as a label.</param>
    public VertexColumns(VertexTable table, GraphDraft draft)
    {
        (this.table, reading) = (table, table.Reading);
        (Header, Rows, Width) = table.Source is { } source
            && new VertexHeader(table, source, draft.Ids, draft.Attributes) is var top
            ? (top.Header, top.Rows, top.Width)
            : (table.Names, table.Rows, table.Names?.Cells.Length ?? table.Rows.Max(row => row.Width));
        Match = ChooseIds(draft);
        Rows = Match is null ? WithoutMargins(Rows, draft.Ids.Count) : Rows;
    }

    public Row? Header { get; }

    /// <summary>The rows below the header.</summary>
    public List<Row> Rows { get; }

    public int Width { get; }

    /// <summary>The vertex of each row, or null if the rows go with the vertices by position.</summary>
    public IdMatch? Match { get; }

    public string NameOf(int column) => Header?[column] is { Length: > 0 } name ? name : Numerals.Text(column + 1);

    /// <summary>
    /// Where rows go by position, one too many would add a vertex or shift the rest: totals below, or units above.
    /// </summary>
    private List<Row> WithoutMargins(List<Row> rows, int vertexCount)
    {
        var end = rows.Count > vertexCount && ColumnNames.IsTotal(rows[^1][0]) ? rows.Count - 1 : rows.Count;
        var hasUnits = end > vertexCount && Enumerable.Range(0, Width).Any(column => rows[0][column].Length > 0
            && !Numerals.IsNumber(rows[0][column]) && !MissingValues.Contains(rows[0][column])
            && rows[1..end].TrueForAll(row => Numerals.IsNumber(row[column])));
        foreach (var row in rows[end..].Concat(rows.Take(hasUnits ? 1 : 0)))
        {
            reading.Note($"Passed over the row {row} of {table.Name}, which seems to hold totals or units.");
        }

        return rows[(hasUnits ? 1 : 0)..end];
    }

    private IdMatch? ChooseIds(GraphDraft draft)
    {
        var (ids, aliases) = (draft.Ids, draft.Attributes);
        var columns = Enumerable.Range(0, Math.Max(1, Width)).OrderByDescending(Likelihood).ToList();
        if (reading.Options.IdColumn is { } wanted)
        {
            columns = ColumnNames.Find(Header, Width, wanted) is var column and >= 0 ? [column] : throw Wording.Error(
                table.Name,
                $"--id-column names {Wording.Quote(wanted)}, which is no column. {ColumnNames.Describe(Header, Width)}");
        }

        var likeliest = columns[0];
        columns.RemoveAll(column => column != likeliest && Rows.DistinctBy(row => row[column]).Count() < Rows.Count);
        var matches = columns.ConvertAll(column => new IdMatch(Rows, column, ids));
        if (!matches.Exists(match => match.Matched == ids.Count))
        {
            foreach (var alias in aliases)
            {
                if (alias.AsIds(ids.Count) is { } others)
                {
                    matches.AddRange(columns.Select(column => new IdMatch(Rows, column, others, alias.Name)));
                }
            }
        }

        var best = matches.MaxBy(match => match.Matched)!;
        var isPoor = best.Matched == 0
            || (2 * best.Matched < Math.Min(ids.Count, Rows.Count) && reading.Options.IdColumn is null);
        var isChance = best.Matched < Math.Min(ids.Count, Rows.Count) && Likelihood(best.Column) == 1 && Header is not null
            && (ColumnNames.IsMeasure(Header[best.Column]) || Row.Values(Rows, best.Column).Count < Rows.Count);
        if ((isPoor || isChance) && reading.Options.IdColumn is null && GoesByRow(draft))
        {
            return null;
        }

        if (ids.Count > 0 && isPoor)
        {
            throw Wording.Error(
                table.Name, $"none of its columns holds most of the graph's ids, which are {Wording.QuoteAll(ids.All)}. " +
                $"Check that the two files belong together, and {table.IdRemedy}.");
        }

        var rival = matches.Find(match => match.Matched == best.Matched && !match.VertexOf.SequenceEqual(best.VertexOf));
        if (best.Column != likeliest || best.Alias is not null || rival is not null)
        {
            var doubt = rival is null ? "" : $", though {Wording.Quote(NameOf(rival.Column))} fits too";
            reading.Note(
                $"Matched column {Wording.Quote(NameOf(best.Column))} of {table.Name} to the vertices' " +
                $"{Wording.Shorten(best.Alias ?? "id")}{doubt}. If that is wrong, {table.IdRemedy}.");
        }

        if (best.Respelling is { } example)
        {
            reading.Note($"Matched ids of {table.Name} that the graph spells another way, such as {example}.");
        }

        return best;
    }

    /// <summary>
    /// Whether the table has a row for each vertex and no ids. Names are ids that fail to match, unless the graph has only
    /// numbers.
    /// </summary>
    private bool GoesByRow(GraphDraft draft)
    {
        var isNumbered = Rows.Count == draft.Ids.Count
            ? RowOrder.IsNumbered(draft)
            : RowOrder.FirstNumber(draft, Rows.Count) is not null;
        var keys = Enumerable.Range(0, Width).Where(column => Row.Values(Rows, column).Count == Rows.Count
            && (Header is null ? column == 0 && !Rows.Exists(row => row[0].Contains('.')) : Likelihood(column) > 1)).ToList();
        return Rows.Count > 1 && (keys.Count == 0
            ? isNumbered || (draft.ListsVertices && Rows.Count == draft.Ids.Count)
            : isNumbered && Header is not null
                && keys.TrueForAll(key => Likelihood(key) == 2 && !Numerals.IsNumber(Rows[0][key])));
    }

    /// <summary>A column called id comes first, and the unnamed row numbers of a data frame last.</summary>
    private int Likelihood(int column) =>
        Header is null ? 1 : ColumnNames.AreAlike(Header[column], "id") ? 3 : ColumnNames.IsId(Header[column]) ? 2
        : Header[column].Length == 0 && Width > 2 ? 0 : 1;
}
