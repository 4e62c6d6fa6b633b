using ModFairCE.Bounds;
using ModFairCE.Model;
using ModFairCE.Proofs;
using ModFairCE.Search;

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
    private Clustering? given;
    private BranchAndCut? solve;
    private int[][] seedRows = [];
    private double gap;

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

    /// <summary>Whether the region is to stay as it is, and so to give what it can.</summary>
    public bool IsFinal { get; set; }

    /// <summary>Whether a clustering of its own shows that it holds much less of the gap than it seemed to.</summary>
    public bool Leaks => !IsFinal && solve is not null && gap > Tuning.LeastRegionGain && Promise < Tuning.LeakyShare * gap;

    public bool IsOpen => solve is not null && !incumbent!.IsProven && !IsFutile;

    /// <summary>Whether it gains nearly all of the gap that lies in it.</summary>
    public bool IsFull => Gain > Tuning.FullShare * gap * typicalTicks;

    public bool HasEnded { get; private set; }

    public int[]? Labels => incumbent?.Labels;

    public RegionProof Proof =>
        new(Region.Vertices, unit, new PartProof(null, conditions!, incumbent!.Floor, new CaseProof([.. incumbent.Trees])));

    /// <summary>The most that it can gain, in typical edits.</summary>
    private double Promise => ((incumbent!.Value * unit) - ticksOfRows) / typicalTicks;

    private bool IsFutile => Leaks || Promise < Tuning.LeastRegionGain;

    public void TakeRowsOut() => Region.Rows.ForEach(row => outer.Pool.Rows[row].Multiplier = 0);

    public void PutRowsBack()
    {
        for (var i = 0; i < multipliers.Length; i++)
        {
            outer.Pool.Rows[Region.Rows[i]].Multiplier = multipliers[i];
        }
    }

    /// <summary>Sets the problem up, and works on it unless it leaks.</summary>
    /// <param name="bound">Evaluated without the rows of any region.</param>
    /// <param name="labels">The best clustering of the large graph.</param>
    /// <param name="options">For one thread.</param>
    /// <param name="deadline">When to stop.</param>
    public void Begin(ExactBound bound, int[] labels, SolveOptions options, Deadline deadline)
    {
        var (vertices, costs) = (Region.Vertices, bound.ReducedCostsAmong(Region.Vertices, Region.Places));
        var weights = Weights(costs, bound.AbsentCost(vertices[0], vertices[^1]));
        var slack = (long)(Tuning.RegionSlack * typicalTicks / unit);
        var instance = new Instance(Graph.Of(weights), Problem.ColourBlind) { Slack = slack };
        (conditions, ticksOfRows) = (new Conditions(instance), ValueOfRows(costs));
        given = new Clustering(instance.Graph, Array.ConvertAll(vertices, v => labels[v]));
        (incumbent = new Incumbent(conditions, options.Certify)).Consider(given);
        seedRows = [.. Region.Rows.Select(row => Array.ConvertAll(outer.Pool.Vertices(outer.Pool.Rows[row]).ToArray(), v => Region.Places[v]))];
        gap = Promise;
        solve = new BranchAndCut(conditions, incumbent, options, new WarmStart { Seed = Seed }) { IsFutile = () => IsFutile };
        solve.Bound(deadline);
    }

    public void Close(long turns, Deadline deadline)
    {
        if (IsOpen)
        {
            solve!.Close(turns, deadline);
        }
    }

    /// <summary>Lets go of all but its proof, and returns the work that it has done.</summary>
    public long End()
    {
        var work = (solve?.Work ?? 0) + (Tuning.WorkPerRegionPair * (long)Region.Vertices.Length * Region.Vertices.Length);
        (solve, seedRows, HasEnded) = (null, [], true);
        return work;
    }

    /// <summary>The vertices at which the region's best clustering is better than the one that it was given.</summary>
    public int[] Changed()
    {
        int[] before = [.. given!.Labels];
        var after = Crossover.Of(conditions!.Cost.Weights, before, incumbent!.Labels!, _ => 1);
        var shared = Blocks.Shared(before, after);
        var (a, b, both) = (before.CountBy(x => x).ToDictionary(), after.CountBy(x => x).ToDictionary(), shared.CountBy(x => x).ToDictionary());
        return [.. Region.Vertices.Where((_, i) => both[shared[i]] != a[before[i]] || both[shared[i]] != b[after[i]])];
    }

    /// <summary>Rounding towards 0 keeps each weight's sign, and never makes it larger.</summary>
    private PairWeights Weights(long[] costs, long absentCost)
    {
        var (vertices, pairs) = (Region.Vertices, new List<Edge>());
        var usual = Math.Max(0, absentCost / unit);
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

        long Weight(int a, int b) => -costs[(a * vertices.Length) + b] / unit;
    }

    /// <summary>Leaves the rows added to the costs.</summary>
    private double ValueOfRows(long[] costs)
    {
        var (value, size) = (-Rewards(), Region.Vertices.Length);
        for (var i = 0; i < multipliers.Length; i++)
        {
            var (row, ticks) = (outer.Pool.Rows[Region.Rows[i]], (long)(multipliers[i] * typicalTicks));
            var vertices = outer.Pool.Vertices(row);
            value -= ticks * row.Centres;
            for (var j = 0; j < vertices.Length && ticks > 0; j++)
            {
                for (var k = 0; k < j; k++)
                {
                    var (a, b) = (Region.Places[vertices[j]], Region.Places[vertices[k]]);
                    costs[(b * size) + a] = costs[(a * size) + b] += j < row.Centres == k < row.Centres ? -ticks : ticks;
                }
            }
        }

        return value + Rewards();

        double Rewards()
        {
            var sum = 0.0;
            foreach (var cost in costs)
            {
                sum += Math.Min(0, cost);
            }

            return sum / 2;
        }
    }

    /// <summary>Starts the region's own relaxation where the large one stands.</summary>
    private void Seed(Relaxation inner)
    {
        var (vertices, scale) = (Region.Vertices, (float)(typicalTicks / unit / inner.Conditions.Grain));
        for (var i = 0; i < multipliers.Length; i++)
        {
            var row = outer.Pool.Rows[Region.Rows[i]];
            var local = seedRows[i];
            inner.Pool.AddPartition(inner.Table, local.AsSpan(0, row.Centres), local.AsSpan(row.Centres), multipliers[i] * scale);
        }

        for (var slot = 0; slot < inner.Table.Slots; slot++)
        {
            var (a, b) = inner.Table.PairAt(slot);
            inner.Centre[slot] = a != b && outer.Table.Find(vertices[a], vertices[b]) is var own and >= 0 ? outer.Centre[own] : 0;
        }
    }
}
