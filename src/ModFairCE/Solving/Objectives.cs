using ModFairCE.Model;
using ModFairCE.Proofs;

namespace ModFairCE.Solving;

/// <summary>
/// The objectives other than the fewest edits, each as a series of solves for the fewest edits under tighter conditions.
/// </summary>
/// <param name="solve">Minimises the edits of an instance, given the outcome of one with looser conditions.</param>
internal sealed class Objectives(Func<Instance, Outcome, Outcome> solve)
{
    /// <summary>
    /// Lowers the worst group's average until nothing is lower. Each clustering has the fewest edits at its own average.
    /// </summary>
    public Outcome WorstGroup(Instance instance, Outcome known) => Descend(
        instance.Graph,
        solve(instance, known),
        best => best.WorstAverage,
        limit => instance with { MaxAverage = limit });

    /// <summary>Keeps the fewest edits, and lowers the imbalance until nothing is lower.</summary>
    public Outcome FairestOptimum(Instance instance, Outcome known)
    {
        var fewest = solve(instance, known);
        var within = instance.Problem with { MaxEdits = fewest.LowerBound };
        var fairest = !fewest.Finished ? fewest : Descend(
            instance.Graph,
            fewest,
            best => best.Imbalance,
            limit => instance with { Problem = within with { Tolerance = Tolerance.Absolute(limit) } });

        // Later proofs of the bound assume a tighter tolerance than was asked for.
        return fairest with { Proof = fewest.Proof };
    }

    /// <summary>Less than the distance between any two unequal averages, or imbalances, of a graph.</summary>
    private static Rational Resolution(Graph graph)
    {
        Rational size = graph.Groups.Max(group => group.Size);
        return 1 / (size * size * size * size * 2);
    }

    private Outcome Descend(Graph graph, Outcome outcome, Func<Clustering, Rational> measure, Func<Rational, Instance> within)
    {
        while (outcome.Labels is not null && new Clustering(graph, outcome.Labels) is var best && measure(best) > 0)
        {
            var next = solve(within(measure(best) - Resolution(graph)), outcome);
            if (next.Labels is null)
            {
                return outcome with { Finished = outcome.Finished && next.Finished, ObjectiveProof = next.Proof };
            }

            outcome = next;
        }

        return outcome;
    }
}
