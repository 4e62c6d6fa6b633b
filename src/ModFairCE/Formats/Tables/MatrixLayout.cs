namespace ModFairCE.Formats;

/// <summary>The shape of a table that is an adjacency matrix.</summary>
/// <param name="FirstRow">The index in the sample of the first row of weights.</param>
/// <param name="Size">The number of vertices.</param>
/// <param name="Labels">The names of the columns, if it has a header.</param>
/// <param name="HasRowLabels">Whether each row begins with its vertex.</param>
internal sealed record MatrixLayout(int FirstRow, int Size, string[]? Labels, bool HasRowLabels)
{
    /// <summary>Whether remarks or totals stand to the right of the weights.</summary>
    public bool HasMargin { get; init; }
}
