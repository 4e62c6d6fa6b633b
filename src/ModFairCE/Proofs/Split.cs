namespace ModFairCE.Proofs;

/// <summary>
/// Divides a subproblem: two vertices are together, or no twin of the one is with a twin of the other. That leaves out the
/// solutions in which only such twins are together, but each becomes one of the first side when they trade places with the two.
/// </summary>
/// <param name="First">One vertex, and then its twins.</param>
/// <param name="Second">The other, and then its twins.</param>
/// <param name="TogetherFirst">Whether the relaxation leans to the side on which they are together.</param>
internal sealed record Split(int[] First, int[] Second, bool TogetherFirst)
{
    public int U => First[0];

    public int V => Second[0];
}
