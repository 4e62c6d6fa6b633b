using ModFairCE.Bounds;
using ModFairCE.Model;
using ModFairCE.Proofs;

namespace ModFairCE.Exact;

/// <summary>
/// An explorer for each thread, made when that thread first needs it: most solves end before a second does. A sparse table grows,
/// and so all threads but the first have one of their own.
/// </summary>
internal sealed class Explorers(Conditions conditions, PairTable table, Incumbent incumbent, SolveOptions options)
{
    private readonly Explorer?[] made = new Explorer?[options.Threads];
    private readonly ClusterPlan plan = new(conditions, incumbent, table.IsComplete, options.ClustersAtOnce);
    private CuttingPlanes? shared;

    public int Count => made.Length;

    /// <summary>For the root, where the threads share each step over a sparse table.</summary>
    public CuttingPlanes RootPlanes =>
        table.IsComplete || Count == 1 ? this[0].Planes : shared ??= new CuttingPlanes(table, RandomOf(-2), Count);

    public Explorer this[int thread] => made[thread] ??= new Explorer(
        conditions, TableOf(thread) ?? new PairTable(conditions, isComplete: false), incumbent, RandomOf(thread), plan);

    /// <summary>Null if the thread is to have one of its own, and has not needed it yet.</summary>
    public PairTable? TableOf(int thread) => table.IsComplete || thread == 0 ? table : made[thread]?.Table;

    private SplitMix RandomOf(int thread) => new(options.Seed + ((thread + 1L) << 32));
}
