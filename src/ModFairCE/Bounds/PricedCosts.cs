using System.Runtime.Intrinsics;

namespace ModFairCE.Bounds;

/// <summary>
/// The part of the ascent that the goal and the count rows make: every pair's costs times the weights of its class. The pairs of
/// a class that have no slot move as one variable, whose value is the number of them that are joined. One thread each.
/// </summary>
internal sealed class PricedCosts(PairTable table)
{
    private readonly CountAscent ascent = new(table);
    private readonly ClassTotals totals = new(table);
    private readonly int measures = table.Measures.Length;

    // By measure, and then by class or by slot.
    private readonly double[][] fixedValues = ClassTotals.ByClass(table, table.Measures.Length);
    private readonly double[][] weights = ClassTotals.ByClass(table, table.Measures.Length);
    private readonly float[][] freeCosts = Array.ConvertAll(table.Measures, _ => Array.Empty<float>());
    private readonly double[] absentCentre = new double[table.Colouring.ClassCount];

    private Relaxation relaxation = null!;
    private float step;
    private double limits;

    /// <summary>The most that a typical edit costs at a relaxation's prices.</summary>
    public double Dearest(Relaxation priced)
    {
        ascent.Weigh(priced);
        var dearest = 0.0;
        foreach (var pairClass in table.Classes)
        {
            dearest = Math.Max(dearest, ascent.Weights[0][pairClass]);
        }

        return dearest;
    }

    /// <summary>Takes up a relaxation, and takes step · weights · costs off the point.</summary>
    public void Load(Relaxation loaded, float loadedStep, float[] point)
    {
        (relaxation, step) = (loaded, loadedStep);
        for (var m = 0; m < measures; m++)
        {
            Buffers.Grow(ref freeCosts[m], table.Slots + 1);
            foreach (var pairClass in table.Classes)
            {
                (fixedValues[m][pairClass], weights[m][pairClass]) =
                    (table.AloneByClass[m][pairClass] / table.Measures[m].Typical, 0);
            }

            var (fixings, costs, free) = (loaded.Fixings, table.Costs[m], freeCosts[m]);
            for (var page = 0; page < table.Slots / PairTable.PageSize; page++)
            {
                var together = 0f;
                for (var slot = page * PairTable.PageSize; slot < (page + 1) * PairTable.PageSize; slot++)
                {
                    free[slot] = fixings[slot] == Fixing.Free ? costs[slot] : 0;
                    together += fixings[slot] == Fixing.Together ? costs[slot] : 0;
                }

                fixedValues[m][table.ClassOfPage(page)] += together;
            }
        }

        ApplyWeights(point);
    }

    /// <summary>Moves the multipliers of the count rows, and the point with them.</summary>
    public void Step(float[] point)
    {
        for (var m = 0; m < measures; m++)
        {
            for (var other = 0; other < measures; other++)
            {
                Total(m, other, point);
            }
        }

        ascent.Step(relaxation, totals, step, Tuning.CountMargin);
        ApplyWeights(point);
    }

    /// <summary>
    /// Moves the centre of the pairs without a slot, and returns the constant that this part adds to the bound.
    /// </summary>
    public double Recentre()
    {
        var constant = -limits;
        foreach (var pairClass in table.Classes)
        {
            absentCentre[pairClass] = Math.Max(0, AbsentPoint(pairClass));
            for (var m = 0; m < measures; m++)
            {
                constant += weights[m][pairClass] * fixedValues[m][pairClass];
            }
        }

        return constant;
    }

    private double AbsentCost(int measure) => table.Measures[measure].LargestAbsent / table.Measures[measure].Typical;

    private double AbsentMobility(int pairClass) => Math.Min(table.AbsentByClass[pairClass], table.Slots);

    private double AbsentPoint(int pairClass)
    {
        var point = absentCentre[pairClass];
        for (var m = 0; m < measures; m++)
        {
            point -= step * weights[m][pairClass] * AbsentCost(m) * AbsentMobility(pairClass);
        }

        return point;
    }

    /// <summary>Brings the point up to date with the multipliers of the count rows.</summary>
    private void ApplyWeights(float[] point)
    {
        limits = ascent.Weigh(relaxation);
        ref var w = ref point[0];
        for (var m = 0; m < measures; m++)
        {
            var (wanted, applied) = (ascent.Weights[m], weights[m]);
            ref var costs = ref freeCosts[m][0];
            for (var page = 0; page < table.Slots / PairTable.PageSize; page++)
            {
                var shift = (float)(step * (wanted[table.ClassOfPage(page)] - applied[table.ClassOfPage(page)]));
                var start = (nuint)page * PairTable.PageSize;
                for (var slot = start; slot < start + PairTable.PageSize; slot += Lanes.Count)
                {
                    (Vector256.LoadUnsafe(ref w, slot) - (shift * Vector256.LoadUnsafe(ref costs, slot)))
                        .StoreUnsafe(ref w, slot);
                }
            }

            wanted.CopyTo(applied, 0);
        }
    }

    /// <summary>Finds a measure's value in each class at the point, and how it responds to the weight of another.</summary>
    private void Total(int measure, int other, float[] point)
    {
        var (values, responses) = (totals.Values[measure], totals.Responses[(measure * measures) + other]);
        foreach (var pairClass in table.Classes)
        {
            var (absent, mobility) = (AbsentPoint(pairClass), AbsentMobility(pairClass));
            values[pairClass] = fixedValues[measure][pairClass] + (Math.Max(0, absent) * AbsentCost(measure));
            responses[pairClass] = absent > -Tuning.CountMargin * mobility
                ? mobility * AbsentCost(measure) * AbsentCost(other)
                : 0;
        }

        ref var costs = ref freeCosts[measure][0];
        ref var otherCosts = ref freeCosts[other][0];
        var (sum, near, pages) = (Vector256<float>.Zero, Vector256<float>.Zero, table.Slots / PairTable.PageSize);
        for (var page = 0; page < pages; page++)
        {
            for (var slot = (nuint)page * PairTable.PageSize; slot < (nuint)(page + 1) * PairTable.PageSize; slot += Lanes.Count)
            {
                var (w, cost) = (Vector256.LoadUnsafe(ref point[0], slot), Vector256.LoadUnsafe(ref costs, slot));
                sum += cost * Lanes.ClampToUnit(w);
                near += Lanes.NearUnit(w, Tuning.CountMargin) * cost * Vector256.LoadUnsafe(ref otherCosts, slot);
            }

            var pairClass = table.ClassOfPage(page);
            if (page + 1 == pages || table.ClassOfPage(page + 1) != pairClass)
            {
                values[pairClass] += Vector256.Sum(sum);
                responses[pairClass] += Vector256.Sum(near);
                (sum, near) = (Vector256<float>.Zero, Vector256<float>.Zero);
            }
        }
    }
}
