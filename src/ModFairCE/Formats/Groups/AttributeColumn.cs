namespace ModFairCE.Formats;

/// <summary>The values that the vertices have for one attribute. Blank text is no value.</summary>
/// <param name="name">The attribute's name.</param>
/// <param name="number">Its column in a table, or else its place among the file's attributes, counted from 1.</param>
internal sealed class AttributeColumn(string name, int number)
{
    // A map, not a list, so that many attributes on few vertices each take little room.
    private readonly Dictionary<int, string?> values = [];

    public string Name => name;

    public int Number => number;

    /// <summary>
    /// Whether the format means it to name the vertices, so that it holds their groups only if the user says so.
    /// </summary>
    public bool IsName { get; set; }

    /// <summary>The value of a vertex for which none was set.</summary>
    public string? Default { get; set => field = Clean(value); }

    public string? this[int vertex]
    {
        get => values.TryGetValue(vertex, out var value) ? value : Default;
        set => values[vertex] = Clean(value);
    }

    /// <summary>The one of this name or, failing that, of one that differs only in letter case and punctuation.</summary>
    public static AttributeColumn? Find(List<AttributeColumn> all, string name) =>
        all.Find(column => column.Name == name) ?? all.Find(column => ColumnNames.AreAlike(column.Name, name));

    /// <summary>Whether a value was set, even a blank one.</summary>
    public bool Has(int vertex) => values.ContainsKey(vertex);

    /// <summary>The values as ids, if each of the vertices has one and no two are equal.</summary>
    public VertexIds? AsIds(int vertexCount)
    {
        var ids = new VertexIds();
        for (var v = 0; v < vertexCount; v++)
        {
            if (this[v] is not { } value || ids.Find(value) >= 0)
            {
                return null;
            }

            ids.Add(value);
        }

        return ids;
    }

    /// <summary>How many vertices have each value, as it is spelt, in order of first use.</summary>
    public Dictionary<string, int> CountSpellings(int vertexCount)
    {
        var counts = new Dictionary<string, int>(StringComparer.Ordinal);
        foreach (var value in values.Values)
        {
            if (value is not null)
            {
                counts[value] = counts.GetValueOrDefault(value) + 1;
            }
        }

        if (Default is not null && values.Count < vertexCount)
        {
            counts[Default] = counts.GetValueOrDefault(Default) + vertexCount - values.Count;
        }

        return counts;
    }

    private static string? Clean(string? value) => string.IsNullOrWhiteSpace(value) ? null : value.Trim();
}
