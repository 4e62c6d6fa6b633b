namespace ModFairCE.Bounds.Clusters;

/// <summary>
/// Estimates the best fractional cover by permitted clusters: the master prices the pieces, a search finds clusters that beat
/// those prices, and so on until it finds none. It proves nothing.
/// </summary>
internal sealed class ColumnGeneration(Pieces pieces, SplitMix random)
{
    private long searchWork;

    public Master Master { get; private init; } = new(pieces);

    /// <summary>Whether the last <see cref="Converge"/> got there, so that the master's value means something.</summary>
    public bool HasConverged { get; private set; }

    public long Work => Master.Work + searchWork;

    /// <summary>A copy to go on with, which shares no state with this.</summary>
    public ColumnGeneration Fork() => new(pieces, random) { Master = Master.Fork(_ => true) };

    /// <summary>Goes on until no column is found at nearly best prices, or at prices whose value is below a goal.</summary>
    /// <param name="goal">A value, in typical weights.</param>
    /// <param name="searches">How many searches from every piece must find nothing.</param>
    /// <param name="deadline">When to give up.</param>
    public bool Converge(double goal, int searches, Deadline deadline)
    {
        var finest = Math.Max(1e-8, ClusterTuning.LeastGap / pieces.Rules.Typical);
        for (var (gap, rounds) = (ClusterTuning.FirstGap, 0); rounds < ClusterTuning.MostRounds && !deadline.Passed; rounds++)
        {
            Master.Solve(gap, deadline);

            // The gap is small enough once it cannot hide on which side of the goal the value is.
            var enough = Math.Max(finest, Math.Min(ClusterTuning.LastGap, (Master.Value - goal) / 2));
            var isHeld = Master.Uncovered > 0 && Master.Leeway < ClusterTuning.MostLeeway;
            var mayEnd = Master.Value < goal || (gap <= enough && !isHeld);
            var promise = 0.0;
            for (var round = 0; round < (mayEnd ? searches : 1) && promise == 0; round++)
            {
                promise = Price(deadline);
            }

            if (mayEnd && promise < finest / 10)
            {
                return HasConverged = !deadline.Passed;
            }

            // Prices get more leeway once that promises more than the new columns do.
            Master.Leeway *= isHeld && promise < Master.Uncovered * Master.Leeway ? 2 : 1;
            gap = promise > 0 ? Math.Min(ClusterTuning.MostGap, ClusterTuning.GapShare * promise) : isHeld ? gap : gap / 10;
            gap = Math.Max(gap, 0.9 * enough);
        }

        return HasConverged = false;
    }

    /// <summary>Right after converging, exchanges idle cuts for broken ones. False if it finds none.</summary>
    public bool Separate()
    {
        var separator = new CutSeparator(Master.Columns, Master.Copies, random);
        Cut[] broken = [.. separator.Separate().Where(Master.IsNew)];
        searchWork += separator.Work;
        if (broken.Length > 0)
        {
            Master.DropIdleCuts();
            Master.Cuts.AddRange(broken);
        }

        return broken.Length > 0;
    }

    /// <summary>Searches once from every piece. Returns about how much the columns found could add to the value.</summary>
    private double Price(Deadline deadline)
    {
        var (starts, seen) = (new Column?[pieces.Count], new double[pieces.Count]);
        foreach (var column in Master.Columns)
        {
            foreach (var piece in column.Pieces)
            {
                starts[piece] = random.Fraction() * (seen[piece] += column.Amount) < column.Amount ? column : starts[piece];
            }
        }

        var (search, promise) = (new ColumnSearch(pieces, Master, random), 0.0);
        for (var seed = 0; seed < pieces.Count && !deadline.Passed; seed++)
        {
            var usual = starts[seed]?.Pieces ?? [seed];
            var column = Master.Copies[seed] == 0 ? null
                : random.Below(2) == 0 ? search.Run(seed, usual, growth: random.Below(2) * random.Below(4))
                : search.Run(seed, [seed], growth: random.Below(usual.Length + 3));
            promise += Master.Add(column) ? Master.Copies[seed] * column!.Profit / column.Pieces.Length : 0;
        }

        searchWork += search.Work;
        return promise;
    }
}
