namespace ModFairCE.Bounds.Clusters;

/// <summary>
/// Maximises gains · amounts over amounts ≥ 0 that meet each row's demand exactly, and prices the rows, by Mehrotra's
/// interior-point method. It is stopped early: prices from the middle of the nearly best ones swing far less between rounds than
/// a simplex method's, and leave the exact search fewer ties.
/// </summary>
/// <param name="demand">By row, above 0.</param>
/// <param name="gains">By column. Every row must have a column of its own.</param>
/// <param name="starts">Where each column's rows start, and where the last one's end.</param>
/// <param name="rows">Of each column in ascending order, each as often as its coefficient says.</param>
internal sealed class InteriorPoint(double[] demand, double[] gains, int[] starts, int[] rows)
{
    private const int MostSteps = 60;
    private const double StepShare = 0.995, Residual = 1e-6;

    private readonly double[] prices = new double[demand.Length], priceStep = new double[demand.Length];
    private readonly double[] amounts = new double[gains.Length], amountStep = new double[gains.Length];
    private readonly double[] slacks = new double[gains.Length], slackStep = new double[gains.Length];
    private readonly double[] shortfall = new double[demand.Length], targets = new double[gains.Length];
    private readonly Cholesky normal = new(demand.Length);

    public double[] Prices => prices;

    public double[] Amounts => amounts;

    /// <summary>By column: by how much its rows' prices exceed its gain.</summary>
    public double[] Slacks => slacks;

    public long Work { get; private set; }

    /// <summary>Goes on until the prices are within a gap of the best.</summary>
    public void Solve(double gap, Deadline deadline)
    {
        Start();
        for (var step = 0; step < MostSteps && !IsWithin(gap) && !deadline.Passed; step++)
        {
            Advance();
        }
    }

    private static double LongestStep(double[] values, double[] steps)
    {
        var length = 1 / StepShare;
        for (var j = 0; j < values.Length; j++)
        {
            length = values[j] + (length * steps[j]) < 0 ? -values[j] / steps[j] : length;
        }

        return StepShare * length;
    }

    private ReadOnlySpan<int> RowsOf(int column) => rows.AsSpan(starts[column], starts[column + 1] - starts[column]);

    private double Sum(int column, double[] byRow)
    {
        var sum = 0.0;
        foreach (var row in RowsOf(column))
        {
            sum += byRow[row];
        }

        return sum;
    }

    /// <summary>Prices that no column beats. Every step keeps them so, and only the cover has to be reached.</summary>
    private void Start()
    {
        var level = 0.0;
        for (var j = 0; j < gains.Length; j++)
        {
            level = Math.Max(level, gains[j] / RowsOf(j).Length);
        }

        Array.Fill(prices, level + 1);
        Array.Fill(amounts, demand.Sum() / rows.Length);
        for (var j = 0; j < gains.Length; j++)
        {
            slacks[j] = Sum(j, prices) - gains[j];
        }
    }

    private bool IsWithin(double gap)
    {
        var (product, worst) = (0.0, 0.0);
        demand.CopyTo(shortfall, 0);
        for (var j = 0; j < gains.Length; j++)
        {
            product += amounts[j] * slacks[j];
            foreach (var row in RowsOf(j))
            {
                shortfall[row] -= amounts[j];
            }
        }

        for (var row = 0; row < prices.Length; row++)
        {
            worst = Math.Max(worst, Math.Abs(shortfall[row]));
        }

        return !(product > Residual * gap) || (product < gap && worst < Math.Max(Residual, gap / prices.Length));
    }

    private void Advance()
    {
        FactorNormalEquations();
        Array.Clear(targets);
        var (primal, dual) = FindDirection();
        var (now, predicted) = (0.0, 0.0);
        for (var j = 0; j < gains.Length; j++)
        {
            now += amounts[j] * slacks[j];
            predicted += (amounts[j] + (primal * amountStep[j])) * (slacks[j] + (dual * slackStep[j]));
        }

        var centre = Math.Max(ClusterTuning.LeastCentring, Math.Pow(predicted / now, 3)) * now / gains.Length;
        for (var j = 0; j < gains.Length; j++)
        {
            targets[j] = centre - (primal * dual * amountStep[j] * slackStep[j]);
        }

        (primal, dual) = FindDirection();
        for (var j = 0; j < gains.Length; j++)
        {
            (amounts[j], slacks[j]) = (amounts[j] + (primal * amountStep[j]), slacks[j] + (dual * slackStep[j]));
        }

        for (var row = 0; row < prices.Length; row++)
        {
            prices[row] += dual * priceStep[row];
        }
    }

    private void FactorNormalEquations()
    {
        var m = prices.Length;
        Array.Clear(normal.Lower);
        for (var j = 0; j < gains.Length; j++)
        {
            var weight = amounts[j] / slacks[j];
            var members = RowsOf(j);
            for (var a = 0; a < members.Length; a++)
            {
                var line = normal.Lower.AsSpan(members[a] * m, m);
                for (var b = 0; b < members.Length && members[b] <= members[a]; b++)
                {
                    line[members[b]] += weight;
                }
            }

            Work += members.Length * (members.Length + 16) / 2;
        }

        normal.Factor();
        Work += (long)m * m * (m + 200) / 24;
    }

    /// <summary>Newton's step towards amount · slack = target for every column, and how far each side can follow it.</summary>
    private (double Primal, double Dual) FindDirection()
    {
        for (var row = 0; row < prices.Length; row++)
        {
            priceStep[row] = -demand[row];
        }

        for (var j = 0; j < gains.Length; j++)
        {
            var push = targets[j] / slacks[j];
            foreach (var row in RowsOf(j))
            {
                priceStep[row] += push;
            }
        }

        normal.Solve(priceStep);
        for (var j = 0; j < gains.Length; j++)
        {
            slackStep[j] = Sum(j, priceStep);
            amountStep[j] = ((targets[j] - (amounts[j] * slackStep[j])) / slacks[j]) - amounts[j];
        }

        return (LongestStep(amounts, amountStep), LongestStep(slacks, slackStep));
    }
}
