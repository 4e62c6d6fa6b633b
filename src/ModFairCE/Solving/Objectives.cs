using ModFairCE.Model;
using ModFairCE.Proofs;

namespace ModFairCE.Solving;

/// <summary>Each <see cref="Objective"/> as a series of solves: first for its own aim, and then for the tie-break.</summary>
internal sealed class Objectives(Instance instance, SolveOptions options, HeadStart head, Deadline deadline)
{
    /// <summary>The share of the time for the distance, which leaves the rest for the cost at that distance.</summary>
    private const double DistanceShare = 0.8;

    private readonly ProgressReporter progress = new(options.Progress, instance.Graph);

    public Outcome Solve() => instance.Problem.Objective switch
    {
        Objective.WorstGroup => Worst(new WorstGroup(instance)),
        Objective.WorstVertex => Worst(new WorstVertex(instance)),
        Objective.Nearest => Nearest(),
        Objective.FairestOptimum => FairestOptimum(),
        _ => Cheapest(instance.Problem, head).Close(deadline).Outcome,
    };

    private Minimiser Cheapest(Problem problem, HeadStart from) =>
        new(instance with { Problem = problem }, options, from, options.Progress is null ? null : progress.Report);

    private void ReportDistance(long? distance, long bound) => progress.ReportAim(distance, bound);

    private Clustering? ClusteringOf(Outcome outcome) => outcome.Labels is null ? null : new(instance.Graph, outcome.Labels);

    /// <summary>Lowers what the worst-off bear until nothing is lower, and then the cost.</summary>
    private Outcome Worst(IWorstOff measure)
    {
        var (best, from) = (head.Starts.Where(instance.Permits).MinBy(measure.Of), head);
        if (best is null)
        {
            var first = Cheapest(instance.Problem, head).Bound(deadline.Share(0.5));
            var any = (first.Outcome.Labels is null ? first.Close(deadline) : first).Outcome;
            if ((best = ClusteringOf(any)) is null)
            {
                return any;
            }

            from = head with { Known = any };
        }

        var descent = new Descent(measure, best, options, from) { Report = progress.ReportAim };
        Outcome cheapest;
        do
        {
            descent.Run(deadline);
            cheapest = Cheapest(measure.AtMost(measure.Of(descent.Best)), from.With(descent.Best)).Close(deadline).Outcome;
            descent.Take(ClusteringOf(cheapest)!);
        }
        while (!descent.IsProven && HasTimeLeft());

        var isFinished = cheapest.Finished && descent.IsProven;
        return cheapest with { Finished = isFinished, ObjectiveBound = descent.Bound, ObjectiveProof = descent.Proof };
    }

    /// <summary>
    /// A time limit is a budget: what a later step leaves of it goes back to an earlier one that is still open.
    /// </summary>
    private bool HasTimeLeft() => options is { TimeLimit: not null, Method: Method.Auto } && !deadline.Passed;

    private Outcome Nearest()
    {
        var solve = new Minimiser(instance with { Goal = Goal.Distance }, options, head.WithoutBound(), ReportDistance);
        Outcome nearest, cheapest;
        do
        {
            nearest = solve.Close(deadline.Share(DistanceShare)).Outcome;
            if (ClusteringOf(nearest = nearest.Labels is null ? solve.Close(deadline).Outcome : nearest) is not { } best)
            {
                // A certificate shows that nothing is permitted by a bound on the cost.
                return nearest.Finished && options.Certify
                    ? Cheapest(instance.Problem, head).Close(deadline).Outcome
                    : head.Known with { Labels = null, Finished = nearest.Finished };
            }

            var within = instance.Problem with { MaxDistance = best.DistanceTo(instance.Problem.Near!) };
            cheapest = Cheapest(within, head.With(best)).Close(deadline).Outcome;
        }
        while (!nearest.Finished && HasTimeLeft());

        return cheapest with
        {
            Finished = cheapest.Finished && ClusteringOf(cheapest)!.DistanceTo(instance.Problem.Near!) == nearest.LowerBound,
            ObjectiveBound = nearest.LowerBound,
            ObjectiveProof = nearest.Proof,
        };
    }

    /// <summary>Keeps the least cost, and lowers the imbalance until nothing is lower.</summary>
    private Outcome FairestOptimum()
    {
        var least = Cheapest(instance.Problem, head).Close(deadline).Outcome;
        var (fairest, size) = (least, (Rational)instance.Graph.Groups.Max(group => group.Size));

        // This is less than the distance between any two unequal imbalances.
        var step = instance.Graph.Weights.Unit / (size * size * size * size * 2);
        while (least.Finished && ClusteringOf(fairest) is { } best && best.Imbalance > 0)
        {
            var fairer = instance.Problem with { MaxCost = best.Cost, Tolerance = Tolerance.Absolute(best.Imbalance - step) };
            var next = Cheapest(fairer, head.With(best) with { Known = least }).Close(deadline).Outcome;
            if (next.Labels is null)
            {
                return fairest with { Finished = next.Finished, ObjectiveProof = next.Finished ? next.Proof : [] };
            }

            fairest = least with { Labels = next.Labels };
        }

        return fairest;
    }
}
