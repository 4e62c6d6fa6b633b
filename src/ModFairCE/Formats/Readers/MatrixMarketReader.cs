namespace ModFairCE.Formats;

/// <summary>
/// Reads a square Matrix Market matrix, sparse or dense. Network Repository's may have a faulty banner, or none.
/// </summary>
internal static class MatrixMarketReader
{
    public static bool IsBanner(string line) =>
        line.TrimStart().StartsWith('%')
            && line.TrimStart('%', ' ', '\t').StartsWith("MatrixMarket", StringComparison.OrdinalIgnoreCase);

    public static GraphDraft Read(TextInput input)
    {
        var draft = new GraphDraft(input);
        var banner = input.HeadLines(most: 1) is [var first] && IsBanner(first) ? Words.Split(first.ToLowerInvariant()) : [];
        var isDense = banner.Contains("array");
        var words = new List<ReadOnlyMemory<char>>();
        var size = Words.ReadLine(input, words) ? Words.Copy(words) : [];
        var entries = 0L;
        if (size.Length != (isDense ? 2 : 3) || !Numerals.TryCount(size[0], out var rows)
            || !Numerals.TryCount(size[1], out var columns)
            || (!isDense && !Numerals.TryCount(size[2], out entries)))
        {
            throw input.Error(
                "the numbers of rows, columns and entries should be here. If the file has none, give --format edge-list.");
        }

        if (rows != columns)
        {
            throw input.Error($"the matrix has {rows} rows and {columns} columns, but that of a graph is square. " +
                "If this line is an edge, give --format edge-list.");
        }

        if (banner.Length == 0)
        {
            draft.Error = cause => input.Error($"{cause} If the first row is an edge, give --format edge-list.");
        }

        draft.CheckVertexCount(rows);
        draft.Edges.ListedTwice = banner.Contains("general");
        if (isDense)
        {
            ReadDense(
                input, draft, rows, firstRow: banner.Contains("general") ? null : banner.Contains("skew-symmetric") ? 1 : 0);
        }
        else
        {
            ReadSparse(input, draft, rows, entries);
        }

        draft.NumberVertices(rows);
        return draft;
    }

    private static void ReadSparse(TextInput input, GraphDraft draft, long size, long entries)
    {
        var sizeLine = input.Line;
        var words = new List<ReadOnlyMemory<char>>();
        while (Words.ReadLine(input, words))
        {
            if (words.Count is < 2 or > 4)
            {
                throw input.Error(
                    $"an entry is a row, a column and perhaps a value, but the line has {Wording.Count(words.Count, "word")}.");
            }

            draft.Edges.Add(draft.Numbered(words[0].Span, size), draft.Numbered(words[1].Span, size), Value(draft, words, 2));
        }

        draft.CheckEdgeCount(entries, sizeLine);
    }

    /// <summary>Reads column by column; of a symmetric matrix, from <paramref name="firstRow"/> below the diagonal.</summary>
    private static void ReadDense(TextInput input, GraphDraft draft, long size, int? firstRow)
    {
        var words = new List<ReadOnlyMemory<char>>();
        for (var column = 0; column < size; column++)
        {
            for (var row = column + firstRow ?? 0; row < size; row++)
            {
                if (!Words.ReadLine(input, words) || words.Count > 2)
                {
                    throw input.Error($"the value of row {row + 1} and column {column + 1} should follow, alone on its line.");
                }

                if (Value(draft, words, 0) is { IsZero: false } weight)
                {
                    draft.Edges.Add(row, column, weight);
                }
            }
        }

        if (Words.ReadLine(input, words))
        {
            throw input.Error($"there are more values than a matrix of {size} rows has.");
        }
    }

    /// <summary>1 for a pattern, the value if it is real, and its imaginary part if that is all there is of it.</summary>
    private static Weight Value(GraphDraft draft, List<ReadOnlyMemory<char>> words, int at)
    {
        var real = words.Count > at ? draft.Weight(words[at].Span) : default;
        return real.IsZero && words.Count > at + 1 ? draft.Weight(words[at + 1].Span) : real;
    }
}
