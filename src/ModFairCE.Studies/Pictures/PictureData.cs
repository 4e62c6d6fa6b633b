using ModFairCE.Assessments;

namespace ModFairCE.Studies;

/// <summary>One clustering of the picture of a solve.</summary>
internal sealed record Panel(string Title, SolveResult Result, Clustering Clustering);

/// <summary>What the picture's script draws. <c>Browser/picture/data.ts</c> declares its shape.</summary>
internal sealed class PictureData(Graph graph, IReadOnlyList<Panel> panels)
{
    public const int MostClusters = 80;

    // Beyond these, single vertices and lines can no longer be told apart.
    private const int MostVertices = 400;
    private const int MostLines = 6000;
    private const int MostLinks = 400;
    private const int MostGroups = 12;
    private const int MostSteps = 500;

    /// <summary>The largest groups, if there are more than colours can tell apart. The others are drawn as of no group.</summary>
    private readonly List<int> groups =
        [.. Enumerable.Range(0, graph.Groups.Count).OrderByDescending(g => graph.Groups[g].Size).Take(MostGroups).Order()];

    public bool DrawsVertices { get; } =
        graph.VertexCount <= MostVertices && panels.All(panel => graph.EdgeCount + panel.Clustering.Insertions <= MostLines);

    public IReadOnlyList<int> Moved { get; } =
        panels is [var first, var second] ? new ClusterMatch(first.Clustering, second.Clustering).Moved : [];

    public string GroupNote => groups.Count < graph.Groups.Count ? $" Only the {MostGroups} largest groups have a colour." : "";

    public object Data() => new
    {
        Groups = groups.Select(group => graph.Groups[group].Name),
        IsWeighted = graph.Weighting is not null,
        Network = !DrawsVertices ? null : new
        {
            graph.Ids,
            GroupOf = Enumerable.Range(0, graph.VertexCount).Select(DrawnGroup),
            Edges = graph.Edges.Select(edge => new[] { edge.U, edge.V }),
            Moved,
        },
        Panels = panels.Select(panel => DrawsVertices ? Drawing(panel) : Overview(panel)),
    };

    /// <summary>They are listed first, and the insertions of a large cluster may be far more.</summary>
    private static IEnumerable<Edit> Deletions(Clustering clustering) => clustering.ListEdits().Take((int)clustering.Deletions);

    private int DrawnGroup(int vertex) => groups.IndexOf(graph.GroupOf(vertex));

    private object Drawing(Panel panel) => new
    {
        panel.Title,
        Labels = panel.Clustering.Labels.ToArray(),
        Weighted = graph.Weighting is null ? null : new
        {
            Inserted = panel.Clustering.ListEdits().Where(edit => edit.IsInsertion).Select(edit => new[] { edit.U, edit.V }),
            Deleted = Deletions(panel.Clustering).Select(edit => new[] { edit.U, edit.V }),
            Costs = Enumerable.Range(0, graph.VertexCount).Select(v => panel.Clustering.CostAt(v).ToDouble()),
        },
        Burdens = Burdens(panel.Clustering),
    };

    private object Overview(Panel panel)
    {
        var clustering = panel.Clustering;
        var largest = clustering.Clusters.OrderByDescending(cluster => cluster.Count).Take(MostClusters).ToList();
        var rank = largest.SelectMany((cluster, index) => cluster.Select(vertex => (vertex, index))).ToDictionary();
        return new
        {
            panel.Title,
            Clusters = largest.Select(cluster => new
            {
                Members = Enumerable.Range(0, groups.Count)
                    .Append(-1)
                    .Select(group => cluster.Count(v => DrawnGroup(v) == group)),
                Insertions = cluster.Sum(vertex => (long)clustering.InsertionsAt(vertex)) / 2,
            }),
            Links = Deletions(clustering)
                .Where(edge => rank.TryGetValue(edge.U, out var u) && rank.TryGetValue(edge.V, out var v) && u != v)
                .CountBy(edge => (Source: Math.Min(rank[edge.U], rank[edge.V]), Target: Math.Max(rank[edge.U], rank[edge.V])))
                .OrderByDescending(link => link.Value)
                .Take(MostLinks)
                .Select(link => new { link.Key.Source, link.Key.Target, Deletions = link.Value }),
            Burdens = Burdens(clustering),
        };
    }

    private IEnumerable<object> Burdens(Clustering clustering)
    {
        var edits = Enumerable.Range(0, graph.VertexCount).ToLookup(DrawnGroup, v => clustering.CostAt(v).ToDouble());
        return (groups.Count == 0 ? [-1] : Enumerable.Range(0, groups.Count))
            .Select(group => Survival([.. edits[group].Order()]));

        static IEnumerable<object> Survival(double[] sorted)
        {
            var steps = sorted
                .Select((borne, below) => new { Edits = borne, Share = 1 - ((double)below / sorted.Length) })
                .Prepend(new { Edits = 0.0, Share = 1.0 })
                .DistinctBy(step => step.Edits)
                .ToList();

            // With weights, every vertex may be a step of its own.
            return steps.Where((_, at) => at % ((steps.Count / MostSteps) + 1) == 0 || at == steps.Count - 1);
        }
    }
}
