namespace ModFairCE.Formats;

/// <summary>Tells an adjacency matrix, with labels on either side, both or neither, from an edge list.</summary>
/// <param name="table">The table.</param>
/// <param name="isKnown">Whether the user says that it is a matrix.</param>
internal sealed class MatrixDetection(TableReader table, bool isKnown)
{
    private const string Unclear =
        "it could be a small matrix or a few edges with weights. Give --format matrix or --format edge-list.";

    /// <summary>The layout, or null if the table does not look like a matrix.</summary>
    public MatrixLayout? Detect()
    {
        var rows = table.Sample;
        var hasHeader = table.Input.Reading.Options.Header;
        var namesEnds = TableTop.FindHeader(rows, row => EndNames.FindEnds(row) is not null) >= 0;
        if (!isKnown && (rows.Count < 2 || Math.Max(rows[^1].Cells.Length, rows[rows.Count / 2].Cells.Length) <= 2 || namesEnds))
        {
            return null;
        }

        for (var first = 0; first < Math.Min(rows.Count, TableTop.MostRows); first++)
        {
            var layout = (hasHeader == false ? null : WithHeader(first)) ?? (hasHeader == true ? null : WithoutHeader(first));
            if (layout is not null)
            {
                table.NoteTitle(first);
                if (layout.HasMargin)
                {
                    table.Input.Reading.Note(
                        $"Passed over the remarks or totals to the right of the matrix in {table.Input.Name}.");
                }

                return layout;
            }

            if (rows[first].Filled > 1 && AreWeights(rows[first], from: 1))
            {
                break;
            }
        }

        return null;
    }

    private static bool AreWeights(Row row, int from) => row.Cells.Skip(from).All(cell => MatrixReader.TryWeight(cell, out _));

    private MatrixLayout? WithHeader(int index)
    {
        var rows = MatrixMargins.Trim(table.Sample[index..]);
        var (header, body) = (rows[0], rows[1..]);
        if (body.Count == 0 || header.Width == 0)
        {
            return null;
        }

        var hasMargin = rows.Zip(table.Sample[index..]).Any(row => row.First.Width < row.Second.Width);

        // With labels on both sides the header begins with a corner, unless it is one cell short.
        var names = header.Cells[..header.Width];
        var isShort = header[0].Length > 0 && body.Max(row => row.Width) > names.Length;
        var labels = isShort ? names : names[1..];
        var hasNoCorner = isShort || header[0].Length == 0;
        if (RowsRepeat(labels, body, hasNoCorner || !Numerals.IsNumber(header[0]))
            || ((hasNoCorner
            || (labels.Length > 2 && !AreWeights(header, from: 1) && body.TrueForAll(row => !AreWeights(row, 0))))
                && Fits(body, 1, labels.Length)))
        {
            return new MatrixLayout(index + 1, labels.Length, labels, HasRowLabels: true) { HasMargin = hasMargin };
        }

        var areLabels = !hasNoCorner && (!AreWeights(header, from: 0) || Numerals.CountUp(names)
            || (table.SampleIsAll && names.Distinct().Count() == names.Length));
        return areLabels && Fits(body, 0, names.Length)
            ? new MatrixLayout(index + 1, names.Length, names, HasRowLabels: false) { HasMargin = hasMargin }
            : null;
    }

    private MatrixLayout? WithoutHeader(int index)
    {
        var body = table.Sample[index..];
        var width = body.Max(row => row.Width);
        var hasLabels = body.TrueForAll(row => !MatrixReader.TryWeight(row[0], out _))
            || (table.SampleIsAll && width == body.Count + 1 && Numerals.CountUp(body.ConvertAll(row => row[0])));
        var from = hasLabels ? 1 : 0;
        var size = table.SampleIsAll && body[0].Cells.Length - from == body.Count ? body.Count : width - from;
        return (isKnown ? AreWeights(body[0], from) : Fits(body, from, size))
            ? new MatrixLayout(index, size, null, hasLabels)
            : null;
    }

    /// <summary>
    /// Whether the rows begin with the columns' labels. A wide table that mostly does is a matrix even if it is faulty.
    /// </summary>
    private bool RowsRepeat(string[] labels, List<Row> body, bool isPlainlyHeader)
    {
        var known = labels.Select(Spelling.Fold).ToHashSet();
        var matches = known.Intersect(body.Select(row => Spelling.Fold(row[0]))).Count();
        return labels.Length > EndsChoice.PlainWidth
            ? 2 * matches > body.Count && known.Count == labels.Length && (isPlainlyHeader || IsSquare(body, labels.Length))
            : isPlainlyHeader && matches == labels.Length && IsSquare(body, labels.Length)
                && body.TrueForAll(row => AreWeights(row, 1));
    }

    private bool IsSquare(List<Row> body, int size) => table.SampleIsAll ? body.Count == size : body.Count <= size;

    /// <summary>Whether the rows, from a column on, are a square of weights that is unlike a few edges.</summary>
    private bool Fits(List<Row> body, int from, int size) => IsSquare(body, size) && body.TrueForAll(row => AreWeights(row, from))
        && (isKnown || size > EndsChoice.PlainWidth || (size > 2 && table.SampleIsAll && IsSmallMatrix(body, from)));

    private bool IsSmallMatrix(List<Row> body, int from)
    {
        var all = Enumerable.Range(0, body.Count).ToArray();
        var diagonal = all.Select(i => At(i, i)).Distinct().ToArray();
        if (all.All(i => all.All(j => At(i, j) is 0 or 1))
            || (diagonal is [0 or 1] && all.All(i => all.All(j => At(i, j) == At(j, i)))))
        {
            return true;
        }

        return diagonal is [0] ? throw Wording.Error(table.Input.Name, Unclear) : false;

        double At(int i, int j) => MatrixReader.TryWeight(body[i][from + j], out var weight) ? weight : 0;
    }
}
