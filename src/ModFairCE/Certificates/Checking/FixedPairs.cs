namespace ModFairCE.Certificates.Checking;

/// <summary>What a node of a proof knows of every pair, closed under transitivity. It never changes.</summary>
internal sealed class FixedPairs : IKnownPairs
{
    /// <summary>For each vertex, the one that stands for all that are together with it.</summary>
    private readonly int[] block;

    /// <summary>By two vertices that stand for their blocks.</summary>
    private readonly PairSet apart;

    private FixedPairs(int[] block, PairSet apart) => (this.block, this.apart) = (block, apart);

    /// <summary>The pairs that are together or open, in ascending order.</summary>
    public Pair[] NotApart { get; private set; } = [];

    public int[]? OnlyClustering => Array.TrueForAll(NotApart, pair => AreTogether(pair.U, pair.V)) ? [.. block] : null;

    /// <summary>What follows from some decisions, or null if they contradict each other.</summary>
    public static FixedPairs? From(Weights weights, IEnumerable<Decision> decisions) =>
        new FixedPairs([.. Enumerable.Range(0, weights.Size)], new PairSet(weights.Size)).Decide(decisions, weights.AllPairs());

    public IKnownPairs? With(IEnumerable<Decision> decisions) =>
        new FixedPairs([.. block], apart.Copy()).Decide(decisions, NotApart);

    public IKnownPairs? Under(Goal goal, NodeSection node) =>
        new NodeBound(new Lagrangian(goal, node), this) is var bound && bound.Value > goal.Threshold
            ? null
            : With(bound.Decisions(goal.Threshold));

    public bool AreTogether(int u, int v) => block[u] == block[v];

    public bool AreApart(int u, int v) => apart.Contains(block[u], block[v]);

    private FixedPairs? Decide(IEnumerable<Decision> decisions, IEnumerable<Pair> candidates)
    {
        foreach (var (u, v, together) in decisions)
        {
            if (together ? AreApart(u, v) : AreTogether(u, v))
            {
                return null;
            }

            if (!together)
            {
                apart.Add(block[u], block[v]);
            }
            else if (!AreTogether(u, v))
            {
                Merge(block[u], block[v]);
            }
        }

        NotApart = [.. candidates.Where(pair => !AreApart(pair.U, pair.V))];
        return this;
    }

    private void Merge(int kept, int absorbed)
    {
        block.AsSpan().Replace(absorbed, kept);
        for (var other = 0; other < block.Length; other++)
        {
            if (apart.Contains(absorbed, other))
            {
                apart.Add(kept, other);
            }
        }
    }
}
