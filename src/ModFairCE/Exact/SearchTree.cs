using ModFairCE.Bounds;
using ModFairCE.Proofs;

namespace ModFairCE.Exact;

/// <summary>
/// One depth-first search for a permitted clustering within a fixed cutoff. Its threads share a stack of open nodes.
/// Where each has a table of its own, it keeps to its own nodes, and takes over another's oldest when it has none.
/// </summary>
internal sealed class SearchTree(Subproblem root, long cutoff, Incumbent incumbent)
{
    private readonly object gate = new();
    private readonly List<Subproblem> open = [root], spare = [];
    private Deadline deadline;
    private long nodesLeft;
    private int busy;
    private bool abandoned;

    /// <summary>The entries and slots of a sparse table that the open nodes may hold between them.</summary>
    public long Room { get; init; } = SparseTuning.MostOpenEntries;

    public long Nodes { get; private set; }

    public ProofNode? Proof { get; } = root.Proof;

    /// <summary>Whether the search has shown that there is no such clustering.</summary>
    public bool IsRefuted => open.Count == 0 && !abandoned && incumbent.Value > cutoff;

    /// <summary>Whether it has shown that, or one was found, or it has been given up.</summary>
    public bool IsOver => open.Count == 0 || abandoned;

    /// <summary>On a large graph each open node is large, and a tree that runs deep is better begun again.</summary>
    private bool IsTooDeep => open[^1].Relaxation is { Table.IsComplete: false } top
        && open.Count * ((long)top.Pool.Entries + top.Table.Slots) > Room;

    /// <summary>Goes on for at most so many nodes, or until the deadline.</summary>
    public SearchTree Search(long nodes, Explorers explorers, Deadline until)
    {
        (nodesLeft, deadline) = (nodes, until);
        Threads.Run(explorers.Count, thread => Work(explorers, thread));
        return this;
    }

    private static Subproblem Remove(List<Subproblem> nodes, int place)
    {
        var node = nodes[place];
        nodes.RemoveAt(place);
        return node;
    }

    private void Work(Explorers explorers, int thread)
    {
        try
        {
            while (Take(explorers.TableOf(thread)) is { } taken)
            {
                var node = explorers[thread].TakeOver(taken);
                Finish(node, explorers[thread].Explore(node, cutoff, deadline));
            }
        }
        catch
        {
            Abandon();
            throw;
        }
    }

    private Subproblem? Take(PairTable? table)
    {
        lock (gate)
        {
            while (open.Count == 0 && busy > 0 && !abandoned)
            {
                Monitor.Wait(gate);
            }

            if (open.Count > 0 && (incumbent.Value <= cutoff || IsTooDeep))
            {
                Abandon();
            }

            if (abandoned || open.Count == 0 || nodesLeft == 0 || deadline.Passed)
            {
                return null;
            }

            (busy, Nodes, nodesLeft) = (busy + 1, Nodes + 1, nodesLeft - 1);
            return Remove(open, Math.Max(0, open.FindLastIndex(node => node.Relaxation.Table == table)));
        }
    }

    private void Finish(Subproblem node, Split? split)
    {
        var sibling = split is null ? null : Divide(node, split);
        lock (gate)
        {
            if (sibling is not null)
            {
                open.Add(sibling);
            }

            (sibling is null ? spare : open).Add(node);
            busy--;
            Monitor.PulseAll(gate);
        }
    }

    /// <summary>Turns a node into the side to search first, and returns the other side.</summary>
    private Subproblem Divide(Subproblem node, Split split)
    {
        Subproblem? sibling;
        lock (gate)
        {
            var place = spare.FindLastIndex(other => other.Relaxation.Table == node.Relaxation.Table);
            sibling = place < 0 ? null : Remove(spare, place);
        }

        (sibling ??= new Subproblem(node.Relaxation.Table, node.Relaxation.Conditions)).CopyFrom(node);
        node.Take(split, split.TogetherFirst);
        sibling.Take(split, !split.TogetherFirst);
        if (node.Proof is { } proof)
        {
            var (apart, together) = (new ProofNode(), new ProofNode());
            proof.Branch = (split, apart, together);
            (node.Proof, sibling.Proof) = split.TogetherFirst ? (together, apart) : (apart, together);
        }

        return sibling;
    }

    private void Abandon()
    {
        lock (gate)
        {
            abandoned = true;
            Monitor.PulseAll(gate);
        }
    }
}
