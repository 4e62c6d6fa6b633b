using ModFairCE.Bounds;
using ModFairCE.Model;
using ModFairCE.Proofs;
using ModFairCE.Search;

namespace ModFairCE.Exact;

/// <summary>Looks for clusterings near a relaxation's point, in step with the work of the bound. One thread each.</summary>
internal sealed class Rounding(Conditions conditions, Incumbent incumbent, SplitMix random)
{
    private readonly Improver improver = new(conditions, incumbent, random);
    private readonly int[] labels = new int[conditions.Graph.VertexCount];
    private uint runs;

    public void KeepUp(Relaxation relaxation, double allowedWork, Deadline deadline)
    {
        if (improver.Work > allowedWork)
        {
            return;
        }

        // Most runs are short and cool; each doubling of the length is half as frequent, and warmer.
        var level = System.Numerics.BitOperations.TrailingZeroCount(++runs);
        Pivot(relaxation);
        var temperature = Math.Min(Tuning.HottestTemperature, Tuning.PolishTemperature * Math.Pow(Tuning.WarmthPerLevel, level));
        improver.Anneal(labels, temperature, Tuning.PolishPasses << level, deadline);
        if (level >= Tuning.RefinedLevel && !conditions.IsCoupled)
        {
            improver.Refine(deadline);
        }
    }

    /// <summary>Random pivots each take the free vertices that the point puts with them.</summary>
    private void Pivot(Relaxation relaxation)
    {
        Array.Fill(labels, -1);
        foreach (var pivot in random.Permutation(labels.Length))
        {
            if (labels[pivot] >= 0)
            {
                continue;
            }

            labels[pivot] = pivot;
            var threshold = 0.1 + (0.8 * random.Fraction());
            for (var v = 0; v < labels.Length; v++)
            {
                labels[v] = labels[v] < 0 && relaxation.Centre[relaxation.Table.SlotOf(pivot, v)] > threshold ? pivot : labels[v];
            }
        }
    }
}
