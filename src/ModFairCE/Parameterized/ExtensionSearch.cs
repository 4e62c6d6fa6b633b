namespace ModFairCE.Parameterized;

/// <summary>
/// Tries every extension of a leaf by exactly so many further edits among some of its cliques. It enumerates partitions, vertex
/// by vertex, rather than sets of pairs: only those that give a cluster graph again are of interest.
/// </summary>
/// <param name="leaf">A cluster graph. Its decided pairs stay as they are.</param>
/// <param name="cliques">For each vertex, a vertex that stands for its clique.</param>
/// <param name="vertices">The vertices that may move: whole cliques, one after another.</param>
/// <param name="deadline">When to give up.</param>
internal sealed class ExtensionSearch(EditedGraph leaf, int[] cliques, int[] vertices, Deadline deadline)
{
    private readonly int[] labels = (int[])cliques.Clone();

    /// <summary>Visits the labels of each extension, in an array that is reused, until a visit returns true.</summary>
    public bool Search(long edits, Func<int[], bool> visit) => edits == 0 ? visit(cliques) : Place(0, 0, edits, visit);

    private bool Place(int next, int cliqueStart, long edits, Func<int[], bool> visit)
    {
        deadline.ThrowIfPassed();
        if (next == vertices.Length)
        {
            return edits == 0 && visit(labels);
        }

        var vertex = vertices[next];
        cliqueStart = cliques[vertices[cliqueStart]] == cliques[vertex] ? cliqueStart : next;

        // A cluster is labelled by its first vertex, so the vertex itself stands for a new one. Without edits to spend, only
        // the clusters of its own clique come into question.
        for (var first = edits == 0 ? cliqueStart : 0; first <= next; first++)
        {
            labels[vertex] = vertices[first];
            if (labels[vertices[first]] == vertices[first]
                && EditsLeft(next, edits) is var left and >= 0
                && Place(next + 1, cliqueStart, left, visit))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>What is left after paying for a vertex's pairs with those before it; negative if that fails.</summary>
    private long EditsLeft(int next, long edits)
    {
        var v = vertices[next];
        for (var i = next - 1; i >= 0 && edits >= 0; i--)
        {
            var u = vertices[i];
            if (labels[u] == labels[v] != (cliques[u] == cliques[v]))
            {
                edits = leaf.IsOpen(u, v) ? edits - 1 : -1;
            }
        }

        return edits;
    }
}
