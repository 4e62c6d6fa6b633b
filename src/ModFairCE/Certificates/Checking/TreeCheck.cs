using static ModFairCE.Certificates.Checking.RejectionException;

namespace ModFairCE.Certificates.Checking;

/// <summary>Checks that a tree shows its goal: that every node is closed, or is split into two that are.</summary>
internal sealed class TreeCheck(Goal goal, NodeSection[] nodes)
{
    /// <param name="root">The pairs that are fixed at node 0, or null if they contradict each other.</param>
    public void Check(IKnownPairs? root)
    {
        var (waiting, visited) = (new Stack<Visit>([new Visit(0, root, new Symmetry(goal.Statement))]), new HashSet<int>());
        while (waiting.TryPop(out var visit))
        {
            Require(visited.Add(visit.Node), "A node is used twice.");
            if (visit.Pairs is not { } pairs || Remainder(nodes[visit.Node], pairs) is not { } remainder)
            {
                continue;
            }

            if (nodes[visit.Node].Clusters is { } prices && remainder is FixedPairs all)
            {
                ClusterCheck.Check(goal, all, prices);
            }
            else
            {
                var (together, apart) = Split(visit.Node, remainder, visit.Symmetry);
                waiting.Push(together);
                waiting.Push(apart);
            }
        }
    }

    /// <summary>The pairs that are fixed in what a node's rows do not rule out, or null if they leave nothing.</summary>
    private IKnownPairs? Remainder(NodeSection node, IKnownPairs pairs)
    {
        var narrowed = pairs.Under(goal, node);

        // Step 3: a single clustering is simply counted.
        return narrowed?.OnlyClustering is { } only && !goal.IsRefutedBy(only) ? null : narrowed;
    }

    /// <summary>
    /// Step 4. A clustering that joins any vertex of the first list with one of the second can have its twins trade places
    /// until it joins the two that lead the lists. So the two sides miss no clustering but such copies.
    /// </summary>
    private (Visit Together, Visit Apart) Split(int node, IKnownPairs pairs, Symmetry symmetry)
    {
        var (first, second, together, apart) = nodes[node].Split ?? throw new RejectionException($"Node {node} {goal.Failure}.");
        Require(
            first[0] != second[0] && symmetry.AreAlike(first) && symmetry.AreAlike(second),
            $"The split at node {node} takes vertices as twins that are not.");
        var parted = from u in first from v in second where u != v select new Decision(u, v, Together: false);
        return (
            new Visit(together, pairs.With([new(first[0], second[0], Together: true)]), symmetry.Marking([first[0], second[0]])),
            new Visit(apart, pairs.With(parted), symmetry.Marking(first).Marking(second)));
    }

    /// <summary>
    /// A node that must be closed. It is so at once if its pairs are null, which means that they contradict each other.
    /// </summary>
    private sealed record Visit(int Node, IKnownPairs? Pairs, Symmetry Symmetry);
}
