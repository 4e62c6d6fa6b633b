namespace ModFairCE;

/// <summary>An immutable partition of a graph's vertices, with its edits counted exactly from the partition alone.</summary>
public sealed class Clustering
{
    private readonly int[] clusterOf;

    // By vertex. The burdens are in units of weight, and null if they are the edits.
    private readonly long[] insertions, deletions;
    private readonly long[]? burdens;

    /// <summary>Counts the edits of a partition, in time linear in the graph.</summary>
    /// <param name="graph">The graph.</param>
    /// <param name="labels">Any number for each vertex; equal numbers share a cluster.</param>
    public Clustering(Graph graph, ReadOnlySpan<int> labels)
    {
        if (labels.Length != graph.VertexCount)
        {
            throw new ArgumentException($"There are {labels.Length} labels for {graph.VertexCount} vertices.", nameof(labels));
        }

        Graph = graph;
        (clusterOf, Clusters) = Number(labels);
        (insertions, deletions) = graph.Weights.Signs().Burdens(clusterOf);
        if (!graph.Weights.IsClassic && graph.Weights.Burdens(clusterOf) is var (joined, cut))
        {
            burdens = [.. joined.Zip(cut, (a, b) => a + b)];
        }

        var ofGroup = new (long Insertions, long Deletions, long Units)[graph.Groups.Count];
        for (var v = 0; v < labels.Length; v++)
        {
            (Insertions, Deletions, Units) = (Insertions + insertions[v], Deletions + deletions[v], Units + UnitsAt(v));
            if (graph.GroupOf(v) is var g and not Graph.NoGroup)
            {
                ofGroup[g] =
                    (ofGroup[g].Insertions + insertions[v], ofGroup[g].Deletions + deletions[v], ofGroup[g].Units + UnitsAt(v));
            }
        }

        (Insertions, Deletions, Units) = (Insertions / 2, Deletions / 2, Units / 2);
        Groups = [.. ofGroup.Select((sums, g) => graph.Weighting is null
            ? new GroupEdits(graph.Groups[g], sums.Insertions, sums.Deletions)
            : new GroupEdits(graph.Groups[g], sums.Insertions, sums.Deletions) { Cost = graph.Weights.Unit * sums.Units })];
    }

    /// <summary>The graph that is clustered.</summary>
    public Graph Graph { get; }

    /// <summary>The clusters, each in ascending order, in order of their first vertex.</summary>
    public IReadOnlyList<IReadOnlyList<int>> Clusters { get; }

    /// <summary>The index in <see cref="Clusters"/> of each vertex's cluster.</summary>
    public ReadOnlySpan<int> Labels => clusterOf;

    /// <summary>Edges inserted inside clusters: the joined pairs of negative weight.</summary>
    public long Insertions { get; }

    /// <summary>Edges deleted between clusters: the cut pairs of positive weight.</summary>
    public long Deletions { get; }

    /// <summary>Insertions and deletions together.</summary>
    public long Edits => Insertions + Deletions;

    /// <summary>The cost k: the weight of the edited pairs, without their signs. Without weights it is the edits.</summary>
    public Rational Cost => Graph.Weights.Unit * Units;

    /// <summary>The modularity at the graph's resolution, if the graph is weighted for that; otherwise null.</summary>
    public Rational? Modularity => Graph.Weights.Modularity is var (total, ceiling) ? ceiling - (2 * Cost / total) : null;

    /// <summary>The most cost that any one vertex bears.</summary>
    public Rational WorstVertexCost =>
        Graph.Weights.Unit * Enumerable.Range(0, clusterOf.Length).Select(UnitsAt).DefaultIfEmpty().Max();

    /// <summary>What each of the graph's groups bears.</summary>
    public IReadOnlyList<GroupEdits> Groups { get; }

    /// <summary>The largest group average; 0 without groups.</summary>
    public Rational WorstAverage => Groups.Count == 0 ? 0 : Groups.Max(group => group.Average);

