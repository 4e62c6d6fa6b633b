namespace ModFairCE.Model;

/// <summary>What one solve minimises. Every <see cref="Objective"/> is a series of such solves.</summary>
internal enum Goal
{
    Cost,

    /// <summary>The distance to <see cref="Problem.Near"/>.</summary>
    Distance,

    /// <summary>Nothing: any permitted clustering has the value 0. The limit on the averages is what is hard to meet.</summary>
    WithinAverage,

    /// <summary>The same, where it is the cap at each vertex.</summary>
    WithinCap,
}

/// <summary>A graph with a problem whose tolerance, if it has one, is absolute: what every method is handed.</summary>
internal sealed record Instance(Graph Graph, Problem Problem)
{
    public Goal Goal { get; init; }

    /// <summary>A solve may end once the value and its bound are this near.</summary>
    public long Slack { get; init; }

    public Rational? Delta => Problem.Tolerance?.Value;

    /// <summary>The value of a clustering under the goal, as a whole number.</summary>
    public long ValueOf(Clustering clustering) => Goal switch
    {
        Goal.Cost => clustering.Units,
        Goal.Distance => clustering.DistanceTo(Problem.Near!),
        _ => 0,
    };

    /// <summary>The definition of the problem: whether a clustering meets every condition, in exact arithmetic.</summary>
    public bool Permits(Clustering clustering) =>
        (Problem.Variant != Variant.Deletion || clustering.Insertions == 0)
        && (Problem.Variant != Variant.Completion || clustering.Deletions == 0)
        && (Delta is not { } delta || clustering.Imbalance <= delta)
        && (Problem.MaxAverage is not { } average || clustering.WorstAverage <= average)
        && (Problem.MaxCost is not { } maxCost || clustering.Cost <= maxCost)
        && (Problem.MaxEdits is not { } maxEdits || clustering.Edits <= maxEdits)
        && (Problem.MaxMonoEdits is not { } maxMono || clustering.CountMonoEdits() <= maxMono)
        && (!Problem.MonoOnly || clustering.CountMonoEdits() == clustering.Edits)
        && (Problem.VertexCap is not { } cap || clustering.WorstVertexCost <= cap)
        && (Problem.MaxDistance is not { } maxDistance || clustering.DistanceTo(Problem.Near!) <= maxDistance)
        && Problem.GroupLimits.All(bound => clustering.Groups.All(edits => Holds(bound, edits)))
        && Problem.Shares.All(bound => clustering.Clusters.All(cluster => Holds(bound, cluster)));

    private static bool Holds(AverageBound bound, GroupEdits edits) =>
        edits.Group.Name != bound.Group || (bound.Min <= edits.Average && edits.Average <= bound.Max);

    private bool Holds(ShareBound bound, IReadOnlyList<int> cluster)
    {
        var share = new Rational(cluster.Count(v => Graph.GroupNameOf(v) == bound.Group), cluster.Count);
        return bound.Min <= share && share <= bound.Max;
    }
}
