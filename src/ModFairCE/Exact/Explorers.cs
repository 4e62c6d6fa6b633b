using ModFairCE.Bounds;
using ModFairCE.Model;
using ModFairCE.Proofs;

namespace ModFairCE.Exact;

/// <summary>
/// An explorer for each thread, made when that thread first needs it: most solves end before a second does. A
/// sparse table grows, and so has one explorer, whose steps the threads share.
/// </summary>
internal sealed class Explorers(Conditions conditions, PairTable table, Incumbent incumbent, SolveOptions options)
{
    private readonly Explorer?[] made = new Explorer?[table.IsComplete ? options.Threads : 1];
    private readonly ClusterPlan plan = new(conditions, incumbent, table.IsComplete, options.ClustersAtOnce);

    public int Count => made.Length;

    public Explorer this[int thread] => made[thread] ??= new Explorer(
        conditions, table, incumbent, new SplitMix(options.Seed + ((thread + 1L) << 32)), plan, options.Threads / Count);
}
