using ModFairCE.Bounds;
using ModFairCE.Model;
using ModFairCE.Proofs;
using ModFairCE.Search;

namespace ModFairCE.Exact;

/// <summary>
/// The exact solver: anneal, raise the bound at the root, then refute one cutoff after another until the two meet.
/// </summary>
internal sealed class BranchAndCut(Conditions conditions, Incumbent incumbent, SolveOptions options) : IStrategy
{
    private (Subproblem Root, Explorers Explorers)? search;

    public void Bound(Deadline deadline)
    {
        var random = new SplitMix(options.Seed);
        var annealing = new Annealing(conditions, incumbent, random);
        annealing.Run(incumbent.Labels ?? conditions.Start(), Tuning.HotTemperature, Tuning.FirstPasses, deadline);
        if (incumbent.IsProven || deadline.Passed)
        {
            return;
        }

        var root = new Subproblem(PairTable.Complete(conditions.Graph, conditions.Colouring));
        if (conditions.IsClassic)
        {
            ColourBlindReductions.Apply(root, conditions.Graph);
        }
        else if (!root.FixForbidden(conditions))
        {
            incumbent.Raise(conditions.MostEdits + 1, () => new ProofNode());
            return;
        }

        var relaxation = root.Relaxation;
        VertexRows.AddTo(relaxation, conditions);
        relaxation.CentreOn(incumbent.Labels is null || conditions.IsCoupled ? annealing.Labels : incumbent.Labels);
        StarPacking.Start(relaxation, conditions, annealing.Prices, random, deadline);
        search = (root, new Explorers(conditions, relaxation.Table, incumbent, options));
        new RootBound(conditions, incumbent, relaxation, search.Value.Explorers).Raise(deadline);
    }

    /// <summary>
    /// A colour-blind incumbent is nearly always best, so one tree refutes all below it. A fair one is less sure and a low
    /// cutoff tightens the count rows, so there the cutoffs rise from the bound, in strides that about double the tree.
    /// </summary>
    public void Close(Deadline deadline)
    {
        var (stride, lastNodes) = (1L, 0L);
        search?.Root.Twins = Twins.Of(conditions.Graph);
        while (search is var (root, explorers) && !incumbent.IsProven && !deadline.Passed)
        {
            var near = conditions.RoundUp(incumbent.LowerBound + stride - 1);
            var cutoff = conditions.IsCoupled && near + (stride / 2) < incumbent.Cutoff ? near : incumbent.Cutoff;
            var tree = Search(root, cutoff, explorers, deadline);
            if (tree.IsRefuted)
            {
                incumbent.Raise(cutoff + 1, () => tree.Proof!, restsOnFloor: tree.HasFloors);
                var wanted = Tuning.TreeGrowth * lastNodes;
                stride = tree.Nodes < wanted ? 2 * stride : tree.Nodes > 2 * wanted ? (stride + 1) / 2 : stride;
                lastNodes = tree.Nodes;
            }
        }
    }

    /// <summary>
    /// Floors can shrink a tree a hundredfold. But they also flatten the bound, which then guides the branching less, and that
    /// can cost as much. So a tree of each kind takes turns. The one with floors leads, unless they add up to all the endpoints.
    /// Both start again now and then, since a few splits chosen before there was any history can cost as much too.
    /// </summary>
    private SearchTree Search(Subproblem root, long cutoff, Explorers explorers, Deadline deadline)
    {
        var (rows, floors) = (conditions.RowsWithin(cutoff), conditions.Floors(incumbent.Floor));
        if (floors.Length == 0)
        {
            return Plant(rows).Search(long.MaxValue, explorers);
        }

        CountRow[] floored = [.. rows, .. floors];
        var (leading, other) = floors.Sum(row => -row.Limit) < 2 * incumbent.Floor ? (floored, rows) : (rows, floored);
        var (leader, rival, turn) = (Plant(leading), Plant(other), Tuning.NodesPerTurn * explorers.Count);
        for (var (turns, restart) = (1L, 1L); ; turns++)
        {
            if (leader.Search(Tuning.LeadersTurns * turn, explorers).IsOver || rival.Search(turn, explorers).IsOver)
            {
                return rival.IsRefuted ? rival : leader;
            }

            if (turns == restart)
            {
                (leader, rival, restart) = (Plant(leading), Plant(other), restart * Tuning.RestartGrowth);
            }
        }

        SearchTree Plant(CountRow[] countRows)
        {
            var node = new Subproblem(root.Relaxation.Table);
            node.CopyFrom(root);
            node.Proof = incumbent.RecordsProof ? new ProofNode { IsReduced = conditions.IsClassic } : null;
            node.Relaxation.SetCountRows(countRows);
            return new SearchTree(node, cutoff, incumbent, deadline);
        }
    }
}
