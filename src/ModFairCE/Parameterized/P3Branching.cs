using System.Numerics;

namespace ModFairCE.Parameterized;

/// <summary>
/// Every solution edits one of the three pairs of each P3, an induced path on three vertices. Branching on which is the first
/// leads to cluster graphs, the leaves. Each solution extends exactly one leaf, so every inclusion-minimal one is a leaf.
/// </summary>
internal sealed class P3Branching(EditedGraph graph, Deadline deadline)
{
    private const int Unsolvable = int.MaxValue;

    private readonly BitMatrix packed = new(graph.Core.Length);

    /// <summary>At least this many edits are needed; null if the pairs that may be edited do not suffice.</summary>
    public int? LowerBound() => Pack(Unsolvable).Count is var count and not Unsolvable ? count : null;

    /// <summary>Visits each leaf of at most so many edits, until a visit returns true. Returns whether one did.</summary>
    public bool Search(long budget, Func<bool> visit)
    {
        deadline.ThrowIfPassed();
        var left = budget - graph.EditCount;
        var (count, (u, centre, w)) = Pack(left);
        if (count == Unsolvable || count > left)
        {
            return false;
        }

        if (count == 0)
        {
            return visit();
        }

        var (kept, stop) = (0, false);
        foreach (var (a, b) in (ReadOnlySpan<(int, int)>)[(u, centre), (centre, w), (u, w)])
        {
            if (!stop && !graph.Closed[a, b])
            {
                graph.Decide(a, b, edit: true);
                stop = Search(budget, visit);
                graph.Undo();
                graph.Decide(a, b, edit: false);
                kept++;
            }
        }

        for (; kept > 0; kept--)
        {
            graph.Undo();
        }

        return stop;
    }

    /// <summary>
    /// Greedily finds P3s that share no open pair, and so need an edit each, until there are more than the limit. Also returns
    /// the one with the fewest open pairs, which makes the fewest branches.
    /// </summary>
    private (int Count, (int U, int Centre, int W) Narrowest) Pack(long limit)
    {
        packed.Clear();
        var (count, fewest, narrowest) = (0, int.MaxValue, (0, 0, 0));
        for (var centre = 0; centre < graph.Core.Length && count <= limit; centre++)
        {
            deadline.ThrowIfPassed();
            for (var u = 0; u < graph.Core.Length; u++)
            {
                while (graph.Joined[centre, u] && !packed[centre, u] && FarEnd(u, centre) is var w and >= 0)
                {
                    var open = Take(u, centre) + Take(centre, w) + Take(u, w);
                    if (open == 0)
                    {
                        return (Unsolvable, default);
                    }

                    count++;
                    (fewest, narrowest) = open < fewest ? (open, (u, centre, w)) : (fewest, narrowest);
                }
            }
        }

        return (count, narrowest);
    }

    /// <summary>A neighbour of the centre that u is not joined to, and whose pairs with both are unpacked; or −1.</summary>
    private int FarEnd(int u, int centre)
    {
        var neighbours = graph.Joined.Row(centre);
        for (var word = 0; word < neighbours.Length; word++)
        {
            var self = word == u / BitMatrix.WordBits ? 1UL << u : 0;
            var ends = neighbours[word] & ~(graph.Joined.Row(u)[word] | packed.Row(centre)[word] | packed.Row(u)[word] | self);
            if (ends != 0)
            {
                return (word * BitMatrix.WordBits) + BitOperations.TrailingZeroCount(ends);
            }
        }

        return -1;
    }

    /// <summary>Packs a pair and returns 1 if it is open. A closed pair cannot be the edit, so P3s may share it.</summary>
    private int Take(int u, int v)
    {
        if (graph.Closed[u, v])
        {
            return 0;
        }

        packed.Flip(u, v);
        return 1;
    }
}
