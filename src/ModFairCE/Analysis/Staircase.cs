namespace ModFairCE.Analysis;

/// <summary>
/// What solves at several limits on a frontier's measure say about it. A null limit admits anything. Costs are in units.
/// </summary>
internal sealed class Staircase(Graph graph, FrontierMeasure against)
{
    private readonly List<(Rational? Limit, long Cost)> bounds = [];
    private readonly List<Corner> corners = [];

    /// <summary>The results whose clusterings no other dominates, by rising cost.</summary>
    public IEnumerable<SolveResult> Best => corners.Select(corner => corner.Result);

    /// <summary>The least value of the measure so far.</summary>
    public Rational? Least => corners.LastOrDefault()?.Value;

    /// <summary>A problem with a limit on the measure added.</summary>
    public Problem Within(Problem problem, Rational? limit) => limit is not { } most ? problem
        : against == FrontierMeasure.Imbalance ? problem with { Tolerance = Tolerance.Absolute(most) }
        : problem with { MaxAverage = most };

    public void Add(Rational? limit, SolveResult result)
    {
        var isInfeasible = result.Status == SolveStatus.Infeasible;
        bounds.Add((limit, isInfeasible ? Whole.Infinite : Whole.AtLeast(result.CostBound / graph.Weights.Unit)));
        if (result.Clustering is not { Units: var cost } clustering)
        {
            return;
        }

        var value = against == FrontierMeasure.Imbalance ? clustering.Imbalance : clustering.WorstAverage;
        if (!corners.Exists(corner => corner.Cost <= cost && corner.Value <= value))
        {
            corners.RemoveAll(corner => cost <= corner.Cost && value <= corner.Value);
            corners.Insert(corners.Count(corner => corner.Cost < cost), new Corner(result, cost, value, Below(value)));
        }
    }

    /// <summary>Notes that no clustering has a lower value.</summary>
    public void RuleOutBelow(Rational value) => bounds.AddRange(Below(value) is { } limit ? [(limit, Whole.Infinite)] : []);

    /// <summary>The limits, loosest first, at which a clustering might still beat the next corner.</summary>
    public IEnumerable<Rational?> OpenSteps()
    {
        Rational? limit = null;
        foreach (var corner in corners)
        {
            if (BoundAt(limit) < corner.Cost)
            {
                yield return limit;
            }

            if ((limit = corner.Below) is null)
            {
                yield break;
            }
        }

        if (BoundAt(limit) < Whole.Infinite)
        {
            yield return limit;
        }
    }

    public IReadOnlyList<SolveResult> Points() => [.. corners.Select(ToPoint)];

    private Rational? Below(Rational value) => value == 0 ? null
        : against == FrontierMeasure.Imbalance ? Imbalances.JustBelow(graph, value)
        : Imbalances.AverageBelow(graph, value);

    private SolveResult ToPoint(Corner corner)
    {
        // Nothing as fair is cheaper, and everything fairer is dearer.
        var bound = BoundAt(corner.Value);
        var isProven = bound >= corner.Cost && (corner.Below is null || BoundAt(corner.Below) > corner.Cost);
        var problem = Within(corner.Result.Problem, corner.Value);
        var point = corner.Result with
        {
            Problem = problem,
            Delta = problem.Tolerance?.Value,
            Status = isProven ? SolveStatus.Optimal : SolveStatus.Feasible,
            ColourBlind = corner.Result.ColourBlind ?? corner.Result,
        };
        return graph.Weighting is null
            ? point with { LowerBound = bound }
            : point with { CostBound = graph.Weights.Unit * bound };
    }

    /// <summary>A bound at one limit holds at every tighter one.</summary>
    private long BoundAt(Rational? limit) =>
        bounds.Where(bound => bound.Limit is null || bound.Limit >= limit).Select(bound => bound.Cost).DefaultIfEmpty().Max();

    /// <summary>A point so far, with the limit just below it, which is null if its value is 0.</summary>
    private sealed record Corner(SolveResult Result, long Cost, Rational Value, Rational? Below);
}
