namespace ModFairCE.Certificates.Checking;

/// <summary>
/// Which vertices can trade places at a node of a proof without changing its solutions: those that have one colour, one cluster
/// to stay near, the same weight to every other vertex, and the same part in every split above. Pairs that multipliers fix do
/// not matter, since they only follow from those splits.
/// </summary>
internal sealed class Symmetry(Statement statement, int[][]? marked = null)
{
    private readonly int[][] marked = marked ?? [];

    /// <summary>The symmetry that is left once a split has treated these vertices unlike the rest.</summary>
    public Symmetry Marking(int[] vertices) => new(statement, [.. marked, vertices]);

    public bool AreAlike(int[] vertices) => vertices.Skip(1).All(v => AreAlike(vertices[0], v));

    private bool AreAlike(int u, int v) =>
        statement.Colour[u] == statement.Colour[v]
        && (statement.MaxDistance is null || statement.Near![u] == statement.Near[v])
        && Array.TrueForAll(marked, set => set.Contains(u) == set.Contains(v))
        && Enumerable.Range(0, statement.Size).All(t => t == u || t == v || statement.Weights[u, t] == statement.Weights[v, t]);
}
