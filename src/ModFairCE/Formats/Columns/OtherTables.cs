namespace ModFairCE.Formats;

/// <summary>The tables that are no edge list, though two of their columns would pass for one.</summary>
internal static class OtherTables
{
    public const string TwoMode = "it seems to be a two-mode (incidence) table, whose rows and columns are different things. " +
        "A graph's matrix has the same vertices on both sides: project it first.";

    private const string NameEnds = "name the columns of the edges' ends with --edge-columns";

    /// <summary>What the table seems to be, with the remedy; or null.</summary>
    /// <param name="columns">Its columns.</param>
    /// <param name="eligible">Those that could hold vertices.</param>
    /// <param name="best">The likeliest ends.</param>
    /// <param name="top">Its header, or else its first row.</param>
    /// <param name="isSplitAtBlanks">Whether blanks separate its cells.</param>
    public static string? Recognise(
        List<Column> columns, List<Column> eligible, EndsChoice.Candidate? best, Row top, bool isSplitAtBlanks)
    {
        var keys = columns[0].Keys;
        return columns switch
        {
            _ when top.Cells.Contains("interaction") && top.Cells.Contains("name") =>
                "it seems to be Cytoscape's table of edges, which has no columns for their ends. " +
                $"Export the network as GraphML or SIF, or {NameEnds}.",
            _ when keys.Length > 0 && Array.TrueForAll(keys, key => key is ['[', ..] && !key.Contains(']')) =>
                "the rows are lists in brackets. Remove those, or give --edge-columns 1,2 if they are part of the ids.",
            _ when keys.Length > 0 && Array.TrueForAll(keys, key => key.EndsWith(':')) =>
                "each row begins with a vertex and a colon. Give --format adjacency-list, " +
                "or --edge-columns 1,2 if the colon is part of the id.",
            _ when ListsVertices(columns, eligible, best) =>
                $"{top} seems to head a table of vertices. Give it to --groups, with the edges as the graph; or {NameEnds}.",
            _ when IsTwoMode(columns) => $"{TwoMode} If it lists edges, {NameEnds}.",
            _ when ListsNeighbours(eligible) =>
                "more than two of its columns hold vertices. If each row lists a vertex and its neighbours, " +
                $"give --format adjacency-list; if not, {NameEnds}.",
            [{ Name: null } a, var b, { Kind: CellKind.Text }, ..] when isSplitAtBlanks
                && best is { IsFirst: true, Source.Index: 0 }
                && b.Kind == CellKind.Text && !a.Values.Overlaps(b.Values) && !columns[2].HasEnmity =>
                $"its ids may hold spaces. Quote them or give --separator; or {NameEnds}.",
            _ => null,
        };
    }

    private static bool ListsVertices(List<Column> columns, List<Column> eligible, EndsChoice.Candidate? best) =>
        eligible is [{ IsUnique: true, Name: { } name } ids, ..] && ColumnNames.IsId(name)
        && (best is null || !best.Source.Values.Overlaps(best.Target.Values)
            || (best.Source == ids && best.Target.Values.Count < 3))
        && columns.Exists(column => column != ids && ColumnNames.IsGroup(column.Name!)
            && (columns.Count > 2 || !column.Values.Overlaps(ids.Values)));

    /// <summary>Marks under a header or beside labels, or counts beside names that never recur.</summary>
    private static bool IsTwoMode(List<Column> columns)
    {
        if (columns is [{ IsMarks: true, Keys.Length: > 4, Name: null }, { IsMarks: true }])
        {
            return true;
        }

        if (columns is not [var labels, _, _, ..] || (labels.Keys.Length <= 2 && columns.Count <= EndsChoice.PlainWidth))
        {
            return false;
        }

        var cells = columns[1..];
        var hasLabels = labels.IsUnique
            && (labels.Kind == CellKind.Text || labels.Name is not null || cells.Count >= EndsChoice.PlainWidth);
        var hasGaps = cells.Exists(column => column.Least <= 0 || column.Keys.Contains(""));
        return hasGaps && (cells.TrueForAll(column => column.IsMarks)
            ? hasLabels || labels.IsMarks
            : hasLabels && labels.Kind == CellKind.Text
                && cells.TrueForAll(column => column is { Least: 0 or 1, IsNumeric: true })
                && cells.Count(column => column.Least == 0) > 1);
    }

    /// <summary>A third column of the same names; or, with numbers, a row for each vertex and no id twice in a row.</summary>
    private static bool ListsNeighbours(List<Column> eligible)
    {
        if (eligible is not [var a, var b, var c, ..] || !IsAmong(c, a, b) || !IsAmong(b, a, c)
            || !(a.Values.Overlaps(b.Values) || a.Values.Overlaps(c.Values)))
        {
            return false;
        }

        var isSurvey = b.Name is not null && EndNames.PairPoints(b.Name, c.Name!) > 0;
        return c.Kind == CellKind.Text
            || (a.IsUnique && (isSurvey || (a.Keys.Length > 5 && c.Values.Count > a.Keys.Length / 2))
                && !a.Keys.Where((key, row) => key == b.Keys[row] || key == c.Keys[row]
                    || (b.Keys[row] is not ("" or "0") && b.Keys[row] == c.Keys[row])).Any());

        static bool IsAmong(Column one, Column other, Column third) =>
            2 * one.Values.Count(value => other.Values.Contains(value) || third.Values.Contains(value)) >= one.Values.Count;
    }
}
