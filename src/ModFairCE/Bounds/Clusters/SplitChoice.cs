namespace ModFairCE.Bounds.Clusters;

/// <summary>Two vertices to split on, and how far the cover puts them together.</summary>
internal readonly record struct Doubt(int U, int V, double Together);

/// <summary>
/// Chooses the pair to split a fractional cover on. Most pairs in doubt are ties between equally good covers, so a few are tried
/// out: each side is solved again over the columns that it keeps, and the pair whose sides both lose most wins.
/// </summary>
internal sealed class SplitChoice
{
    private readonly Pieces pieces;
    private readonly Master master;

    /// <summary>By two pieces: how far a copy of one is with a certain other copy of the other.</summary>
    private readonly double[] together;

    public SplitChoice(Pieces pieces, Master master)
    {
        (this.pieces, this.master, together) = (pieces, master, new double[pieces.Count * pieces.Count]);
        foreach (var column in master.Columns.Where(column => column.Amount > ClusterTuning.LeastAmount))
        {
            foreach (var (i, p) in column.Pieces.Index())
            {
                foreach (var q in column.Pieces.AsSpan(0, i))
                {
                    var part = column.Amount / pieces.Copies[p] / (pieces.Copies[q] - (p == q ? 1 : 0));
                    together[(p * pieces.Count) + q] += part;
                    together[(q * pieces.Count) + p] += part;
                }
            }
        }
    }

    public long Work { get; private set; }

    /// <summary>Puts the centre of every free pair at the cover.</summary>
    public void Steer(Relaxation relaxation)
    {
        for (var slot = 0; slot < relaxation.Table.Slots; slot++)
        {
            if (relaxation.Table.PairAt(slot) is var (u, v) && u != v && relaxation.Fixings[slot] == Fixing.Free)
            {
                relaxation.Centre[slot] = (float)Math.Min(1, together[(pieces.PieceOf[u] * pieces.Count) + pieces.PieceOf[v]]);
            }
        }
    }

    /// <summary>A free pair, or null if none is in doubt.</summary>
    /// <param name="goal">A side whose value falls to this would be closed, and can lose no more.</param>
    /// <param name="deadline">When to stop trying.</param>
    public Doubt? Choose(double goal, Deadline deadline)
    {
        var (best, most) = ((Doubt?)null, -1.0);
        foreach (var (p, q, x) in Candidates().Take(ClusterTuning.Trials))
        {
            var apart = Loss(column => !Joins(column, p, q), goal, deadline);
            var mostLoss = master.Value - goal + ClusterTuning.LeastLoss;
            var score = apart * mostLoss <= most ? 0
                : apart * Loss(column => Joins(column, p, q) || !(Binds(column, p) || Binds(column, q)), goal, deadline);
            if (score > most)
            {
                (best, most) = (new Doubt(pieces.Copy(p, 0)[0], pieces.Copy(q, p == q ? 1 : 0)[0], x), score);
            }
        }

        return best;
    }

    private static bool Joins(Column column, int p, int q) =>
        p == q ? column.Pieces.AsSpan().Count(p) > 1 : column.Pieces.Contains(p) && column.Pieces.Contains(q);

    /// <summary>Whether a column holds a piece's only copy. Further copies stay free when one is joined.</summary>
    private bool Binds(Column column, int piece) => pieces.Copies[piece] == 1 && column.Pieces.Contains(piece);

    /// <summary>The most doubtful heavy pairs and those of any weight, in turn. Pairs equally far together are as one.</summary>
    private IEnumerable<(int P, int Q, double X)> Candidates()
    {
        var pairs = new List<(int P, int Q, double X)>();
        for (var at = 0; at < together.Length; at++)
        {
            if (Math.DivRem(at, pieces.Count) is var (p, q) && q <= p
                && together[at] * (1 - together[at]) > ClusterTuning.LeastAmount)
            {
                pairs.Add((p, q, together[at]));
            }
        }

        var heft = Array.ConvertAll(pieces.Vertices, piece => 1 + (pieces.Rules.AttractionAt(piece[0]) / pieces.Rules.Typical));
        var plain = pairs.OrderByDescending(pair => pair.X * (1 - pair.X));
        var heavy = pairs.OrderByDescending(pair => pair.X * (1 - pair.X) * heft[pair.P] * heft[pair.Q]);
        var load = new int[pieces.Count];
        var inTurn = Varied(heavy).Zip(Varied(plain), (first, second) => new[] { first, second }).SelectMany(two => two);
        foreach (var (p, q, x) in inTurn.Distinct())
        {
            if (Math.Max(load[p], load[q]) < ClusterTuning.TrialsPerPiece)
            {
                (load[p], load[q]) = (load[p] + 1, load[q] + 1);
                yield return (p, q, x);
            }
        }

        static IEnumerable<(int, int, double)> Varied(IEnumerable<(int, int, double X)> ranked) =>
            ranked.DistinctBy(pair => Math.Round(pair.X, 5));
    }

    private double Loss(Func<Column, bool> keeps, double goal, Deadline deadline)
    {
        var side = master.Fork(column => column.Profit > -ClusterTuning.TrialProfit && keeps(column));
        side.Solve(ClusterTuning.LastGap, deadline);
        Work += side.Work;
        return Math.Max(0, master.Value - Math.Max(goal, side.Value)) + ClusterTuning.LeastLoss;
    }
}
