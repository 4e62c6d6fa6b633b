namespace ModFairCE.Formats;

/// <summary>A file that says something about each vertex, as rows: groups or clusters, typed in any way.</summary>
/// <param name="Name">The file's name.</param>
/// <param name="Reading">The reading that it is part of.</param>
/// <param name="Rows">All rows; in text or a sheet, with any title and header.</param>
internal sealed record VertexTable(string Name, Reading Reading, List<Row> Rows)
{
    /// <summary>The reader that has been through text or a sheet, for what it saw at the top. Other files have none.</summary>
    public TableReader? Source { get; init; }

    /// <summary>The names of the columns, where the file's structure gives them.</summary>
    public Row? Names { get; init; }

    /// <summary>Whether the rows are one label each, in vertex order.</summary>
    public bool IsLabelList { get; init; }

    /// <summary>Whether the file's structure shows that each row is a list.</summary>
    public bool HasLists { get; init; }

    /// <summary>Whether it is read for its clusters, to which the flags for group files do not apply.</summary>
    public bool HoldsClusters { get; init; }

    public bool CountsFromZero => !IsLabelList && Rows.Exists(row => row[0] == "0") && Rows.Count(row => row[0] == "1") <= 1;

    /// <summary>What to do if the row that was taken for a header is none.</summary>
    public string HeaderRemedy => HoldsClusters ? "put a header above it" : "give --groups-header no";

    /// <summary>What to do if the wrong column was taken for the ids.</summary>
    public string IdRemedy => HoldsClusters ? "call the column of ids 'id'" : "name the column of ids with --id-column";

    public static VertexTable Read(InputFile file, Reading reading, bool holdsClusters = false)
    {
        file = Workbook.Recognises(file, reading.Limits, reading.Cancellation) ? SheetChoice.Vertices(file, reading) : file;
        using var input = TextInput.Open(file, reading);
        var table = file.IsSheet ? ReadText(input)
            : JsonTable.Recognises(input) ? JsonTable.Read(input, holdsClusters)
            : FormatDetection.WithAttributes(input) is { } format ? ReadGraph(file, format, reading)
            : ReadText(input);
        return table.Rows.Count > 0
            ? table with { HoldsClusters = holdsClusters }
            : throw Wording.Error(file.Name, "it is empty. It should list the vertices.");
    }

    public bool Mentions(string id) => Rows.Exists(row => Array.IndexOf(row.Cells, id) >= 0);

    /// <summary>The table's columns as attributes of the graph, which gains the vertices that only the table lists.</summary>
    public List<AttributeColumn> Join(GraphDraft draft)
    {
        var table = MemberLists.Unfold(this, draft) ?? this;
        return table.IsLabelList ? [LabelList.Join(table, draft)] : new VertexJoin(table, draft).Attributes();
    }

    private static VertexTable ReadText(TextInput input)
    {
        using var table = new TableReader(input, ChooseSeparator(input));
        var (rows, most) = (new List<Row>(), input.Reading.Limits.MaxVertices);
        while (table.Next())
        {
            rows.Add(rows.Count < table.Sample.Count ? table.Sample[rows.Count] : table.ToRow());
            if (rows.Count - TableTop.MostRows > most)
            {
                throw table.Error($"the table has more than the limit of {Wording.Number(most)} vertices.");
            }
        }

        // Labels side by side, as a vector is printed.
        if (rows is [{ Width: > 2 } only] && only.Cells.Distinct().Count() < only.Width)
        {
            rows = [.. only.Cells[..only.Width].Select(cell => new Row(0, [cell]))];
            return new VertexTable(input.Name, input.Reading, rows) { IsLabelList = true };
        }

        var isList = table.Dialect.Separator == Dialect.None || (input.IsSheet && rows.TrueForAll(row => row.Width == 1));
        return new VertexTable(input.Name, input.Reading, rows) { Source = table, IsLabelList = isList };
    }

    /// <summary>The vertices of a graph's file, such as one that Gephi saved with its clusters.</summary>
    private static VertexTable ReadGraph(InputFile file, GraphFormat format, Reading reading)
    {
        var quiet =
            new Reading(new ReadOptions { Encoding = reading.Options.Encoding, Limits = reading.Limits }, reading.Cancellation);
        using var input = TextInput.Open(file, quiet);
        var draft = GraphReader.ReadDraft(file, input, format)!;
        var rows = draft.Ids.All.Select((id, v) => new Row(0, [id, .. draft.Attributes.Select(attribute => attribute[v] ?? "")]));
        return new VertexTable(file.Name, reading, [.. rows])
        {
            Names = new Row(0, ["vertex id", .. draft.Attributes.Select(attribute => attribute.Name)]),
        };
    }

    /// <summary>Labels such as "Mr. Hi" hold spaces too. They differ from a table in that no column could hold ids.</summary>
    private static char ChooseSeparator(TextInput input)
    {
        if (input.Reading.Options.Separator is { } given && input.Head.Contains(given))
        {
            return given;
        }

        var dialect = Dialect.Detect(input, null);
        if (dialect.Separator != Dialect.Blanks)
        {
            return dialect.Separator;
        }

        var lines = input.HeadLines(most: 200).FindAll(line => !dialect.IsComment(line));
        var rows = lines.ConvertAll(Words.Split).FindAll(words => words.Length > 1);
        var isTable = 2 * rows.Count > lines.Count && !lines[0].StartsWith('*')
            && (2 * rows.DistinctBy(words => Spelling.Fold(words[0])).Count() > rows.Count
                || rows.DistinctBy(words => Spelling.Fold(words[1])).Count() == rows.Count);
        return isTable ? Dialect.Blanks : Dialect.None;
    }
}
