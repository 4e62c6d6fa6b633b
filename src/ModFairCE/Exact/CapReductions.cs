using ModFairCE.Bounds;

namespace ModFairCE.Exact;

/// <summary>
/// Fixes the pairs that the cap at each vertex decides. If two vertices share a cluster, one of them is wronged by every third
/// vertex that attracts one and repels the other. If they do not, one of them loses every third vertex that attracts both. Either
/// way, what they bear between them cannot be above twice the cap.
/// </summary>
internal static class CapReductions
{
    /// <summary>False if the cap cannot be met.</summary>
    public static bool Apply(Subproblem root, long cap)
    {
        var (table, cost) = (root.Relaxation.Table, root.Relaxation.Conditions.Cost);
        var attractions = cost.Weights.Attractions();
        for (var u = 0; u < table.VertexCount; u++)
        {
            for (var v = 0; v < u; v++)
            {
                var ((wronged, lost), (wrongedToo, _)) = (Thirds(u, v), Thirds(v, u));
                if ((wronged + wrongedToo + (2 * Math.Max(0, -Weight(u, v))) > 2 * cap && !root.Decide(u, v, Fixing.Apart))
                    || (lost + (2 * Math.Max(0, Weight(u, v))) > 2 * cap && !root.Decide(u, v, Fixing.Together)))
                {
                    return false;
                }
            }
        }

        return true;

        long Weight(int u, int v) => -table.ExactCost(0, table.SlotOf(u, v));

        // Over the vertices that attract the first.
        (long Wronged, long Lost) Thirds(int first, int second)
        {
            var (wronged, lost) = (0L, 0L);
            foreach (var third in attractions[first])
            {
                var (own, other) = (Weight(first, third), third == second ? 0 : Weight(second, third));
                (wronged, lost) = (wronged + Math.Clamp(-other, 0, own), lost + Math.Clamp(other, 0, own));
            }

            return (wronged, lost);
        }
    }
}
