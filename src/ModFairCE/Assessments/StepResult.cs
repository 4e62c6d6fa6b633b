namespace ModFairCE.Assessments;

/// <summary>One of the independent searches of an assessment.</summary>
/// <param name="Name">Lower-case letters, digits and hyphens; distinct within the assessment.</param>
/// <param name="Seconds">Its time limit.</param>
public sealed record AssessmentStep(string Name, double Seconds);

/// <summary>What a step found. It is plain data, so that it can be stored, and is counted afresh when it is used.</summary>
public sealed record StepResult
{
    /// <summary>The step's name.</summary>
    public required string Name { get; init; }

    /// <summary>What was established.</summary>
    public required SolveStatus Status { get; init; }

    /// <summary>The cluster of each vertex; null if no clustering was found.</summary>
    public IReadOnlyList<int>? Labels { get; init; }

    /// <summary>A lower bound on what the step minimises first, if it has one.</summary>
    public Rational? Bound { get; init; }

    /// <summary>Whether the clustering is the user's own.</summary>
    public bool IsGiven { get; init; }

    internal static StepResult Of(string name, SolveStatus status, Clustering? clustering, Rational? bound = null) =>
        new() { Name = name, Status = status, Labels = clustering?.Labels.ToArray(), Bound = bound };

    internal static StepResult Of(string name, SolveResult result) =>
        Of(name, result.Status, result.Clustering, result.ObjectiveBound ?? result.CostBound);

    internal Clustering? On(Graph graph) => Labels is null ? null : new Clustering(graph, [.. Labels]);
}
