using System.Numerics;
using System.Runtime.CompilerServices;
using ModFairCE.Bounds;
using ModFairCE.Model;
using ModFairCE.Proofs;

namespace ModFairCE.Exact;

/// <summary>A node of the search tree: a relaxation whose fixed pairs are always closed under transitivity.</summary>
internal sealed class Subproblem
{
    private readonly PairTable table;

    /// <summary>The vertices that are fixed together form a block, and each block is a ring.</summary>
    private readonly int[] nextInBlock;

    public Subproblem(PairTable table, Conditions conditions)
    {
        this.table = table;
        Relaxation = new Relaxation(table, conditions);
        nextInBlock = new int[table.VertexCount];
        for (var v = 0; v < nextInBlock.Length; v++)
        {
            nextInBlock[v] = v;
        }
    }

    public Relaxation Relaxation { get; }

    public Twins Twins { get; set; } = Twins.None;

    /// <summary>The split that made this node, and the bound before it.</summary>
    public (Split Split, double Bound)? Origin { get; private set; }

    /// <summary>Whether the fixed pairs contradict each other.</summary>
    public bool IsEmpty { get; set; }

    /// <summary>The best estimate of this node's bound, or of its ancestors'.</summary>
    public double Bound { get; set; } = double.NegativeInfinity;

    /// <summary>Where this node's part of the proof goes, if one is recorded.</summary>
    public ProofNode? Proof { get; set; }

    /// <summary>A copy under conditions that differ at most in their rows over the counts.</summary>
    public Subproblem Under(Conditions conditions)
    {
        var copy = new Subproblem(table, conditions);
        copy.CopyFrom(this);
        return copy;
    }

    public void CopyFrom(Subproblem other)
    {
        Relaxation.CopyFrom(other.Relaxation);
        other.nextInBlock.CopyTo(nextInBlock, 0);
        (Twins, Bound) = (other.Twins, other.Bound);
    }

    /// <summary>Becomes one side of a split.</summary>
    public void Take(Split split, bool together)
    {
        (Origin, IsEmpty) = ((split, Bound), false);
        if (together)
        {
            IsEmpty = !Decide(split.U, split.V, Fixing.Together);
            Twins = Twins.Joining(split.U, split.V);
            return;
        }

        foreach (var u in split.First)
        {
            foreach (var v in split.Second)
            {
                IsEmpty |= u != v && !Decide(u, v, Fixing.Apart);
            }
        }
    }

    /// <summary>Fixes the pairs that may not be edited. False if they contradict each other.</summary>
    public bool FixForbidden()
    {
        var (conditions, colourOf) = (Relaxation.Conditions, table.Colouring.ColourOf);
        for (var slot = 0; conditions.ForbidsEdits && slot < table.Slots; slot++)
        {
            var ((u, v), weight) = (table.PairAt(slot), -table.ExactCost(0, slot));
            if (conditions.Forbids(colourOf[u], colourOf[v], weight)
                && !Decide(u, v, weight > 0 ? Fixing.Together : Fixing.Apart))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>
    /// Fixes each pair whose other value would lift the bound above the cutoff. False if that leaves no solution.
    /// </summary>
    public bool FixByReducedCost(ExactBound bound, long cutoff)
    {
        var room = (long)BigInteger.Min(((BigInteger)cutoff * bound.Tick) - bound.Value, long.MaxValue);
        var decisions = new List<int>();
        for (var slot = 0; slot < table.Slots; slot++)
        {
            if (Math.Abs(bound.ReducedCosts[slot]) > room && Relaxation.Fixings[slot] == Fixing.Free)
            {
                decisions.Add(slot);
            }
        }

        foreach (var slot in decisions)
        {
            var (u, v) = table.PairAt(slot);
            if (!Decide(u, v, bound.ReducedCosts[slot] < 0 ? Fixing.Together : Fixing.Apart))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Fixes a pair and all that follows from it. False if it is already fixed the other way.</summary>
    public bool Decide(int u, int v, Fixing fixing)
    {
        if (Between(u, v) is var present and not Fixing.Free)
        {
            return present == fixing;
        }

        FixBlocks(u, v, fixing);
        if (fixing == Fixing.Apart)
        {
            return true;
        }

        // Whatever is apart from one of the two blocks is now apart from both.
        for (var w = 0; w < nextInBlock.Length; w++)
        {
            if (w != u && w != v && Between(u, w) != Between(v, w))
            {
                FixBlocks(Between(u, w) == Fixing.Free ? u : v, w, Fixing.Apart);
            }
        }

        (nextInBlock[u], nextInBlock[v]) = (nextInBlock[v], nextInBlock[u]);
        return true;
    }

    /// <summary>The clustering whose clusters are the blocks.</summary>
    public int[] Blocks()
    {
        var labels = new int[nextInBlock.Length];
        Array.Fill(labels, -1);
        for (var first = 0; first < labels.Length; first++)
        {
            for (var v = first; labels[v] < 0; v = nextInBlock[v])
            {
                labels[v] = first;
            }
        }

        return labels;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Fixing Between(int u, int v) => Relaxation.Fixings[table.SlotOf(u, v)];

    private void FixBlocks(int u, int v, Fixing fixing)
    {
        var (a, b) = (u, v);
        do
        {
            do
            {
                Relaxation.Fix(table.SlotOf(a, b), fixing);
            }
            while ((b = nextInBlock[b]) != v);
        }
        while ((a = nextInBlock[a]) != u);
    }
}
