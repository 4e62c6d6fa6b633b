using System.Runtime.CompilerServices;
using ModFairCE.Model;

namespace ModFairCE.Search;

/// <summary>Draws a cluster for a vertex from the Boltzmann distribution over all that are worth a look, in one scan.</summary>
internal sealed class ClusterChooser(Conditions conditions, ClusterState state, Penalty penalty, SplitMix random)
{
    private const int NoiseBits = 10;

    /// <summary>Quantiles of the Gumbel distribution: the least of scores less such noise is a Boltzmann draw.</summary>
    private static readonly float[] Noise = GumbelQuantiles();

    private readonly int colours = conditions.Colouring.ColourCount;
    private readonly int[] colourOf = conditions.Colouring.ColourOf;
    private readonly bool joinsStrangers = conditions.IsCoupled, forbidsEdits = conditions.ForbidsEdits;

    /// <summary>By cluster: the energy that the vertex saves there.</summary>
    private readonly float[] gains = new float[state.Sizes.Length];
    private readonly int[] candidates = new int[state.Sizes.Length + 4];
    private readonly int[] seen = new int[state.Sizes.Length];
    private int stamp;

    public int Choose(int vertex, float temperature)
    {
        var (own, count, ledgers) = (state.ClusterOf[vertex], 1, state.Ledgers);
        (candidates[0], seen[own]) = (own, ++stamp);
        for (var m = 0; m < ledgers.Length; m++)
        {
            count = AddLinks(vertex, ledgers[m], penalty.JoinWeights[m], count);
        }

        if (forbidsEdits)
        {
            AddForbiddenCuts(vertex);
        }

        if (state.Sizes[own] > 1)
        {
            candidates[count++] = state.EmptyCluster;
        }

        // Under fairness it can pay to join strangers.
        if (joinsStrangers && state.RandomCluster(random) is var stranger && seen[stranger] != stamp)
        {
            candidates[count++] = stranger;
        }

        for (var m = 0; m < ledgers.Length; m++)
        {
            ChargeMasses(vertex, ledgers[m], penalty.JoinWeights[m], count);
        }

        return Draw(count, temperature);
    }

    private static float[] GumbelQuantiles()
    {
        var quantiles = new float[1 << NoiseBits];
        for (var i = 0; i < quantiles.Length; i++)
        {
            quantiles[i] = (float)-Math.Log(-Math.Log((i + 0.5) / quantiles.Length));
        }

        return quantiles;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private unsafe int AddLinks(int vertex, Ledger ledger, float[] byColours, int count)
    {
        var (pairs, mark, step) = (ledger.Weights.Pairs, stamp, ledger.LinkStep);
        fixed (int* clusterOf = state.ClusterOf, colour = colourOf, list = candidates, marks = seen)
        fixed (float* gain = gains, links = ledger.Links, weights = &byColours[colourOf[vertex] * colours])
        {
            var link = links + (pairs.Starts[vertex] * step);
            foreach (var u in pairs[vertex])
            {
                var cluster = clusterOf[u];
                gain[cluster] += *link * weights[colour[u]];
                list[count] = cluster;
                count += marks[cluster] != mark ? 1 : 0;
                marks[cluster] = mark;
                link += step;
            }
        }

        return count;
    }

    /// <summary>The links price a cut as a join is priced; one of the two may be forbidden and the other not.</summary>
    private void AddForbiddenCuts(int vertex)
    {
        var (weights, scale) = (state.Ledgers[0].Weights, (float)(1 / state.Ledgers[0].Typical));
        for (var entry = weights.Pairs.Starts[vertex]; entry < weights.Pairs.Starts[vertex + 1]; entry++)
        {
            var u = weights.Pairs.Targets[entry];
            var surcharge = penalty.CutSurcharges[(colourOf[vertex] * colours) + colourOf[u]];
            gains[state.ClusterOf[u]] += Math.Max(0, weights.At(entry)) * scale * surcharge;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private unsafe void ChargeMasses(int vertex, Ledger ledger, float[] byColours, int count)
    {
        var (mass, width) = ((float)ledger.Weights.MassOf(vertex), colours);
        var rate = mass * ledger.Weights.Factor / (float)ledger.Typical;
        fixed (int* list = candidates)
        fixed (long* masses = ledger.Masses)
        fixed (float* gain = gains, weights = &byColours[colourOf[vertex] * width])
        {
            // The vertex is no pair with itself.
            gain[list[0]] += rate * mass * weights[colourOf[vertex]];
            for (var i = 0; i < count; i++)
            {
                var charge = 0f;
                for (var h = 0; h < width; h++)
                {
                    charge += masses[(list[i] * width) + h] * weights[h];
                }

                gain[list[i]] -= rate * charge;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private unsafe int Draw(int count, float temperature)
    {
        var (best, most, bits) = (candidates[0], float.MinValue, random.Next() | 1);
        fixed (int* list = candidates)
        fixed (float* gain = gains, noise = Noise)
        {
            for (var i = 0; i < count; i++)
            {
                var cluster = list[i];
                bits *= 0xD1342543DE82EF95;
                var score = gain[cluster] + (temperature * noise[bits >> (64 - NoiseBits)]);
                gain[cluster] = 0;
                best = score > most ? cluster : best;
                most = float.MaxNative(score, most);
            }
        }

        return best;
    }
}
