namespace ModFairCE.Formats;

/// <summary>Picks the sheet that is meant when a workbook is given for one graph, or for its groups or clusters.</summary>
internal static class SheetChoice
{
    /// <summary>The first sheet of edges and, unless the options name a group file, the only sheet of vertices.</summary>
    public static Network ReadGraph(InputFile book, ReadOptions options, CancellationToken cancellation)
    {
        var sheets = Workbook.Sheets(book, options.Limits, cancellation);
        if (sheets is [var only])
        {
            return GraphReader.ReadFile(only, options, cancellation);
        }

        var roles = Roles(sheets, new Reading(options, cancellation));
        var edges = roles[FileRole.BareGraph].FirstOrDefault() ?? sheets[0];
        var groups = options.Groups is null && roles[FileRole.Groups].ToList() is [var vertices] && vertices != edges
            ? vertices
            : null;
        var note = Describe(book, sheets, edges, "the edges")
            + (groups is null ? "" : $" Took the vertices' attributes from {groups.Name}.");
        return GraphReader.ReadFile(edges, options with { Groups = options.Groups ?? groups }, cancellation, note);
    }

    /// <summary>The first sheet with the column that is asked for, or else the first that lists vertices.</summary>
    public static InputFile Vertices(InputFile book, Reading reading)
    {
        var sheets = Workbook.Sheets(book, reading.Limits, reading.Cancellation);
        if (sheets is [var only])
        {
            return only;
        }

        var roles = Roles(sheets, reading);
        List<InputFile> likeliest = [.. roles[FileRole.Groups], .. roles[FileRole.Other], .. roles[FileRole.BareGraph]];
        var chosen = likeliest.Find(sheet => HasColumn(sheet, reading)) ?? likeliest[0];
        reading.Note(Describe(book, sheets, chosen, "the vertices"));
        return chosen;
    }

    private static ILookup<FileRole, InputFile> Roles(List<InputFile> sheets, Reading reading) =>
        sheets.ToLookup(sheet => FileRoles.Of(sheet, new Reading(reading.Options, reading.Cancellation)));

    private static bool HasColumn(InputFile sheet, Reading reading)
    {
        using var input = TextInput.Open(sheet, new Reading(reading.Options, reading.Cancellation));
        using var table = new TableReader(input, null);
        return reading.Options.GroupBy is { } name && !Numerals.IsNumber(name)
            && TableTop.FindHeader(table.Sample, row => ColumnNames.Find(row, 0, name) >= 0) >= 0;
    }

    private static string Describe(InputFile book, List<InputFile> sheets, InputFile chosen, string what) =>
        $"Read {what} from {chosen.Name}, one of {sheets.Count} sheets. A path such as " +
        $"{sheets.First(sheet => sheet != chosen).Name} names another sheet of {Path.GetFileName(book.Name)}.";
}
