using static ModFairCE.Parameterized.PrimeField;

namespace ModFairCE.Parameterized;

/// <summary>
/// Which costs can a matching of every row to a column of its own have, exactly? With A[i, j] = a·y^cost for random a, and a
/// random Q, the Cauchy–Binet formula gives det(A·Qᵀ) a term y^t for each matching of cost t. So a coefficient other than 0
/// proves that such a matching exists. It has degree 2·rows in the random numbers, so by the Schwartz–Zippel lemma a true one
/// vanishes with a chance of at most 2·rows / prime.
/// </summary>
/// <param name="errorProbability">The most that the chance of missing one given cost may be.</param>
/// <param name="random">The source of the random numbers.</param>
/// <param name="deadline">When to give up.</param>
internal sealed class ExactMatching(double errorProbability, Random random, Deadline deadline)
{
    /// <summary>The least cost within a range that a matching is found to have, or null.</summary>
    /// <param name="costs">The cost of each row with each column, which may be negative; null forbids the pair.</param>
    /// <param name="least">The start of the range.</param>
    /// <param name="most">Its end.</param>
    public long? LeastCost(int?[][] costs, long least, long most)
    {
        if (Array.Exists(costs, row => row.Min() is null))
        {
            return null;
        }

        // Every matching takes one entry of each row, so shifting a row to start at 0 shifts all costs alike.
        var shift = costs.Sum(row => row.Min().GetValueOrDefault());
        var exponents = Array.ConvertAll(costs, row => Array.ConvertAll(row, cost => cost - row.Min()));
        var trials = Math.Ceiling(Math.Log(errorProbability) / Math.Log(2.0 * costs.Length / Prime));
        long? found = null;
        for (var trial = 0; trial < trials && found != least; trial++)
        {
            var coefficients = Interpolate(Evaluate(exponents));
            var from = (int)Math.Clamp(least - shift, 0, coefficients.Length);
            if (coefficients.AsSpan(from).IndexOfAnyExcept(0) is var offset and >= 0 && shift + from + offset <= most)
            {
                found = most = shift + from + offset;
            }
        }

        return found;
    }

    /// <summary>The column of each row in a matching of a cost that is known to occur.</summary>
    public int[] Find(int?[][] costs, long cost)
    {
        while (true)
        {
            var narrowed = (int?[][])costs.Clone();
            var columns = Enumerable.Range(0, costs.Length).Select(row => Narrow(narrowed, row, cost)).ToArray();

            // A cost that was missed by chance leads astray. Then all is drawn anew.
            if (columns.Distinct().Count() == columns.Length && columns.Select((j, i) => costs[i][j]).Sum() == cost)
            {
                return columns;
            }
        }
    }

    /// <summary>Halves a row's columns, keeping a half with which the cost still occurs, until one is left.</summary>
    private int Narrow(int?[][] costs, int row, long cost)
    {
        var all = costs[row];
        var columns = Enumerable.Range(0, all.Length).Where(j => all[j] is not null).ToArray();
        while (columns.Length > 1)
        {
            var half = columns[..(columns.Length / 2)];
            costs[row] = Only(half);
            columns = LeastCost(costs, cost, cost) is null ? columns[half.Length..] : half;
        }

        costs[row] = Only(columns);
        return columns[0];

        int?[] Only(int[] kept) => [.. all.Select((entry, j) => kept.Contains(j) ? entry : null)];
    }

    /// <summary>The determinant at y = 0, 1, 2 and so on up to its largest possible degree, for one draw of A and Q.</summary>
    private long[] Evaluate(int?[][] exponents)
    {
        var (rows, columns) = (exponents.Length, exponents[0].Length);
        var (a, transposedQ) = (Draw(rows, columns), Draw(columns, rows));
        var values = new long[1 + exponents.Sum(row => row.Max().GetValueOrDefault())];
        var product = Array.ConvertAll(exponents, _ => new long[rows]);
        for (var y = 0; y < values.Length; y++)
        {
            for (var i = 0; i < rows; i++)
            {
                deadline.ThrowIfPassed();
                Array.Clear(product[i]);
                for (var j = 0; j < columns; j++)
                {
                    if (exponents[i][j] is { } exponent)
                    {
                        AddMultiple(product[i], transposedQ[j], Multiply(a[i][j], Power(y, exponent)));
                    }
                }
            }

            values[y] = Determinant(product);
        }

        return values;
    }

    /// <summary>Turns a polynomial's values at 0, 1, 2 … into its coefficients, in place, by way of Newton's form.</summary>
    private long[] Interpolate(long[] values)
    {
        for (var order = 1; order < values.Length; order++)
        {
            deadline.ThrowIfPassed();
            var inverse = Invert(order);
            for (var i = values.Length - 1; i >= order; i--)
            {
                values[i] = Multiply(Subtract(values[i], values[i - 1]), inverse);
            }
        }

        for (var point = values.Length - 2; point > 0; point--)
        {
            deadline.ThrowIfPassed();
            AddMultiple(values.AsSpan(point..^1), values.AsSpan(point + 1), Prime - point);
        }

        return values;
    }

    private long[][] Draw(int rows, int columns) =>
        [.. Enumerable.Range(0, rows).Select(_ => Enumerable.Range(0, columns).Select(_ => random.NextInt64(Prime)).ToArray())];
}
