using ModFairCE.Bounds;
using ModFairCE.Exact;
using ModFairCE.Model;
using ModFairCE.Proofs;

namespace ModFairCE.Solving;

/// <summary>A piece of an instance that can be solved by itself: one connected component, or the whole.</summary>
/// <param name="vertices">The component's vertices in the graph, or null for the whole.</param>
/// <param name="conditions">The piece's own problem.</param>
/// <param name="options">How to solve it.</param>
/// <param name="warm">The rows and multipliers to go on from.</param>
/// <param name="changed">Called after each improvement.</param>
internal sealed class Part(int[]? vertices, Conditions conditions, SolveOptions options, WarmStart warm, Action? changed)
{
    private IStrategy? strategy;
    private CaseSplit? cases;

    public Incumbent Incumbent { get; } = new(conditions, options.Certify, changed);

    /// <summary>Its vertices and listed pairs.</summary>
    public int Size => conditions.Graph.VertexCount + (conditions.Graph.Weights.Pairs.Targets.Length / 2);

    public bool IsSparse =>
        options.Method == Method.Heuristic || options.SparseAtOnce || conditions.Graph.VertexCount > Tuning.MostExactVertices;

    public bool IsInfeasible => Incumbent is { Labels: null, IsProven: true };

    public PartProof Proof =>
        new(vertices, conditions, Math.Max(Incumbent.Floor, cases?.Bound ?? 0), new CaseProof([.. Incumbent.Trees], cases));

    /// <summary>Whether it is quicker to get near the bound with few variables, and only then to take up every pair.</summary>
    private bool StartsSparse =>
        conditions.Graph.VertexCount is var n && n >= SparseTuning.SparseFirstVertices && conditions.Shares.Length == 0
        && Size < SparseTuning.SparseFirstDensity * n * n / 2;

    /// <summary>Begins from the best that is permitted of these clusterings of the whole graph, and of the finest one.</summary>
    public void Begin(IReadOnlyList<Clustering> starts)
    {
        var finest = new Clustering(conditions.Graph, conditions.Start());
        Incumbent.Consider(finest);
        foreach (var start in starts)
        {
            Incumbent.Consider(Restrict(start));
        }

        // With insertions only, every clustering has the edits that make each component a clique.
        if (conditions.Instance is { Problem.Variant: Variant.Completion, Goal: Goal.Cost })
        {
            Incumbent.Raise(finest.Units, () => new ProofNode());
        }
    }

    /// <summary>Does nothing the second time.</summary>
    public void Bound(Deadline deadline)
    {
        if (strategy is null && !Incumbent.IsProven && !deadline.Passed)
        {
            if (!IsSparse && StartsSparse)
            {
                new SparseSearch(conditions, Incumbent, options, warm).Bound(deadline);
            }

            strategy = IsSparse
                ? new SparseSearch(conditions, Incumbent, options, warm)
                : new BranchAndCut(conditions, Incumbent, options, warm);
            strategy.Bound(deadline);
            strategy = Incumbent.IsProven ? null : strategy;
        }
    }

    /// <summary>May be called again if the deadline cut it short.</summary>
    public void Close(long turns, Deadline deadline)
    {
        strategy?.Close(turns, deadline);
        (cases, strategy) = (strategy?.Cases ?? cases, Incumbent.IsProven ? null : strategy);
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

    private Clustering Restrict(Clustering whole) => ReferenceEquals(whole.Graph, conditions.Graph)
        ? whole
        : new(conditions.Graph, vertices is null ? whole.Labels : Array.ConvertAll(vertices, v => whole.Labels[v]));
}
