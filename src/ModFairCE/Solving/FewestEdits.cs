using ModFairCE.Model;
using ModFairCE.Proofs;

namespace ModFairCE.Solving;

/// <summary>
/// Minimises the edits of an instance with the library's own methods, one connected component at a time where that is valid.
/// </summary>
internal sealed class FewestEdits
{
    private readonly Graph graph;
    private readonly Action<long?, long>? report;
    private readonly List<Part> parts = [];
    private readonly bool isWhole;
    private bool reporting;

    /// <param name="instance">What to solve.</param>
    /// <param name="options">How.</param>
    /// <param name="report">Told the edits and the bound as they improve.</param>
    public FewestEdits(Instance instance, SolveOptions options, Action<long?, long>? report)
    {
        (graph, this.report) = (instance.Graph, report);
        var conditions = new Conditions(instance);
        isWhole = conditions.IsCoupled || instance.Problem.MaxEdits is not null;
        if (isWhole)
        {
            parts.Add(new Part(null, conditions, options, Report));
            return;
        }

        // Splitting a cluster along components only takes insertions away, and a clique needs no edit.
        foreach (var component in graph.Adjacency.Components())
        {
            if (Array.Exists(component, v => graph.Adjacency.Degree(v) < component.Length - 1))
            {
                var piece = component.Length == graph.VertexCount
                    ? conditions
                    : new Conditions(instance with { Graph = graph.Subgraph(component) });
                parts.Add(new Part(component, piece, options, () => Report(component.Length)));
            }
        }

        parts.Sort((a, b) => a.EdgeCount.CompareTo(b.EdgeCount));
    }

    /// <param name="starts">Clusterings to begin from, permitted or not.</param>
    /// <param name="known">The outcome of looser conditions, whose bound holds here too.</param>
    /// <param name="branch">False to leave a gap that only branching would close.</param>
    /// <param name="deadline">When to stop.</param>
    public Outcome Solve(IReadOnlyList<Clustering> starts, Outcome known, bool branch, Deadline deadline)
    {
        parts.ForEach(part => part.Begin(starts));
        if (isWhole)
        {
            parts[0].Incumbent.Raise(known.LowerBound);
        }

        reporting = report is not null;
        Report();
        parts.ForEach(part => part.Bound(deadline));
        var open = parts.FindAll(part => !part.Incumbent.IsProven && (branch || part.IsHeuristic));
        for (var i = 0; i < open.Count; i++)
        {
            // Each part first gets half of the time left, so that a hard one cannot starve the rest.
            open[i].Close(i + 1 < open.Count ? deadline.Share(0.5) : deadline);
        }

        open.ForEach(part => part.Close(deadline));
        return Combine(known);
    }

    private (long? Edits, long Bound) Totals()
    {
        var (edits, bound) = ((long?)0, 0L);
        foreach (var part in parts)
        {
            edits += part.Incumbent.Labels is null ? null : part.Incumbent.Edits;
            bound += part.Incumbent.LowerBound;
        }

        return (edits, bound);
    }

    private Outcome Combine(Outcome known)
    {
        var (edits, bound) = Totals();
        var infeasible = parts.Exists(part => part.Incumbent is { Labels: null, IsProven: true });
        List<PartProof> proofs = [.. parts.Select(part => part.Proof).OfType<PartProof>()];
        var provesMore = isWhole ? proofs.Count > 0 : infeasible || bound > known.LowerBound;
        bound = Math.Max(bound, known.LowerBound);
        var proof = provesMore ? proofs : known.Proof;
        return new Outcome(edits is null ? null : Labels(), bound, infeasible || bound >= edits) { Proof = proof };
    }

    private int[] Labels()
    {
        var labels = new int[graph.VertexCount];
        for (var v = 0; v < labels.Length; v++)
        {
            labels[v] = graph.Neighbours(v) is [var first, ..] ? Math.Min(v, first) : v;
        }

        parts.ForEach(part => part.Label(labels));
        return labels;
    }

    private void Report() => Report(graph.VertexCount);

    /// <summary>Adding up takes a step for each part, so a part with fewer vertices than that reports nothing.</summary>
    private void Report(int size)
    {
        if (reporting && size >= parts.Count && Totals() is var (edits, bound))
        {
            report!(edits, bound);
        }
    }
}
