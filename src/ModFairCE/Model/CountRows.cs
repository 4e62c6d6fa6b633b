using System.Numerics;

namespace ModFairCE.Model;

/// <summary>Writes the conditions on a whole clustering as rows over its counts.</summary>
internal static class CountRows
{
    public static CountRow[] Of(Conditions conditions)
    {
        var (problem, colouring, rows) = (conditions.Instance.Problem, conditions.Colouring, new List<CountRow>());
        for (var g = 0; g < colouring.GroupCount; g++)
        {
            for (var h = 0; h < colouring.GroupCount && conditions.Instance.Delta is { } delta; h++)
            {
                if (g != h && conditions.Box?.Keeps(g, h) != true)
                {
                    rows.Add(Tolerance(conditions, g, h, delta / conditions.Graph.Weights.Unit));
                }
            }

            if (conditions.Box is { } box)
            {
                rows.AddRange(Group(conditions, g, box.Most[g]), Floor(conditions, g, box.Least[g]));
            }
            else if (problem.Tolerance is not null || problem.MaxAverage is not null)
            {
                var average = problem.MaxAverage / conditions.Graph.Weights.Unit ?? Whole.Infinite;
                rows.Add(Group(conditions, g, Whole.AtMost(average * conditions.Graph.Groups[g].Size)));
            }
        }

        var isBudgetARow = conditions.Instance.Goal != Goal.Cost && conditions.Budget < Whole.Infinite;
        var weightedEdits = conditions.EditsMeasure > 0 ? problem.MaxEdits : null;
        Limit(CountRowKind.Mono, conditions.EditsMeasure, colouring.MonoCount, problem.MaxMonoEdits);
        Limit(CountRowKind.Cost, 0, colouring.TotalCount, isBudgetARow ? conditions.Budget : null);
        Limit(CountRowKind.Edits, conditions.EditsMeasure, colouring.TotalCount, weightedEdits);
        Limit(CountRowKind.Distance, conditions.DistanceMeasure, colouring.TotalCount, problem.MaxDistance);
        return [.. rows];

        void Limit(CountRowKind kind, int measure, int count, long? most)
        {
            if (most is { } limit)
            {
                rows.Add(new CountRow(
                    kind, default, [((measure * colouring.Counts) + count, 1)], limit, conditions.Measures[measure].Typical));
            }
        }
    }

    /// <summary>The same rows, with the limits of a narrower box.</summary>
    public static CountRow[] Within(CountRow[] rows, EndsBox box) => Array.ConvertAll(rows, row => row.Kind switch
    {
        CountRowKind.Group => row.WithLimit(box.Most[row.First]),
        CountRowKind.Floor => row.WithLimit(-box.Least[row.First]),
        _ => row,
    });

    /// <summary>The rows of a tolerance with no box, narrowed to the costs from a floor to a cutoff.</summary>
    public static CountRow[] Within(Conditions conditions, EditLattice lattice, long floor, long cutoff)
    {
        var rows = new List<CountRow>(conditions.Rows.Length + conditions.Graph.Groups.Count);
        foreach (var row in conditions.Rows)
        {
            rows.Add(row.Kind == CountRowKind.Group
                ? row.WithLimit(BigInteger.Min(row.Limit, lattice.MostEnds(row.First, cutoff)))
                : row);
        }

        for (var g = 0; g < conditions.Graph.Groups.Count && floor > 0 && lattice.CoversGraph; g++)
        {
            rows.Add(Floor(conditions, g, lattice.FewestEnds(g, floor)));
        }

        return [.. rows];
    }

    private static CountRow Group(Conditions conditions, int g, long most) =>
        new(CountRowKind.Group, (g, 0), [(g, 1)], most, conditions.Cost.Typical);

    private static CountRow Floor(Conditions conditions, int g, long least) =>
        new(CountRowKind.Floor, (g, 0), [(g, -1)], -least, conditions.Cost.Typical);

    /// <summary>a_g / |g| − a_h / |h| ≤ δ, cleared of fractions.</summary>
    private static CountRow Tolerance(Conditions conditions, int g, int h, Rational delta)
    {
        long sizeG = conditions.Graph.Groups[g].Size, sizeH = conditions.Graph.Groups[h].Size;
        var common = (long)BigInteger.GreatestCommonDivisor(sizeG, sizeH);
        var (weightG, weightH) = (sizeH / common, sizeG / common);
        var limit = (delta * (sizeG * weightG)).Floor();

        // With two colours the two counts sum to 2k, so odd weights make the left side even.
        if (conditions.Colouring.ColourCount == 2 && weightG % 2 == 1 && weightH % 2 == 1)
        {
            limit -= limit % 2;
        }

        return new CountRow(CountRowKind.Tolerance, (g, h), [(g, weightG), (h, -weightH)], limit, conditions.Cost.Typical);
    }
}
