using System.Globalization;

namespace ModFairCE;

/// <summary>
/// An immutable, simple, undirected graph whose vertices are numbered from 0, have text ids, and may belong to groups.
/// Its pairs may have weights.
/// </summary>
public sealed class Graph
{
    /// <summary>What <see cref="GroupOf"/> returns for a vertex whose edits count towards no group's average.</summary>
    public const int NoGroup = -1;

    private readonly Adjacency adjacency;
    private readonly int[] groupOf;
    private readonly PairValues? values;

    private Graph(IReadOnlyList<string> ids, Adjacency adjacency, IReadOnlyList<string?>? labels, PairValues? values = null)
    {
        (Ids, this.adjacency, this.values, Weights) = (ids, adjacency, values, PairWeights.Classic(adjacency));
        groupOf = new int[ids.Count];
        Groups = labels is null ? NoGroups(groupOf) : NumberGroups(labels, groupOf);
    }

    /// <summary>The number of vertices, isolated ones included.</summary>
    public int VertexCount => groupOf.Length;

    /// <summary>The number of edges. In a weighted graph those are the pairs listed with a positive value.</summary>
    public int EdgeCount => adjacency.Targets.Length / 2;

    /// <summary>The id of each vertex, exactly as given.</summary>
    public IReadOnlyList<string> Ids { get; }

    /// <summary>The groups, in ordinal order of their names.</summary>
    public IReadOnlyList<Group> Groups { get; }

    /// <summary>Every edge once, in ascending order.</summary>
    public IEnumerable<Edge> Edges => adjacency.Entries().Select(pair => new Edge(pair.U, pair.V));

    /// <summary>Every listed pair once, in ascending order, with the value that it was given; 1 if the graph has none.</summary>
    public IEnumerable<WeightedPair> ListedPairs => values?.List() ?? Edges.Select(edge => new WeightedPair(edge.U, edge.V, 1));

    /// <summary>How the pairs got their weights, with defaults filled in; null for classic editing.</summary>
    public Weighting? Weighting { get; private init; }

    /// <summary>The weight of every pair.</summary>
    public PairWeights Weights { get; private init; }

    internal Adjacency Adjacency => adjacency;

    /// <summary>Builds a graph on the given ids. Loops are dropped, and repeated or reversed edges are merged.</summary>
    /// <param name="ids">A distinct id for each vertex.</param>
    /// <param name="edges">Pairs of indices into <paramref name="ids"/>.</param>
    public static Graph Create(IReadOnlyList<string> ids, ReadOnlySpan<Edge> edges) =>
        new([.. ids], Adjacency.Build(ids.Count, edges), null);

    /// <summary>Builds a graph whose ids are 1, 2, 3 and so on, as in the PACE format.</summary>
    /// <param name="vertexCount">The number of vertices.</param>
    /// <param name="edges">Pairs of indices, counted from 0. Loops are dropped and repeats merged.</param>
    public static Graph Create(int vertexCount, ReadOnlySpan<Edge> edges)
    {
        var ids = new string[vertexCount];
        for (var v = 0; v < vertexCount; v++)
        {
            ids[v] = (v + 1).ToString(CultureInfo.InvariantCulture);
        }

        return new Graph(ids.AsReadOnly(), Adjacency.Build(vertexCount, edges), null);
    }

    /// <summary>
    /// Builds a graph whose pairs have values of any sign. Loops are dropped, and the values of a repeated or reversed pair add
    /// up.
    /// </summary>
    /// <param name="ids">A distinct id for each vertex.</param>
    /// <param name="pairs">Pairs of indices into <paramref name="ids"/>, with their values.</param>
    /// <param name="weighting">How the values become weights; by default they are the weights.</param>
    /// <exception cref="BadInputException">The weighting contradicts itself or the values, or the weights do not fit.</exception>
    public static Graph CreateWeighted(IReadOnlyList<string> ids, ReadOnlySpan<WeightedPair> pairs, Weighting? weighting = null)
    {
        var values = PairValues.Build(ids.Count, pairs);
        return new Graph([.. ids], values.Positive(), null, values).WithWeighting(weighting ?? new() { UsesValues = true });
    }

