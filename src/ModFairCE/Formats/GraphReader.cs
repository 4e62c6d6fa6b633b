namespace ModFairCE.Formats;

/// <summary>
/// Reads one graph with its groups, in any <see cref="GraphFormat"/>, plain or gzip. Safe to call from several threads.
/// </summary>
public static class GraphReader
{
    /// <summary>Reads a file on disk, or the only graph in a folder or an archive.</summary>
    /// <inheritdoc cref="Read(InputFile, ReadOptions?, CancellationToken)"/>
    public static Network Read(string path, ReadOptions? options = null, CancellationToken cancellationToken = default) =>
        Directory.Exists(path)
            ? ReadOnlyGraph(path, Dataset.Open(path, options?.Limits, cancellationToken), options, cancellationToken)
            : Read(InputFile.FromPath(path), options, cancellationToken);

    /// <summary>Reads a file, or the only graph in an archive.</summary>
    /// <exception cref="BadInputException">The input is malformed, ambiguous or past a limit.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static Network Read(InputFile file, ReadOptions? options = null, CancellationToken cancellationToken = default)
    {
        options ??= new ReadOptions();
        return Archive.Recognises(file, options.Limits, cancellationToken)
            ? ReadOnlyGraph(file.Name, Dataset.Open([file], options.Limits, cancellationToken), options, cancellationToken)
            : Workbook.Recognises(file, options.Limits, cancellationToken)
                ? SheetChoice.ReadGraph(file, options, cancellationToken)
                : ReadFile(file, options, cancellationToken);
    }

    internal static Network ReadFile(InputFile file, ReadOptions options, CancellationToken cancellation, string? note = null)
    {
        var reading = new Reading(options, cancellation);
        if (note is not null)
        {
            reading.Note(note);
        }

        using var input = TextInput.Open(file, reading);
        var vertices = options.Groups is null ? null : VertexTable.Read(options.Groups, reading);
        var format = options.Format ?? FormatDetection.Detect(file, input);
        var draft = ReadDraft(file, input, format) ?? ReadTable(file, input, vertices, ref format);
        draft.Declared.CheckOthers();
        EdgeAttributes.ChooseWeights(draft);
        return NetworkAssembly.Assemble(draft, vertices, format.GetValueOrDefault());
    }

    /// <summary>Reads a format that has a reader of its own, or returns null for a table.</summary>
    internal static GraphDraft? ReadDraft(InputFile file, TextInput input, GraphFormat? format) => format switch
    {
        GraphFormat.Pace => PaceReader.Read(input),
        GraphFormat.GraphMl => GraphMlReader.Read(input),
        GraphFormat.Gml => GmlReader.Read(input),
        GraphFormat.Gexf => GexfReader.Read(input),
        GraphFormat.Pajek => PajekReader.Read(input),
        GraphFormat.MatrixMarket => MatrixMarketReader.Read(input),
        GraphFormat.NodeLinkJson => NodeLinkReader.Read(input),
        GraphFormat.SnapEgo => SnapEgoReader.Read(file, input),
        GraphFormat.AmazonMeta => AmazonMetaReader.Read(input),
        GraphFormat.Metis => MetisReader.Read(input),
        GraphFormat.Tgf => TgfReader.Read(input),
        GraphFormat.Lgl => LglReader.Read(input),
        GraphFormat.Dot => DotReader.Read(input),
        GraphFormat.Dl => DlReader.Read(input),
        GraphFormat.AdjacencyList when SifReader.Recognises(file) => SifReader.Read(input),
        GraphFormat.AdjacencyList when MultilineListReader.Recognises(input) => MultilineListReader.Read(input),
        _ => null,
    };

    private static GraphDraft ReadTable(InputFile file, TextInput input, VertexTable? vertices, ref GraphFormat? format)
    {
        var options = input.Reading.Options;
        using var table = new TableReader(input, options.Separator);
        if (format == GraphFormat.AdjacencyList)
        {
            return AdjacencyListReader.Read(table);
        }

        var isMatrix = format == GraphFormat.Matrix;
        if (!isMatrix && options.EdgeColumns.Count == 0 && EdgeIndexReader.TryRead(table) is { } index)
        {
            format = GraphFormat.EdgeList;
            return index;
        }

        var mayBeMatrix = isMatrix || (format is null && options.EdgeColumns.Count == 0);
        if (mayBeMatrix && new MatrixDetection(table, isMatrix).Detect() is { } layout)
        {
            format = GraphFormat.Matrix;
            return MatrixReader.Read(table, layout, firstNumber: vertices is { CountsFromZero: true } ? 0 : 1);
        }

        format = !isMatrix ? GraphFormat.EdgeList : throw Wording.Error(
            file.Name, "it is no square table of numbers, with or without labels. Check --format, --header and --separator.");
        if (EdgeListReader.Read(table, options.Header, vertices) is { } draft)
        {
            return draft;
        }

        using var again = TextInput.Open(file, input.Reading);
        using var headed = new TableReader(again, options.Separator);
        return EdgeListReader.Read(headed, hasHeader: true, vertices)!;
    }

    private static Network ReadOnlyGraph(string name, Dataset dataset, ReadOptions? options, CancellationToken cancellation) =>
        dataset.Graphs switch
        {
            [var only] => only.Read(options, cancellation),
            [] => throw Wording.Error(name, $"it holds no graph. {string.Join(' ', dataset.Notes.Take(3))}".TrimEnd()),
            var all => throw Wording.Error(
                name, $"it holds {all.Count} graphs: {Wording.QuoteAll([.. all.Select(graph => graph.Name)])}. " +
                "Name the file of one, unpacked if need be, or sweep them all."),
        };
}
