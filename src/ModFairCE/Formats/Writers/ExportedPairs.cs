namespace ModFairCE.Formats;

/// <summary>The pairs that are written: the listed ones with their weights and attributes, then the inserted ones.</summary>
internal sealed class ExportedPairs
{
    private readonly Graph graph;
    private readonly Clustering? clustering;
    private readonly NetworkSource? source;
    private readonly Dictionary<Edge, int> firstRecord = [];
    private readonly Dictionary<Edge, Rational>? ignoredWeights;

    public ExportedPairs(Graph graph, Clustering? clustering, NetworkSource? source)
    {
        (this.graph, this.clustering, this.source) = (graph, clustering, source);
        HasWeights = graph.Weighting is { UsesValues: true };
        if (source?.Edges is not { } records)
        {
            return;
        }

        var reading = new Reading(new ReadOptions(), CancellationToken.None);
        var edges = new EdgeRecords(reading, cause => new BadInputException(cause)) { ListedTwice = records.ListedTwice };
        for (var i = 0; i < records.Count; i++)
        {
            var ((u, v), weight) = (records.Ends[i], records.WeightOf(i));
            if ((HasWeights || SimpleEdges.IsEdge(weight, source.Options)) && double.IsFinite(weight.Value))
            {
                firstRecord.TryAdd(Ordered(u, v), i);
                edges.Add(u, v, weight);
            }
        }

        if (!HasWeights && edges.HasWeights)
        {
            HasWeights = true;
            ignoredWeights =
                WeightedEdges.Combine(edges, reading, "").ToDictionary(pair => new Edge(pair.U, pair.V), pair => pair.Weight);
        }

        List<Field> taken = [new("edit", FieldType.Text, _ => null), new("weight", FieldType.Real, _ => null)];
        var input = records.Attributes.All.ConvertAll(attribute => Field.Of(attribute, records.Count, record => record));
        Fields = Field.Join(taken, input, count: -1)[taken.Count..];
    }

    public bool HasWeights { get; }

    public bool HasEdits => clustering is not null;

    /// <summary>The input's other attributes of the edges, by <see cref="Link.Record"/>.</summary>
    public List<Field> Fields { get; } = [];

    /// <summary>
    /// Under a resolution or modularity nearly all pairs inside a cluster are insertions, so those are left out.
    /// </summary>
    public IEnumerable<Link> Links => graph.ListedPairs.Select(Listed).Concat(
        from edit in graph.Weighting is null or { Resolution: null, Modularity: false } ? clustering?.ListEdits() ?? [] : []
        where edit.IsInsertion && (graph.Weighting is null || !graph.Weights.Pairs.Contains(edit.U, edit.V))
        select new Link(edit.U, edit.V, null, "inserted", -1));

    private static Edge Ordered(int u, int v) => new(Math.Min(u, v), Math.Max(u, v));

    private Link Listed(WeightedPair pair)
    {
        var ends = firstRecord.Count == 0
            ? default
            : Ordered(source!.Ids.Find(graph.Ids[pair.U]), source.Ids.Find(graph.Ids[pair.V]));
        var weight = ignoredWeights is null ? HasWeights ? pair.Weight : null
            : ignoredWeights.TryGetValue(ends, out var ignored) ? ignored : (Rational?)null;
        var edit = clustering is null
            ? null
            : EditOf(clustering.Labels[pair.U] == clustering.Labels[pair.V], graph.Weights.Between(pair.U, pair.V));
        return new Link(pair.U, pair.V, weight, edit, firstRecord.GetValueOrDefault(ends, -1));
    }

    private static string EditOf(bool isJoined, long weight) => (isJoined, weight) switch
    {
        (true, >= 0) => "kept",
        (true, _) => "inserted",
        (false, > 0) => "deleted",
        _ => "apart",
    };

    /// <summary>A pair with its listed weight, its edit, and the first of its records in the input or -1.</summary>
    public sealed record Link(int U, int V, Rational? Weight, string? Edit, int Record)
    {
        public string? WeightText => Weight is { } weight ? Numerals.Decimal(weight) : null;

        public string? ExactWeight => Weight is { } weight ? Numerals.Exact(weight) : null;
    }
}
