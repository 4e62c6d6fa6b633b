using System.Numerics;
using System.Runtime.CompilerServices;
using ModFairCE.Bounds;
using ModFairCE.Model;
using ModFairCE.Proofs;

namespace ModFairCE.Exact;

/// <summary>
/// A node of the search tree: a relaxation with fixed pairs. In a complete table they are closed under transitivity. In a sparse
/// one only what the splits have fixed is, since the rest would take a slot for almost every pair.
/// </summary>
internal sealed class Subproblem
{
    private readonly PairTable table;

    /// <summary>The vertices that are fixed together form a block, and each block is a ring.</summary>
    private readonly int[] nextInBlock;

    /// <summary>In a sparse table: the pairs that splits have put apart.</summary>
    private readonly List<Edge> parted = [];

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

    /// <summary>The same node over another sparse table, with its lazy rows yet to be linked.</summary>
    public Subproblem On(PairTable other)
    {
        var moved = new Subproblem(other, Relaxation.Conditions) { Origin = Origin, Proof = Proof, IsEmpty = IsEmpty };
        moved.Relaxation.Adopt(Relaxation, null);
        moved.Relaxation.AdoptCountRows(Relaxation.CountRows, Relaxation);
        moved.Relaxation.FixForbidden();
        (moved.Twins, moved.Bound) = (Twins, Bound);
        for (var v = 0; v < nextInBlock.Length; v++)
        {
            moved.IsEmpty |= !moved.Decide(v, nextInBlock[v], Fixing.Together);
        }

        moved.IsEmpty |= !parted.TrueForAll(pair => moved.Decide(pair.U, pair.V, Fixing.Apart));
        return moved;
    }

    public void CopyFrom(Subproblem other)
    {
        Relaxation.CopyFrom(other.Relaxation);
        other.nextInBlock.CopyTo(nextInBlock, 0);
        parted.Clear();
        parted.AddRange(other.parted);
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
    /// Fixes each pair of a complete table whose other value would lift the bound above the cutoff. False if that leaves no
    /// solution.
    /// </summary>
    public bool FixByReducedCost(ExactBound bound, long cutoff)
    {
        var room = (long)BigInteger.Min(((BigInteger)cutoff * bound.Tick) - bound.Value, long.MaxValue);
        var decisions = new List<int>();
        for (var slot = 0; slot < table.Slots && table.IsComplete; slot++)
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
        if (!table.IsComplete)
        {
            return DecideSparsely(u, v, fixing);
        }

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

    /// <summary>In a sparse table: two vertices that no split has put together or apart, if there are any.</summary>
    public (int U, int V)? Undecided()
    {
        var blocks = Blocks();
        var known = parted.Select(pair => (blocks[pair.U], blocks[pair.V])).ToHashSet();
        for (var u = 0; u < blocks.Length && !table.IsComplete; u++)
        {
            for (var v = 0; v < u && blocks[u] == u; v++)
            {
                if (blocks[v] == v && !known.Contains((u, v)) && !known.Contains((v, u)))
                {
                    return (u, v);
                }
            }
        }

        return null;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Fixing Between(int u, int v) => Relaxation.Fixings[table.SlotOf(u, v)];

    private bool DecideSparsely(int u, int v, Fixing fixing)
    {
        if (ShareBlock(u, v))
        {
            return fixing == Fixing.Together;
        }

        if (!FixBlocks(u, v, fixing))
        {
            return false;
        }

        if (fixing == Fixing.Apart)
        {
            parted.Add(new Edge(u, v));
            return true;
        }

        (nextInBlock[u], nextInBlock[v]) = (nextInBlock[v], nextInBlock[u]);
        return parted.TrueForAll(pair => FixBlocks(pair.U, pair.V, Fixing.Apart));
    }

    private bool ShareBlock(int u, int v)
    {
        var member = u;
        while ((member = nextInBlock[member]) != u && member != v)
        {
        }

        return member == v;
    }

    /// <summary>Fixes all pairs between two blocks. False if one is fixed the other way.</summary>
    private bool FixBlocks(int u, int v, Fixing fixing)
    {
        var (a, b, agrees) = (u, v, true);
        do
        {
            do
            {
                agrees &= Relaxation.Fix(table.SlotOf(a, b), fixing);
            }
            while ((b = nextInBlock[b]) != v);
        }
        while ((a = nextInBlock[a]) != u);
        return agrees;
    }
}
