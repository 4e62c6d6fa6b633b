using ModFairCE.Model;

namespace ModFairCE.Bounds;

internal enum Fixing : sbyte
{
    Free,
    Apart,
    Together,
}

/// <summary>
/// One linear relaxation and how far it is solved: its fixed pairs, its rows with their multipliers, and its point.
/// </summary>
internal sealed class Relaxation(PairTable table, Conditions conditions)
{
    private float[] centre = new float[table.Slots];
    private Fixing[] fixings = new Fixing[table.Slots];

    /// <summary>The slots that it has seen. Another thread may read those while the table's owner adds more.</summary>
    private int followed = table.Slots;

    public PairTable Table => table;

    public Conditions Conditions => conditions;

    public RowPool Pool { get; } = new();

    /// <summary>The multiplier of each of the <see cref="VertexRows"/>.</summary>
    public float[] VertexMultipliers { get; } = new float[VertexRows.CountOf(conditions, table)];

    public CountRow[] CountRows { get; private set; } = [];

    /// <summary>The multiplier of each count row, per <see cref="CountRow.Unit"/>.</summary>
    public double[] CountMultipliers { get; private set; } = [];

    /// <summary>By slot: the value of x that the ascent stays near, and that tends to the relaxation's optimum.</summary>
    public float[] Centre => centre;

    /// <summary>The factor by which the ascent's step is shorter than usual.</summary>
    public float Haste { get; set; } = 1;

    /// <summary>By slot.</summary>
    public Fixing[] Fixings => fixings;

    /// <summary>Replaces the count rows. Each place in the list keeps its multiplier.</summary>
    public void SetCountRows(CountRow[] rows)
    {
        var multipliers = CountMultipliers;
        Array.Resize(ref multipliers, rows.Length);
        (CountRows, CountMultipliers) = (rows, multipliers);
        conditions.Normalise(rows, multipliers);
    }

    /// <summary>Moves the centre of every free pair to a clustering, or a share of the way.</summary>
    public void CentreOn(ReadOnlySpan<int> labels, float share = 1)
    {
        FollowTable();
        for (var slot = 0; slot < table.Slots; slot++)
        {
            var (u, v) = table.PairAt(slot);
            var joined = u != v && labels[u] == labels[v] ? 1 : 0;
            centre[slot] += fixings[slot] == Fixing.Free ? share * (joined - centre[slot]) : 0;
        }
    }

    /// <summary>Fixes each free pair that may not be edited, and nothing that follows from it.</summary>
    public void FixForbidden()
    {
        FollowTable();
        var colourOf = conditions.Colouring.ColourOf;
        for (var slot = 0; conditions.ForbidsEdits && slot < table.Slots; slot++)
        {
            var ((u, v), weight) = (table.PairAt(slot), -table.ExactCost(0, slot));
            if (fixings[slot] == Fixing.Free && conditions.Forbids(colourOf[u], colourOf[v], weight))
            {
                Fix(slot, weight > 0 ? Fixing.Together : Fixing.Apart);
            }
        }
    }

    /// <summary>False if the pair was fixed the other way.</summary>
    public bool Fix(int slot, Fixing fixing)
    {
        if (slot >= followed)
        {
            FollowTable();
        }

        var before = fixings[slot];
        (fixings[slot], centre[slot]) = (fixing, fixing == Fixing.Together ? 1 : 0);
        return before == Fixing.Free || before == fixing;
    }

    /// <summary>Makes room for the pairs that a sparse table has gained.</summary>
    public void FollowTable()
    {
        Buffers.Grow(ref centre, followed = table.Slots);
        Buffers.Grow(ref fixings, followed);
    }

    /// <summary>Becomes a copy of another relaxation over the same table.</summary>
    public void CopyFrom(Relaxation other)
    {
        FollowTable();
        other.FollowTable();
        Pool.CopyFrom(other.Pool);
        (CountRows, CountMultipliers, Haste) = (other.CountRows, [.. other.CountMultipliers], other.Haste);
        other.VertexMultipliers.CopyTo(VertexMultipliers, 0);
        other.centre.AsSpan(0, table.Slots).CopyTo(centre);
        other.fixings.AsSpan(0, table.Slots).CopyTo(fixings);
    }

    /// <summary>
    /// Goes on from a relaxation of a like problem, on some or all of the vertices: partition rows hold for any problem.
    /// </summary>
    /// <param name="other">Its table may be another.</param>
    /// <param name="vertices">What its vertices are here, or null if they are the same.</param>
    public void Adopt(Relaxation other, int[]? vertices)
    {
        foreach (ref var row in other.Pool.Rows)
        {
            if (row.Multiplier > 0 || (row.Idle == 0 && !other.Table.IsComplete))
            {
                Pool.AddPartition(table, Here(other.Pool.Centres(row)), Here(other.Pool.Leaves(row)), row.Multiplier);
            }
        }

        FollowTable();
        for (var slot = 0; slot < other.followed; slot++)
        {
            var (u, v) = other.Table.PairAt(slot);
            (u, v) = (vertices?[u] ?? u, vertices?[v] ?? v);
            if (u != v && (other.centre[slot] > 0 ? table.SlotOf(u, v) : table.Find(u, v)) is var own and >= 0)
            {
                FollowTable();
                centre[own] = fixings[own] == Fixing.Free ? other.centre[slot] : centre[own];
            }
        }

        if (vertices is null && other.VertexMultipliers.Length == VertexMultipliers.Length)
        {
            other.VertexMultipliers.CopyTo(VertexMultipliers, 0);
        }

        ReadOnlySpan<int> Here(ReadOnlySpan<int> side) =>
            vertices is null ? side : Array.ConvertAll(side.ToArray(), v => vertices[v]);
    }

    /// <summary>Replaces the count rows. Each takes the multiplier that its like has in another relaxation.</summary>
    public void AdoptCountRows(CountRow[] rows, Relaxation other)
    {
        var known = new Dictionary<(CountRowKind, int, int), double>();
        for (var j = 0; j < other.CountRows.Length; j++)
        {
            known[(other.CountRows[j].Kind, other.CountRows[j].First, other.CountRows[j].Second)] = other.CountMultipliers[j];
        }

        CountMultipliers = Array.ConvertAll(rows, row => known.GetValueOrDefault((row.Kind, row.First, row.Second)));
        SetCountRows(rows);
    }

    /// <summary>What a group bears at the centre, in units.</summary>
    public double EndsOf(int group)
    {
        FollowTable();
        var (ends, colourOf) = (0.0, table.Colouring.ColourOf);
        for (var slot = 0; slot < table.Slots; slot++)
        {
            var ((u, v), cost) = (table.PairAt(slot), table.ExactCost(0, slot));
            ends += ((colourOf[u] == group ? 1 : 0) + (colourOf[v] == group ? 1 : 0))
                * (cost * (centre[slot] - (cost < 0 ? 1.0 : 0)));
        }

        return ends;
    }
}
