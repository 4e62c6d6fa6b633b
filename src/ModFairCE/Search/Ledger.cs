using System.Runtime.CompilerServices;
using ModFairCE.Model;

namespace ModFairCE.Search;

/// <summary>
/// One measure of a changing clustering. A vertex pays for its cluster's mass as if no pair were listed, and each listed pair
/// in the cluster then gives its link back: its weight, and what it was charged.
/// </summary>
internal sealed class Ledger
{
    private readonly Colouring colouring;
    private readonly long[] counts, change;
    private readonly int first;

    /// <summary>Starts with every vertex alone in the cluster of its number.</summary>
    /// <param name="conditions">The problem.</param>
    /// <param name="measure">The place of one of its measures.</param>
    /// <param name="counts">The counts of all measures, of which it keeps its own exact.</param>
    public Ledger(Conditions conditions, int measure, long[] counts)
    {
        (colouring, this.counts, first) = (conditions.Colouring, counts, measure * conditions.Colouring.Counts);
        (Weights, Typical) = (conditions.Measures[measure].Weights, conditions.Measures[measure].Typical);
        var (pairs, colourOf) = (Weights.Pairs, colouring.ColourOf);
        (Masses, change) = (new long[(pairs.VertexCount + 1) * colouring.ColourCount], new long[colouring.ColourCount]);
        (Links, LinkStep) = Weights.IsClassic ? (new float[1], 0) : (new float[pairs.Targets.Length + 1], 1);
        for (var v = 0; v < pairs.VertexCount; v++)
        {
            Masses[(v * colouring.ColourCount) + colourOf[v]] = Weights.MassOf(v);
            for (var entry = pairs.Starts[v]; entry < pairs.Starts[v + 1]; entry++)
            {
                var u = pairs.Targets[entry];
                Links[entry * LinkStep] = (float)((Weights.At(entry) + Weights.Absent(u, v)) / Typical);
                Count(colourOf[v], colourOf[u], u < v ? Math.Max(0, Weights.At(entry)) : 0);
            }
        }
    }

    public PairWeights Weights { get; }

    public double Typical { get; }

    /// <summary>The mass of each cluster by colour, a row of colours for each cluster.</summary>
    public long[] Masses { get; }

    /// <summary>
    /// The link of each entry, in typical weights, at entry · <see cref="LinkStep"/>: equal links are kept once.
    /// </summary>
    public float[] Links { get; }

    public int LinkStep { get; }

    /// <summary>By colour: what the last move added to the measure between its vertex and that colour.</summary>
    public ReadOnlySpan<long> Change => change;

    /// <summary>Accounts for a move, before it is made.</summary>
    public void Move(int vertex, int from, int to, int[] clusterOf)
    {
        var (weights, colourOf, colours, masses) = (Weights, colouring.ColourOf, colouring.ColourCount, Masses);
        var (colour, mass, targets) = (colourOf[vertex], weights.MassOf(vertex), weights.Pairs.Targets);
        masses[(from * colours) + colour] -= mass;
        for (var h = 0; h < colours; h++)
        {
            change[h] = weights.Factor * mass * (masses[(to * colours) + h] - masses[(from * colours) + h]);
        }

        masses[(to * colours) + colour] += mass;
        for (int entry = weights.Pairs.Starts[vertex], end = weights.Pairs.Starts[vertex + 1]; entry < end; entry++)
        {
            var u = targets[entry];
            var side = (clusterOf[u] == from ? 1 : 0) - (clusterOf[u] == to ? 1 : 0);
            change[colourOf[u]] += side * (weights.At(entry) + weights.Absent(vertex, u));
        }

        for (var h = 0; h < colours; h++)
        {
            Count(colour, h, change[h]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Count(int g, int h, long amount)
    {
        counts[first + g] += amount;
        counts[first + h] += amount;
        counts[first + colouring.MonoCount] += colouring.IsMono(g, h) ? amount : 0;
        counts[first + colouring.TotalCount] += amount;
    }
}
