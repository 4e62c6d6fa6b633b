namespace ModFairCE.Assessments;

/// <summary>The clustering assessed, with all that the later steps derive from it.</summary>
internal sealed class Baseline
{
    /// <summary>
    /// Groups are in balance when their gap is at most one part in so many of what the worse-off one bears now.
    /// </summary>
    public const int BalanceParts = 100;

    /// <summary>An option with no other brake may change one in so many of the pairs that the user's clustering joins.</summary>
    private const int ReachParts = 10;

    public Baseline(Graph graph, StepResult first)
    {
        Clustering = first.On(graph) ?? throw new ArgumentException("The first step holds no clustering.", nameof(first));
        (IsGiven, Status, Bound) = (first.IsGiven, first.Status, first.Bound.GetValueOrDefault());
        Ranked = Rank(Clustering);
        var joined = Clustering.Clusters.Sum(cluster => (long)cluster.Count * (cluster.Count - 1) / 2);
        StaysNear = IsGiven && joined <= Tuning.MostNearPairs;
        Reach = Math.Max(joined / ReachParts, 2L * Clustering.Clusters.Max(cluster => cluster.Count));
    }

    public Clustering Clustering { get; }

    public Graph Graph => Clustering.Graph;

    public bool IsGiven { get; }

    public SolveStatus Status { get; }

    /// <summary>No clustering costs less.</summary>
    public Rational Bound { get; }

    public bool IsOptimum => Status == SolveStatus.Optimal;

    /// <summary>The groups, those that bear most first.</summary>
    public int[] Ranked { get; }

    public int Worst => Ranked[0];

    public int Best => Ranked[^1];

    public bool StaysNear { get; }

    /// <summary>The distance that still counts as near. It always lets any one vertex move.</summary>
    public long Reach { get; }

    /// <summary>
    /// Equal averages are an accident of the groups' sizes: 146 and 176 members can share only multiples of 73 and 88.
    /// </summary>
    public Rational BalancedGap => Clustering.WorstAverage / BalanceParts;

    public static int[] Rank(Clustering clustering) =>
        [.. Enumerable.Range(0, clustering.Groups.Count).OrderByDescending(g => clustering.Groups[g].Average)];

    /// <summary>Solves from this clustering, which also spares the solver its own colour-blind comparison.</summary>
    public SolveResult Solve(Problem problem, SolveOptions options, Deadline deadline, SolveResult? start = null)
    {
        var known = new SolveResult
        {
            Graph = Graph,
            Problem = Problem.ColourBlind,
            Status = Status,
            Clustering = Clustering,
            LowerBound = Graph.Weighting is null ? (long)Bound.Floor() : 0,
            CostBound = Bound,
        };
        return Solver.Solve(
            Graph,
            problem,
            options with { TimeLimit = LimitOf(deadline), Earlier = start is null ? [known] : [known, start] },
            deadline.Cancellation);
    }

    /// <summary>The solver refuses a limit of 0.</summary>
    public static TimeSpan? LimitOf(Deadline deadline) => deadline.Remaining + TimeSpan.FromMilliseconds(1);
}
