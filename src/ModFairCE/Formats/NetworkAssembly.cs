namespace ModFairCE.Formats;

/// <summary>The last steps of every reading: edges, groups, the vertices that stay, and then the weighting.</summary>
internal static class NetworkAssembly
{
    // Isolated vertices get a note from one in so many.
    private const int NotableShare = 5;

    /// <param name="draft">The graph, with the attributes of its own file.</param>
    /// <param name="vertices">The group file, if there is one.</param>
    /// <param name="format">The format of the graph's file.</param>
    public static Network Assemble(GraphDraft draft, VertexTable? vertices, GraphFormat format)
    {
        var (reading, ownCount) = (draft.Reading, draft.Ids.Count);
        var table = vertices?.Join(draft);
        var pairs = reading.UsesWeights ? WeightedEdges.Combine(draft.Edges, reading, draft.Name) : null;

        // A tie of either sign keeps a vertex from being isolated.
        var graph = pairs is null
            ? SimpleEdges.Build(draft)
            : Graph.Create(draft.Ids.All, [.. pairs.Where(pair => pair.Weight != 0).Select(pair => new Edge(pair.U, pair.V))]);
        var choice = new GroupChoice(draft, table);
        graph = SettleIsolated(choice.Chosen is { } chosen ? GroupLabels.Assign(graph, chosen, reading) : graph, reading);
        if (reading.Options.Weighting is { } weighting)
        {
            graph = pairs is null ? graph.WithWeighting(weighting) : Weigh(graph, draft.Ids, pairs, weighting);
            reading.Note(graph.Weights.Description);
        }

        return new Network
        {
            Graph = graph,
            Format = format,
            GroupBy = choice.Chosen?.Column.Name,
            Attributes = choice.All.ConvertAll(grouping => grouping.Summary).AsReadOnly(),
            Notes = reading.Notes.AsReadOnly(),
            Source = new NetworkSource(draft.Ids)
            {
                Attributes = choice.All.ConvertAll(grouping => grouping.Column),
                Edges = draft.Edges.HasWeights || draft.Edges.Attributes.All.Count > 0 ? draft.Edges : null,
                ListsVertices = draft.ListsVertices,
                OwnCount = ownCount,
                OtherOrders = draft.OtherOrders,
                Options = reading.Options,
            },
        };
    }

    private static Graph SettleIsolated(Graph graph, Reading reading)
    {
        List<string> isolated = [.. graph.Ids.Where((_, v) => graph.Neighbours(v).IsEmpty)];
        if (isolated.Count > 0 && reading.Options.DropIsolated)
        {
            var rest = graph.Subgraph([.. Enumerable.Range(0, graph.VertexCount).Where(v => !graph.Neighbours(v).IsEmpty)]);
            List<string> lost = [.. graph.Groups.Select(group => group.Name).Except(rest.Groups.Select(group => group.Name))];
            reading.Note($"Dropped {Wording.Count(isolated.Count, "isolated vertex", "isolated vertices")}: " +
                $"{Wording.QuoteAll(isolated)}.{(lost.Count > 0 ? $" Nobody is left in {Wording.QuoteAll(lost)}." : "")}");
            return rest;
        }

        if (isolated.Count > 2 && (long)NotableShare * isolated.Count >= graph.VertexCount)
        {
            var effect = graph.Groups.Count > 0 ? "They count in their groups' sizes, and so lower the averages. " : "";
            reading.Note($"{Wording.Number(isolated.Count)} of the {Wording.Vertices(graph.VertexCount)} are isolated. " +
                $"{effect}--isolated drop removes them.");
        }

        return graph;
    }

    /// <summary>The vertices that stay, with their groups and the weighted pairs among them.</summary>
    private static Graph Weigh(Graph kept, VertexIds all, List<WeightedPair> pairs, Weighting weighting)
    {
        var place = new int[all.Count];
        Array.Fill(place, -1);
        for (var v = 0; v < kept.VertexCount; v++)
        {
            place[all.Find(kept.Ids[v])] = v;
        }

        var among =
            pairs.Select(pair => pair with { U = place[pair.U], V = place[pair.V] }).Where(pair => pair is { U: >= 0, V: >= 0 });
        return Graph.CreateWeighted(kept.Ids, [.. among], weighting)
            .WithGroups([.. Enumerable.Range(0, kept.VertexCount).Select(kept.GroupNameOf)]);
    }
}
