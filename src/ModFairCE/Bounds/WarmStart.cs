namespace ModFairCE.Bounds;

/// <summary>What a series of solves on one graph hands on, so that each goes on from the rows and multipliers of the last.</summary>
internal sealed class WarmStart
{
    private Relaxation? last;

    /// <summary>A clustering that nearly meets the next solve's conditions, if one is known.</summary>
    public int[]? Labels { get; set; }

    /// <summary>For the solves of one component.</summary>
    public WarmStart For(int[] vertices) => new() { Labels = Labels is null ? null : Renumber(vertices, Labels) };

    private static int[] Renumber(int[] vertices, int[] labels)
    {
        var numbers = new Dictionary<int, int>();
        return Array.ConvertAll(vertices, v => numbers.TryAdd(labels[v], numbers.Count) ? numbers.Count - 1 : numbers[labels[v]]);
    }

    /// <summary>Gives a new relaxation its count rows, and first multipliers for those and for some partition rows.</summary>
    /// <param name="relaxation">It has no rows yet, and is handed on in turn.</param>
    /// <param name="prices">The search's guess at the multipliers of the count rows.</param>
    /// <param name="random">For the stars, if there is nothing to go on from.</param>
    /// <param name="deadline">When to stop.</param>
    public void Begin(Relaxation relaxation, ReadOnlySpan<double> prices, SplitMix random, Deadline deadline)
    {
        relaxation.SetCountRows(relaxation.Conditions.Rows);
        prices.CopyTo(relaxation.CountMultipliers);
        if (last is null)
        {
            StarPacking.Pack(relaxation, random, deadline);
        }
        else
        {
            relaxation.Adopt(last, null);
            if (last.Conditions.Instance.Goal == relaxation.Conditions.Instance.Goal && last.CountRows.Length > 0)
            {
                relaxation.AdoptCountRows(relaxation.Conditions.Rows, last);
            }
        }

        last = relaxation;
    }
}
