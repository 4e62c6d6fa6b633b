using ModFairCE.Model;

namespace ModFairCE.Search;

/// <summary>
/// What the search pays for breaking conditions: an augmented Lagrangian. Each row has a price that rises while the row is
/// broken and falls while it is slack, so the search hovers where the row just holds, with no wall to stop its moves.
/// Energies are in typical edits.
/// </summary>
internal sealed class Penalty
{
    private const float ForbiddenWeight = 1000;

    private readonly Conditions conditions;
    private readonly double[] countPrices;
    private CountRow[] rows = [];
    private double[] rowPrices = [];
    private double vertexWeight;

    public Penalty(Conditions conditions)
    {
        this.conditions = conditions;
        countPrices = new double[conditions.CountCount];
        JoinWeights = Array.ConvertAll(conditions.Measures, _ => new float[conditions.Colouring.ClassCount]);
        CutSurcharges = new float[conditions.Colouring.ClassCount];
    }

    /// <summary>
    /// By measure and two colours: the energy, at today's prices, of joining a pair of typical negative weight.
    /// </summary>
    public float[][] JoinWeights { get; }

    /// <summary>By two colours: how much more it takes to cut a pair of typical positive cost.</summary>
    public float[] CutSurcharges { get; }

    /// <summary>The price of each of the conditions' rows: a good guess at its multiplier in the relaxation.</summary>
    public ReadOnlySpan<double> Prices => rowPrices.AsSpan(0, conditions.Rows.Length);

    /// <summary>Starts a run that gains nothing from a lower value than this, and so adds edits if it must to reach it.</summary>
    public void Reset(long leastValue)
    {
        var guided = new List<CountRow>(conditions.Rows);
        if (conditions is { Rows.Length: > 0, Box: null } && conditions.RoundUp(leastValue + 1) > leastValue + 1)
        {
            var ends = new (int, long)[conditions.Colouring.ColourCount];
            for (var colour = 0; colour < ends.Length; colour++)
            {
                ends[colour] = (colour, -1);
            }

            guided.Add(new CountRow(CountRowKind.Guide, default, ends, -2 * leastValue, conditions.Cost.Typical));
        }

        rows = [.. guided];
        Array.Resize(ref rowPrices, rows.Length);
        vertexWeight = 1;
        SetWeights();
    }

    /// <summary>What one end of a colour counts for.</summary>
    public double PriceAt(int colour) => countPrices[colour] + (countPrices[conditions.Colouring.TotalCount] / 2);

    /// <summary>The part of the energy that the weights account for.</summary>
    public double Weighted(ClusterState state)
    {
        var sum = ForbiddenWeight * state.ForbiddenCost / conditions.Cost.Typical;
        for (var i = 0; i < countPrices.Length; i++)
        {
            sum += countPrices[i] * state.Counts[i] / conditions.Measures[i / conditions.Colouring.Counts].Typical;
        }

        return sum;
    }

    /// <summary>The rest of the energy, and whether every condition holds.</summary>
    public double Unweighted(ClusterState state, out bool permitted)
    {
        permitted = state.ForbiddenCost == 0 && state.VertexExcess == 0;
        var energy = vertexWeight * state.VertexExcess;
        for (var i = 0; i < rows.Length; i++)
        {
            var excess = rows[i].Excess(state.Counts);
            permitted &= excess <= 0 || rows[i].Kind == CountRowKind.Guide;
            var (units, floor) = (excess / rows[i].Unit, -rowPrices[i] / Tuning.PenaltyStiffness);
            energy += units >= floor
                ? Tuning.PenaltyStiffness / 2 * units * units
                : Tuning.PenaltyStiffness * floor * (units - (floor / 2));
        }

        return energy;
    }

    /// <summary>Takes the limits of the groups' rows down to just below the worst average of a permitted clustering.</summary>
    public void DemandLowerAverage(ClusterState state)
    {
        var (groups, worst) = (conditions.Graph.Groups, 0);
        for (var g = 1; g < groups.Count; g++)
        {
            worst = (double)state.Counts[g] / groups[g].Size > (double)state.Counts[worst] / groups[worst].Size ? g : worst;
        }

        var average = new Rational(state.Counts[worst], groups[worst].Size);
        for (var i = 0; i < rows.Length; i++)
        {
            if (rows[i].Kind == CountRowKind.Group && Whole.Below(average * groups[rows[i].First].Size) is var limit
                && limit < rows[i].Limit)
            {
                rows[i] = rows[i].WithLimit(limit);
            }
        }
    }

    /// <summary>Moves each price towards where its row just holds.</summary>
    public void Adapt(ClusterState state)
    {
        for (var i = 0; i < rows.Length; i++)
        {
            var pull = Tuning.PriceRate * rows[i].Excess(state.Counts) / rows[i].Unit;
            var step = Math.Clamp(pull, -Tuning.MostPriceStep, Tuning.MostPriceStep);
            rowPrices[i] = Math.Max(0, rowPrices[i] + step);
        }

        vertexWeight = state.VertexExcess > 0
            ? Math.Min(ForbiddenWeight / 4, vertexWeight * Tuning.VertexWeightRate)
            : Math.Max(1, vertexWeight / Tuning.VertexWeightRate);
        SetWeights();
    }

    private void SetWeights()
    {
        var colouring = conditions.Colouring;
        Array.Clear(countPrices);
        countPrices[(Math.Max(0, conditions.GoalMeasure) * colouring.Counts) + colouring.TotalCount] =
            conditions.GoalMeasure < 0 ? Tuning.IdleCostWeight : 1;
        conditions.Normalise(rows, rowPrices);
        for (var i = 0; i < rows.Length; i++)
        {
            foreach (var (count, weight) in rows[i].Terms)
            {
                countPrices[count] += rowPrices[i] * weight / rows[i].Norm;
            }
        }

        for (var (g, at) = (0, 0); g < colouring.ColourCount; g++)
        {
            for (var h = 0; h < colouring.ColourCount; h++, at++)
            {
                for (var m = 0; m < JoinWeights.Length; m++)
                {
                    JoinWeights[m][at] = (float)colouring.PriceOf(m, g, h, countPrices);
                }

                var forbiddenJoin = conditions.Forbids(g, h, weight: -1) ? ForbiddenWeight : 0;
                JoinWeights[0][at] += forbiddenJoin;
                CutSurcharges[at] = (conditions.Forbids(g, h, weight: 1) ? ForbiddenWeight : 0) - forbiddenJoin;
            }
        }
    }
}
