namespace ModFairCE.Formats;

/// <summary>The vertices that a clustering without ids is for, and the order that it has them in.</summary>
internal static class ListOrder
{
    // An order is plainly the better one if it keeps so many standard deviations more edges inside clusters.
    private const double Deviations = 3;

    /// <summary>
    /// A list was made from all vertices, from those that were not dropped, or from those of the graph's own file: its length
    /// tells which.
    /// </summary>
    public static int[] Vertices(VertexTable table, Graph graph, NetworkSource source)
    {
        int[] all = [.. Enumerable.Range(0, source.Ids.Count)];
        var hasHeader = table.Source is not null && !Numerals.IsNumber(table.Rows[0][0])
            && table.Rows.FindLastIndex(row => row[0] == table.Rows[0][0]) == 0;
        int[][] sets = table.IsLabelList ? [all, [.. graph.Ids.Select(id => source.Ids.Find(id))], all[..source.OwnCount]] : [];
        var vertices = Array.Find(sets, set => set.Length == table.Rows.Count - (hasHeader ? 1 : 0)) ?? all;
        return !source.ListsVertices && source.Ids.AsNumbers() is { } numbers ? [.. vertices.OrderBy(v => numbers[v])] : vertices;
    }

    /// <summary>
    /// Refuses labels that fit the edges far better in another usual order than in the one that they were given.
    /// </summary>
    /// <param name="file">The file's name.</param>
    /// <param name="labels">Its labels, in its own order.</param>
    /// <param name="vertices">The vertex of the source that each was given to.</param>
    /// <param name="graph">The graph.</param>
    /// <param name="source">Its source.</param>
    public static void Check(string file, string?[] labels, int[] vertices, Graph graph, NetworkSource source)
    {
        var (inside, used) = (CountInside(vertices), vertices.ToHashSet());
        var numbers = source.Ids.AsNumbers();
        List<(string Name, int[] Vertices)> orders =
        [
            .. source.OtherOrders,
            numbers is null
                ? ("alphabetical order", [.. vertices.OrderBy(v => source.Ids[v], StringComparer.OrdinalIgnoreCase)])
                : ("ascending order of the ids", [.. vertices.OrderBy(v => numbers[v])]),
        ];
        foreach (var (name, order) in orders)
        {
            if (Array.FindAll(order, used.Contains) is var other && other.Length == vertices.Length
                && CountInside(other) is var more && more - inside > Deviations * Math.Sqrt(inside + 1))
            {
                throw Wording.Error(file, $"its labels have no ids, and seem to be in {name}: {Wording.Count(more, "edge")} " +
                    $"then lie inside clusters, but in the graph's vertex order {Wording.Number(inside)}. Add a column of ids.");
            }
        }

        int CountInside(int[] order)
        {
            var labelOf = order.Zip(labels).ToDictionary(pair => source.Ids[pair.First], pair => pair.Second);
            var of = graph.Ids.Select(labelOf.GetValueOrDefault).ToArray();
            return graph.Edges.Count(edge => of[edge.U] is not null && of[edge.U] == of[edge.V]);
        }
    }
}
