namespace ModFairCE.Formats;

/// <summary>
/// A graph that another program holds in memory, as the records that a file of it would list. It is read by the rules for
/// files: directions, repeats, loops, weights and groups mean the same, and get the same notes.
/// </summary>
public sealed record GraphRecords
{
    /// <summary>The attribute under which <see cref="Clusters"/> can be read, with <see cref="ClusterTable"/>.</summary>
    public const string ClusterAttribute = "given cluster";

    private const int RecordsBetweenChecks = 1 << 12;

    /// <summary>What messages call the graph.</summary>
    public string Name { get; init; } = "the graph";

    /// <summary>The vertices, whose ids must differ.</summary>
    public required IReadOnlyList<string> Ids { get; init; }

    /// <summary>The edges, by the places of their ends in <see cref="Ids"/>: loops, repeats and all.</summary>
    public required IReadOnlyList<Edge> Edges { get; init; }

    /// <summary>By name, a value or null for each vertex.</summary>
    public IReadOnlyDictionary<string, string?[]> Attributes { get; init; } = new Dictionary<string, string?[]>();

    /// <summary>By name, a value or null for each edge. The weights are found among them.</summary>
    public IReadOnlyDictionary<string, string?[]> EdgeAttributes { get; init; } = new Dictionary<string, string?[]>();

    /// <summary>A cluster's label or null for each vertex. It is kept apart, so that it is never taken for the groups.</summary>
    public IReadOnlyList<string?>? Clusters { get; init; }

    /// <summary>Whether the edges have directions.</summary>
    public bool IsDirected { get; init; }

    /// <summary>Whether the edges are the cells of a matrix, which has a place for each pair under both of its ends.</summary>
    public bool IsMatrix { get; init; }

    /// <summary>False if the vertices are only those that the edges name, so that a group file may add isolated ones.</summary>
    public bool ListsVertices { get; init; } = true;

    /// <summary>A network as it was read: the vertices that stayed, their attributes, and each pair once.</summary>
    public static GraphRecords Of(Network network)
    {
        var (graph, source) = (network.Graph, NetworkSource.Of(network));
        var places = graph.Ids.Select(id => source.Ids.Find(id)).ToArray();
        var weighted = graph.Weighting is { UsesValues: true } ? graph.ListedPairs.ToList() : null;
        var records = new GraphRecords
        {
            Ids = graph.Ids,
            Edges = weighted?.ConvertAll(pair => new Edge(pair.U, pair.V)) ?? [.. graph.Edges],
            Attributes = source.Attributes.DistinctBy(column => column.Name)
                .ToDictionary(column => column.Name, column => Array.ConvertAll(places, v => column[v])),
        };
        return weighted is null ? records : records with
        {
            EdgeAttributes = new Dictionary<string, string?[]> { ["weight"] = [.. weighted.Select(pair => $"{pair.Weight}")] },
        };
    }

    /// <summary>The two columns of a table that their names make the ends of its edges, if the names leave no doubt.</summary>
    public static (int Source, int Target)? EndsAmong(IReadOnlyList<string> columns)
    {
        var header = new Row(0, [.. columns]);
        var (named, paired) = (EndNames.FindEnds(header), EndNames.FindPair(header));
        return EndNames.FindSourceAndTarget(header)
            ?? (named is null ? paired : paired is null || paired == named ? named : null);
    }

    /// <summary>Makes a network of the records. The options that say how a file is typed apply only to a group file.</summary>
    /// <exception cref="BadInputException">The records are malformed, ambiguous or past a limit.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public Network Read(ReadOptions? options = null, CancellationToken cancellationToken = default)
    {
        var reading = new Reading(options ?? new ReadOptions(), cancellationToken);
        var draft = new GraphDraft(Name, reading) { ListsVertices = ListsVertices };
        CheckShape(draft);
        foreach (var (v, id) in Ids.Index())
        {
            if (draft.Vertex(id) != v)
            {
                throw draft.Error($"two vertices have the id {Wording.Quote(id)}.");
            }
        }

        foreach (var (name, values) in Attributes)
        {
            Fill(draft.Attribute(name), values);
        }

        AddEdges(draft);
        Formats.EdgeAttributes.ChooseWeights(draft);
        var table = reading.Options.Groups is { } groups ? VertexTable.Read(groups, reading) : null;
        var network = NetworkAssembly.Assemble(draft, table, IsMatrix ? GraphFormat.Matrix : GraphFormat.EdgeList);
        if (Clusters is not null)
        {
            network.Source!.Attributes.Add(Fill(new AttributeColumn(ClusterAttribute, number: 0), Clusters));
        }

        return network;
    }

    private static AttributeColumn Fill(AttributeColumn column, IReadOnlyList<string?> values)
    {
        for (var v = 0; v < values.Count; v++)
        {
            column[v] = values[v];
        }

        return column;
    }

    private void CheckShape(GraphDraft draft)
    {
        if (Attributes.Values.Any(values => values.Length != Ids.Count) || (Clusters is not null && Clusters.Count != Ids.Count)
            || EdgeAttributes.Values.Any(values => values.Length != Edges.Count))
        {
            throw draft.Error("an attribute needs a value, or null, for each vertex or each edge.");
        }

        if (Edges.Any(edge => (uint)edge.U >= Ids.Count || (uint)edge.V >= Ids.Count))
        {
            throw draft.Error("an end of an edge is none of the vertices.");
        }
    }

    private void AddEdges(GraphDraft draft)
    {
        var (plain, edge) = (draft.Error, default(Edge));
        var columns = EdgeAttributes.ToArray();
        (draft.Edges.Directed, draft.Edges.ListedTwice) = (IsDirected, IsMatrix);
        draft.Error = cause => Wording.Error($"{Name}, edge {Wording.Quote(Ids[edge.U])} to {Wording.Quote(Ids[edge.V])}", cause);
        for (var record = 0; record < Edges.Count; record++)
        {
            if (record % RecordsBetweenChecks == 0)
            {
                draft.Reading.Cancellation.ThrowIfCancellationRequested();
            }

            edge = Edges[record];
            draft.Edges.Add(edge.U, edge.V);
            foreach (var (name, values) in columns)
            {
                draft.SetOnEdge(record, name, values[record]);
            }
        }

        draft.Error = plain;
    }
}
