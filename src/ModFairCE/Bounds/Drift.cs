namespace ModFairCE.Bounds;

/// <summary>
/// Tells whether the multipliers of the count rows are still on their way. Those of a floor and a limit that nearly cancel can
/// rise together for long before the bound does, and splits made meanwhile would only double the tree.
/// </summary>
/// <param name="relaxation">Its count rows must not change.</param>
/// <param name="rounds">The most rounds to follow them for.</param>
internal sealed class Drift(Relaxation relaxation, int rounds)
{
    private readonly double[] before = rounds > 0 ? [.. relaxation.CountMultipliers] : [];

    /// <summary>Notes a round with a step, and says whether a multiplier rose in it.</summary>
    public bool GoesOn(double step)
    {
        var most = 0.0;
        for (var i = 0; i < before.Length; i++)
        {
            (most, before[i]) = (Math.Max(most, relaxation.CountMultipliers[i] - before[i]), relaxation.CountMultipliers[i]);
        }

        return rounds-- > 0 && most * step > Tuning.LeastDrift;
    }
}
