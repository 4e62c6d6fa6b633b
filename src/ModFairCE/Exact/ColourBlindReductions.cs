using System.Numerics;
using ModFairCE.Bounds;

namespace ModFairCE.Exact;

/// <summary>
/// Fixes pairs as they are in a colour-blind optimum with the most clusters. Under any other condition or weights these rules are
/// wrong. Twins, which are joined and have the same other neighbours, share a cluster: were they apart, moving one to the other
/// and the other to the one would together save two edits. And each vertex is joined to at least half of a cluster of two or
/// more, or it could leave at no cost; so two in one cluster that are not joined have two common neighbours.
/// </summary>
internal static class ColourBlindReductions
{
    public static void Apply(Subproblem root, Adjacency graph)
    {
        var edges = new BitMatrix(graph.VertexCount);
        foreach (var (u, v, _) in graph.Entries())
        {
            edges.Flip(u, v);
        }

        var table = root.Relaxation.Table;
        for (var slot = 0; slot < table.Slots; slot++)
        {
            var ((u, v), common) = (table.PairAt(slot), 0);
            ReadOnlySpan<ulong> ofU = edges.Row(u), ofV = edges.Row(v);
            for (var word = 0; word < ofU.Length; word++)
            {
                common += BitOperations.PopCount(ofU[word] & ofV[word]);
            }

            if (table.Costs[0][slot] > 0 && common < 2)
            {
                root.Decide(u, v, Fixing.Apart);
            }
            else if (table.Costs[0][slot] < 0 && graph.Degree(u) == common + 1 && graph.Degree(v) == common + 1)
            {
                root.Decide(u, v, Fixing.Together);
            }
        }
    }
}
