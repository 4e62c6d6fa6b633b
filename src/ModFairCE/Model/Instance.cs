namespace ModFairCE.Model;

/// <summary>A graph with a problem whose tolerance, if it has one, is absolute: what every method is handed.</summary>
internal sealed record Instance(Graph Graph, Problem Problem)
{
    public Rational? Delta => Problem.Tolerance?.Value;

    /// <summary>The most that any group's average may be: the condition by which the worst-off group is helped.</summary>
    public Rational? MaxAverage { get; init; }

    /// <summary>The definition of the problem: whether a clustering meets every condition, in exact arithmetic.</summary>
    public bool Permits(Clustering clustering) =>
        (Problem.Variant != Variant.Deletion || clustering.Insertions == 0)
        && (Problem.Variant != Variant.Completion || clustering.Deletions == 0)
        && (Delta is not { } delta || clustering.Imbalance <= delta)
        && (MaxAverage is not { } average || clustering.WorstAverage <= average)
        && (Problem.MaxEdits is not { } maxEdits || clustering.Edits <= maxEdits)
        && (Problem.MaxMonoEdits is not { } maxMono || clustering.CountMonoEdits() <= maxMono)
        && (!Problem.MonoOnly || clustering.CountMonoEdits() == clustering.Edits)
        && (Problem.MaxVertexEdits is not { } cap
            || Enumerable.Range(0, Graph.VertexCount).All(v => clustering.EditsAt(v) <= cap))
        && Problem.Shares.All(bound => clustering.Clusters.All(cluster => Holds(bound, cluster)));

    private bool Holds(ShareBound bound, IReadOnlyList<int> cluster)
    {
        var share = new Rational(cluster.Count(v => Graph.GroupNameOf(v) == bound.Group), cluster.Count);
        return bound.Min <= share && share <= bound.Max;
    }
}
