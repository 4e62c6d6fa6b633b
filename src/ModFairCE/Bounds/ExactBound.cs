using System.Numerics;
using System.Runtime.CompilerServices;
using ModFairCE.Model;
using ModFairCE.Proofs;

namespace ModFairCE.Bounds;

/// <summary>
/// The Lagrangian bound of a relaxation in whole numbers, from its multipliers alone. Every claim of the solver rests on this.
/// For multipliers y ≥ 0 on rows A·x ≤ b, each solution has value ≥ value + y·(A·x − b), and the right side is least when
/// each free pair takes the value that its reduced cost prefers. That holds for any y, so rounding y loses nothing but strength.
/// Sums are kept in <see cref="Ticks"/>, and a product that is no whole number of them is rounded down, which keeps the bound
/// valid.
/// </summary>
internal sealed class ExactBound
{
    private readonly PairTable table;
    private readonly Ticks ticks;
    private readonly ExactPrices prices;
    private readonly LazyRows? lazyRows;
    private long[] reducedCosts = [];
    private Relaxation relaxation = null!;
    private long work;

    public ExactBound(PairTable table, int threads)
    {
        (this.table, ticks) = (table, new Ticks(table.Measures[0]));
        prices = new ExactPrices(table, ticks);
        lazyRows = table.IsComplete ? null : new LazyRows(table, prices, threads);
    }

    /// <summary>The entries and slots visited so far.</summary>
    public long Work => work + (lazyRows?.Work ?? 0);

    /// <summary>By slot, in ticks.</summary>
    public long[] ReducedCosts => reducedCosts;

    /// <summary>The bound, in ticks.</summary>
    public BigInteger Value { get; private set; }

    /// <summary>The ticks in 1 of the goal's value.</summary>
    public long Tick => relaxation.Conditions.Instance.Goal == Goal.Cost ? ticks.PerUnit : ticks.PerTypical;

    /// <summary>
    /// The bound, in floating point. Where multipliers had to be cut back, it is less than the ascent believes.
    /// </summary>
    public double Estimate => (double)Value / Tick;

    /// <summary>The bound as a whole value.</summary>
    public long Bound => Value <= 0 ? 0 : Whole.Clamp((Value + Tick - 1) / Tick);

    /// <summary>The reduced cost of a pair that is neither listed nor in a row.</summary>
    public long AbsentCost(int u, int v) => prices.AbsentCost(u, v);

    /// <summary>Works out the bound and the reduced costs.</summary>
    /// <param name="evaluated">Over the table.</param>
    /// <param name="links">Whether to link its lazy rows anew while their pairs are at hand.</param>
    public void Evaluate(Relaxation evaluated, bool links = false)
    {
        (relaxation = evaluated).FollowTable();
        Buffers.Grow(ref reducedCosts, table.Slots);
        var (pool, reduced, fixings, value) = (relaxation.Pool, reducedCosts, relaxation.Fixings, default(WideSum));
        var constant = BigInteger.Zero;
        if (lazyRows is null)
        {
            constant = AddAllButLazyPairs();
        }
        else
        {
            lazyRows.Load(pool, ticks, links, meanwhile: () => constant = AddAllButLazyPairs());
            constant += lazyRows.Charge(relaxation, ticks, reduced, links);
        }

        for (var slot = 0; slot < table.Slots; slot++)
        {
            var isJoined = fixings[slot] == Fixing.Together || (fixings[slot] == Fixing.Free && reduced[slot] < 0);
            value.Add(isJoined ? reduced[slot] : 0);
        }

        work += pool.Entries + (2L * table.Slots);
        if (links)
        {
            lazyRows?.Link(ref reducedCosts);
        }

        // Version 1 of a certificate cannot leave the cost out, but it can count it as one tick an edit.
        var isSlight = relaxation.Conditions.GoalMeasure < 0 && relaxation.Conditions.Graph.Weighting is null;
        Value = constant + value.Total - (isSlight ? relaxation.Conditions.MostCost : 0);
    }

