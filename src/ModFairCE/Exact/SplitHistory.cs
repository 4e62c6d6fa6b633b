using System.Runtime.CompilerServices;
using ModFairCE.Bounds;
using ModFairCE.Proofs;

namespace ModFairCE.Exact;

/// <summary>What share of a node's gap the splits on each pair, and at each vertex, have closed. One thread each.</summary>
internal sealed class SplitHistory(PairTable table)
{
    private readonly (float Closed, float Tries)[] byVertex = new (float, float)[table.VertexCount];
    private (float Closed, float Tries)[] bySlot = [];

    /// <summary>Makes room for the pairs that the table has gained.</summary>
    public void FollowTable() => Buffers.Grow(ref bySlot, table.Slots);

    public void Add(Split split, float closed)
    {
        FollowTable();
        Add(ref byVertex[split.U], closed);
        Add(ref byVertex[split.V], closed);
        Add(ref bySlot[table.SlotOf(split.U, split.V)], closed);
    }

    /// <summary>The pair's mean, in which the mean of its two vertices counts as one try.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public float Promise(int slot)
    {
        var (u, v) = table.PairAt(slot);
        var ends = (byVertex[u].Closed + byVertex[v].Closed + Tuning.FirstPromise) / (byVertex[u].Tries + byVertex[v].Tries + 1);
        return (bySlot[slot].Closed + ends) / (bySlot[slot].Tries + 1);
    }

    private static void Add(ref (float Closed, float Tries) record, float closed) =>
        record = (record.Closed + closed, record.Tries + 1);
}
