namespace ModFairCE.Bounds;

/// <summary>
/// One region of a large graph as a small weighted problem of its own. Without the region's rows, each of its pairs has a reduced
/// cost, and a clustering exceeds the bound by the size of each that it goes against. That is the cost of editing under weights
/// that are minus those, so whatever bounds that cost adds to the bound.
/// </summary>
internal sealed class RegionProblem
{
    /// <summary>A unit of the region's weights is this share of a typical edit, or one tick if that is more.</summary>
    private const int UnitsPerEdit = 1 << 14;

    private readonly Relaxation outer;
    private readonly int[] vertices;

    /// <summary>The region's rows, by the places of their vertices in it.</summary>
    private readonly (int[] Vertices, int Centres, float Multiplier)[] rows;

    /// <param name="region">Its vertices and rows.</param>
    /// <param name="multipliers">What those rows had.</param>
    /// <param name="outer">The large relaxation.</param>
    /// <param name="bound">Evaluated without the region's rows.</param>
    public RegionProblem(Region region, float[] multipliers, Relaxation outer, ExactBound bound)
    {
        (this.outer, vertices, TypicalTicks) = (outer, region.Vertices, bound.Tick * outer.Conditions.Grain);
        (Unit, rows) = (Math.Max(1, (long)(TypicalTicks / UnitsPerEdit)), new (int[], int, float)[multipliers.Length]);
        for (var i = 0; i < rows.Length; i++)
        {
            var row = outer.Pool.Rows[region.Rows[i]];
            rows[i] = (Array.ConvertAll(outer.Pool.Vertices(row).ToArray(), v => region.Places[v]), row.Centres, multipliers[i]);
        }

        var costs = bound.ReducedCostsAmong(vertices, region.Places);
        Weights = Weigh(costs, usual: Math.Max(0, bound.AbsentCost(vertices[0], vertices[^1]) / Unit));
        TicksOfRows = AddRows(costs);
    }

    public PairWeights Weights { get; }

    /// <summary>The ticks in a unit of the weights.</summary>
    public long Unit { get; }

    /// <summary>The ticks in a typical edit of the large graph.</summary>
    public double TypicalTicks { get; }

    /// <summary>What the region's rows added to the bound, as far as floats can tell.</summary>
    public double TicksOfRows { get; }

    /// <summary>Starts the region's own relaxation where the large one stands.</summary>
    public void Seed(Relaxation inner)
    {
        var scale = (float)(TypicalTicks / Unit / inner.Conditions.Grain);
        foreach (var (own, centres, multiplier) in rows)
        {
            inner.Pool.AddPartition(inner.Table, own.AsSpan(..centres), own.AsSpan(centres..), multiplier * scale);
        }

        for (var slot = 0; slot < inner.Table.Slots; slot++)
        {
            var (a, b) = inner.Table.PairAt(slot);
            inner.Centre[slot] = a != b && outer.Table.Find(vertices[a], vertices[b]) is var own and >= 0 ? outer.Centre[own] : 0;
        }
    }

    /// <summary>Σ min(0, r), where each pair comes twice.</summary>
    private static double Rewards(long[] costs)
    {
        var sum = 0.0;
        foreach (var cost in costs)
        {
            sum += Math.Min(0, cost);
        }

        return sum / 2;
    }

    /// <summary>Rounding towards 0 keeps each weight's sign, and never makes it larger.</summary>
    private PairWeights Weigh(long[] costs, long usual)
    {
        var pairs = new List<Edge>();
        for (var a = 0; a < vertices.Length; a++)
        {
            for (var b = 0; b < a; b++)
            {
                if (Weight(a, b) != -usual)
                {
                    pairs.Add(new Edge(a, b));
                }
            }
        }

        var listed = Adjacency.Build(vertices.Length, [.. pairs]);
        var weights = new long[listed.Targets.Length];
        foreach (var (a, b, entry) in listed.Entries())
        {
            weights[entry] = weights[listed.EntryOf(b, a)] = Weight(a, b);
        }

        return new PairWeights(listed, weights, usual, null);

        long Weight(int a, int b) => -costs[(a * vertices.Length) + b] / Unit;
    }

    /// <summary>Adds the rows to the costs, and returns what that does to the bound.</summary>
    private double AddRows(long[] costs)
    {
        var (value, size) = (-Rewards(costs), vertices.Length);
        foreach (var (own, centres, multiplier) in rows)
        {
            var ticks = (long)(multiplier * TypicalTicks);
            value -= ticks * centres;
            for (var j = 0; j < own.Length && ticks > 0; j++)
            {
                for (var k = 0; k < j; k++)
                {
                    var isSpoke = k < centres && j >= centres;
                    costs[(own[k] * size) + own[j]] = costs[(own[j] * size) + own[k]] += isSpoke ? ticks : -ticks;
                }
            }
        }

        return value + Rewards(costs);
    }
}
