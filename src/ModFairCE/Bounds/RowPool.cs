using System.Runtime.CompilerServices;

namespace ModFairCE.Bounds;

/// <summary>A partition row: Σ x over the first Plus slots − Σ x over the next Minus slots ≤ Centres.</summary>
internal struct Row
{
    public int Start, Plus, Minus;

    /// <summary>How many vertices of each side follow the slots.</summary>
    public int Centres, Leaves;

    /// <summary>The rounds for which the multiplier has been 0.</summary>
    public int Idle;

    public float Multiplier;

    /// <summary>Whether its pairs of leaves are left to <see cref="LazyRows"/>. Those that are linked end the slots.</summary>
    public bool IsLazy;
    public ulong Hash;

    /// <summary>How many of the Minus slots are not links.</summary>
    public readonly int OwnMinus => IsLazy ? Centres * (Centres - 1) / 2 : Minus;

    public readonly int Length => Plus + Minus + Centres + Leaves;
}

/// <summary>The partition rows that a relaxation uses at present, with their multipliers, stored end to end.</summary>
internal sealed class RowPool
{
    private Row[] rows = new Row[64];
    private int[] slots = new int[256];

    /// <summary>Whether it must leave the table as it is. A pair that has no slot then gets -1 until the row is moved.</summary>
    public bool IsAside { get; init; }

    public int Count { get; private set; }

    public int Entries { get; private set; }

    public Span<Row> Rows => rows.AsSpan(0, Count);

    public ReadOnlySpan<int> Slots(in Row row) => slots.AsSpan(row.Start, row.Plus + row.Minus);

    public ReadOnlySpan<int> PlusSlots(in Row row) => slots.AsSpan(row.Start, row.Plus);

    public ReadOnlySpan<int> MinusSlots(in Row row) => slots.AsSpan(row.Start + row.Plus, row.Minus);

    public Span<int> EntriesAt(int start, int count) => slots.AsSpan(start, count);

    /// <summary>The centres, and then the leaves, which ascend in a lazy row.</summary>
    public ReadOnlySpan<int> Vertices(in Row row) => slots.AsSpan(row.Start + row.Plus + row.Minus, row.Centres + row.Leaves);

    public ReadOnlySpan<int> Centres(in Row row) => slots.AsSpan(row.Start + row.Plus + row.Minus, row.Centres);

    public ReadOnlySpan<int> Leaves(in Row row) => slots.AsSpan(row.Start + row.Length - row.Leaves, row.Leaves);

    /// <summary>One of so many runs of rows with about as many entries each.</summary>
    public (int First, int End) Stretch(int number, int count)
    {
        return (FirstAt(number), FirstAt(number + 1));

        int FirstAt(int part)
        {
            var (low, high) = (0, Count);
            while (low < high && (low + high) / 2 is var middle)
            {
                (low, high) = rows[middle].Start < (long)Entries * part / count ? (middle + 1, high) : (low, middle);
            }

            return low;
        }
    }

    /// <summary>Appends a row, and returns the place for its slots and vertices.</summary>
    public Span<int> Add(Row row)
    {
        Reserve(Count + 1, Entries + row.Length);
        row.Start = Entries;
        rows[Count++] = row;
        Entries += row.Length;
        return slots.AsSpan(row.Start..Entries);
    }

    /// <summary>
    /// Adds x(centres : leaves) − x(within centres) − x(within leaves) ≤ |centres|, which is a star if there is one centre.
    /// A cluster with s centres and t leaves adds st − s(s − 1)/2 − t(t − 1)/2 = s − (t − s)(t − s − 1)/2 ≤ s to the left.
    /// </summary>
    public void AddPartition(PairTable table, ReadOnlySpan<int> centres, ReadOnlySpan<int> leaves, float multiplier = 0)
    {
        var isLazy = !table.IsComplete && leaves.Length >= SparseTuning.LazyLeaves;
        var place = Add(new Row
        {
            Plus = centres.Length * leaves.Length,
            Minus = ((centres.Length * (centres.Length - 1)) + (isLazy ? 0 : leaves.Length * (leaves.Length - 1))) / 2,
            IsLazy = isLazy,
            Centres = centres.Length,
            Leaves = leaves.Length,
            Multiplier = multiplier,
            Hash = RowSet.HashOf(centres, leaves),
        });
        var count = 0;
        foreach (var centre in centres)
        {
            foreach (var leaf in leaves)
            {
                place[count++] = SlotOf(table, centre, leaf);
            }
        }

        count += PairsWithin(table, centres, place[count..]);
        count += isLazy ? 0 : PairsWithin(table, leaves, place[count..]);
        centres.CopyTo(place[count..]);
        leaves.CopyTo(place[^leaves.Length..]);
        if (isLazy)
        {
            place[^leaves.Length..].Sort();
        }
    }

    /// <summary>Appends another pool's row with room for so many links in place of its own, and says where they go.</summary>
    public int AddWithRoom(RowPool source, in Row row, int links)
    {
        var own = row.Plus + row.OwnMinus;
        var place = Add(row with { Minus = row.OwnMinus + links });
        source.Slots(row)[..own].CopyTo(place);
        source.Vertices(row).CopyTo(place[(own + links)..]);
        return Entries - place.Length + own;
    }

    /// <summary>Takes the rows of another pool in place of its own, and leaves that one empty.</summary>
    public void Take(RowPool other)
    {
        (rows, slots, other.rows, other.slots) = (other.rows, other.slots, rows, slots);
        (Count, Entries, other.Count, other.Entries) = (other.Count, other.Entries, 0, 0);
    }

    /// <summary>Ends a round: drops the rows whose multiplier has been 0 for so many rounds.</summary>
    public void DropIdle(int rounds)
    {
        var (kept, entries) = (0, 0);
        for (var i = 0; i < Count; i++)
        {
            var row = rows[i];
            row.Idle = row.Multiplier > 0 ? 0 : row.Idle + 1;
            if (row.Idle < rounds)
            {
                slots.AsSpan(row.Start, row.Length).CopyTo(slots.AsSpan(entries));
                row.Start = entries;
                rows[kept++] = row;
                entries += row.Length;
            }
        }

        (Count, Entries) = (kept, entries);
    }

    public void MoveTo(RowPool other, PairTable table)
    {
        foreach (ref var row in Rows)
        {
            if (IsAside && Slots(row).Contains(-1))
            {
                other.AddPartition(table, Centres(row), Leaves(row));
            }
            else
            {
                slots.AsSpan(row.Start, row.Length).CopyTo(other.Add(row));
            }
        }

        (Count, Entries) = (0, 0);
    }

    public void CopyFrom(RowPool other)
    {
        Reserve(other.Count, other.Entries);
        (Count, Entries) = (other.Count, other.Entries);
        other.Rows.CopyTo(rows);
        other.slots.AsSpan(0, Entries).CopyTo(slots);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int SlotOf(PairTable table, int u, int v) => IsAside ? table.Find(u, v) : table.SlotOf(u, v);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int PairsWithin(PairTable table, ReadOnlySpan<int> vertices, Span<int> place)
    {
        var count = 0;
        for (var i = 1; i < vertices.Length; i++)
        {
            for (var j = 0; j < i; j++)
            {
                place[count++] = SlotOf(table, vertices[i], vertices[j]);
            }
        }

        return count;
    }

    private void Reserve(int count, int entries)
    {
        Buffers.Grow(ref rows, count);
        Buffers.Grow(ref slots, entries);
    }
}
