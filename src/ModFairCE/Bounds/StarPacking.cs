using System.Runtime.CompilerServices;

namespace ModFairCE.Bounds;

/// <summary>
/// First multipliers, found greedily: stars whose spokes attract and whose leaves repel each other, each with the largest
/// multiplier that the weights left on its pairs allow. A star of t leaves adds t − 1 times its multiplier to the bound.
/// </summary>
internal sealed class StarPacking
{
    private const float LeastWeight = 0.1f;

    private readonly Relaxation relaxation;
    private readonly double[][] weights;
    private readonly int[] leaves;
    private float[] used = [];

    private StarPacking(Relaxation relaxation)
    {
        var counts = new CountAscent(relaxation.Table);
        counts.Weigh(relaxation);
        (this.relaxation, weights, leaves) = (relaxation, counts.Weights, new int[Tuning.MostPackedLeaves]);
        Buffers.Grow(ref used, relaxation.Table.Slots);
    }

    /// <summary>Gives a relaxation stars that suit the multipliers of its count rows.</summary>
    public static void Pack(Relaxation relaxation, SplitMix random, Deadline deadline) =>
        new StarPacking(relaxation).Pack(relaxation.Conditions.Graph.Weights.Attractions(), random, deadline);

    private void Pack(Adjacency adjacency, SplitMix random, Deadline deadline)
    {
        // Vertices of high degree go first, since they have the largest stars.
        var order = random.Permutation(adjacency.VertexCount);
        Array.Sort(Array.ConvertAll(order, v => -adjacency.Degree(v)), order);
        for (var i = 0; i < order.Length && !deadline.Passed; i++)
        {
            var spokes = adjacency[order[i]].ToArray();
            random.Shuffle(spokes);
            for (var first = 0; first < spokes.Length; first++)
            {
                while (AddStar(order[i], spokes.AsSpan(first, Math.Min(spokes.Length - first, Tuning.PackingCandidates))))
                {
                }
            }
        }
    }

    /// <summary>Adds a star whose first leaf is the first candidate, if there is one.</summary>
    private bool AddStar(int centre, ReadOnlySpan<int> candidates)
    {
        var (count, multiplier) = (0, float.MaxValue);
        for (var i = 0; i < candidates.Length && count < leaves.Length && (i == 0 || count > 0); i++)
        {
            var room = Left(centre, candidates[i], asEdge: true);
            for (var j = 0; j < count && room > LeastWeight; j++)
            {
                room = Math.Min(room, Left(leaves[j], candidates[i], asEdge: false));
            }

            if (room > LeastWeight)
            {
                (leaves[count++], multiplier) = (candidates[i], Math.Min(multiplier, room));
            }
        }

        if (count < 2)
        {
            return false;
        }

        var pool = relaxation.Pool;
        pool.AddPartition(relaxation.Table, [centre], leaves.AsSpan(0, count), multiplier);
        Buffers.Grow(ref used, relaxation.Table.Slots);

        // The leaves of a lazy row may so be loaded twice, which the ascent soon mends.
        foreach (var slot in pool.Slots(pool.Rows[^1]))
        {
            used[slot] += multiplier;
        }

        return true;
    }

    /// <summary>The priced weight that a pair has left, which is not positive if it is not of the kind asked for.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private float Left(int u, int v, bool asEdge)
    {
        var (table, slot, cost) = (relaxation.Table, relaxation.Table.Find(u, v), 0.0);
        for (var m = 0; m < weights.Length; m++)
        {
            var own = slot >= 0 ? table.Costs[m][slot] : table.Measures[m].Weights.Absent(u, v) / table.Measures[m].Typical;
            cost += Math.Max(0, weights[m][table.Colouring.ClassOf(u, v)]) * own;
        }

        return (float)(asEdge ? -cost : cost) - (slot < 0 ? 0 : used[slot]);
    }
}
