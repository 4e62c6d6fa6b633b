namespace ModFairCE.Formats;

/// <summary>Reads a clustering that was made elsewhere.</summary>
public static class ClusterTable
{
    /// <summary>
    /// Reads a table of vertices and clusters, a cluster's members on each line, one label a line in vertex order, the same in
    /// JSON, a result's JSON, or a graph's file with the clusters as an attribute.
    /// </summary>
    /// <param name="file">The clustering, typed in any way that a group file may be.</param>
    /// <param name="graph">The graph whose vertices it lists. Other vertices are passed over, with a note.</param>
    /// <param name="notes">Receives what was assumed or passed over.</param>
    /// <exception cref="BadInputException">The file cannot be read, or is no partition of the graph's vertices.</exception>
    public static Clustering Read(InputFile file, Graph graph, ICollection<string>? notes = null) =>
        Read(file, new Network { Graph = graph, Format = default }, null, notes);

    /// <summary>
    /// Like <see cref="Read(InputFile, Graph, ICollection{string})"/>, but the file may also name vertices by an attribute
    /// such as their label, and may list those that were dropped.
    /// </summary>
    /// <param name="file">The clustering, or null if it is an attribute of the network.</param>
    /// <param name="network">The network, as it was read.</param>
    /// <param name="clustersBy">The attribute or column that holds the clusters (<c>--clusters-by</c>).</param>
    /// <param name="notes">Receives what was assumed or passed over.</param>
    /// <exception cref="BadInputException">The file cannot be read, or is no partition of the graph's vertices.</exception>
    public static Clustering Read(InputFile? file, Network network, string? clustersBy = null, ICollection<string>? notes = null)
    {
        var (graph, source) = (network.Graph, NetworkSource.Of(network));
        var options =
            new ReadOptions { GroupBy = clustersBy, Encoding = source.Options.Encoding, Limits = source.Options.Limits };
        var reading = new Reading(options, CancellationToken.None);
        var name = file?.Name ?? "The graph";
        string?[] labels;
        if (file is null)
        {
            var column = ClusterColumn.Choose(source.Attributes, source.Ids.Count, name, network.GroupBy, reading);
            labels = [.. graph.Ids.Select(id => column[source.Ids.Find(id)])];
        }
        else
        {
            labels = ReadFile(VertexTable.Read(file, reading, holdsClusters: true), network, source);
        }

        var clustering = new Clustering(graph, ClusterColumn.Number(labels, graph.Ids, name, reading));
        reading.Notes.ForEach(note => notes?.Add(note));
        return clustering;
    }

    private static string?[] ReadFile(VertexTable table, Network network, NetworkSource source)
    {
        var graph = network.Graph;
        table = MemberLists.Unfold(table, Draft([.. Enumerable.Range(0, source.Ids.Count)], source, table.Reading)) ?? table;
        var order = ListOrder.Vertices(table, graph, source);
        var draft = Draft(order, source, table.Reading);
        var column = ClusterColumn.Choose(table.Join(draft), draft.Ids.Count, table.Name, network.GroupBy, table.Reading);
        if (table.IsLabelList && draft.Ids.Count == order.Length)
        {
            ListOrder.Check(table.Name, [.. order.Select((_, v) => column[v])], order, graph, source);
        }

        // A program that was given the edges alone has not seen the isolated vertices, and lists may leave out singletons.
        int[] vertices = [.. graph.Ids.Select(id => draft.Ids.Find(id))];
        List<string> missing = [.. graph.Ids.Where((_, v) => !column.Has(vertices[v]) && !graph.Neighbours(v).IsEmpty)];
        if (missing.Count > 0 && !table.IsLabelList && !(table.HasLists && 2 * missing.Count < graph.VertexCount))
        {
            throw Wording.Error(
                table.Name, $"it gives no cluster for {Wording.Vertices(missing.Count)}: {Wording.QuoteAll(missing)}. " +
                "Give a vertex that is alone a cluster of its own, or NA.");
        }

        return Array.ConvertAll(vertices, v => column[v]);
    }

    /// <summary>These vertices of the source, in this order, with the attributes that could name them.</summary>
    private static GraphDraft Draft(int[] vertices, NetworkSource source, Reading reading)
    {
        var draft = new GraphDraft("the graph", reading) { ListsVertices = source.ListsVertices };
        Array.ForEach(vertices, v => draft.Ids.Add(source.Ids[v]));
        foreach (var alias in source.Attributes.Where(alias => alias.AsIds(source.Ids.Count) is not null))
        {
            var copy = draft.Attribute(alias.Name);
            for (var v = 0; v < vertices.Length; v++)
            {
                copy[v] = alias[vertices[v]];
            }
        }

        return draft;
    }
}
