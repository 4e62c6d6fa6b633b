namespace ModFairCE.Cli;

/// <summary>What the command line reads of the server's description of a sweep or an assessment.</summary>
internal sealed record JobState(
    string Id,
    string Status,
    string Dataset,
    string? Stage,
    int SolvesDone,
    int SolvesTotal,
    int SolvesReused,
    int SolvesFailed,
    double? SecondsLeft,
    IReadOnlyList<string> Notes,
    string? Error,
    bool BadInput,
    IReadOnlyList<string> Outputs)
{
    public bool HasEnded => Status is not ("pending" or "running");
}
