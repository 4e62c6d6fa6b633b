using System.Numerics;

namespace ModFairCE.Certificates.Checking;

/// <summary>
/// The clusters that a node permits, and what each gains and pays, all times the section's denominator. The groups that the
/// section names are the sorts from 1 up, and every other vertex is of sort 0.
/// </summary>
internal sealed class Market
{
    private readonly ShareLimit[][] limitsOfSort;

    public Market(Statement statement, FixedPairs pairs, ClusterSection section)
    {
        (Size, Prices, Cuts, Sorts) = (statement.Size, section.Prices, section.Cuts, section.Groups.Length + 1);
        SortOf = Array.ConvertAll(statement.Colour, colour => Array.IndexOf(section.Groups, colour) + 1);
        limitsOfSort = [[], .. section.Groups.Select(group => Array.FindAll(statement.Shares, limit => limit.Group == group))];
        Weights = ByVertex(v => ByVertex(u => u == v ? 0 : checked(statement.Weights[u, v] * section.Denominator)));
        Blocks = ByVertex(v => Vertices(u => pairs.AreTogether(u, v)));
        Apart = ByVertex(v => Vertices(u => pairs.AreApart(u, v)));
        var cutsAt = Cuts.SelectMany((cut, number) => cut.Vertices.Select(v => (v, number)))
            .ToLookup(at => at.v, at => at.number);
        CutsAt = ByVertex(v => cutsAt[v].ToArray());
        Alike = ByVertex(v => Blocks[v].Length > 1 ? Blocks[v] : Vertices(u => u == v || AreInterchangeable(u, v, pairs)));

        // A vertex bears its positive weights less its weights within its cluster. None bears more than all its weights.
        LeastLinks = !section.Capped ? null : ByVertex(v => Weights[v].Sum(weight => Math.Max(0, weight))
            - (long)BigInteger.Clamp(statement.MaxVertexCost!.Value * section.Denominator, -1, Weights[v].Sum(Math.Abs)));
    }

    public int Size { get; }

    public int Sorts { get; }

    public int[] SortOf { get; }

    public long[][] Weights { get; }

    public long[] Prices { get; }

    public CutSection[] Cuts { get; }

    /// <summary>By vertex: the numbers of its cuts.</summary>
    public int[][] CutsAt { get; }

    /// <summary>By vertex: itself and those that are fixed together with it.</summary>
    public int[][] Blocks { get; }

    /// <summary>By vertex: those that are fixed apart from it.</summary>
    public int[][] Apart { get; }

    /// <summary>By vertex: its block or, if it is alone, itself and all that could take its place in any cluster.</summary>
    public int[][] Alike { get; }

    /// <summary>Under a cap, by vertex: the least sum of its weights within its cluster.</summary>
    public long[]? LeastLinks { get; }

    public bool KeepsShares(int sort, int members, int size) =>
        Array.TrueForAll(limitsOfSort[sort], limit => limit.Permits(members, size));

    /// <summary>Whether a cluster keeps the shares, if it has so many of each sort but for a change in one.</summary>
    public bool KeepsShares(int[] counts, int changed, int change)
    {
        int[] after = [.. counts];
        after[changed] += change;
        var size = after.Sum();
        return size == 0 || Enumerable.Range(0, Sorts).All(sort => KeepsShares(sort, after[sort], size));
    }

    private T[] ByVertex<T>(Func<int, T> value) => [.. Enumerable.Range(0, Size).Select(value)];

    private int[] Vertices(Func<int, bool> holds) => [.. Enumerable.Range(0, Size).Where(holds)];

    private bool AreInterchangeable(int u, int v, FixedPairs pairs) =>
        SortOf[u] == SortOf[v] && Prices[u] == Prices[v] && Blocks[u].Length == 1 && CutsAt[u].AsSpan().SequenceEqual(CutsAt[v])
        && Enumerable.Range(0, Size).All(t =>
            t == u || t == v || (Weights[u][t] == Weights[v][t] && pairs.AreApart(u, t) == pairs.AreApart(v, t)));
}
