namespace ModFairCE.Assessments;

/// <summary>
/// Lowers a measure that is no objective of the solver, by asking again and again for a clustering at or below a limit. Bold
/// limits halve the distance to what is out of reach. Only a timid one, just below the best so far, can end in a proof.
/// </summary>
/// <param name="Measure">What to lower.</param>
/// <param name="Within">The problem whose clusterings measure at most a limit.</param>
/// <param name="Floor">Nothing below this is sought.</param>
/// <param name="Grain">No two measures differ by less.</param>
internal sealed record Descent(Func<Clustering, Rational> Measure, Func<Rational, Problem> Within, Rational Floor, Rational Grain)
{
    /// <summary>The share of the time left that one solve gets.</summary>
    private const double Share = 0.4;

    /// <summary>After so many bold solves in a row that settle nothing, only timid ones are tried.</summary>
    private const int MostUnsettled = 3;

    /// <summary>Whether to ask for the floor at once, and not for the least step down.</summary>
    public bool BeginsBoldly { get; init; }

    public StepResult Run(string name, Baseline baseline, SolveOptions options, Deadline deadline)
    {
        SolveResult? best = null;
        var (value, low, unsettled) = (Measure(baseline.Clustering), Floor, 0);
        Rational? bold = BeginsBoldly ? Floor : null;
        var isLowest = value <= Floor;
        while (!isLowest && !deadline.Passed)
        {
            var isTimid = !(bold < value - Grain) || unsettled >= MostUnsettled;
            var limit = isTimid ? value - Grain : bold.GetValueOrDefault();
            var result =
                baseline.Solve(Within(limit), options, unsettled > MostUnsettled ? deadline : deadline.Share(Share), best);
            if (result.Clustering is { } found)
            {
                (best, value) = (result, Measure(found));
                (isLowest, low) = (value <= Floor, low < value ? low : Floor);
                bold = (low + value) / 2;
            }
            else if (result.Status == SolveStatus.Infeasible)
            {
                (isLowest, low, bold) = (isTimid, limit, null);
            }
            else if (unsettled > MostUnsettled)
            {
                break;
            }
            else
            {
                (unsettled, low) = isTimid ? (MostUnsettled + 1, low) : (unsettled + 1, limit);
                bold = (low + value) / 2;
            }
        }

        var isProven = isLowest && (best is null || best.Status == SolveStatus.Optimal);
        return StepResult.Of(
            name, isProven ? SolveStatus.Optimal : SolveStatus.Feasible, best?.Clustering ?? baseline.Clustering);
    }
}
