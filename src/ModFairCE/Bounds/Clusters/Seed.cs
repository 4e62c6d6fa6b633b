namespace ModFairCE.Bounds.Clusters;

/// <summary>What one node's master leaves to another's, in terms of vertices. Immutable.</summary>
/// <param name="Clusters">Its best columns.</param>
/// <param name="Cuts">Its cuts, which hold at every node.</param>
/// <param name="Prices">By vertex.</param>
internal sealed record Seed(int[][] Clusters, (int Divisor, int[] Vertices)[] Cuts, double[] Prices)
{
    public static Seed Of(Pieces pieces, Master master)
    {
        var best = master.Columns.OrderByDescending(column => column.Profit)
            .Take(ClusterTuning.SeedsPerPiece * (pieces.Count + 10));
        var cuts = master.Cuts.Where((_, cut) => cut >= master.Tolls.Length || master.Tolls[cut] > ClusterTuning.LeastToll);
        return new Seed(
            [.. best.Select(pieces.VerticesOf)],
            [.. cuts.Select(cut => (cut.Divisor, pieces.Of(cut)))],
            Array.ConvertAll(pieces.PieceOf, piece => master.Prices[piece] / pieces.SizeOf(piece)));
    }

    /// <summary>The first seed: a permitted clustering, if there is one, and half of what each vertex gains at a point.</summary>
    public static Seed Of(ClusterRules rules, Relaxation relaxation, int[]? labels)
    {
        var prices = new double[rules.Size];
        for (var v = 0; v < rules.Size; v++)
        {
            for (var u = 0; u < v; u++)
            {
                var half = relaxation.Centre[relaxation.Table.SlotOf(u, v)] * rules.WeightsAt(v)[u] / (2 * rules.Typical);
                (prices[u], prices[v]) = (prices[u] + half, prices[v] + half);
            }
        }

        var clusters = Enumerable.Range(0, labels?.Length ?? 0).GroupBy(v => labels![v]).Select(cluster => cluster.ToArray());
        return new Seed([.. clusters], [], Array.ConvertAll(prices, price => Math.Max(0, price)));
    }

    public void AddColumnsTo(Pieces pieces, Master master) =>
        Array.ForEach(Clusters, cluster => master.Add(pieces.ColumnOf(cluster)));

    /// <summary>Gives a new master its columns, cuts and guesses.</summary>
    public void Plant(Pieces pieces, Master master)
    {
        AddColumnsTo(pieces, master);
        foreach (var (divisor, vertices) in Cuts)
        {
            master.Add(new Cut(divisor, [.. vertices.Select(v => pieces.PieceOf[v]).Distinct().Order()]));
        }

        foreach (var (v, piece) in pieces.PieceOf.Index())
        {
            master.Guesses[piece] += Prices[v] / pieces.Copies[piece];
        }
    }
}
