namespace ModFairCE.Bounds.Clusters;

/// <summary>Finds a clustering from a fractional cover: takes its surest columns, covers the rest anew, and so on.</summary>
internal sealed class Dive(Pieces pieces, ColumnGeneration cover, bool isHasty, SplitMix random)
{
    private const double Sure = 0.9, Unlikely = 0.1;

    private readonly int[] labels = new int[pieces.Rules.Size];
    private readonly Master master = cover.Master;

    /// <summary>The labels of a clustering of permitted clusters, or null once it cannot gain as much as a goal.</summary>
    public int[]? Run(double goal, Deadline deadline)
    {
        while (master.Copies.AsSpan().ContainsAnyExcept(0))
        {
            if (!cover.Converge(goal, searches: 1, deadline) || master.Value < goal || master.Columns.Count == 0)
            {
                return null;
            }

            // The sure columns stay open for as long as others are in doubt, since they may have to give way.
            var doubtful = master.Columns.Where(column => column.Amount > Unlikely && column.Amount < Sure)
                .OrderByDescending(column => column.Amount * (1 + (ClusterTuning.DiveNoise * random.Fraction()))).ToArray();
            if (doubtful.Length > 0 && !isHasty)
            {
                foreach (var column in doubtful.Take(1 + (doubtful.Length / ClusterTuning.DoubtsPerStep)))
                {
                    goal -= column.Fits(master.Copies) ? Take(column) : 0;
                }

                continue;
            }

            goal -= Take(master.Columns.MaxBy(column => column.Amount)!);
            foreach (var column in master.Columns.FindAll(column => column.Amount > Sure))
            {
                while (column.Amount > Sure && column.Fits(master.Copies))
                {
                    goal -= Take(column);
                }
            }
        }

        return labels;
    }

    private double Take(Column column)
    {
        var (left, label) = ((int[])master.Copies.Clone(), -1);
        foreach (var piece in column.Pieces)
        {
            foreach (var v in pieces.Copy(piece, --left[piece]))
            {
                labels[v] = label = label < 0 ? v : label;
            }
        }

        master.Take(column);
        column.Amount--;
        return column.Gain;
    }
}
