using ModFairCE.Model;
using ModFairCE.Proofs;

namespace ModFairCE.Exact;

/// <summary>
/// The trees that try to refute one cutoff. Floors can shrink a tree a hundredfold. But they also flatten the bound, which then
/// guides the branching less, and that can cost as much. So a tree with them and one without take turns, and the first to end
/// counts. Both start again now and then, since a few splits chosen before there was any history can cost as much too.
/// </summary>
internal sealed class Race
{
    private readonly Root root;
    private readonly Incumbent incumbent;
    private readonly Runner[] runners;
    private long turns, nextRestart = 1;

    /// <param name="root">Where each tree starts.</param>
    /// <param name="incumbent">Its floor is assumed.</param>
    /// <param name="cutoff">The value to refute.</param>
    /// <param name="plain">The count rows within the cutoff.</param>
    /// <param name="floored">The same with the floors.</param>
    public Race(Root root, Incumbent incumbent, long cutoff, CountRow[] plain, CountRow[] floored)
    {
        (this.root, this.incumbent, Cutoff) = (root, incumbent, cutoff);
        runners = Choose(new Runner(plain, RestsOnFloor: false), new Runner(floored, RestsOnFloor: true));
        Plant();
    }

    public long Cutoff { get; }

    /// <summary>The nodes of the tree that refuted the cutoff, if one has.</summary>
    public long? WinningNodes { get; private set; }

    /// <summary>Gives each tree a turn, and raises the bound if one has won. False once the race is over.</summary>
    public bool Advance(Explorers explorers, Deadline deadline)
    {
        foreach (var runner in runners)
        {
            var nodes = Tuning.NodesPerTurn * explorers.Count * (runner == runners[0] ? Tuning.LeadersTurns : 1);
            if (runner.Tree.Search(nodes, explorers, deadline).IsRefuted)
            {
                incumbent.Raise(Cutoff + 1, () => runner.Tree.Proof!, runner.RestsOnFloor);
                WinningNodes = runner.Tree.Nodes;
            }

            if (runner.Tree.IsOver)
            {
                return false;
            }
        }

        if (++turns == nextRestart && runners.Length > 1)
        {
            nextRestart *= Tuning.RestartGrowth;
            Plant();
        }

        return true;
    }

    /// <summary>The trees that run, the leader first. That is the one with floors, unless they add up to all the ends.</summary>
    private Runner[] Choose(Runner plain, Runner floored)
    {
        var floors = floored.Rows.Where(row => row.Kind == CountRowKind.Floor).Sum(row => (long)-row.Limit);
        return floors == 0 ? [plain]
            : root.Node.Relaxation.Conditions.Box is not null ? [floored]
            : floors < 2 * incumbent.Floor ? [floored, plain]
            : [plain, floored];
    }

    private void Plant()
    {
        foreach (var runner in runners)
        {
            var node = root.Node.Under(root.Node.Relaxation.Conditions);
            node.Proof = incumbent.RecordsProof ? root.NewProof() : null;
            node.Relaxation.SetCountRows(runner.Rows);
            runner.Tree = new SearchTree(node, Cutoff, incumbent);
        }
    }

    private sealed record Runner(CountRow[] Rows, bool RestsOnFloor)
    {
        public SearchTree Tree { get; set; } = null!;
    }
}
