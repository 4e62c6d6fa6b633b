namespace ModFairCE.Analysis;

/// <summary>
/// Chooses the solves of a frontier. Under a time limit no solve may take all the time at first: a hard step is left
/// unproven, and tried again for longer once the others have had their turn.
/// </summary>
internal sealed class FrontierSearch(Graph graph, Problem problem, SolveOptions options, Deadline deadline)
{
    /// <summary>The share of the time left that a step gets at its first try. Each further try gets twice the share.</summary>
    private const double FirstShare = 1.0 / 8;

    /// <summary>The shares of the least imbalance so far at which a frontier that will not be finished is sampled.</summary>
    private static readonly Rational[] SurveyShares = [0, new(1, 2), new(1, 4), new(3, 4), new(1, 8)];

    private readonly Staircase staircase = new(graph);
    private readonly List<Rational?> tries = [];
    private readonly HashSet<Rational?> exhausted = [];
    private SolveResult? colourBlind;
    private SolveResult? latest;

    public Staircase Run()
    {
        var halfTime = deadline.Share(0.5);
        var mustSurvey = options.TimeLimit is not null;
        Solve(null);
        while (!deadline.Passed && staircase.OpenSteps().Where(delta => !exhausted.Contains(delta)).ToList() is [_, ..] open)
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

    private int Tries(Rational? delta) => tries.Count(tried => tried == delta);

    /// <summary>Makes sure that the fair end is seen, however many small steps lie before it.</summary>
    private void Survey()
    {
        if (staircase.Best.LastOrDefault()?.Clustering?.Imbalance is { } least && least > 0)
        {
            foreach (var share in SurveyShares.TakeWhile(_ => !deadline.Passed))
            {
                Solve(least * share);
            }
        }
    }

    private bool Solve(Rational? delta)
    {
        var limit = deadline.Remaining * Math.Min(1, FirstShare * Math.Pow(2, Tries(delta))) + TimeSpan.FromMilliseconds(1);
        var result = latest = Solver.Solve(
            graph,
            problem with { Tolerance = delta is { } value ? Tolerance.Absolute(value) : null },
            options with { TimeLimit = limit, Earlier = [.. options.Earlier, .. Known()] },
            deadline.Cancellation);
        colourBlind = delta is null ? result.ColourBlind ?? result : colourBlind;
        staircase.Add(result);
        tries.Add(delta);

        // A method that stopped well before its limit would do no better with more time.
        if (limit is null || result.Elapsed < limit / 2)
        {
            exhausted.Add(delta);
        }

        return result.Status is SolveStatus.Optimal or SolveStatus.Infeasible;
    }

    private IEnumerable<SolveResult> Known() => new[] { colourBlind, latest }.OfType<SolveResult>().Concat(staircase.Best);
}
