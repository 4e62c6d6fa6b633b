namespace ModFairCE.Bounds;

/// <summary>
/// Raises the bound of a relaxation over a complete table in rounds: find broken rows, then ascend. One thread each.
/// </summary>
internal sealed class CuttingPlanes(PairTable table, SplitMix random)
{
    private const double Clearance = 1e-3;

    private readonly DualAscent ascent = new(table, random);
    private readonly StarSeparator separator = new(table.VertexCount, PartitionSearch.MostChanges, random);
    private readonly RowPool aside = new();
    private long evaluationWork;

    public ExactBound Exact { get; } = new(table);

    /// <summary>The bound after the last round, as far as floats can tell.</summary>
    public double Estimate { get; private set; }

    public long Work => ascent.Work + separator.Work + evaluationWork;

    public void Separate(Relaxation relaxation, bool deep, int starts, Deadline deadline)
    {
        relaxation.Pool.DropIdle(Tuning.IdleRounds);
        separator.SeparateAll(relaxation, relaxation.Pool, starts, deep, (0, 1), deadline);
    }

    /// <summary>
    /// Finds a share of the broken rows while other threads find theirs. <see cref="HandOver"/> adds them afterwards.
    /// </summary>
    public void SeparateAside(Relaxation relaxation, bool deep, int starts, (int Remainder, int Of) share, Deadline deadline) =>
        separator.SeparateAll(relaxation, aside, starts, deep, share, deadline);

    public void HandOver(Relaxation relaxation) => aside.MoveTo(relaxation.Pool);

    /// <summary>True as soon as <see cref="Exact"/> proves that every solution has more edits than the cutoff.</summary>
    public bool Ascend(Relaxation relaxation, double step, int sweeps, long cutoff, Deadline deadline)
    {
        var steps = Tuning.CentresPerRound;
        ascent.Load(relaxation, (float)step);
        do
        {
            Estimate = ascent.Advance(sweeps);
        }
        while (--steps > 0 && Estimate < cutoff + Clearance && !deadline.Passed);

        ascent.Store();
        return Estimate >= cutoff + Clearance && Evaluate(relaxation) > cutoff;
    }

    public long Evaluate(Relaxation relaxation)
    {
        Exact.Evaluate(relaxation);
        evaluationWork += relaxation.Pool.Entries + (2L * table.Slots);
        return Exact.Edits;
    }
}
