namespace ModFairCE.Formats;

/// <summary>
/// Recognises rows that each list the members of one cluster or group, perhaps after its name. Unlike in a table, nearly every
/// cell is then a vertex, and none comes twice.
/// </summary>
internal sealed class MemberLists
{
    private const string Separators = "\t;,|";
    private const string Punctuation = " \t'\"[]{}()";

    // A file that is no such thing shows it within so many rows.
    private const int RowsTried = 50;

    private readonly VertexTable table;
    private readonly List<VertexIds> spellings;
    private readonly int vertexCount;

    private MemberLists(VertexTable table, GraphDraft draft)
    {
        (this.table, vertexCount) = (table, draft.Ids.Count);
        spellings = [draft.Ids, .. draft.Attributes.Select(alias => alias.AsIds(vertexCount)).OfType<VertexIds>()];
    }

    /// <summary>The same as a table of vertex and cluster, or null if the rows are no lists of members.</summary>
    public static VertexTable? Unfold(VertexTable table, GraphDraft draft) =>
        table.Names is null && (table.Source is not null || table.HasLists) ? new MemberLists(table, draft).Unfold() : null;

    private VertexTable? Unfold()
    {
        var top = table.Rows.Take(RowsTried).Select(Split).ToList();
        var header = !table.HasLists && top is [var first, _, ..] && first.Label is null && !first.Members.Any(IsVertex) ? 1 : 0;
        if (!table.HasLists && !top.Exists(list => list.Members.Count(IsVertex) > 1))
        {
            return null;
        }

        // Every row of a table has a vertex of its own, so a file with as many rows as vertices has no lists of several.
        var lists = table.Rows.Count < vertexCount + header || table.HasLists ? table.Rows[header..].ConvertAll(Split) : [];
        if (lists.Count == 0)
        {
            return null;
        }

        lists = lists.Exists(list => list.Label is null) && BeginWithLabels(lists)
            ? lists.ConvertAll(list => new Listing(list.Line, list.Members[0], list.Members[1..]))
            : lists;
        var isNamed = lists.TrueForAll(list => list.Label is not null);
        List<string> all = [.. lists.SelectMany(list => list.Members)];
        var (known, distinct) = (all.Count(IsVertex), all.Distinct().Count());

        // Members that come twice are an overlap, to be refused, only if the rows are too few and too long for a table.
        var overlaps = header == 0 && 3 * distinct > 4 * lists.Count && lists.Exists(list => list.Members.Length > 2);
        var isShown = (isNamed || table.HoldsClusters) && 4 * known >= 3 * all.Count && distinct > lists.Count
            && (distinct == all.Count || overlaps);
        if (!isShown && !(table.HasLists && (isNamed || distinct == all.Count)))
        {
            return null;
        }

        if (isNamed && table.HasLists && known == 0 && lists.Exists(list => IsVertex(list.Label!)))
        {
            // A map from each vertex to a list of its groups.
            return AsTable(lists.Select(list => new Row(0, [list.Label!, string.Join(';', list.Members)])));
        }

        var byPlace = known == 0 && distinct == vertexCount && all.TrueForAll(IsPlace);
        if (byPlace)
        {
            table.Reading.Note($"Took the numbers in {table.Name} for positions in the graph's vertex order, counted from 0.");
        }

        return AsTable(lists.SelectMany((list, i) => list.Members.Select(member =>
            new Row(list.Line, [byPlace ? spellings[0][(int)Place(member)] : member, list.Label ?? Numerals.Text(i + 1)]))))
            with
        { HasLists = true };
    }

    private static long Place(string text) => Numerals.TryCount(text, out var place) ? place : -1;

    private bool IsPlace(string text) => Place(text) is var place and >= 0 && place < vertexCount;

    private VertexTable AsTable(IEnumerable<Row> rows) => new(table.Name, table.Reading, [.. rows])
    {
        Names = new Row(0, ["id", table.Reading.Options.GroupBy ?? (table.HoldsClusters ? "cluster" : "group")]),
        HoldsClusters = table.HoldsClusters,
    };

    /// <summary>Whether the first cells all differ, and are no vertices or else count up and are members again.</summary>
    private bool BeginWithLabels(List<Listing> lists)
    {
        if (lists.Exists(list => list.Members.Length < 2) || lists.DistinctBy(list => list.Members[0]).Count() < lists.Count)
        {
            return false;
        }

        var (firsts, others) = (lists.ConvertAll(list => list.Members[0]), lists.SelectMany(list => list.Members[1..]).ToList());
        return others.Exists(IsVertex) && (!firsts.Exists(IsVertex) || (lists.Count > 1 && Numerals.CountUp(firsts)
            && firsts.Where(IsVertex).All(others.ToHashSet().Contains) && others.Distinct().Count() == others.Count));
    }

    private bool IsVertex(string text) =>
        spellings.Exists(ids => ids.Find(text) >= 0) || (Numerals.IsNumber(text) && spellings[0].Find(Spelling.Fold(text)) >= 0);

    private Listing Split(Row row)
    {
        var cells = table.Source?.Dialect.Separator == Dialect.Blanks && !Array.TrueForAll(row.Cells, IsVertex)
            ? [string.Join(' ', row.Cells)]
            : row.Cells;
        var colon = IsVertex(cells[0]) || (table.HasLists && !cells[0].EndsWith(':')) ? -1
            : table.HasLists ? cells[0].Length - 1
            : cells[0].IndexOf(':');
        cells = colon < 0 ? cells : [cells[0][(colon + 1)..], .. cells[1..]];
        var members = table.HasLists ? cells.Where(cell => cell.Length > 0) : cells.SelectMany(Split);
        return new Listing(row.Line, colon < 0 ? null : string.Join(' ', row.Cells)[..colon], [.. members]);
    }

    /// <summary>Splits text that is no vertex at its likeliest separator, and takes off brackets and quotes.</summary>
    private IEnumerable<string> Split(string text)
    {
        text = IsVertex(text)
            ? text
            : text.Replace("frozenset(", "", StringComparison.Ordinal).AsSpan().Trim(Punctuation).ToString();
        var separator = Separators.FirstOrDefault(text.Contains, ' ');
        return text.Length == 0 ? []
            : IsVertex(text) || !text.Contains(separator) ? [text]
            : text.Split(separator).SelectMany(Split);
    }

    private sealed record Listing(long Line, string? Label, string[] Members);
}
