using ModFairCE.Proofs;

namespace ModFairCE.Bounds;

/// <summary>Raises the bound of a relaxation in rounds: find broken rows, then ascend. One thread calls each.</summary>
/// <param name="table">The variables.</param>
/// <param name="random">For the order of rows and of starts.</param>
/// <param name="threads">How many threads may share each step over a sparse table.</param>
internal sealed class CuttingPlanes(PairTable table, SplitMix random, int threads = 1) : IBound
{
    /// <summary>
    /// By how much an estimate must pass a cutoff to be worth evaluating, and its error for each typical weight.
    /// </summary>
    private const double Clearance = 1e-3, Noise = 1e-5;

    private readonly DualAscent ascent = new(table, random, threads);
    private readonly StarSeparator? everywhere = table.IsComplete ? new(table.VertexCount, random) : null;
    private readonly SparseSeparation? inWindows =
        table.IsComplete ? null : new(table.Measures[0].Weights.Pairs, threads, random);
    private readonly Outlook outlook = new();
    private readonly RowPool aside = new();
    private bool isLinkDue;

    public ExactBound Exact { get; } = new(table, threads);

    public double Estimate { get; private set; }

    /// <summary>For how many rounds <see cref="Raise"/> may follow a <see cref="Drift"/> while the bound stands still.</summary>
    public int DriftRounds { get; set; }

    public long Work => ascent.Work + (everywhere?.Work ?? inWindows!.Work) + Exact.Work;

    /// <summary>Leaves the bound evaluated in <see cref="Exact"/>.</summary>
    public long Raise(Relaxation relaxation, long cutoff, ProofNode? proof, Deadline deadline)
    {
        var progress = new Progress(Tuning.NodeWindow);
        var (usualStep, centres, patience) = table.VertexCount < SparseTuning.LargeNodeVertices
            ? (Tuning.NodeStep, Tuning.CentresPerRound, Tuning.NodePatience)
            : (SparseTuning.NodeStep, SparseTuning.NodeCentres, SparseTuning.NodePatience);
        var (step, drift) = (usualStep, new Drift(relaxation, DriftRounds));
        while (!Ascend(relaxation, step, centres, cutoff, deadline))
        {
            var isRising = progress.Promises(Estimate, cutoff, patience);
            if (deadline.Passed || !(drift.GoesOn(step) || isRising))
            {
                Evaluate(relaxation);
                break;
            }

            step = Math.Clamp(isRising ? 2 * step : step / 2, usualStep / Tuning.DriftHaste, usualStep);
            relaxation.Pool.DropIdle(Tuning.NodeIdleRounds);
            Separate(relaxation, new Aim(Tuning.NodeStarts, Deep: true, Tuning.NodeReach), deadline);
        }

        if (proof is not null)
        {
            Exact.Record(proof);
        }

        return Exact.Bound;
    }

    /// <summary>The outlook of the relaxation that has just been ascended.</summary>
    public Outlook Look(Relaxation relaxation, Aim aim) =>
        outlook.Load(relaxation, ascent, table.IsComplete ? aim : aim with { Starts = SparseTuning.Starts });

    /// <summary>Adds rows to the relaxation that has just been ascended.</summary>
    public void Separate(Relaxation relaxation, Aim aim, Deadline deadline)
    {
        Look(relaxation, aim);
        everywhere?.SeparateAll(relaxation, outlook, relaxation.Pool, (0, 1), deadline);
        inWindows?.Separate(relaxation, outlook, deadline);
        isLinkDue = !table.IsComplete;
    }

    /// <summary>
    /// Finds a share of a complete table's broken rows while other threads find theirs. <see cref="HandOver"/> then adds them.
    /// </summary>
    public void SeparateAside(Relaxation relaxation, Outlook shared, (int Remainder, int Of) share, Deadline deadline) =>
        everywhere!.SeparateAll(relaxation, shared, aside, share, deadline);

    public void HandOver(Relaxation relaxation) => aside.MoveTo(relaxation.Pool, table);

    /// <summary>Readies the new rows of a sparse table for the ascent, which leaves the bound evaluated too.</summary>
    public void Link(Relaxation relaxation)
    {
        isLinkDue = false;
        relaxation.FixForbidden();
        Exact.Evaluate(relaxation, links: true);
    }

    /// <summary>
    /// Moves the centre so many times. True as soon as <see cref="Exact"/> proves that every solution is above the cutoff.
    /// </summary>
    public bool Ascend(Relaxation relaxation, double step, int centres, long cutoff, Deadline deadline)
    {
        var enough = cutoff + Clearance - (Noise * (relaxation.Conditions.Grain - 1));
        if (isLinkDue)
        {
            Link(relaxation);
        }

        ascent.Load(relaxation, (float)step);
        do
        {
            Estimate = ascent.Advance(Tuning.SweepsPerCentre);
        }
        while (--centres > 0 && Estimate < enough && !deadline.Passed);

        ascent.Store();
        return Estimate >= enough && Evaluate(relaxation) > cutoff;
    }

    public long Evaluate(Relaxation relaxation)
    {
        Exact.Evaluate(relaxation);
        Estimate = Exact.Estimate;
        return Exact.Bound;
    }
}
