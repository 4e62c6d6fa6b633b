namespace ModFairCE.Assessments;

/// <summary>The ties of each vertex and group. Where pairs have their own values, a tie is a pair whose value is not 0.</summary>
internal sealed class Degrees
{
    /// <summary>A class of like degree takes in the next degree until it has so many vertices.</summary>
    private const int EnoughAlike = 5;

    /// <summary>The most that its highest degree may be, over its lowest.</summary>
    private const double MostUnlike = 1.2;

    private readonly int[] ties;
    private readonly double[] strengths;

    public Degrees(Graph graph)
    {
        (ties, strengths) = (new int[graph.VertexCount], new double[graph.VertexCount]);
        (IsolatedIn, TiesOf) = (new int[graph.Groups.Count], new long[graph.Groups.Count]);
        var pairs = graph.Weighting is { UsesValues: true }
            ? graph.ListedPairs.Select(pair => (pair.U, pair.V, Size: Math.Abs(pair.Weight.ToDouble())))
            : graph.Edges.Select(edge => (edge.U, edge.V, Size: 1.0));
        foreach (var (u, v, size) in pairs.Where(pair => pair.Size > 0))
        {
            (ties[u], ties[v], strengths[u], strengths[v]) = (ties[u] + 1, ties[v] + 1, strengths[u] + size, strengths[v] + size);
        }

        for (var v = 0; v < ties.Length; v++)
        {
            if (graph.GroupOf(v) is var g and not Graph.NoGroup)
            {
                (IsolatedIn[g], TiesOf[g]) = (IsolatedIn[g] + (ties[v] == 0 ? 1 : 0), TiesOf[g] + ties[v]);
            }
        }
    }

    /// <summary>By group.</summary>
    public int[] IsolatedIn { get; }

    /// <summary>By group.</summary>
    public long[] TiesOf { get; }

    public int this[int vertex] => ties[vertex];

    /// <summary>
    /// Splits vertices into classes of like degree or, with values, of like strength. Equal ones are never split.
    /// </summary>
    public List<List<int>> Alike(IEnumerable<int> vertices)
    {
        List<List<int>> classes = [];
        foreach (var equal in vertices.GroupBy(v => strengths[v]).OrderBy(equal => equal.Key))
        {
            if (classes is not [.., { Count: < EnoughAlike } last] || equal.Key > MostUnlike * strengths[last[0]])
            {
                classes.Add([]);
            }

            classes[^1].AddRange(equal);
        }

        return classes;
    }
}
