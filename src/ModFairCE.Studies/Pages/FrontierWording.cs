using ModFairCE.Analysis;
using static ModFairCE.Studies.Wording;

namespace ModFairCE.Studies;

/// <summary>The sentences about a frontier that its table, its JSON and its chart share.</summary>
public static class FrontierWording
{
    public static string MeasureName(FrontierMeasure measure) =>
        measure == FrontierMeasure.WorstGroup ? "worst average" : "imbalance";

    /// <summary>How much of it is proven.</summary>
    public static string Headline(Frontier frontier)
    {
        var points = Count(frontier.Points.Count, "point");
        var proven = frontier.Points.Count(point => point.Status == SolveStatus.Optimal);
        return (frontier.Points.Count, frontier.IsComplete) switch
        {
            (0, true) => ResultWording.Infeasible,
            (0, false) => ResultWording.Unknown,
            (_, true) => $"{points}, proven to be the whole frontier.",
            _ => $"{points}, {proven:N0} proven. The frontier is not complete: more time may add points or better them.",
        };
    }

    /// <summary>Which points help the worst-off group, which only level down, and that ties were broken.</summary>
    public static IEnumerable<string> Remarks(Frontier frontier)
    {
        var points = FrontierPoint.All(frontier);
        if (points is not [{ Clustering: { Edits: > 0 } first }, ..])
        {
            yield break;
        }

        if (points.MinBy(point => point.Clustering.WorstAverage) is { } best && best.Clustering != first)
        {
            var worst = Names(first.Groups.Where(group => group.Average == first.WorstAverage).Select(group => group.Group.Name));
            yield return $"The worst average is {Amount(first.WorstAverage)} at the first point, in {worst}. "
                + $"Among the points it is lowest, {Amount(best.Clustering.WorstAverage)}, "
                + $"at {ResultWording.Spent(best.Clustering)}.";
        }

        if (points.Count(point => point.LevelsDown) is > 0 and var count)
        {
            yield return $"{Count(count, "point only levels", "points only level")} down: "
                + "no group bears less than at the first point, and some group bears more.";
        }

        yield return "Each point is one of possibly many tied clusterings; another may share the cost out differently.";
    }
}
