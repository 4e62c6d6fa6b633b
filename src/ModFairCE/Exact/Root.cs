using ModFairCE.Bounds;
using ModFairCE.Model;
using ModFairCE.Proofs;

namespace ModFairCE.Exact;

/// <summary>The subproblem from which every tree of a problem starts, with the pairs fixed that need no bound.</summary>
internal sealed class Root
{
    private bool isCapped;

    private Root(Subproblem node) => Node = node;

    public Subproblem Node { get; }

    private Conditions Conditions => Node.Relaxation.Conditions;

    private bool IsComplete => Node.Relaxation.Table.IsComplete;

    public static Root Of(Conditions conditions)
    {
        var node = new Subproblem(new PairTable(conditions, isComplete: true), conditions);
        if (conditions.IsClassic)
        {
            ColourBlindReductions.Apply(node, conditions.Graph.Weights.Pairs);
        }

        node.IsEmpty = !node.FixForbidden();
        var root = new Root(node);

        // Where the cap is only one condition, the bound goes first, since it often needs no help.
        if (conditions.Instance.Goal == Goal.WithinCap)
        {
            root.ApplyCap();
        }

        return root;
    }

    /// <summary>Goes on from a relaxation over a sparse table, where no reductions apply.</summary>
    public static Root Over(Relaxation relaxation)
    {
        var node = new Subproblem(relaxation.Table, relaxation.Conditions);
        node.Relaxation.CopyFrom(relaxation);
        return new Root(node);
    }

    /// <summary>The root of one case of the problem, going on from this one's rows and multipliers.</summary>
    public Root Under(Conditions narrowed)
    {
        var root = new Root(Node.Under(narrowed)) { isCapped = isCapped };
        root.Node.Relaxation.AdoptCountRows(narrowed.Rows, Node.Relaxation);
        return root;
    }

    /// <summary>Adds the <see cref="CapReductions"/>, if there is a cap. False if that changes nothing.</summary>
    public bool ApplyCap()
    {
        if (isCapped || !IsComplete || Conditions.Cap is not { } cap)
        {
            return false;
        }

        Node.IsEmpty |= !CapReductions.Apply(Node, cap);
        return isCapped = true;
    }

    /// <summary>The root of a proof, which says what was fixed.</summary>
    public ProofNode NewProof() => new() { IsReduced = IsComplete && Conditions.IsClassic, IsCapped = isCapped };
}
