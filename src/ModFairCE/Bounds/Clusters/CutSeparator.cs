namespace ModFairCE.Bounds.Clusters;

/// <summary>
/// Finds cuts that a fractional cover breaks. With divisor k, a set is broken by 1/k of the amount by which its own remainder
/// modulo k exceeds the mean remainders of the columns. So sets grow greedily by the piece that leaves the least remainders.
/// </summary>
internal sealed class CutSeparator
{
    private readonly int[] copies, held;
    private readonly double[] amounts;
    private readonly SplitMix random;

    /// <summary>By piece: the fractional columns that hold it, and how often.</summary>
    private readonly (int Column, int Copies)[][] columnsAt;

    /// <summary>Pieces that lie in the same columns have the same mark. A set gains nothing from two of them.</summary>
    private readonly ulong[] marks;
    private readonly int[] doubtful;

    public CutSeparator(IEnumerable<Column> columns, int[] copies, SplitMix random)
    {
        var used = columns.Where(column => column.Amount > ClusterTuning.LeastAmount).ToArray();
        (this.copies, this.random, held) = (copies, random, new int[used.Length]);
        amounts = Array.ConvertAll(used, column => column.Amount);
        var entries = used.SelectMany((column, j) => column.Pieces.CountBy(piece => piece).Select(count => (j, count)))
            .ToLookup(entry => entry.count.Key, entry => (entry.j, entry.count.Value));
        columnsAt = [.. Enumerable.Range(0, copies.Length).Select(piece => entries[piece].ToArray())];
        marks = Array.ConvertAll(
            columnsAt, list => list.Aggregate(0UL, (mark, entry) => SplitMix.Mix(mark + (ulong)entry.Column + 1)));
        doubtful = [.. Enumerable.Range(0, copies.Length).Where(piece => columnsAt[piece].Length > 1)];
    }

    public long Work { get; private set; }

    /// <summary>The most broken cuts found, but only a few at any one piece.</summary>
    public IEnumerable<Cut> Separate()
    {
        var found = new List<(Cut Cut, double Excess)>();
        for (var attempt = 0; attempt < ClusterTuning.CutStarts * doubtful.Length; attempt++)
        {
            Grow(doubtful[attempt % doubtful.Length], divisor: random.Below(4) == 0 ? 3 : 2, found);
        }

        var (load, chosen) = (new int[copies.Length], new List<Cut>());
        foreach (var (cut, _) in found.OrderByDescending(entry => entry.Excess))
        {
            if (Array.TrueForAll(cut.Pieces, piece => load[piece] < ClusterTuning.NewCutsPerPiece)
                && !chosen.Exists(cut.IsSameAs))
            {
                Array.ForEach(cut.Pieces, piece => load[piece]++);
                chosen.Add(cut);
            }
        }

        return chosen.Take(ClusterTuning.NewCuts);
    }

    private void Grow(int seed, int divisor, List<(Cut, double)> found)
    {
        Array.Clear(held);
        var (set, total, remainders, best) = (new List<int>(), 0, 0.0, ((Cut?)null, Excess: ClusterTuning.LeastCutExcess));
        for (var piece = seed; piece >= 0; piece = set.Count < ClusterTuning.MostCutPieces ? Next(set, divisor) : -1)
        {
            (total, remainders) = (total + copies[piece], remainders + Rise(piece, divisor));
            set.Add(piece);
            foreach (var (column, count) in columnsAt[piece])
            {
                held[column] = (held[column] + count) % divisor;
            }

            // Small sets are easier on the searches for columns.
            var excess = (((total % divisor) - remainders) / divisor) - (ClusterTuning.CutSizeCost * set.Count);
            if (excess > best.Excess)
            {
                best = (new Cut(divisor, [.. set.Order()]), excess);
            }
        }

        if (best is ({ } cut, var most))
        {
            found.Add((cut, most));
        }
    }

    private int Next(List<int> set, int divisor)
    {
        var (best, least, noise) = (-1, double.MaxValue, set.Count == 1 ? ClusterTuning.CutNoise : ClusterTuning.CutNoise / 20);
        foreach (var piece in doubtful)
        {
            if (Rise(piece, divisor) + (noise * random.Fraction()) is var rise && rise < least && !HasMark(set, marks[piece]))
            {
                (best, least) = (piece, rise);
            }
        }

        return best;
    }

    private bool HasMark(List<int> set, ulong mark) => set.Exists(member => marks[member] == mark);

    private double Rise(int piece, int divisor)
    {
        var rise = 0.0;
        foreach (var (column, count) in columnsAt[piece])
        {
            var after = held[column] + count;
            rise += amounts[column] * ((after < divisor ? after : after == divisor ? 0 : after % divisor) - held[column]);
        }

        Work += 2 * columnsAt[piece].Length;
        return rise;
    }
}
