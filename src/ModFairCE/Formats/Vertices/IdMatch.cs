namespace ModFairCE.Formats;

/// <summary>The vertex that each row of a table stands for, if one column is taken for the ids.</summary>
internal sealed class IdMatch
{
    /// <param name="rows">The table's rows.</param>
    /// <param name="column">The column that is tried.</param>
    /// <param name="ids">The graph's ids, or the values of an attribute that can stand for them.</param>
    /// <param name="alias">The name of that attribute.</param>
    public IdMatch(List<Row> rows, int column, VertexIds ids, string? alias = null)
    {
        (Column, Alias, VertexOf, IsListed) = (column, alias, new int[rows.Count], new bool[ids.Count]);
        for (var i = 0; i < rows.Count; i++)
        {
            Set(i, ids.Find(rows[i][column]));
        }

        if (Matched < ids.Count && Array.IndexOf(VertexOf, -1) >= 0)
        {
            MatchLoosely(rows, ids);
        }
    }

    public int Column { get; }

    public string? Alias { get; }

    /// <summary>The vertex of each row, or -1.</summary>
    public int[] VertexOf { get; }

    /// <summary>Whether each vertex has a row.</summary>
    public bool[] IsListed { get; }

    /// <summary>How many vertices have a row.</summary>
    public int Matched { get; private set; }

    /// <summary>An example of a cell that was matched to an id which is spelt another way.</summary>
    public string? Respelling { get; private set; }

    private void Set(int row, int vertex)
    {
        VertexOf[row] = vertex;
        if (vertex >= 0 && !IsListed[vertex])
        {
            IsListed[vertex] = true;
            Matched++;
        }
    }

    /// <summary>Pairs the rows and vertices that are left over, where only one vertex is spelt almost like the cell.</summary>
    private void MatchLoosely(List<Row> rows, VertexIds ids)
    {
        var left = new Dictionary<string, int>(StringComparer.Ordinal);
        for (var v = 0; v < ids.Count; v++)
        {
            if (!IsListed[v] && Spelling.Fold(ids[v]) is var loose && !left.TryAdd(loose, v))
            {
                left[loose] = -1;
            }
        }

        for (var i = 0; i < rows.Count; i++)
        {
            if (VertexOf[i] < 0 && left.TryGetValue(Spelling.Fold(rows[i][Column]), out var vertex) && vertex >= 0)
            {
                Set(i, vertex);
                Respelling ??= $"{Wording.Quote(rows[i][Column])} as {Wording.Quote(ids[vertex])}";
            }
        }
    }
}
