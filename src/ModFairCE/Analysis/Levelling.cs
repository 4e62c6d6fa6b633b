namespace ModFairCE.Analysis;

/// <summary>
/// Tells help from levelling down. Averages can be brought together by burdening the better-off group, which helps nobody.
/// </summary>
public static class Levelling
{
    /// <summary>Whether no group bears less than in the reference, and some group bears more.</summary>
    /// <param name="clustering">The clustering to judge.</param>
    /// <param name="reference">Another of the same graph, usually a colour-blind optimum.</param>
    public static bool LevelsDownFrom(this Clustering clustering, Clustering reference) =>
        LevelsDown(clustering.Groups.Zip(reference.Groups, (now, before) => now.Cost.CompareTo(before.Cost)));

    /// <summary>The same, from each group's change: negative if it bears less, and positive if more.</summary>
    public static bool LevelsDown(IEnumerable<int> changes) =>
        changes.ToList() is var all && all.TrueForAll(change => change >= 0) && all.Exists(change => change > 0);
}
