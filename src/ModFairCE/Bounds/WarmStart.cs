namespace ModFairCE.Bounds;

/// <summary>
/// What a series of solves on one graph hands on, so that each goes on from the rows and multipliers of the last.
/// </summary>
internal sealed class WarmStart
{
    /// <summary>Components smaller than this start as quickly from nothing.</summary>
    private const int LeastKept = 16;

    private readonly List<(int[] Vertices, WarmStart Own)> components = [];
    private Relaxation? last;

    /// <summary>A clustering that nearly meets the next solve's conditions, if one is known.</summary>
    public int[]? Labels { get; set; }

    /// <summary>Gives the first relaxation its rows and its centre, where those come from elsewhere.</summary>
    public Action<Relaxation>? Seed { get; init; }

    /// <summary>For the solves of one component.</summary>
    public WarmStart For(int[] vertices)
    {
        var own = vertices.Length < LeastKept ? null : components.Find(component => component.Vertices[0] == vertices[0]).Own;
        if (own is null)
        {
            own = new WarmStart();
            components.AddRange(vertices.Length < LeastKept ? [] : [(vertices, own)]);
        }

        var numbers = new Dictionary<int, int>();
        own.Labels = Labels is { } labels
            ? Array.ConvertAll(vertices, v => numbers.TryAdd(labels[v], numbers.Count) ? numbers.Count - 1 : numbers[labels[v]])
            : null;
        return own;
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
        Seed?.Invoke(relaxation);
        var arePricesFar = last is not { CountRows.Length: > 0 }
            && prices.ToArray().Any(price => price > SparseTuning.MostWarmPrice);
        if (arePricesFar && !relaxation.Table.IsComplete)
        {
            // A large relaxation gets too few rounds to unlearn the colour-blind multipliers.
            last = null;
            components.Clear();
        }

        if (last is not null)
        {
            relaxation.Adopt(last, null);
            if (last.Conditions.Instance.Goal == relaxation.Conditions.Instance.Goal && last.CountRows.Length > 0)
            {
                relaxation.AdoptCountRows(relaxation.Conditions.Rows, last);
            }
        }
        else
        {
            foreach (var (vertices, own) in components.FindAll(component => component.Own.last is not null))
            {
                relaxation.Adopt(own.last!, vertices);
            }
        }

        if (relaxation.Pool.Count == 0)
        {
            StarPacking.Pack(relaxation, random, deadline);
        }

        Keep(relaxation);
    }

    /// <summary>Hands on another relaxation in place of the last.</summary>
    public void Keep(Relaxation relaxation) => last = relaxation;
}
