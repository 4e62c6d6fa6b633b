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
    private readonly Support support = new(conditions.Graph.VertexCount);
    private uint runs;

    public Improver Improver => improver;

    public void KeepUp(Relaxation relaxation, double allowedWork, Deadline deadline)
    {
        if (improver.Work <= allowedWork)
        {
            Run(support.Load(relaxation), deadline);
        }
    }

    /// <summary>One run from a rounding of a point.</summary>
    public void Run(Support point, Deadline deadline)
    {
        // Most runs are short and cool; each doubling of the length is half as frequent, and warmer.
        var level = System.Numerics.BitOperations.TrailingZeroCount(++runs);
        Pivot(point);
        if (level == Tuning.RefinedLevel && !conditions.IsCoupled && !conditions.IsClassic && random.Below(2) == 0)
        {
            // The point's roundings are much alike. Clusters that grow from single vertices give the crossing something new.
            conditions.Start().CopyTo(labels, 0);
        }

        var temperature = Math.Min(Tuning.HottestTemperature, Tuning.PolishTemperature * Math.Pow(Tuning.WarmthPerLevel, level));
        improver.Anneal(labels, temperature, Tuning.PolishPasses << level, deadline);
        if (labels.Length > Tuning.MostExactVertices || (level >= Tuning.RefinedLevel && !conditions.IsCoupled))
        {
            improver.Refine(deadline);
        }
    }

    /// <summary>Random pivots each take the free vertices that the point puts with them.</summary>
    private void Pivot(Support point)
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
            foreach (var (v, value) in point[pivot])
            {
                labels[v] = labels[v] < 0 && value > threshold ? pivot : labels[v];
            }
        }
    }
}
