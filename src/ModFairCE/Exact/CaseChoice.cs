using ModFairCE.Bounds;
using ModFairCE.Model;
using ModFairCE.Proofs;

namespace ModFairCE.Exact;

/// <summary>
/// Chooses where to divide a problem into cases. The relaxation meets any count by mixing two clusterings, so that pays only
/// where the tolerance, in whole numbers, leaves a hole between the two cases, or narrows the ranges of many groups at once, or
/// where the gap is so small that rounding one count may close it.
/// </summary>
internal static class CaseChoice
{
    public static (int Group, long AtMost)? Of(Relaxation relaxation, Incumbent incumbent)
    {
        var (conditions, groups) = (relaxation.Conditions, relaxation.Conditions.Graph.Groups);
        var isCost = conditions.Instance.Goal == Goal.Cost;

        // With two groups that cover the graph, the cost alone already tells the cases apart.
        if (conditions.Instance.Delta is not { } delta || conditions.GoalMeasure < 0
            || (isCost && conditions.Colouring.ColourCount == 2))
        {
            return null;
        }

        var box = isCost ? conditions.WholeBox().Within(0, incumbent.Cutoff) : conditions.WholeBox();
        var open = Enumerable.Range(0, groups.Count).Where(g => box.Least[g] < box.Most[g]).ToArray();
        if (box.IsEmpty || open.Length == 0)
        {
            return null;
        }

        var group = open.MinBy(g => groups[g].Size);
        var atMost = Math.Clamp((long)relaxation.EndsOf(group), box.Least[group], box.Most[group] - 1);
        var (below, above) = box.Split(group, atMost);
        var hole = Enumerable.Range(0, groups.Count).Sum(g => (double)Math.Max(0, above.Least[g] - below.Most[g]));
        var isNarrow = groups.Count > 2 && conditions.Cost.Largest == 1
            && conditions.Rows.Any(row => row.Kind == CountRowKind.Tolerance)
            && (delta * groups[group].Size / conditions.Graph.Weights.Unit).ToDouble() < Tuning.NarrowTolerance;

        // Rounding a count is worth about one unit, which can decide a gap of one or two.
        var isClose = isCost && groups.Count == 2 && incumbent.Value - incumbent.LowerBound <= Tuning.SmallGap;
        return hole >= Tuning.LeastHole * conditions.Cost.Typical || isNarrow || isClose ? (group, atMost) : null;
    }
}
