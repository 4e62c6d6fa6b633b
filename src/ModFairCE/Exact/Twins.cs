using System.Runtime.InteropServices;
using ModFairCE.Model;

namespace ModFairCE.Exact;

/// <summary>
/// Classes of vertices that can trade places in any solution of a subproblem: they have one group, one cluster to stay
/// near and the same weight to every other vertex, and no split so far has told them apart. Immutable.
/// </summary>
internal sealed class Twins
{
    private readonly int[] classOf;
    private readonly int unusedClass;

    private Twins(int[] classOf, int unusedClass) => (this.classOf, this.unusedClass) = (classOf, unusedClass);

    /// <summary>For a subproblem that is never split.</summary>
    public static Twins None { get; } = new([], 0);

    /// <summary>Groups count even in a colour-blind solve, whose proof may come to serve a fair one.</summary>
    public static Twins Of(Instance instance)
    {
        var (graph, near, classOf) = (instance.Graph, instance.Problem.Near, new int[instance.Graph.VertexCount]);
        var (pairs, loners) = (graph.Weights.Pairs, new List<int>());
        for (var v = 0; v < classOf.Length; v++)
        {
            // A twin is listed with each of a vertex's neighbours, or is that neighbour.
            var quietest = -1;
            foreach (var u in pairs[v])
            {
                quietest = quietest < 0 || pairs.Degree(u) < pairs.Degree(quietest) ? u : quietest;
            }

            classOf[v] = quietest < 0 ? ClassAmong(CollectionsMarshal.AsSpan(loners), v)
                : Math.Min(ClassAmong([quietest], v), ClassAmong(pairs[quietest], v));
            if (quietest < 0 && classOf[v] == v)
            {
                loners.Add(v);
            }
        }

        return new Twins(classOf, classOf.Length);

        int ClassAmong(ReadOnlySpan<int> candidates, int v)
        {
            foreach (var u in candidates)
            {
                if (u < v && classOf[u] == u && graph.GroupOf(u) == graph.GroupOf(v) && near?.Labels[u] == near?.Labels[v]
                    && AreAlike(graph.Weights, u, v))
                {
                    return u;
                }
            }

            return v;
        }
    }

    /// <summary>The vertex, and then the rest of its class.</summary>
    public int[] With(int vertex)
    {
        List<int> members = [vertex];
        for (var v = 0; v < classOf.Length; v++)
        {
            if (classOf[v] == classOf[vertex] && v != vertex)
            {
                members.Add(v);
            }
        }

        return [.. members];
    }

    /// <summary>
    /// The classes once two vertices are put together: each is alone in its class, unless they were in the same.
    /// </summary>
    public Twins Joining(int u, int v)
    {
        int[] refined = [.. classOf];
        (refined[u], refined[v]) = (unusedClass, classOf[u] == classOf[v] ? unusedClass : unusedClass + 1);
        return new Twins(refined, unusedClass + 2);
    }

    private static bool AreAlike(PairWeights weights, int u, int v)
    {
        if (weights.Pairs.Degree(u) != weights.Pairs.Degree(v) || weights.MassOf(u) != weights.MassOf(v))
        {
            return false;
        }

        for (var entry = weights.Pairs.Starts[u]; entry < weights.Pairs.Starts[u + 1]; entry++)
        {
            var w = weights.Pairs.Targets[entry];
            if (w != v && !(weights.Pairs.EntryOf(v, w) is var other and >= 0 && weights.At(other) == weights.At(entry)))
            {
                return false;
            }
        }

        return true;
    }
}
