namespace ModFairCE.Formats;

/// <summary>A graph with its groups and perhaps a clustering, as the attributes that a file format stores.</summary>
internal sealed class Export
{
    /// <param name="graph">The graph.</param>
    /// <param name="clustering">A clustering of it.</param>
    /// <param name="source">The files that it was read from, whose attributes and weights are then kept.</param>
    /// <param name="audited">The clustering that <paramref name="clustering"/> improves on.</param>
    public Export(Graph graph, Clustering? clustering = null, NetworkSource? source = null, Clustering? audited = null)
    {
        Graph = graph;
        List<Field> own =
        [
            .. graph.Groups.Count == 0 ? [] : new[] { new Field("group", FieldType.Text, graph.GroupNameOf) },
            .. ClusterFields(clustering, ""), .. ClusterFields(audited, "audited_"),
        ];
        Fields = Field.Join(own, source is null ? [] : InputFields(graph, source), graph.VertexCount);
        Pairs = new ExportedPairs(graph, clustering, source);
    }

    public Graph Graph { get; }

    /// <summary>The attributes of the vertices.</summary>
    public List<Field> Fields { get; }

    public ExportedPairs Pairs { get; }

    /// <summary>UTF-8 without a byte-order mark, with the same line ends on every system.</summary>
    public static StreamWriter Text(Stream stream) => new(stream, bufferSize: 1 << 16, leaveOpen: true) { NewLine = "\n" };

    public static List<Field> ClusterFields(Clustering? clustering, string prefix) => clustering is null ? [] :
    [
        new(prefix + "cluster", FieldType.Whole, v => Numerals.Text(clustering.Labels[v] + 1)),
        new(prefix + "edits", FieldType.Whole, v => Numerals.Text(clustering.EditsAt(v))),
        .. clustering.Graph.Weighting is null
            ? []
            : new[] { new Field(prefix + "cost", FieldType.Real, v => Numerals.Decimal(clustering.CostAt(v))) },
    ];

    private static List<Field> InputFields(Graph graph, NetworkSource source)
    {
        int[] vertices = [.. graph.Ids.Select(id => source.Ids.Find(id))];
        return source.Attributes.ConvertAll(attribute => Field.Of(attribute, source.Ids.Count, v => vertices[v]));
    }
}