    /// <summary>The same graph under another weighting, or with null under none.</summary>
    /// <exception cref="BadInputException">The weighting contradicts itself or the values, or the weights do not fit.</exception>
    public Graph WithWeighting(Weighting? weighting)
    {
        var settled = weighting is null ? null : Weigher.Settle(weighting, values);
        return new Graph(Ids, adjacency, [.. Enumerable.Range(0, VertexCount).Select(GroupNameOf)], values)
        {
            Weighting = settled,
            Weights = settled is null ? PairWeights.Classic(adjacency) : Weigher.Weigh(adjacency, values, settled),
        };
    }

    /// <summary>The same graph with these groups in place of its own.</summary>
    /// <param name="labels">A group name for each vertex, or null for a vertex of no group.</param>
    public Graph WithGroups(IReadOnlyList<string?> labels) => labels.Count == VertexCount
        ? new Graph(Ids, adjacency, labels, values) { Weighting = Weighting, Weights = Weights }
        : throw new ArgumentException($"There are {labels.Count} labels for {VertexCount} vertices.", nameof(labels));

    /// <summary>
    /// The subgraph that these distinct vertices induce, numbered in the order given, with their ids and groups. The weighting
    /// is applied anew, so modularity is then that of the subgraph.
    /// </summary>
    public Graph Subgraph(IReadOnlyList<int> vertices)
    {
        var subgraph = new Graph(
            [.. vertices.Select(v => Ids[v])], adjacency.Induce(vertices), [.. vertices.Select(GroupNameOf)],
            values?.Induce(vertices));
        return Weighting is null ? subgraph : subgraph.WithWeighting(Weighting with { Decimals = Weights.RoundedTo });
    }

    /// <summary>The neighbours of a vertex, in ascending order.</summary>
    public ReadOnlySpan<int> Neighbours(int vertex) => adjacency[vertex];

    /// <summary>Whether two vertices are joined.</summary>
    public bool HasEdge(int u, int v) => adjacency.Contains(u, v);

    /// <summary>The index in <see cref="Groups"/> of a vertex's group, or <see cref="NoGroup"/>.</summary>
    public int GroupOf(int vertex) => groupOf[vertex];

    /// <summary>The name of a vertex's group, or null if it has none.</summary>
    public string? GroupNameOf(int vertex) => groupOf[vertex] == NoGroup ? null : Groups[groupOf[vertex]].Name;

    /// <summary>The connected components, each in ascending order, in order of their first vertex.</summary>
    public IReadOnlyList<IReadOnlyList<int>> Components() => adjacency.Components();

    /// <summary>A graph that is nothing but weights.</summary>
    internal static Graph Of(PairWeights weights) => new(new string[weights.VertexCount], weights.Attractions(), null)
    {
        Weighting = new Weighting { UsesValues = true },
        Weights = weights,
    };

    /// <summary>A subgraph whose pairs weigh what they do here.</summary>
    internal Graph Piece(int[] vertices) => Piece(vertices, null);

    /// <summary>The same graph, with all its vertices in another order.</summary>
    internal Graph Reordered(int[] order) => Piece(order, values?.Induce(order));

    private Graph Piece(int[] vertices, PairValues? own)
    {
        var (ids, edges) = (Array.ConvertAll(vertices, v => Ids[v]), adjacency.Induce(vertices));
        var weights = Weighting is null ? PairWeights.Classic(edges) : Weights.Induce(vertices);
        return new Graph(ids, edges, Array.ConvertAll(vertices, GroupNameOf), own) { Weighting = Weighting, Weights = weights };
    }

    private static Group[] NoGroups(int[] groupOf)
    {
        Array.Fill(groupOf, NoGroup);
        return [];
    }

    private static IReadOnlyList<Group> NumberGroups(IReadOnlyList<string?> labels, int[] groupOf)
    {
        var names = labels.OfType<string>().Distinct().ToArray();
        Array.Sort(names, StringComparer.Ordinal);
        var sizes = new int[names.Length];
        for (var v = 0; v < groupOf.Length; v++)
        {
            groupOf[v] = labels[v] is { } label ? Array.BinarySearch(names, label, StringComparer.Ordinal) : NoGroup;
            if (groupOf[v] != NoGroup)
            {
                sizes[groupOf[v]]++;
            }
        }

        return [.. names.Select((name, g) => new Group(name, sizes[g]))];
    }
}
