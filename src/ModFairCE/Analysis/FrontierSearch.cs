namespace ModFairCE.Analysis;

/// <summary>
/// Chooses the solves of a frontier. Under a time limit no solve may take all the time at first: a hard step is left
/// unproven, and tried again for longer once the others have had their turn.
/// </summary>
internal sealed class FrontierSearch(
    FrontierMeasure against, Graph graph, Problem problem, SolveOptions options, Deadline deadline)
{
    /// <summary>The share of the time left that a step gets at its first try. Each further try gets twice the share.</summary>
    private const double FirstShare = 1.0 / 8;

    private const double FarEndShare = 1.0 / 3;

    /// <summary>The shares of the least value so far at which a frontier that will not be finished is sampled.</summary>
    private static readonly Rational[] SurveyShares = [0, new(1, 2), new(1, 4), new(3, 4), new(1, 8)];

    private readonly Staircase staircase = new(graph, against);
    private readonly List<Rational?> tries = [];
    private readonly HashSet<Rational?> exhausted = [];
    private SolveResult? colourBlind;
    private SolveResult? latest;
    private SolveResult? farEnd;

    public Staircase Run()
    {
        var halfTime = deadline.Share(0.5);
        var mustSurvey = options.TimeLimit is not null;
        Solve(null);
        if (against == FrontierMeasure.WorstGroup && options.Method is Method.Auto or Method.Heuristic)
        {
            LeastWorstAverage();
        }

        while (!deadline.Passed && staircase.OpenSteps().Where(step => !exhausted.Contains(step)).ToList() is [_, ..] open)
        {
            var isProven = Solve(open.OrderBy(Tries).First());
            if (mustSurvey && (!isProven || halfTime.Passed))
            {
                mustSurvey = false;
                Survey();
            }
        }

        return staircase;
    }

    private int Tries(Rational? step) => tries.Count(tried => tried == step);

    /// <summary>Makes sure that the fair end is seen, however many small steps lie before it.</summary>
    private void Survey()
    {
        if (staircase.Least is { } least && least > 0)
        {
            var end = against == FrontierMeasure.Imbalance ? 0 : LeastWorstAverage();
            foreach (var share in SurveyShares.TakeWhile(_ => !deadline.Passed))
            {
                Solve(end + ((least - end) * share));
            }
        }
    }

    /// <summary>
    /// Finds the far end of a frontier against the worst group. That nothing lies beyond it is far easier to prove as an
    /// objective than as a bound on the cost.
    /// </summary>
    private Rational LeastWorstAverage()
    {
        if (farEnd is null)
        {
            farEnd = Solve(problem with { Objective = Objective.WorstGroup }, deadline.Remaining * FarEndShare);
            if (farEnd is { Clustering.WorstAverage: var least, ObjectiveBound: { } bound })
            {
                staircase.Add(least, farEnd with { Problem = staircase.Within(problem, least), ObjectiveBound = null });
                staircase.RuleOutBelow(bound);
            }
        }

        return farEnd.Clustering?.WorstAverage ?? 0;
    }

    private SolveResult Solve(Problem asked, TimeSpan? limit) => latest = Solver.Solve(
        graph,
        asked,
        options with { TimeLimit = limit + TimeSpan.FromMilliseconds(1), Earlier = [.. options.Earlier, .. Known()] },
        deadline.Cancellation);

    private bool Solve(Rational? step)
    {
        var limit = deadline.Remaining * Math.Min(1, FirstShare * Math.Pow(2, Tries(step)));
        var result = Solve(staircase.Within(problem, step), limit);
        colourBlind = step is null ? result.ColourBlind ?? result : colourBlind;
        staircase.Add(step, result);
        tries.Add(step);

        // A method that stopped well before its limit would do no better with more time.
        if (limit is null || result.Elapsed < limit / 2)
        {
            exhausted.Add(step);
        }

        return result.Status is SolveStatus.Optimal or SolveStatus.Infeasible;
    }

    private IEnumerable<SolveResult> Known() => new[] { colourBlind, latest }.OfType<SolveResult>().Concat(staircase.Best);
}
