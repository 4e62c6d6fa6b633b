namespace ModFairCE.Analysis;

/// <summary>Who pays for a given clustering, and how much of its cost was avoidable.</summary>
public sealed class Audit
{
    private Audit(Clustering clustering, SolveResult asFair)
    {
        (Clustering, AsFair) = (clustering, asFair);
        WorstHit = [.. Enumerable.Range(0, clustering.Graph.VertexCount)
            .Where(v => clustering.EditsAt(v) > 0)
            .OrderByDescending(clustering.UnitsAt)];
        Balance = ClusterBalance.Of(clustering);
    }

    /// <summary>The clustering that was audited, with its edits by group and by vertex, and its imbalance.</summary>
    public Clustering Clustering { get; }

    /// <summary>The vertices that have edits, those that bear the most cost first.</summary>
    public IReadOnlyList<int> WorstHit { get; }

    /// <summary>How evenly the groups mix in the clusters; null with fewer than two groups.</summary>
    public ClusterBalance? Balance { get; }

    /// <summary>The best clustering found that has no more imbalance. There always is one, with no more cost.</summary>
    public SolveResult AsFair { get; }

    /// <summary>The edits that <see cref="AsFair"/> saves: all that can be saved if its status is optimal.</summary>
    public long AvoidableEdits => Clustering.Edits - AsFair.Edits.GetValueOrDefault();

    /// <summary>The cost that <see cref="AsFair"/> saves. With weights it is this that is minimised, and not the edits.</summary>
    public Rational AvoidableCost => Clustering.Cost - AsFair.Cost.GetValueOrDefault();

    /// <summary>Measures a clustering, and looks for the best one that is as fair.</summary>
    /// <param name="clustering">Any clustering. With fewer than two groups it is compared with the colour-blind optimum.</param>
    /// <param name="options">How to look for the best one.</param>
    /// <param name="cancellationToken">Ends that search early.</param>
    /// <exception cref="BadInputException">The method does not support the graph.</exception>
    public static Audit Of(Clustering clustering, SolveOptions? options = null, CancellationToken cancellationToken = default)
    {
        options ??= new SolveOptions();
        var graph = clustering.Graph;
        var problem = new Problem { Tolerance = graph.Groups.Count < 2 ? null : Tolerance.Absolute(clustering.Imbalance) };
        var given = new SolveResult
        {
            Graph = graph,
            Problem = problem,
            Status = SolveStatus.Feasible,
            Clustering = clustering,
            LowerBound = 0,
            Delta = problem.Tolerance?.Value,
        };
        var best = Solver.Solve(graph, problem, options with { Earlier = [.. options.Earlier, given] }, cancellationToken);
        if (best.Cost <= clustering.Cost)
        {
            return new Audit(clustering, best);
        }

        var status = best.CostBound >= clustering.Cost ? SolveStatus.Optimal : SolveStatus.Feasible;
        return new Audit(clustering, best with { Clustering = clustering, Status = status });
    }
}
