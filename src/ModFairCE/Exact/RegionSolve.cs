using ModFairCE.Bounds;
using ModFairCE.Model;
using ModFairCE.Proofs;

namespace ModFairCE.Exact;

/// <summary>
/// One region of a large graph as a small weighted problem of its own. Without the region's rows, each of its pairs has a reduced
/// cost, and a clustering exceeds the bound by the size of each that it goes against. That is the cost of editing under weights
/// that are minus those, so whatever bounds that cost adds to the bound.
/// </summary>
internal sealed class RegionSolve
{
    /// <summary>A unit of the region's weights is this share of a typical edit, or one tick if that is more.</summary>
    private const int UnitsPerEdit = 1 << 14;

    private readonly Relaxation outer;
    private readonly float[] multipliers;
    private readonly long unit;
    private readonly double typicalTicks;
    private double ticksOfRows;
    private Incumbent? incumbent;
    private Conditions? conditions;

    public RegionSolve(Region region, Relaxation outer, ExactBound bound)
    {
        (Region, this.outer, typicalTicks) = (region, outer, bound.Tick * outer.Conditions.Grain);
        unit = Math.Max(1, (long)(typicalTicks / UnitsPerEdit));
        multipliers = [.. region.Rows.Select(row => outer.Pool.Rows[row].Multiplier)];
    }

    public Region Region { get; }

    /// <summary>What it adds to the bound of the relaxation without its rows, in ticks.</summary>
    public long Ticks => (incumbent?.LowerBound ?? 0) * unit;

    /// <summary>How much more that is than its rows added, as far as floats can tell.</summary>
    public double Gain => Ticks - Math.Max(0, ticksOfRows);

    public int[]? Labels => incumbent?.Labels;

    public RegionProof Proof =>
        new(Region.Vertices, unit, new PartProof(null, conditions!, incumbent!.Floor, new CaseProof([.. incumbent.Trees])));

    public void TakeRowsOut() => Region.Rows.ForEach(row => outer.Pool.Rows[row].Multiplier = 0);

    public void PutRowsBack()
    {
        for (var i = 0; i < multipliers.Length; i++)
        {
            outer.Pool.Rows[Region.Rows[i]].Multiplier = multipliers[i];
        }
    }

    /// <param name="bound">Evaluated without the rows of any region.</param>
    /// <param name="labels">The best clustering of the large graph.</param>
    /// <param name="options">For one thread.</param>
    /// <param name="turns">How long to branch.</param>
    /// <param name="deadline">When to stop.</param>
    public void Solve(ExactBound bound, int[] labels, SolveOptions options, long turns, Deadline deadline)
    {
        var vertices = Region.Vertices;
        var slack = (long)(Tuning.RegionSlack * typicalTicks / unit);
        var instance = new Instance(Graph.Of(Weights(bound)), Problem.ColourBlind) { Slack = slack };
        (conditions, ticksOfRows) = (new Conditions(instance), ValueOfRows(bound));
        incumbent = new Incumbent(conditions, options.Certify);
        incumbent.Consider(new Clustering(instance.Graph, Array.ConvertAll(vertices, v => labels[v])));

        // A clustering that the rows already account for shows that the region has nothing to add.
        var solve = new BranchAndCut(conditions, incumbent, options, new WarmStart { Seed = Seed })
        {
            IsFutile = () => (incumbent.Value * unit) - ticksOfRows < Tuning.LeastRegionGain * typicalTicks,
        };
        solve.Bound(deadline);
        solve.Close(turns, deadline);
    }

    /// <summary>Rounding towards 0 keeps each weight's sign, and never makes it larger.</summary>
    private PairWeights Weights(ExactBound bound)
    {
        var (vertices, pairs) = (Region.Vertices, new List<Edge>());
        var usual = Math.Max(0, bound.AbsentCost(vertices[0], vertices[^1]) / unit);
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

        long Weight(int a, int b) => -(outer.Table.Find(vertices[a], vertices[b]) is var slot and >= 0
            ? bound.ReducedCosts[slot]
            : bound.AbsentCost(vertices[a], vertices[b])) / unit;
    }

    private double ValueOfRows(ExactBound bound)
    {
        var (value, added) = (0.0, new Dictionary<int, double>());
        for (var i = 0; i < multipliers.Length; i++)
        {
            var (row, ticks) = (outer.Pool.Rows[Region.Rows[i]], multipliers[i] * typicalTicks);
            var slots = outer.Pool.Slots(row);
            value -= ticks * row.Centres;
            for (var j = 0; j < slots.Length; j++)
            {
                added[slots[j]] = added.GetValueOrDefault(slots[j]) + (j < row.Plus ? ticks : -ticks);
            }
        }

        return value + added.Sum(
            pair => Math.Min(0, bound.ReducedCosts[pair.Key] + pair.Value) - Math.Min(0, bound.ReducedCosts[pair.Key]));
    }

    /// <summary>Starts the region's own relaxation where the large one stands.</summary>
    private void Seed(Relaxation inner)
    {
        var (vertices, scale) = (Region.Vertices, (float)(typicalTicks / unit / inner.Conditions.Grain));
        var places = vertices.Index().ToDictionary(vertex => vertex.Item, vertex => vertex.Index);
        for (var i = 0; i < multipliers.Length; i++)
        {
            var row = outer.Pool.Rows[Region.Rows[i]];
            var local = Array.ConvertAll(outer.Pool.Vertices(row).ToArray(), v => places[v]);
            inner.Pool.AddPartition(inner.Table, local.AsSpan(0, row.Centres), local.AsSpan(row.Centres), multipliers[i] * scale);
        }

        for (var slot = 0; slot < inner.Table.Slots; slot++)
        {
            var (a, b) = inner.Table.PairAt(slot);
            inner.Centre[slot] = a != b && outer.Table.Find(vertices[a], vertices[b]) is var own and >= 0 ? outer.Centre[own] : 0;
        }
    }
}
