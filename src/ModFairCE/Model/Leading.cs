namespace ModFairCE.Model;

/// <summary>
/// With nothing to minimise, multipliers mean the same at any scale. So those of the groups' rows are held to a weighted mean of
/// 1, which makes them the prices of minimising the worst average: these rows lead in place of a goal.
/// </summary>
internal static class Leading
{
    /// <summary>A row's weight in that mean, or 0 if it does not lead.</summary>
    public static double LeadOf(this Conditions conditions, CountRow row) =>
        conditions.Instance.Goal == Goal.WithinAverage && row.Kind == CountRowKind.Group
            ? (double)conditions.Graph.Groups[row.First].Size / conditions.Graph.VertexCount
            : 0;

    /// <summary>Scales the multipliers of the leading rows, if there are any, to their mean.</summary>
    public static void Normalise(this Conditions conditions, CountRow[] rows, Span<double> multipliers)
    {
        var (mean, weight) = (0.0, 0.0);
        for (var i = 0; i < rows.Length && conditions.Instance.Goal == Goal.WithinAverage; i++)
        {
            (mean, weight) = (mean + (multipliers[i] * conditions.LeadOf(rows[i])), weight + conditions.LeadOf(rows[i]));
        }

        for (var i = 0; i < rows.Length && weight > 0; i++)
        {
            multipliers[i] = conditions.LeadOf(rows[i]) == 0 ? multipliers[i] : mean > 0 ? multipliers[i] * weight / mean : 1;
        }
    }
}
