using ModFairCE.Model;

namespace ModFairCE.Parameterized;

/// <summary>Every way to turn one group, taken by itself, into a cluster graph with a given number of edits.</summary>
internal sealed class MonoGuesses
{
    private readonly int[] members;
    private readonly EditedGraph graph;
    private readonly P3Branching branching;
    private readonly Deadline deadline;

    public MonoGuesses(Instance instance, int group, Deadline deadline)
    {
        members = [.. Enumerable.Range(0, instance.Graph.VertexCount).Where(v => instance.Graph.GroupOf(v) == group)];
        graph = EditedGraph.Of(instance.Graph.Subgraph(members), instance.Problem.Variant);
        branching = new P3Branching(graph, deadline);
        this.deadline = deadline;
    }

    public long Size => members.Length;

    public long MostEdits => Size * (Size - 1) / 2;

    /// <summary>The fewest edits that suffice, or null if that is more than the limit.</summary>
    public long? FewestEdits(long limit)
    {
        for (long? edits = branching.LowerBound(); edits <= Math.Min(limit, MostEdits); edits++)
        {
            if (branching.Search(edits.Value, () => true))
            {
                return edits;
            }
        }

        return null;
    }

    /// <summary>
    /// Visits the clusters of each way, until a visit returns true. The reduction rules do not apply here: cliques that look
    /// alike within the group differ in their edges to the other.
    /// </summary>
    public bool Search(long edits, Func<int[][], bool> visit) => branching.Search(edits, () =>
    {
        var cliques = graph.Labels();
        var vertices = Enumerable.Range(0, members.Length).OrderBy(v => cliques[v]).ToArray();
        return new ExtensionSearch(graph, cliques, vertices, deadline).Search(
            edits - graph.EditCount,
            labels => visit([.. vertices.GroupBy(v => labels[v], v => members[v]).Select(cluster => cluster.ToArray())]));
    });
}
