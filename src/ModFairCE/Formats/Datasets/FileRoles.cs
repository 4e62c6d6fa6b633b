namespace ModFairCE.Formats;

/// <summary>Tells the role of a dataset's file from its name and its start.</summary>
internal static class FileRoles
{
    private static readonly string[] EdgeWords =
        "edges edge edgelist links ties relationship relationships network graph adjacency matrix".Split(' ');

    private static readonly string[] GroupWords =
        "nodes node nodelist vertices groups labels label colors colours clusters target attributes attrs metadata".Split(' ');

    /// <summary>A file that is named like a graph is one, so that it fails aloud if it is damaged.</summary>
    public static FileRole Of(InputFile file, Reading reading)
    {
        var extension = file.IsSheet ? "" : FileName.Extension(file.Name);
        var named = IsDocument(file) ? FileRole.Other : OfExtension(extension);
        if (named is FileRole.Other or FileRole.Groups)
        {
            return named.Value;
        }

        try
        {
            using var input = TextInput.Open(file, reading);
            return FormatDetection.Detect(file, input) switch
            {
                GraphFormat.Pace or GraphFormat.MatrixMarket or GraphFormat.AdjacencyList or GraphFormat.Metis
                    or GraphFormat.Tgf or GraphFormat.Lgl or GraphFormat.Dl => FileRole.BareGraph,
                GraphFormat.Pajek when extension != ".paj" => FileRole.BareGraph,
                GraphFormat.NodeLinkJson when !MayHoldNodes(input.Head) => named ?? OfJson(input),
                not null => FileRole.AttributedGraph,
                null => named ?? OfTable(input),
            };
        }
        catch (BadInputException)
        {
            return named ?? (extension is ".csv" or ".tsv" ? FileRole.BareGraph : FileRole.Other);
        }
    }

    /// <summary>Whether it is a readme, a script or the like, whatever it holds.</summary>
    public static bool IsDocument(InputFile file) =>
        NameWords(file.Name) is ["readme" or "license" or "licence" or "copying" or "citation" or "changelog", ..]
        || DescribesKonect(file) || (!file.IsSheet && OfExtension(FileName.Extension(file.Name)) == FileRole.Other);

    /// <summary>Why a file of data is in a format that is not read, or null if that is not known.</summary>
    public static string? Refusal(InputFile file, Reading reading)
    {
        try
        {
            using var input = TextInput.Open(file, reading);
            FormatDetection.Detect(file, input);
            return null;
        }
        catch (BadInputException error)
        {
            return error.Message;
        }
    }

    /// <summary>The name without the words that tell a graph's file from its group file: the two then have the same.</summary>
    public static string Subject(string name) => string.Join(' ', NameWords(name).Except(EdgeWords).Except(GroupWords));

    /// <summary>Beside a network <c>out.NAME</c>, KONECT has <c>meta.NAME</c> and perhaps <c>ent.NAME.*</c>.</summary>
    private static bool DescribesKonect(InputFile file) =>
        Path.GetFileName(file.Name) is var name && name.Split('.') is ["meta" or "ent", var network, ..]
            && file.FindOther($"{file.Name[..^name.Length]}out.{network}") is not null;

    private static string[] NameWords(string name) => Path.GetFileName(FileName.Stem(name))
        .ToLowerInvariant()
        .Split(['-', '_', '.', ' ', '[', ']'], StringSplitOptions.RemoveEmptyEntries);

    private static FileRole? OfExtension(string extension) => extension switch
    {
        ".png" or ".jpg" or ".jpeg" or ".svg" or ".md" or ".rst" or ".html" or ".pdf" or ".bib" or ".tex" or ".py" or ".r"
            or ".ipynb" or ".sh" or ".log" => FileRole.Other,
        ".feat" or ".featnames" or ".egofeat" or ".circles" or ".yaml" or ".yml" => FileRole.Other,
        ".clu" or ".groups" or ".colors" or ".colours" or ".clusters" or ".labels" or ".nodes" or ".node_labels" =>
            FileRole.Groups,
        ".graphml" or ".gml" or ".gexf" or ".paj" => FileRole.AttributedGraph,
        ".gr" or ".edges" or ".edgelist" or ".el" or ".adjlist" or ".net" or ".mtx" or ".ncol" or ".sif" or ".metis"
            or ".tgf" or ".lgl" or ".dl" => FileRole.BareGraph,
        _ => null,
    };

    private static bool MayHoldNodes(string json) =>
        json.Contains("\"nodes\"", StringComparison.Ordinal) || json.Contains("\"source\"", StringComparison.Ordinal);

    /// <summary>JSON holds groups if its name says so, or if it maps ids to a few values that recur.</summary>
    private static FileRole OfJson(TextInput input) => OfName(input.Name) switch
    {
        FileRole.BareGraph => FileRole.BareGraph,
        var named => JsonTable.Read(input, holdsClusters: false) is { Rows: { Count: > 3 } rows } table
            && (named is not null || (table.Names is { Width: 2 } && ListsVertices(rows))) ? FileRole.Groups : FileRole.Other,
    };

    private static FileRole? OfName(string name) => NameWords(name).Select(OfWord).LastOrDefault(role => role is not null);

    private static FileRole OfTable(TextInput input)
    {
        using var table = new TableReader(input, null);
        var rows = table.Sample;
        if (rows.Count == 0)
        {
            return FileRole.Other;
        }

        var (width, count) = rows.CountBy(row => row.Cells.Length).MaxBy(widths => widths.Value);
        var isProse = table.Dialect.Separator == Dialect.Blanks && width > 3 && !rows[^1].Cells.Skip(2).Any(Numerals.IsNumber);
        var isTable = width >= 2 && 2 * count > rows.Count && !isProse;
        if (isTable && TableTop.FindHeader(rows, row => EndNames.FindEnds(row) is not null) >= 0)
        {
            return FileRole.BareGraph;
        }

        return OfName(input.Name) switch
        {
            { } role => role,
            _ when isTable => ListsVertices(rows) ? FileRole.Groups : FileRole.BareGraph,
            _ => FileName.Extension(input.Name) is ".csv" or ".tsv" ? FileRole.BareGraph : FileRole.Other,
        };
    }

    private static FileRole? OfWord(string word) =>
        EdgeWords.Contains(word) ? FileRole.BareGraph
        : GroupWords.Contains(word) || word.EndsWith("attr", StringComparison.Ordinal) ? FileRole.Groups
        : null;

    /// <summary>In a table of vertices no id recurs, and the second column does not hold ids.</summary>
    private static bool ListsVertices(List<Row> rows)
    {
        var ids = rows.Select(row => row[0]).ToHashSet();
        var seconds = rows.Select(row => row[1]).ToHashSet();
        var isHeaded = ColumnNames.IsId(rows[0][0]) && !ColumnNames.IsId(rows[0][1]);
        return ids.Count == rows.Count && rows[0][0].Length > 0 && EndNames.FindPair(rows[0]) is null
            && (isHeaded ? 2 * seconds.Count(ids.Contains) <= seconds.Count || seconds.Count < 10
                : rows.Count > 3 && !ids.Overlaps(seconds) && 2 * seconds.Count <= rows.Count);
    }
}
