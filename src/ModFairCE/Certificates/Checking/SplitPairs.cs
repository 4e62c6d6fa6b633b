namespace ModFairCE.Certificates.Checking;

/// <summary>
/// What a node of a large part knows: the splits above it, closed under transitivity. It holds no table of all pairs.
/// </summary>
internal sealed class SplitPairs : IKnownPairs
{
    /// <summary>For each vertex, the one that stands for all that are together with it.</summary>
    private readonly int[] block;
    private readonly Decision[] parted;
    private readonly ILookup<int, int> members, apart;

    /// <summary>At the root.</summary>
    public SplitPairs(int size)
        : this([.. Enumerable.Range(0, size)], [])
    {
    }

    private SplitPairs(int[] block, Decision[] parted)
    {
        (this.block, this.parted) = (block, parted);
        members = Enumerable.Range(0, block.Length).ToLookup(v => block[v]);
        apart = parted.Concat(parted.Select(pair => pair with { U = pair.V, V = pair.U }))
            .DistinctBy(pair => (block[pair.U], block[pair.V]))
            .ToLookup(pair => block[pair.U], pair => block[pair.V]);
    }

    public bool IsRoot => parted.Length == 0 && members.Count == block.Length;

    public int[]? OnlyClustering => members.All(own => apart[own.Key].Count() == members.Count - 1) ? [.. block] : null;

    /// <summary>The fixed pairs of a vertex with higher ones.</summary>
    public IEnumerable<Decision> Above(int u) =>
        from other in apart[block[u]].Append(block[u])
        from v in members[other]
        where v > u
        select new Decision(u, v, Together: other == block[u]);

    public IKnownPairs? With(IEnumerable<Decision> decisions)
    {
        var (merged, all) = ((int[])[.. block], new List<Decision>(parted));
        foreach (var decision in decisions)
        {
            if (decision.Together)
            {
                merged.AsSpan().Replace(merged[decision.V], merged[decision.U]);
            }
            else
            {
                all.Add(decision);
            }
        }

        return all.Exists(pair => merged[pair.U] == merged[pair.V]) ? null : new SplitPairs(merged, [.. all]);
    }

    public IKnownPairs? Under(Goal goal, NodeSection node) => new LargePartCheck(goal, node, this).Closes() ? null : this;
}
