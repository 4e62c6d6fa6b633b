using ModFairCE.Exact;
using ModFairCE.Model;
using ModFairCE.Proofs;

namespace ModFairCE.Solving;

/// <summary>A piece of an instance that can be solved by itself: one connected component, or the whole.</summary>
/// <param name="vertices">The component's vertices in the graph, or null for the whole.</param>
/// <param name="conditions">The piece's own problem.</param>
/// <param name="options">How to solve it.</param>
/// <param name="changed">Called after each improvement.</param>
internal sealed class Part(int[]? vertices, Conditions conditions, SolveOptions options, Action? changed)
{
    private IStrategy? strategy;

    public Incumbent Incumbent { get; } = new(conditions, options.Certify, changed);

    public int EdgeCount => conditions.Graph.EdgeCount;

    /// <summary>Whether its strategy ends by itself, without a proof if need be.</summary>
    public bool IsHeuristic => options.Method == Method.Heuristic || conditions.Graph.VertexCount > Tuning.MostExactVertices;

    public PartProof? Proof => Incumbent.Proof is { } trees ? new PartProof(vertices, trees) : null;

    /// <summary>Begins from the best that is permitted of these clusterings of the whole graph, and of the finest one.</summary>
    public void Begin(IReadOnlyList<Clustering> starts)
    {
        var finest = new Clustering(conditions.Graph, conditions.Start());
        Offer(finest);
        foreach (var start in starts)
        {
            Offer(vertices is null ? start : new Clustering(conditions.Graph, Array.ConvertAll(vertices, v => start.Labels[v])));
        }

        // With insertions only, every clustering has the edits that make each component a clique.
        if (conditions.Instance.Problem.Variant == Variant.Completion)
        {
            Incumbent.Raise(finest.Edits, () => new ProofNode());
        }
    }

    public void Bound(Deadline deadline)
    {
        if (!Incumbent.IsProven && !deadline.Passed)
        {
            strategy = IsHeuristic
                ? new Heuristic(conditions, Incumbent, options)
                : new BranchAndCut(conditions, Incumbent, options);
            strategy.Bound(deadline);
            strategy = Incumbent.IsProven ? null : strategy;
        }
    }

    /// <summary>May be called again if the deadline cut it short.</summary>
    public void Close(Deadline deadline)
    {
        strategy?.Close(deadline);
        strategy = deadline.Passed && !Incumbent.IsProven ? strategy : null;
    }

    /// <summary>
    /// Writes the best clustering into labels of the whole graph, naming each cluster after a vertex of this part.
    /// </summary>
    public void Label(int[] labels)
    {
        var numbered = new Clustering(conditions.Graph, Incumbent.Labels).Labels;
        for (var i = 0; i < numbered.Length; i++)
        {
            labels[vertices?[i] ?? i] = vertices?[numbered[i]] ?? numbered[i];
        }
    }

    private void Offer(Clustering clustering)
    {
        if (clustering.Edits < Incumbent.Edits && conditions.Instance.Permits(clustering))
        {
            Incumbent.Offer(clustering.Labels, clustering.Edits);
        }
    }
}
