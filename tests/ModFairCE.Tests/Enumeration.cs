using System.Numerics;
using System.Runtime.CompilerServices;

namespace ModFairCE.Tests;

/// <summary>
/// The oracle of the property tests: tries every partition, and counts pair by pair with no code of the library.
/// </summary>
internal static class Enumeration
{
    private static readonly ConditionalWeakTable<Graph, Table> Tables = [];

    /// <summary>Every partition of a few vertices, as labels. The array is reused.</summary>
    public static IEnumerable<int[]> Partitions(int vertexCount)
    {
        var labels = new int[vertexCount];
        return Extend(0, 0);

        IEnumerable<int[]> Extend(int vertex, int used)
        {
            if (vertex == vertexCount)
            {
                yield return labels;
                yield break;
            }

            for (labels[vertex] = 0; labels[vertex] <= used; labels[vertex]++)
            {
                foreach (var partition in Extend(vertex + 1, Math.Max(used, labels[vertex] + 1)))
                {
                    yield return partition;
                }
            }
        }
    }

    /// <summary>The costs of every partition that a problem with an absolute tolerance permits.</summary>
    public static IEnumerable<Cost> Permitted(Graph graph, Problem problem) =>
        Partitions(graph.VertexCount).Select(labels => Judge(graph, problem, labels)).OfType<Cost>();

    /// <summary>The fewest edits, or null if the problem is infeasible.</summary>
    public static long? FewestEdits(Graph graph, Problem problem) => Permitted(graph, problem).Min(cost => (long?)cost.Edits);

    /// <summary>What an objective minimises, and then what breaks its ties.</summary>
    public static (Rational, Rational) Rank(Objective objective, Cost cost) => objective switch
    {
        Objective.WorstGroup => (cost.WorstAverage, cost.Total),
        Objective.WorstVertex => (cost.WorstVertex, cost.Total),
        Objective.Nearest => (cost.Distance, cost.Total),
        Objective.FairestOptimum => (cost.Total, cost.Imbalance),
        _ => (cost.Total, 0),
    };

    /// <summary>The best permitted partition under the problem's objective, or null if there is none.</summary>
    public static Cost? Best(Graph graph, Problem problem) =>
        Permitted(graph, problem).MinBy(cost => Rank(problem.Objective, cost));

    /// <summary>The cost of one partition, or null if the problem does not permit it.</summary>
    public static Cost? Judge(Graph graph, Problem problem, ReadOnlySpan<int> labels)
    {
        var (weights, denominator) = Tables.GetValue(graph, WholeWeights);
        var at = new BigInteger[graph.VertexCount];
        var (edits, mono, distance) = (0, 0, 0);
        for (var u = 0; u < at.Length; u++)
        {
            for (var v = 0; v < u; v++)
            {
                var (together, weight) = (labels[u] == labels[v], weights[u, v]);
                distance += problem.Near is { } near && together != (near.Labels[u] == near.Labels[v]) ? 1 : 0;
                if (weight.Sign != (together ? -1 : 1))
                {
                    continue;
                }

                var isMono = graph.GroupNameOf(u) is { } name && name == graph.GroupNameOf(v);
                if (problem.Variant == (together ? Variant.Deletion : Variant.Completion) || (problem.MonoOnly && !isMono))
                {
                    return null;
                }

                (edits, mono) = (edits + 1, mono + (isMono ? 1 : 0));
                (at[u], at[v]) = (at[u] + BigInteger.Abs(weight), at[v] + BigInteger.Abs(weight));
            }
        }

        if (edits > problem.MaxEdits || mono > problem.MaxMonoEdits || distance > problem.MaxDistance
            || !SharesHold(graph, problem, labels.ToArray()))
        {
            return null;
        }

        Rational Mean(IEnumerable<BigInteger> burdens, int count) =>
            new(burdens.Aggregate(BigInteger.Zero, BigInteger.Add), denominator * count);
        var averages = graph.Groups.Select((group, g) => Mean(at.Where((_, v) => graph.GroupOf(v) == g), group.Size))
            .DefaultIfEmpty().ToArray();
        var cost = new Cost(
            edits, averages.Max() - averages.Min(), averages.Max(), Mean(at, 2), Mean([at.DefaultIfEmpty().Max()], 1), distance);
        var isBroken = cost.Imbalance > problem.Tolerance?.Value || cost.WorstAverage > problem.MaxAverage
            || cost.Total > problem.MaxCost
            || cost.WorstVertex > problem.MaxVertexEdits || cost.WorstVertex > problem.MaxVertexCost
            || graph.Groups.Index().Any(group => problem.GroupLimits.Any(bound =>
                bound.Group == group.Item.Name && (averages[group.Index] < bound.Min || averages[group.Index] > bound.Max)));
        return isBroken ? null : cost;
    }

    /// <summary>Every pair's weight, by the definition of the weighting, over a common denominator.</summary>
    private static Table WholeWeights(Graph graph)
    {
        var (weighting, n) = (graph.Weighting ?? new Weighting(), graph.VertexCount);
        var (listed, degrees) = (new Rational?[n, n], new Rational[n]);
        foreach (var (u, v, value) in weighting.UsesValues
            ? graph.ListedPairs
            : graph.Edges.Select(edge => new WeightedPair(edge.U, edge.V, 1)))
        {
            (listed[v, u], degrees[u], degrees[v]) = (value, degrees[u] + value, degrees[v] + value);
        }

        var total = degrees.Aggregate(default(Rational), (a, b) => a + b);
        Rational Weight(int u, int v) =>
            weighting.Modularity
                ? total == 0 ? 0
                : (listed[u, v] ?? 0) - ((weighting.Resolution ?? 1) * degrees[u] * degrees[v] / total)
            : weighting.Resolution is { } resolution ? (listed[u, v] ?? 0) - resolution
            : listed[u, v] ?? weighting.AbsentWeight ?? -1;
        var pairs = Enumerable.Range(0, n).SelectMany(u => Enumerable.Range(0, u).Select(v => (U: u, V: v, Weight: Weight(u, v))))
            .ToList();
        var denominator =
            pairs.Aggregate(BigInteger.One, (common, pair) => (pair.Weight * new Rational(common, 1)).Denominator * common);
        var weights = new BigInteger[n, n];
        pairs.ForEach(pair => weights[pair.U, pair.V] = (pair.Weight * new Rational(denominator, 1)).Numerator);
        return new Table(weights, denominator);
    }

    private static bool SharesHold(Graph graph, Problem problem, int[] labels) => problem.Shares.All(bound =>
        Enumerable.Range(0, labels.Length)
            .GroupBy(v => labels[v])
            .Select(cluster => new Rational(cluster.Count(v => graph.GroupNameOf(v) == bound.Group), cluster.Count()))
            .All(share => bound.Min <= share && share <= bound.Max));

    public sealed record Cost(
        long Edits, Rational Imbalance, Rational WorstAverage, Rational Total, Rational WorstVertex, long Distance);

    private sealed record Table(BigInteger[,] Weights, BigInteger Denominator);
}
