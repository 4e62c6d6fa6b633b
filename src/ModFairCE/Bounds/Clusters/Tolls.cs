namespace ModFairCE.Bounds.Clusters;

/// <summary>Follows what a changing cluster pays for its uses of the cuts.</summary>
internal sealed class Tolls
{
    private readonly Cut[] cuts;
    private readonly double[] tolls;
    private readonly int[][] cutsAt;

    /// <summary>By cut: the copies held beyond the last full use.</summary>
    private readonly int[] held;

    public Tolls(int pieces, IEnumerable<Cut> cuts, ReadOnlySpan<double> tolls)
    {
        (this.cuts, this.tolls, held, Most) = ([.. cuts], tolls.ToArray(), new int[tolls.Length], new double[pieces]);
        var lists = Enumerable.Range(0, pieces).Select(_ => new List<int>()).ToArray();
        for (var cut = 0; cut < tolls.Length; cut++)
        {
            foreach (var piece in this.cuts[cut].Pieces)
            {
                lists[piece].Add(cut);
                Most[piece] += tolls[cut];
            }
        }

        cutsAt = Array.ConvertAll(lists, list => list.ToArray());
    }

    /// <summary>By piece: the tolls of all its cuts.</summary>
    public double[] Most { get; }

    public void Reset() => Array.Clear(held);

    /// <summary>The cuts that a column uses, in ascending order, each as often as it does.</summary>
    public void ListUses(Column column, List<int> uses)
    {
        Reset();
        uses.Clear();
        foreach (var piece in column.Pieces)
        {
            foreach (var cut in cutsAt[piece])
            {
                if (++held[cut] == cuts[cut].Divisor)
                {
                    held[cut] = 0;
                    uses.Add(cut);
                }
            }
        }

        uses.Sort();
    }

    /// <summary>What one more copy would pay, less what the last one paid.</summary>
    public double Turn(int piece)
    {
        var turn = 0.0;
        foreach (var cut in cutsAt[piece])
        {
            turn += held[cut] == 0 ? -tolls[cut] : held[cut] == cuts[cut].Divisor - 1 ? tolls[cut] : 0;
        }

        return turn;
    }

    /// <summary>Adds or drops a copy, and keeps margins lowered by what one more copy of their piece would pay.</summary>
    public void Change(int piece, int sign, double[] margins)
    {
        foreach (var cut in cutsAt[piece])
        {
            var (last, before) = (cuts[cut].Divisor - 1, held[cut]);
            var after = held[cut] = before + sign > last ? 0 : before + sign < 0 ? last : before + sign;
            if (before == last || after == last)
            {
                var change = before == last ? tolls[cut] : -tolls[cut];
                foreach (var other in cuts[cut].Pieces)
                {
                    margins[other] += change;
                }
            }
        }
    }
}