    /// <summary>
    /// The reduced costs among some vertices, a row for each, if there are no rows at the vertices and none were just linked.
    /// </summary>
    /// <param name="vertices">They must be distinct.</param>
    /// <param name="places">By vertex: its place among them, if it is one of them.</param>
    public long[] ReducedCostsAmong(int[] vertices, int[] places)
    {
        var (size, costs) = (vertices.Length, new long[vertices.Length * vertices.Length]);
        for (var a = 0; a < size; a++)
        {
            for (var b = 0; b < a; b++)
            {
                costs[(a * size) + b] = costs[(b * size) + a] = prices.AbsentCost(vertices[a], vertices[b]);
            }
        }

        foreach (var u in vertices)
        {
            foreach (var mention in lazyRows!.MentionsOf(u))
            {
                foreach (var v in lazyRows.HigherLeaves(mention))
                {
                    if (IsAmong(v))
                    {
                        Set(u, v, checked(costs[(places[u] * size) + places[v]] - lazyRows.MultiplierOf(mention)));
                    }
                }
            }

            foreach (var (v, slot) in lazyRows.SlotsAt(u))
            {
                if (IsAmong(v))
                {
                    Set(u, v, reducedCosts[slot]);
                }
            }
        }

        return costs;

        bool IsAmong(int v) => places[v] < size && vertices[places[v]] == v;

        void Set(int u, int v, long cost) => costs[(places[u] * size) + places[v]] = costs[(places[v] * size) + places[u]] = cost;
    }

    /// <summary>Notes the multipliers that the bound has just been evaluated with.</summary>
    public ProofNode Record(ProofNode node)
    {
        var pool = relaxation.Pool;
        (node.Shift, node.DistanceMultiplier) = (ticks.Shift, relaxation.Conditions.Instance.Goal == Goal.Distance ? Tick : 0);
        foreach (ref var row in pool.Rows)
        {
            if (ticks.Of(row.Multiplier) is var multiplier and > 0)
            {
                node.AddPartition(multiplier, pool.Centres(row), pool.Leaves(row));
            }
        }

        node.VertexRows.AddRange(VertexMultipliers());
        node.CountRows.AddRange(relaxation.CountRows.Zip(prices.Multipliers).Where(row => row.Second > 0));
        return node;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Add(long[] reduced, ReadOnlySpan<int> slots, long amount)
    {
        foreach (var slot in slots)
        {
            reduced[slot] = checked(reduced[slot] + amount);
        }
    }

    /// <summary>Sets the reduced costs, and returns the constant.</summary>
    private BigInteger AddAllButLazyPairs()
    {
        var constant = prices.Price(relaxation, reducedCosts) + AddVertexRows();
        var (pool, limits) = (relaxation.Pool, default(WideSum));
        foreach (ref var row in pool.Rows)
        {
            if (ticks.Of(row.Multiplier) is var multiplier and > 0)
            {
                limits.Add(checked(multiplier * row.Centres));
                Add(reducedCosts, pool.PlusSlots(row), multiplier);
                Add(reducedCosts, pool.MinusSlots(row)[..row.OwnMinus], -multiplier);
            }
        }

        return constant - limits.Total;
    }

    private List<(int Vertex, int Share, long Multiplier)> VertexMultipliers()
    {
        var rows = new List<(int, int, long)>();
        for (var row = 0; row < relaxation.VertexMultipliers.Length; row++)
        {
            if (relaxation.VertexMultipliers[row] is var y and > 0 && VertexRows.Describe(relaxation, row) is var (vertex, share))
            {
                rows.Add((vertex, share, share == VertexRows.Cap
                    ? ticks.PriceOf(y)
                    : ticks.Of(y / relaxation.Conditions.Shares[share].Denominator)));
            }
        }

        return rows;
    }

    /// <summary>Adds the rows at the vertices to the reduced costs, and returns their constant.</summary>
    private BigInteger AddVertexRows()
    {
        var (constant, conditions, colourOf) = (BigInteger.Zero, relaxation.Conditions, table.Colouring.ColourOf);
        foreach (var (v, share, y) in relaxation.VertexMultipliers.Length == 0 ? [] : VertexMultipliers())
        {
            constant += share == VertexRows.Cap
                ? ((BigInteger)y * (conditions.Cost.Attraction[v] - conditions.Cap!.Value)) >> ticks.Shift
                : (BigInteger)y * conditions.Shares[share].WeightOf(colourOf[v]);
            foreach (var (u, slot) in VertexRows.PairsAt(table, v))
            {
                reducedCosts[slot] = checked(reducedCosts[slot] + (share == VertexRows.Cap
                    ? ticks.Times(y, table.ExactCost(0, slot))
                    : y * conditions.Shares[share].WeightOf(colourOf[u])));
            }
        }

        return constant;
    }
}