    /// <summary>Δ: the largest group average minus the smallest; 0 with fewer than two groups.</summary>
    public Rational Imbalance => Groups.Count == 0 ? 0 : WorstAverage - Groups.Min(group => group.Average);

    /// <summary>Δnorm: the imbalance over its largest possible value, 2k over the smallest group's size.</summary>
    public Rational NormalisedImbalance => Groups.Count == 0 ? 0 : AverageImbalance * Graph.Groups.Min(group => group.Size);

    /// <summary>Δavg: the imbalance over 2k; 0 without edits.</summary>
    public Rational AverageImbalance => Edits == 0 ? 0 : Imbalance / (2 * Cost);

    /// <summary>The cost in whole units of weight.</summary>
    internal long Units { get; }

    /// <summary>The insertions at one vertex.</summary>
    public int InsertionsAt(int vertex) => (int)insertions[vertex];

    /// <summary>The deletions at one vertex.</summary>
    public int DeletionsAt(int vertex) => (int)deletions[vertex];

    /// <summary>The edits at one vertex.</summary>
    public int EditsAt(int vertex) => InsertionsAt(vertex) + DeletionsAt(vertex);

    /// <summary>The cost of the edits at one vertex.</summary>
    public Rational CostAt(int vertex) => Graph.Weights.Unit * UnitsAt(vertex);

    /// <summary>The pairs that one of two clusterings of the same vertices joins and the other cuts.</summary>
    /// <exception cref="ArgumentException">The other has another number of vertices.</exception>
    public long DistanceTo(Clustering other)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(other.clusterOf.Length, clusterOf.Length, nameof(other));
        var inBoth = Clusters.SelectMany(cluster => cluster.CountBy(v => other.clusterOf[v])).Sum(part => Pairs(part.Value));
        return Clusters.Concat(other.Clusters).Sum(cluster => Pairs(cluster.Count)) - (2 * inBoth);

        static long Pairs(long size) => size * (size - 1) / 2;
    }

    /// <summary>The edits whose two ends are in one group: the paper's same-colour, or mono-coloured, edits.</summary>
    public long CountMonoEdits()
    {
        var (signs, ends) = (Graph.Weights.Signs(), 0L);
        var groups = Enumerable.Range(0, clusterOf.Length).GroupBy(Graph.GroupOf);
        foreach (var group in groups.Where(group => group.Key != Graph.NoGroup))
        {
            int[] members = [.. group];
            var (joined, cut) = signs.Induce(members).Burdens(Number(Array.ConvertAll(members, v => clusterOf[v])).ClusterOf);
            ends += joined.Sum() + cut.Sum();
        }

        return ends / 2;
    }

    /// <summary>Every edit once: the deletions in ascending order, then the insertions cluster by cluster.</summary>
    public IEnumerable<Edit> ListEdits() => Graph.Weights.Attractions().Entries()
        .Where(pair => clusterOf[pair.U] != clusterOf[pair.V])
        .Select(pair => new Edit(pair.U, pair.V, IsInsertion: false))
        .Concat(
            from cluster in Clusters
            from u in cluster
            from v in cluster
            where u < v && Graph.Weights.Between(u, v) < 0
            select new Edit(u, v, IsInsertion: true));

    internal long UnitsAt(int vertex) => burdens?[vertex] ?? EditsAt(vertex);

    private static (int[] ClusterOf, IReadOnlyList<IReadOnlyList<int>> Clusters) Number(ReadOnlySpan<int> labels)
    {
        var numbers = new Dictionary<int, int>();
        var clusters = new List<List<int>>();
        var clusterOf = new int[labels.Length];
        for (var v = 0; v < labels.Length; v++)
        {
            if (numbers.TryAdd(labels[v], clusters.Count))
            {
                clusters.Add([]);
            }

            clusterOf[v] = numbers[labels[v]];
            clusters[clusterOf[v]].Add(v);
        }

        return (clusterOf, clusters.ConvertAll(cluster => cluster.AsReadOnly()).AsReadOnly());
    }
}
