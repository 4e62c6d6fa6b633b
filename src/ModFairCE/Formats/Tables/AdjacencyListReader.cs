namespace ModFairCE.Formats;

/// <summary>Reads rows that each name a vertex, perhaps with a colon, and then its neighbours.</summary>
internal static class AdjacencyListReader
{
    /// <summary>networkx begins an adjacency list with its command line and the time.</summary>
    public static bool IsFromNetworkx(TextInput input) =>
        input.HeadLines(most: 2) is [['#', ..], var time] && Words.Split(time) is ["#", "GMT", ..];

    public static void SkipHeader(TableReader table)
    {
        if (table.Input.Reading.Options.Header ?? (table.Sample is [var top, ..] && EndNames.FindEnds(top) is not null))
        {
            table.Skip(1);
        }
        else if (table.Input.Reading.Options.Header is null && table.Sample is [{ Filled: > 1 } first, _, _, ..]
            && !first.Cells.Any(Numerals.IsNumber)
            && !table.Sample[1..].SelectMany(row => row.Cells).Intersect(first.Cells).Any(cell => cell.Length > 0))
        {
            table.Input.Reading.Note(
                $"Read the first row of {table.Input.Name}, {first}, as vertices. If it is a header, give --header yes.");
        }
    }

    public static GraphDraft Read(TableReader table)
    {
        var draft = new GraphDraft(table.Input) { ListsVertices = false, Error = table.Error };
        draft.Edges.ListedTwice = true;
        var rows = table.Sample;
        var heads = new List<int>();
        SkipHeader(table);
        var hasColons = rows.TrueForAll(row => row[0].EndsWith(':') || row[0].Contains(": ", StringComparison.Ordinal));
        var padding = FindPadding(table);
        while (table.Next())
        {
            var first = table[0];
            var colon = !hasColons ? -1 : first.EndsWith(':') ? first.Length - 1 : first.IndexOf(": ");
            var vertex = draft.Vertex(colon < 0 ? first : first[..colon]);
            heads.Add(vertex);
            for (var i = colon < 0 ? 1 : 0; i < table.Count; i++)
            {
                if ((i == 0 ? first[(colon + 1)..] : table[i]).Trim(colon < 0 ? "" : " ,") is { IsEmpty: false } neighbour
                    && (padding.Count == 0 || !padding.Contains(neighbour.ToString())))
                {
                    draft.Edges.Add(vertex, draft.Vertex(neighbour));
                }
            }
        }

        CheckSplit(table, draft, heads);
        VertexForms.Settle(draft);
        return draft;
    }

    /// <summary>What fills the places of neighbours that were not named: NA, or a code such as 0 that a row has twice.</summary>
    private static HashSet<string> FindPadding(TableReader table)
    {
        var rows = table.Sample.FindAll(row => row.Width > 1);
        var inside = rows.SelectMany(row => row.Cells[1..row.Width].Zip(row.Cells[2..row.Width]))
            .Where(cells => cells.First != cells.Second).Select(cells => cells.First).ToHashSet();
        var padding = rows.SelectMany(row => row.Cells[1..].Where((cell, i) => cell.Length > 0
            && (MissingValues.Contains(cell)
                || (cell == row[i] && cell is "0" or "-1" or "-9" or "99" or "999" && !inside.Contains(cell))))).ToHashSet();
        padding.ExceptWith(table.Sample.Select(row => row[0]));
        if (padding.Count > 0)
        {
            table.Input.Reading.Note(
                $"Took {Wording.QuoteAll(padding)} in {table.Input.Name} for no neighbour, not for a vertex.");
        }

        return padding;
    }

    /// <summary>Refuses rows that were not split into their ids: too much, at a space in a name, or not at all.</summary>
    private static void CheckSplit(TableReader table, GraphDraft draft, List<int> heads)
    {
        // networkx gives each vertex exactly one row.
        if (IsFromNetworkx(table.Input) && (heads.Count != draft.Ids.Count || heads.Distinct().Count() != heads.Count))
        {
            throw Wording.Error(draft.Name, $"it has {Wording.Count(heads.Count, "row")}, but not one for each of its " +
                $"{Wording.Count(draft.Ids.Count, "id")}. It is cut short, or its ids hold spaces: export the graph as GraphML.");
        }

        if (draft.Edges.Count == 0 && draft.Reading.Options.Separator is null
            && table.Sample.Find(row => row[0].AsSpan().ContainsAny(",;|")) is { } odd)
        {
            throw Wording.Error(draft.Name, odd.Line, $"{odd} may be one id or several. Give --separator.");
        }
    }
}
