using ModFairCE.Proofs;

namespace ModFairCE.Bounds;

internal static class ProofRecording
{
    /// <summary>Notes the multipliers that a bound has just been evaluated with.</summary>
    public static ProofNode Record(this ProofNode node, Relaxation relaxation, ExactBound bound)
    {
        var pool = relaxation.Pool;
        for (var i = 0; i < pool.Count; i++)
        {
            var (row, multiplier) = (pool.Rows[i], ExactBound.MultiplierOf(pool.Rows[i]));
            if (multiplier > 0 && row.IsPartition)
            {
                node.AddPartition(multiplier, pool.Centres(row), pool.Leaves(row));
            }
            else if (multiplier > 0)
            {
                node.VertexRows.Add((i, multiplier));
            }
        }

        node.CountRows.AddRange(relaxation.CountRows.Zip(bound.CountMultipliers).Where(row => row.Second > 0));
        return node;
    }
}
