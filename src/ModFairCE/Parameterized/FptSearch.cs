using ModFairCE.Model;
using ModFairCE.Proofs;

namespace ModFairCE.Parameterized;

/// <summary>One run of <see cref="FptMethod"/>.</summary>
internal sealed class FptSearch
{
    private readonly Instance instance;
    private readonly ProgressReporter progress;
    private readonly Deadline deadline;
    private readonly EditedGraph graph;
    private readonly P3Branching branching;
    private Clustering? best;
    private long lowerBound;

    public FptSearch(Instance instance, ProgressReporter progress, Deadline deadline)
    {
        (this.instance, this.progress, this.deadline) = (instance, progress, deadline);
        graph = EditedGraph.Of(instance.Graph, instance.Problem.Variant);
        branching = new P3Branching(graph, deadline);
    }

    private Objective Objective => instance.Problem.Objective;

    public Outcome Run()
    {
        try
        {
            Search();
            return new Outcome(best?.Labels.ToArray(), best?.Edits ?? 0, Finished: true);
        }
        catch (OperationCanceledException)
        {
            return new Outcome(best?.Labels.ToArray(), lowerBound, Finished: false);
        }
    }

    private void Search()
    {
        if (branching.LowerBound() is not { } packing)
        {
            return;
        }

        lowerBound = packing;
        var mostEdits = MostEdits();
        if (Objective == Objective.FairestMinimal)
        {
            branching.Search(mostEdits, () => Offer(graph.Labels()));
            return;
        }

        // Each budget is tried only after all smaller ones have failed, so the first solution has the fewest edits.
        while (lowerBound <= mostEdits)
        {
            progress.Report(null, lowerBound);
            branching.Search(lowerBound, Extend);
            if (best is not null)
            {
                return;
            }

            lowerBound++;
        }
    }

    private long MostEdits()
    {
        var (n, m) = ((long)instance.Graph.VertexCount, instance.Graph.EdgeCount);
        var editable = instance.Problem.Variant switch
        {
            Variant.Deletion => m,
            Variant.Completion => (n * (n - 1) / 2) - m,
            _ => n * (n - 1) / 2,
        };
        return Math.Min(editable, instance.Problem.MaxEdits ?? long.MaxValue);
    }

    private bool Extend()
    {
        var (labels, left) = (graph.Labels(), lowerBound - graph.EditCount);
        var vertices = left == 0 ? [] : ReductionRules.Apply(graph, labels, left);
        return new ExtensionSearch(graph, labels, vertices, deadline).Search(left, Offer);
    }

    /// <summary>Keeps a clustering if it is permitted and better. Returns whether the search may end.</summary>
    private bool Offer(int[] labels)
    {
        var clustering = new Clustering(instance.Graph, labels);
        if (!instance.Permits(clustering)
            || (best is not null && (clustering.Imbalance, clustering.Edits).CompareTo((best.Imbalance, best.Edits)) >= 0)
            || (Objective == Objective.FairestMinimal && !IsMinimal()))
        {
            return false;
        }

        best = clustering;
        progress.Report(best.Edits, lowerBound);
        return Objective == Objective.FewestEdits || (best.Imbalance == 0 && best.Edits == lowerBound);
    }

    /// <summary>Later edits can make earlier ones needless: then branching within the edits finds a smaller set.</summary>
    private bool IsMinimal()
    {
        var edits = graph.Edits.ToHashSet();
        var within = new EditedGraph(instance.Graph, (u, v) => edits.Contains(new Edge(u, v)) || edits.Contains(new Edge(v, u)));
        return !new P3Branching(within, deadline).Search(edits.Count - 1, () => true);
    }
}
