using System.Numerics;
using System.Runtime.CompilerServices;

namespace ModFairCE.Bounds;

/// <summary>
/// The part of the exact bound that the goal and the count rows make. The weights of the cost are prices, and those of the other
/// measures, which count pairs, are ticks.
/// </summary>
internal sealed class ExactPrices(PairTable table, Ticks ticks)
{
    private readonly long[] prices = new long[table.Measures.Length * table.Colouring.Counts];
    private readonly long[][] weights = Array.ConvertAll(table.Measures, _ => new long[table.Colouring.ClassCount]);
    private readonly long[] dearestAbsent = new long[table.Colouring.ClassCount];
    private readonly bool areAbsentAlike = Array.TrueForAll(table.Measures, measure => !measure.Weights.HasMasses);

    /// <summary>The multipliers of the count rows that were used.</summary>
    public long[] Multipliers { get; private set; } = [];

    /// <summary>Sets each slot's reduced cost to what this part gives it, and returns its constant, both in ticks.</summary>
    public BigInteger Price(Relaxation relaxation, long[] reduced)
    {
        // Pairs without a slot may be countless. So the rows that reward edits yield until no such pair has a negative reduced
        // cost; then they add nothing to the bound.
        var constant = Weigh(relaxation, trust: 1);
        for (var doubt = 1e-5; RewardsAbsentPairs(); doubt *= 2)
        {
            constant = Weigh(relaxation, trust: 1 - doubt);
        }

        for (var page = 0; page < table.Slots / PairTable.PageSize; page++)
        {
            for (var (m, start) = (0, page * PairTable.PageSize); m < weights.Length; m++)
            {
                var weight = weights[m][table.ClassOfPage(page)];
                for (var slot = start; slot < start + PairTable.PageSize; slot++)
                {
                    var cost = table.ExactCost(m, slot);
                    reduced[slot] = m == 0 ? ticks.Times(weight, cost) : checked(reduced[slot] + (weight * cost));
                }
            }
        }

        return constant;
    }

    /// <summary>What this part gives a pair that is not listed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long AbsentCost(int u, int v) =>
        areAbsentAlike ? dearestAbsent[table.Colouring.ClassOf(u, v)] : AbsentCost(u, v, table.Colouring.ClassOf(u, v));

    private long AbsentCost(int u, int v, int pairClass)
    {
        var cost = ticks.Times(weights[0][pairClass], table.Measures[0].Weights.Absent(u, v));
        for (var m = 1; m < weights.Length; m++)
        {
            cost = checked(cost + (weights[m][pairClass] * table.Measures[m].Weights.Absent(u, v)));
        }

        return cost;
    }

    private BigInteger Weigh(Relaxation relaxation, double trust)
    {
        var (colouring, rows, goal) = (table.Colouring, relaxation.CountRows, relaxation.Conditions.GoalMeasure);
        var (constant, multipliers) = (BigInteger.Zero, Multipliers = new long[rows.Length]);
        Array.Clear(prices);
        for (var j = 0; j < rows.Length; j++)
        {
            var (row, isOverCost) = (rows[j], rows[j].Terms[0].Count < colouring.Counts);
            var y = relaxation.CountMultipliers[j] * (row.IsSigned ? trust : 1);
            multipliers[j] = (isOverCost ? ticks.PriceOf(y) : ticks.Of(y)) / (long)row.Norm;
            constant -= (multipliers[j] * row.Limit) << (isOverCost ? 0 : ticks.Shift);
            foreach (var (count, weight) in row.Terms)
            {
                prices[count] = checked(prices[count] + (multipliers[j] * weight));
            }
        }

        for (var m = 0; m < weights.Length; m++)
        {
            foreach (var pairClass in table.Classes)
            {
                var (g, h) = colouring.ColoursOf(pairClass);
                var own = m != goal ? 0 : m == 0 ? Ticks.Scale : ticks.PerTypical;
                weights[m][pairClass] = checked(own + colouring.PriceOf(m, g, h, prices));
                constant += ((BigInteger)weights[m][pairClass] * table.AloneByClass[m][pairClass]) << (m == 0 ? 0 : ticks.Shift);
            }
        }

        return constant >> ticks.Shift;
    }

    /// <summary>Only the weight of the cost can be negative, so the pair that costs most is the one to ask about.</summary>
    private bool RewardsAbsentPairs()
    {
        foreach (var pairClass in table.Classes)
        {
            var reduced = ticks.Times(weights[0][pairClass], table.Measures[0].LargestAbsent);
            for (var m = 1; m < weights.Length; m++)
            {
                reduced = checked(reduced + (weights[m][pairClass] * table.Measures[m].LargestAbsent));
            }

            dearestAbsent[pairClass] = reduced;
            if (reduced < 0 && table.AbsentByClass[pairClass] > 0)
            {
                return true;
            }
        }

        return false;
    }
}
