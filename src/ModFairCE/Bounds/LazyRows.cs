using System.Numerics;
using System.Runtime.CompilerServices;

namespace ModFairCE.Bounds;

/// <summary>A leaf of a lazy row, and where the row's higher leaves lie among the pool's entries.</summary>
internal readonly record struct Mention(int Row, int Start, int Count);

/// <summary>
/// The pairs of leaves of a pool's lazy rows. A long star has many, and most are far from being joined. The exact bound counts
/// them all, vertex by vertex. Only those with little weight left get a slot and are linked to their rows for the ascent.
/// </summary>
internal sealed class LazyRows
{
    private const int VerticesPerTask = 32;

    private readonly PairTable table;
    private readonly LeafWalk[] walks;
    private readonly Buckets<Mention> mentions;
    private readonly Buckets<(int Other, int Slot)> slots;
    private readonly Buckets<int> byCentre;
    private readonly RowPool spare = new();
    private RowPool pool = null!;
    private long[] multipliers = [];
    private int[] places = [];
    private int sortedSlots = -1;

    public LazyRows(PairTable table, ExactPrices prices, int threads)
    {
        (this.table, mentions, slots, byCentre) = (table, new(table.VertexCount), new(table.VertexCount), new(table.VertexCount));
        walks = [.. Enumerable.Range(0, threads).Select(_ => new LeafWalk(this, table, prices))];
    }

    public long Work => walks.Sum(walk => walk.Work);

    private int ThreadCount => Math.Clamp(pool.Entries / SparseTuning.EntriesPerThread, 1, walks.Length);

    public ReadOnlySpan<Mention> MentionsOf(int vertex) => mentions[vertex];

    /// <summary>The pairs with higher vertices that have a slot.</summary>
    public ReadOnlySpan<(int Other, int Slot)> SlotsAt(int vertex) => slots[vertex];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<int> HigherLeaves(Mention mention) => pool.EntriesAt(mention.Start, mention.Count);

    /// <summary>In ticks.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long MultiplierOf(Mention mention) => multipliers[mention.Row];

    /// <summary>Takes up a pool, while the caller does something else that leaves it as it is.</summary>
    public void Load(RowPool loaded, Ticks ticks, bool willLink, Action meanwhile)
    {
        pool = loaded;
        Threads.Both(ThreadCount, meanwhile, () =>
        {
            SortMentions(ticks, least: willLink ? 0 : 1);
            SortSlots();
        });
    }

    /// <summary>Takes the loads off the reduced costs, and returns Σ min(0, r) over the pairs that have no slot.</summary>
    /// <param name="relaxation">Over the table.</param>
    /// <param name="ticks">The unit.</param>
    /// <param name="reduced">By slot, with all else that goes into them.</param>
    /// <param name="willLink">Whether <see cref="Link"/> is to follow.</param>
    public BigInteger Charge(Relaxation relaxation, Ticks ticks, long[] reduced, bool willLink)
    {
        var (next, margin) = (0, willLink ? ticks.Of(SparseTuning.LinkedWeight) : 0);
        Array.ForEach(walks, walk => walk.Reset());
        Threads.Run(ThreadCount, thread =>
        {
            while (Interlocked.Add(ref next, VerticesPerTask) is var end && end - VerticesPerTask < table.VertexCount)
            {
                for (var u = end - VerticesPerTask; u < Math.Min(end, table.VertexCount); u++)
                {
                    walks[thread].Charge(u, relaxation, reduced, margin);
                    if (willLink)
                    {
                        walks[thread].Link(u);
                    }
                }
            }
        });
        return walks.Aggregate(BigInteger.Zero, (sum, walk) => sum + walk.Rewards);
    }

    /// <summary>Gives the new pairs their slots and reduced costs, and writes the pool anew with its links.</summary>
    public void Link(ref long[] reduced)
    {
        Buffers.Grow(ref places, pool.Count);
        Array.Clear(places, 0, pool.Count);
        foreach (var walk in walks)
        {
            for (var run = walk.Links; !run.IsEmpty; run = run[(2 + run[1])..])
            {
                places[run[0]] += run[1];
            }
        }

        Rearrange();
        foreach (var walk in walks)
        {
            var added = new int[walk.NewPairs.Count];
            for (var i = 0; i < added.Length; i++)
            {
                added[i] = table.SlotOf(walk.NewPairs[i].U, walk.NewPairs[i].V);
                Buffers.Grow(ref reduced, table.Slots);
                reduced[added[i]] = walk.NewPairs[i].Reduced;
            }

            for (var run = walk.Links; !run.IsEmpty; run = run[(2 + run[1])..])
            {
                var place = pool.EntriesAt(places[run[0]], run[1]);
                places[run[0]] += place.Length;
                for (var i = 0; i < place.Length; i++)
                {
                    place[i] = run[2 + i] > 0 ? run[2 + i] - 1 : added[~run[2 + i]];
                }
            }
        }
    }

    /// <summary>
    /// Sorts the rows by centre, so that a sweep stays in the cache. Each count of links becomes the place where they go.
    /// </summary>
    private void Rearrange()
    {
        var rows = pool.Rows;
        byCentre.Clear();
        foreach (ref var row in rows)
        {
            byCentre.Count(pool.Centres(row)[0]);
        }

        byCentre.Seal();
        for (var i = 0; i < rows.Length; i++)
        {
            byCentre.Add(pool.Centres(rows[i])[0], i);
        }

        foreach (var i in byCentre.All)
        {
            places[i] = spare.AddWithRoom(pool, rows[i], links: places[i]);
        }

        pool.Take(spare);
    }

    private void SortMentions(Ticks ticks, long least)
    {
        var rows = pool.Rows;
        Buffers.Grow(ref multipliers, rows.Length);
        mentions.Clear();
        for (var i = 0; i < rows.Length; i++)
        {
            multipliers[i] = rows[i].IsLazy ? ticks.Of(rows[i].Multiplier) : -1;
            foreach (var leaf in multipliers[i] >= least ? pool.Leaves(rows[i])[..^1] : [])
            {
                mentions.Count(leaf);
            }
        }

        mentions.Seal();
        for (var i = 0; i < rows.Length; i++)
        {
            var (higher, end) = (rows[i].Leaves, rows[i].Start + rows[i].Length);
            foreach (var leaf in multipliers[i] >= least ? pool.Leaves(rows[i])[..^1] : [])
            {
                mentions.Add(leaf, new Mention(i, end - --higher, higher));
            }
        }
    }

    private void SortSlots()
    {
        if (sortedSlots == table.PairCount)
        {
            return;
        }

        slots.Clear();
        for (var slot = 0; slot < table.Slots; slot++)
        {
            if (table.PairAt(slot) is var (u, v) && u != v)
            {
                slots.Count(u);
            }
        }

        slots.Seal();
        for (var slot = 0; slot < table.Slots; slot++)
        {
            if (table.PairAt(slot) is var (u, v) && u != v)
            {
                slots.Add(u, (v, slot));
            }
        }

        sortedSlots = table.PairCount;
    }
}
