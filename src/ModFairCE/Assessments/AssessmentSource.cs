namespace ModFairCE.Assessments;

/// <summary>Where an assessment's network came from, and how much of it the outputs may show.</summary>
public sealed record AssessmentSource
{
    /// <summary>What to call the network.</summary>
    public string Name { get; init; } = "the network";

    /// <summary>The attribute that the groups were taken from.</summary>
    public string? GroupBy { get; init; }

    /// <summary>What the readers merged, dropped or assumed.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>
    /// Whether to leave out all that is about single vertices: clusters, drawings, and the notes, which may quote ids.
    /// </summary>
    public bool WithoutIndividuals { get; init; }
}
