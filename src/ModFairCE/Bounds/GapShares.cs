namespace ModFairCE.Bounds;

/// <summary>
/// Where the gap between a relaxation and a clustering lies, in typical edits. It is a sum: each row's multiplier times its slack
/// at the clustering, and each reduced cost that the clustering goes against. Where there is none, no row or split can gain.
/// </summary>
internal sealed class GapShares(int vertexCount)
{
    /// <summary>By cluster: the leaves less the centres so far.</summary>
    private readonly int[] sums = new int[vertexCount + 1];
    private readonly float[] byVertex = new float[vertexCount];

    public float OfRow(RowPool pool, in Row row, int[] labels)
    {
        // With b = 1 on leaves and −1 on centres, any two vertices in one cluster add the product of their b to the slack.
        var slack = row.Centres;
        var vertices = row.Multiplier > 0 ? pool.Vertices(row) : [];
        for (var j = 0; j < vertices.Length; j++)
        {
            var side = j < row.Centres ? -1 : 1;
            slack += side * sums[labels[vertices[j]]];
            sums[labels[vertices[j]]] += side;
        }

        foreach (var v in vertices)
        {
            sums[labels[v]] = 0;
        }

        return row.Multiplier * slack;
    }

    /// <summary>A row's share goes to its first centre, and a pair's to its two vertices.</summary>
    /// <param name="relaxation">The rows.</param>
    /// <param name="labels">The clustering.</param>
    /// <param name="reduced">By slot, in typical edits.</param>
    public float[] ByVertex(Relaxation relaxation, int[] labels, ReadOnlySpan<float> reduced)
    {
        var (table, pool) = (relaxation.Table, relaxation.Pool);
        Array.Clear(byVertex);
        for (var slot = 0; slot < reduced.Length; slot++)
        {
            var (u, v) = table.PairAt(slot);
            if ((labels[u] == labels[v] ? reduced[slot] : -reduced[slot]) is var share and > 0)
            {
                byVertex[u] += share / 2;
                byVertex[v] += share / 2;
            }
        }

        foreach (ref var row in pool.Rows)
        {
            byVertex[pool.Centres(row)[0]] += OfRow(pool, row, labels);
        }

        return byVertex;
    }
}
