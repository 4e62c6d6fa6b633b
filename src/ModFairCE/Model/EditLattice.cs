using System.Numerics;

namespace ModFairCE.Model;

/// <summary>
/// What whole numbers alone say about the cost of fair clusterings. A group's average is within δ of the average of all other
/// groups, so of E ends in groups of N vertices together, a group of s vertices has (E·s ± δ·s·(N − s)) / N.
/// At δ = 0 with two groups, that makes k a multiple of n / gcd(n, 2|R|).
/// </summary>
internal sealed class EditLattice
{
    private readonly long[] sizes;
    private readonly BigInteger[] slacks;
    private readonly long grouped;

    /// <param name="graph">The graph.</param>
    /// <param name="delta">The tolerance, in units.</param>
    public EditLattice(Graph graph, Rational? delta)
    {
        sizes = new long[delta is null ? 0 : graph.Groups.Count];
        slacks = new BigInteger[sizes.Length];
        for (var g = 0; g < sizes.Length; g++)
        {
            grouped += sizes[g] = graph.Groups[g].Size;
        }

        for (var g = 0; g < sizes.Length; g++)
        {
            slacks[g] = (delta.GetValueOrDefault() * (sizes[g] * (grouped - sizes[g]))).Floor();
        }

        CoversGraph = sizes.Length > 0 && grouped == graph.VertexCount;
    }

    /// <summary>Whether there is a tolerance and every vertex is in a group, so that all 2k ends count.</summary>
    public bool CoversGraph { get; }

    /// <summary>The most ends that a group has in a fair clustering of at most this cost.</summary>
    public long MostEnds(int group, long cost) => Whole.Clamp((((BigInteger)2 * cost * sizes[group]) + slacks[group]) / grouped);

    /// <summary>The fewest that it has in one of at least this cost, if <see cref="CoversGraph"/>.</summary>
    public long FewestEnds(int group, long cost) =>
        Math.Max(0, Whole.Clamp((((BigInteger)2 * cost * sizes[group]) - slacks[group] + grouped - 1) / grouped));

    /// <summary>Walks in a direction to the first cost that can be fair, or to just outside 0 to the most.</summary>
    public long Step(long cost, int direction, long most)
    {
        while (cost >= 0 && cost <= most && !Admits(cost))
        {
            cost += direction;
        }

        return cost;
    }

    private bool Admits(long cost)
    {
        for (var g = 0; CoversGraph && g < sizes.Length; g++)
        {
            if (MostEnds(g, cost) < FewestEnds(g, cost))
            {
                return false;
            }
        }

        return true;
    }
}
