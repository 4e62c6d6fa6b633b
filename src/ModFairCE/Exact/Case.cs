using ModFairCE.Bounds;
using ModFairCE.Model;
using ModFairCE.Proofs;

namespace ModFairCE.Exact;

/// <summary>
/// A problem, or a case of it in which the groups' ends lie in a box, with a bound of its own. The bound is raised at the root,
/// and then by refuting one cutoff after another, unless the case divides in two.
/// </summary>
internal sealed class Case(Root root, Incumbent incumbent, SolveOptions options, int depth = 0)
{
    private readonly Conditions conditions = root.Node.Relaxation.Conditions;
    private Explorers? explorers;
    private Race? race;
    private bool isBounded;
    private long stride = 1, lastNodes;

    public Incumbent Incumbent => incumbent;

    public Relaxation Relaxation => root.Node.Relaxation;

    /// <summary>The turns that it has had.</summary>
    public long Turns { get; private set; }

    public (int Group, long AtMost, Case Below, Case Above)? Halves { get; private set; }

    /// <summary>A bound for all of it, from its own proofs or its halves'.</summary>
    public long LowerBound => incumbent.Floor > conditions.MostValue ? Whole.Infinite : Math.Max(incumbent.Floor, HalvesBound);

    public CaseSplit? Proof => Halves is var (group, atMost, below, above)
        ? new CaseSplit(group, atMost, HalvesBound, below.WholeProof, above.WholeProof)
        : null;

    private CaseProof WholeProof => new([.. incumbent.Trees], Proof);

    /// <summary>The whole problem first gets a turn undivided, in which most are settled.</summary>
    private bool MayDivide => (Turns > 0 || depth > 0) && depth < Tuning.DeepestCase;

    private long HalvesBound => Halves is var (_, _, below, above) ? Math.Min(below.LowerBound, above.LowerBound) : 0;

    private Explorers Explorers => explorers ??= new Explorers(conditions, Relaxation.Table, incumbent, options);

    /// <summary>Raises the bound as far as it goes without branching.</summary>
    public void Bound(Deadline deadline)
    {
        if (root.Node.IsEmpty)
        {
            incumbent.Raise(conditions.MostValue + 1, root.NewProof);
            return;
        }

        new RootBound(conditions, incumbent, root, Explorers).Raise(deadline);
        isBounded = !deadline.Passed;
    }

    /// <summary>Does the next piece of work, and says how much that was.</summary>
    public long Advance(Deadline deadline)
    {
        var (bounds, before) = (Explorers[0].Bounds, Explorers[0].Bounds.Work);
        if (!isBounded || root.ApplyCap())
        {
            Bound(deadline);
        }
        else if (Explorers[0].Bounds.IsRootDue)
        {
            race = Explorers[0].Bounds.RaiseRoot(root, deadline) ? null : race;
        }
        else if (MayDivide && CaseChoice.Of(Relaxation, incumbent) is var (group, atMost))
        {
            var (below, above) = conditions.WholeBox().Split(group, atMost);
            (Halves, race, explorers) = ((group, atMost, Within(below), Within(above)), null, null);
        }
        else
        {
            Turns++;
            Refute(deadline);
        }

        return bounds.Work - before;
    }

    private Case Within(EndsBox box)
    {
        var narrowed = conditions.Within(box);
        return new Case(root.Under(narrowed), incumbent.ForCase(narrowed), options, depth + 1);
    }

    private void Refute(Deadline deadline)
    {
        race = race?.Cutoff >= incumbent.LowerBound ? race : StartRace();
        if (race is not null && !race.Advance(Explorers, deadline))
        {
            if (race.WinningNodes is { } nodes && Tuning.TreeGrowth * lastNodes is var wanted)
            {
                stride = nodes < wanted ? Math.Min(2 * stride, Whole.Infinite) : nodes > 2 * wanted ? (stride + 1) / 2 : stride;
                lastNodes = nodes;
            }

            race = null;
        }
    }

    /// <summary>
    /// A colour-blind incumbent is nearly always best, so one tree refutes all below it. A fair one is less sure and a low
    /// cutoff tightens the count rows, so there the cutoffs rise from the bound, in strides that about double the tree.
    /// </summary>
    private Race? StartRace()
    {
        var length = Whole.Clamp(new System.Numerics.BigInteger(stride * Math.Max(1, conditions.Grain * Tuning.FirstStride)));
        var near = conditions.RoundUp(incumbent.LowerBound + length - 1);
        var cutoff = conditions.IsCoupled && near + (length / 2) < incumbent.Cutoff ? near : incumbent.Cutoff;
        if (conditions.RowsWithin(incumbent.Floor, cutoff) is { } floored)
        {
            return new Race(root, incumbent, cutoff, conditions.RowsWithin(floor: 0, cutoff)!, floored);
        }

        incumbent.Raise(cutoff + 1, () => new ProofNode(), restsOnFloor: true);
        stride = Math.Min(2 * stride, Whole.Infinite);
        return null;
    }
}
