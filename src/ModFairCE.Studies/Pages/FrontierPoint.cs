using ModFairCE.Analysis;

namespace ModFairCE.Studies;

/// <summary>A point of a frontier, set against the first and cheapest.</summary>
public sealed record FrontierPoint(SolveResult Result, Clustering First, FrontierMeasure Against)
{
    public Clustering Clustering => Result.Clustering!;

    public bool IsProven => Result.Status == SolveStatus.Optimal;

    /// <summary>What the cost is traded against.</summary>
    public Rational Measure => Against == FrontierMeasure.WorstGroup ? Clustering.WorstAverage : Clustering.Imbalance;

    /// <summary>The cost beyond the first point's, as a share of that. A first point of cost 0 is the only one.</summary>
    public double Price => First.Cost > 0 ? ((Clustering.Cost - First.Cost) / First.Cost).ToDouble() : 0;

    public bool LevelsDown => Clustering.LevelsDownFrom(First);

    public static List<FrontierPoint> All(Frontier frontier) =>
        [.. frontier.Points.Select(point => new FrontierPoint(point, frontier.Points[0].Clustering!, frontier.Against))];
}
