namespace ModFairCE.Bounds.Clusters;

/// <summary>
/// The linear program that takes amounts of the known columns so as to cover every copy of every piece, keep the cuts, and gain
/// the most. Its dual gives each piece a price and each cut a toll. No price may fall far below a guess at it, which keeps
/// prices calm while columns are few. In the program that lets a copy stay uncovered, so it is always feasible.
/// </summary>
internal sealed class Master(Pieces pieces)
{
    private readonly HashSet<Column> known = [];

    public List<Column> Columns { get; } = [];

    public List<Cut> Cuts { get; } = [];

    /// <summary>By piece: how many copies are left to cover.</summary>
    public int[] Copies { get; } = [.. pieces.Copies];

    /// <summary>By piece: a guess at its price.</summary>
    public double[] Guesses { get; } = new double[pieces.Count];

    /// <summary>How far a price may fall below its guess, for each vertex.</summary>
    public double Leeway { get; set; } = ClusterTuning.FirstLeeway;

    public double[] Prices { get; } = new double[pieces.Count];

    /// <summary>By cut, as they were at the last solve.</summary>
    public double[] Tolls { get; private set; } = [];

    /// <summary>All prices and tolls. If no permitted cluster beats them, no clustering gains more.</summary>
    public double Value { get; private set; } = double.PositiveInfinity;

    /// <summary>The vertices left uncovered because their price may fall no further.</summary>
    public double Uncovered { get; private set; }

    public long Work { get; private set; }

    /// <summary>False if it is known already.</summary>
    public bool Add(Column? column)
    {
        if (column is null || !known.Add(column))
        {
            return false;
        }

        Columns.Add(column);
        return true;
    }

    /// <summary>Unless it is known already, or no column could use it.</summary>
    public void Add(Cut cut) => Cuts.AddRange(IsNew(cut) ? [cut] : []);

    public bool IsNew(Cut cut) => cut.Capacity(Copies) > 0 && !Cuts.Exists(cut.IsSameAs);

    /// <summary>A master with the same cuts and some of the columns, whose guesses are the prices of this one.</summary>
    public Master Fork(Func<Column, bool> keeps)
    {
        var fork = new Master(pieces);
        foreach (var column in Columns.Where(keeps))
        {
            fork.Add(new Column(column.Pieces, column.Gain));
        }

        fork.Cuts.AddRange(Cuts);
        Prices.CopyTo(fork.Guesses, 0);
        return fork;
    }

    /// <summary>Takes a column for good, so that only the other copies are left to cover.</summary>
    public void Take(Column column)
    {
        Array.ForEach(column.Pieces, piece => Copies[piece]--);
        Columns.RemoveAll(other => !other.Fits(Copies));
        Cuts.RemoveAll(cut => cut.Capacity(Copies) == 0);
    }

    /// <summary>Right after a solve, drops the cuts that have next to no toll.</summary>
    public void DropIdleCuts()
    {
        Cut[] kept = [.. Cuts.Where((_, cut) => Tolls[cut] > ClusterTuning.LeastToll)];
        Cuts.Clear();
        Cuts.AddRange(kept);
    }

    /// <summary>Solves to within a gap, and leaves each column's amount and profit in it.</summary>
    public void Solve(double gap, Deadline deadline)
    {
        int[] open = [.. Enumerable.Range(0, Copies.Length).Where(piece => Copies[piece] > 0)];
        DropWorstColumns(ClusterTuning.ColumnsPerPiece * (open.Length + Cuts.Count + 10));
        double[] demand = [.. open.Select(piece => Copies[piece]), .. Cuts.Select(cut => cut.Capacity(Copies))];
        var program = Build(open, demand);
        program.Solve(gap, deadline);
        (Tolls, Uncovered, Work) = (program.Prices[open.Length..], 0, Work + program.Work);
        Value = demand.Select((amount, row) => amount * program.Prices[row]).Sum();
        for (var row = 0; row < open.Length; row++)
        {
            Prices[open[row]] = program.Prices[row];
            var isHeld = program.Amounts[row] > Math.Max(ClusterTuning.LeastAmount, program.Slacks[row] / Leeway);
            Uncovered += isHeld ? program.Amounts[row] * pieces.SizeOf(open[row]) : 0;
        }

        for (var j = 0; j < Columns.Count; j++)
        {
            (Columns[j].Amount, Columns[j].Profit) = (program.Amounts[demand.Length + j], -program.Slacks[demand.Length + j]);
        }
    }

    /// <summary>The rows are the open pieces and then the cuts. Each has a column of its own, and the real ones follow.</summary>
    private InteriorPoint Build(int[] open, double[] demand)
    {
        var rowOf = new int[Copies.Length];
        for (var row = 0; row < open.Length; row++)
        {
            rowOf[open[row]] = row;
        }

        List<int> rows = [.. Enumerable.Range(0, demand.Length)], starts = [.. rows, demand.Length], uses = [];
        var tolls = new Tolls(Copies.Length, Cuts, new double[Cuts.Count]);
        foreach (var column in Columns)
        {
            tolls.ListUses(column, uses);
            foreach (var piece in column.Pieces)
            {
                rows.Add(rowOf[piece]);
            }

            foreach (var cut in uses)
            {
                rows.Add(open.Length + cut);
            }

            starts.Add(rows.Count);
        }

        var floors = open.Select(piece => Guesses[piece] - (Leeway * pieces.SizeOf(piece)));
        double[] gains = [.. floors, .. Cuts.Select(_ => 0.0), .. Columns.Select(column => column.Gain)];
        return new InteriorPoint(demand, gains, [.. starts], [.. rows]);
    }

    private void DropWorstColumns(int most)
    {
        if (Columns.Count > most * 3 / 2 && double.IsFinite(Value))
        {
            Column[] kept = [.. Columns.OrderByDescending(column => column.Profit).Take(most)];
            Columns.Clear();
            known.Clear();
            Array.ForEach(kept, column => Add(column));
        }
    }
}
