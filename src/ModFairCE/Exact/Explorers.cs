using ModFairCE.Bounds;
using ModFairCE.Model;
using ModFairCE.Proofs;

namespace ModFairCE.Exact;

/// <summary>An explorer for each thread, made when that thread first needs it: most solves end before a second does.</summary>
internal sealed class Explorers(Conditions conditions, PairTable table, Incumbent incumbent, SolveOptions options)
{
    private readonly Explorer?[] made = new Explorer?[options.Threads];
    private readonly ClusterPlan plan = new(conditions, incumbent, options.ClustersAtOnce);

    public int Count => made.Length;

    public Explorer this[int thread] =>
        made[thread] ??= new Explorer(conditions, table, incumbent, new SplitMix(options.Seed + ((thread + 1L) << 32)), plan);
}
