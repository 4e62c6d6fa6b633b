using ModFairCE.Proofs;

namespace ModFairCE.Bounds;

/// <summary>
/// Raises the bound of a relaxation over a complete table in rounds: find broken rows, then ascend. One thread each.
/// </summary>
internal sealed class CuttingPlanes(PairTable table, SplitMix random) : IBound
{
    /// <summary>
    /// By how much an estimate must pass a cutoff to be worth evaluating, and its error for each typical weight.
    /// </summary>
    private const double Clearance = 1e-3, Noise = 1e-5;

    private readonly DualAscent ascent = new(table, random);
    private readonly StarSeparator separator = new(table.VertexCount, PartitionSearch.MostChanges, random);
    private readonly RowPool aside = new();
    private long evaluationWork;

    public ExactBound Exact { get; } = new(table);

    public double Estimate { get; private set; }

    public long Work => ascent.Work + separator.Work + evaluationWork;

    /// <summary>Leaves the bound evaluated in <see cref="Exact"/>.</summary>
    public long Raise(Relaxation relaxation, long cutoff, ProofNode? proof, Deadline deadline)
    {
        var progress = new Progress(Tuning.NodeWindow);
        while (!Ascend(relaxation, Tuning.NodeStep, Tuning.NodeSweeps, cutoff, deadline))
        {
            if (deadline.Passed || !progress.Promises(Estimate, cutoff, Tuning.NodePatience))
            {
                Evaluate(relaxation);
                break;
            }

            relaxation.Pool.DropIdle(Tuning.NodeIdleRounds);
            Separate(relaxation, deep: true, Tuning.NodeStarts, deadline);
        }

        if (proof is not null)
        {
            Exact.Record(proof);
        }

        return Exact.Bound;
    }

    public void Separate(Relaxation relaxation, bool deep, int starts, Deadline deadline) =>
        separator.SeparateAll(relaxation, relaxation.Pool, starts, deep, (0, 1), deadline);

    /// <summary>
    /// Finds a share of the broken rows while other threads find theirs. <see cref="HandOver"/> adds them afterwards.
    /// </summary>
    public void SeparateAside(Relaxation relaxation, bool deep, int starts, (int Remainder, int Of) share, Deadline deadline) =>
        separator.SeparateAll(relaxation, aside, starts, deep, share, deadline);

    public void HandOver(Relaxation relaxation) => aside.MoveTo(relaxation.Pool, table);

    /// <summary>True as soon as <see cref="Exact"/> proves that every solution has a greater value than the cutoff.</summary>
    public bool Ascend(Relaxation relaxation, double step, int sweeps, long cutoff, Deadline deadline)
    {
        var (steps, enough) = (Tuning.CentresPerRound, cutoff + Clearance - (Noise * (relaxation.Conditions.Grain - 1)));
        ascent.Load(relaxation, (float)step);
        do
        {
            Estimate = ascent.Advance(sweeps);
        }
        while (--steps > 0 && Estimate < enough && !deadline.Passed);

        ascent.Store();
        return Estimate >= enough && Evaluate(relaxation) > cutoff;
    }

    public long Evaluate(Relaxation relaxation)
    {
        Exact.Evaluate(relaxation);
        Estimate = Exact.Estimate;
        evaluationWork += relaxation.Pool.Entries + (2L * table.Slots);
        return Exact.Bound;
    }
}
