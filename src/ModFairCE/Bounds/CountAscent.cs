using ModFairCE.Model;

namespace ModFairCE.Bounds;

/// <summary>
/// The ascent step for the count rows. They touch every pair and are nearly parallel, so they are solved together, on a
/// quadratic model in the few counts, and reach the pairs as one weight for each measure and class.
/// </summary>
internal sealed class CountAscent(PairTable table)
{
    private const int Iterations = 12;

    /// <summary>Pairs assumed to respond in every class, so that no step is unbounded.</summary>
    private const double BaseCurvature = 3;

    private readonly Colouring colouring = table.Colouring;
    private readonly double[] prices = new double[table.Measures.Length * table.Colouring.Counts];
    private readonly double[] counts = new double[table.Measures.Length * table.Colouring.Counts];
    private double[] response = [], before = [];

    /// <summary>By measure and class: what one typical edit costs under the goal and the multipliers.</summary>
    public double[][] Weights { get; } = ClassTotals.ByClass(table, table.Measures.Length);

    /// <summary>Sets the weights from the multipliers, and returns Σ multiplier · limit.</summary>
    public double Weigh(Relaxation relaxation)
    {
        Array.Clear(prices);
        var limits = 0.0;
        for (var j = 0; j < relaxation.CountRows.Length; j++)
        {
            var (row, multiplier) = (relaxation.CountRows[j], relaxation.CountMultipliers[j]);
            limits += multiplier * row.ScaledLimit;
            foreach (var (count, weight) in row.Terms)
            {
                prices[count] += multiplier * weight / row.Norm;
            }
        }

        for (var m = 0; m < Weights.Length; m++)
        {
            foreach (var pairClass in table.Classes)
            {
                var (g, h) = colouring.ColoursOf(pairClass);
                Weights[m][pairClass] = (m == relaxation.Conditions.GoalMeasure ? 1 : 0) + colouring.PriceOf(m, g, h, prices);
            }
        }

        return limits;
    }

    /// <summary>Moves the multipliers. <see cref="Weigh"/> must follow.</summary>
    /// <param name="relaxation">The rows and their multipliers.</param>
    /// <param name="totals">At the present point.</param>
    /// <param name="step">τ.</param>
    /// <param name="trust">The largest change of the point for which the totals' responses hold.</param>
    public void Step(Relaxation relaxation, ClassTotals totals, double step, double trust)
    {
        BuildModel(totals, step);
        var (rows, multipliers) = (relaxation.CountRows, relaxation.CountMultipliers);
        Buffers.Grow(ref before, rows.Length);
        multipliers.CopyTo(before, 0);
        Array.Clear(prices);
        for (var iteration = 0; iteration < Iterations; iteration++)
        {
            for (var j = 0; j < rows.Length; j++)
            {
                if (relaxation.Conditions.LeadOf(rows[j]) > 0)
                {
                    Exchange(relaxation, j);
                }
                else
                {
                    multipliers[j] += Apply(
                        rows[j], Math.Max(-multipliers[j], Excess(rows[j]) / Math.Max(Cross(rows[j], rows[j]), 1e-4)));
                }
            }
        }

        var largest = 0.0;
        for (var m = 0; m < Weights.Length; m++)
        {
            foreach (var pairClass in table.Classes)
            {
                var (g, h) = colouring.ColoursOf(pairClass);
                largest = Math.Max(largest, step * Math.Abs(colouring.PriceOf(m, g, h, prices)));
            }
        }

        for (var j = 0; j < rows.Length && largest > trust; j++)
        {
            multipliers[j] = before[j] + ((multipliers[j] - before[j]) * trust / largest);
        }
    }

    private void BuildModel(ClassTotals totals, double step)
    {
        Buffers.Grow(ref response, counts.Length * counts.Length);
        Array.Clear(counts);
        Array.Clear(response);
        foreach (var pairClass in table.Classes)
        {
            var (g, h) = colouring.ColoursOf(pairClass);
            ReadOnlySpan<int> touched = [g, h, colouring.TotalCount, colouring.MonoCount];
            touched = colouring.IsMono(g, h) ? touched : touched[..^1];
            for (var m = 0; m < Weights.Length; m++)
            {
                foreach (var a in touched)
                {
                    var count = (m * colouring.Counts) + a;
                    counts[count] += totals.Values[m][pairClass];
                    for (var other = 0; other < Weights.Length; other++)
                    {
                        var shared = totals.Responses[(m * Weights.Length) + other][pairClass] + (other == m ? BaseCurvature : 0);
                        foreach (var b in touched)
                        {
                            response[(count * counts.Length) + (other * colouring.Counts) + b] += step * shared;
                        }
                    }
                }
            }
        }
    }

    /// <summary>Shifts multiplier between a leading row and the heaviest one, which keeps their mean.</summary>
    private void Exchange(Relaxation relaxation, int j)
    {
        var (rows, multipliers, conditions, k) = (relaxation.CountRows, relaxation.CountMultipliers, relaxation.Conditions, j);
        for (var i = 0; i < rows.Length; i++)
        {
            var isHeavier = k == j || multipliers[i] * conditions.LeadOf(rows[i]) > multipliers[k] * conditions.LeadOf(rows[k]);
            k = i != j && conditions.LeadOf(rows[i]) > 0 && isHeavier ? i : k;
        }

        if (k != j && conditions.LeadOf(rows[j]) / conditions.LeadOf(rows[k]) is var ratio)
        {
            var curvature =
                Cross(rows[j], rows[j]) - (2 * ratio * Cross(rows[j], rows[k])) + (ratio * ratio * Cross(rows[k], rows[k]));
            var move = (Excess(rows[j]) - (ratio * Excess(rows[k]))) / Math.Max(curvature, 1e-4);
            move = Math.Max(-multipliers[j], Math.Min(move, multipliers[k] / ratio));
            multipliers[j] += Apply(rows[j], move);
            multipliers[k] = Math.Max(0, multipliers[k] + Apply(rows[k], -ratio * move));
        }
    }

    private double Excess(CountRow row)
    {
        var left = 0.0;
        foreach (var (a, weight) in row.Terms)
        {
            left += weight * counts[a];
        }

        return (left / row.Norm) - row.ScaledLimit;
    }

    /// <summary>By how much one row's excess falls as the other's multiplier rises.</summary>
    private double Cross(CountRow row, CountRow other)
    {
        var sum = 0.0;
        foreach (var (a, weight) in row.Terms)
        {
            foreach (var (b, otherWeight) in other.Terms)
            {
                sum += (double)weight * otherWeight * response[(a * counts.Length) + b];
            }
        }

        return sum / (row.Norm * other.Norm);
    }

    private double Apply(CountRow row, double move)
    {
        for (var i = 0; i < row.Terms.Length && move != 0; i++)
        {
            var (a, price) = (row.Terms[i].Count, move * row.Terms[i].Weight / row.Norm);
            prices[a] += price;
            for (var b = 0; b < counts.Length; b++)
            {
                counts[b] -= price * response[(a * counts.Length) + b];
            }
        }

        return move;
    }
}
