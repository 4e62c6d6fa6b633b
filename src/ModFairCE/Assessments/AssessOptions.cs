namespace ModFairCE.Assessments;

/// <summary>What to assess, and the resources for it.</summary>
public sealed record AssessOptions
{
    /// <summary>
    /// The clustering to assess, which should have been made without the groups. If null, a colour-blind optimum is assessed.
    /// </summary>
    public Clustering? Clusters { get; init; }

    /// <summary>The time for the whole assessment; by default <see cref="DefaultTimeLimit"/>.</summary>
    public TimeSpan? TimeLimit { get; init; }

    /// <summary>How many solves may run at once.</summary>
    public int Threads { get; init; } = 1;

    /// <summary>The seed of the shuffles and of the solver's random choices.</summary>
    public int Seed { get; init; }

    /// <summary>Told whenever a step of <see cref="Assessment.Of"/> ends, on the thread that ran it.</summary>
    public IProgress<AssessProgress>? Progress { get; init; }

    /// <summary>
    /// 7 s and one more for every 1,000 edges, up to 60 s: nobody should wait long for the last proof on a small network.
    /// </summary>
    public static TimeSpan DefaultTimeLimit(Graph graph) => TimeSpan.FromSeconds(Math.Min(60, 7 + (graph.EdgeCount / 1000)));

    internal TimeSpan LimitFor(Graph graph) => TimeLimit ?? DefaultTimeLimit(graph);
}

/// <summary>The state of a running assessment.</summary>
/// <param name="Done">The steps that have ended.</param>
/// <param name="Steps">All steps.</param>
public readonly record struct AssessProgress(int Done, int Steps);
