using ModFairCE.Model;
using ModFairCE.Proofs;

namespace ModFairCE.Tests;

/// <summary>Random problems for the paper's methods, and the comparison of what a method claims with enumeration.</summary>
internal static class MethodCases
{
    public static Deadline Never => Deadline.After(null, CancellationToken.None);

    /// <summary>Any small instance, with one of some objectives.</summary>
    public static Instance Any(Random random, params Objective[] objectives)
    {
        var graph = RandomProblems.Graph(random);
        return new Instance(graph, RandomProblems.Any(random, graph) with { Objective = random.GetItems(objectives, 1)[0] });
    }

    /// <summary>The best cost by the problem's objective, among some costs.</summary>
    public static Enumeration.Cost? Best(Problem problem, IEnumerable<Enumeration.Cost> costs) =>
        costs.MinBy(cost => Rank(problem, cost));

    /// <summary>Asserts that a method finished with the right answer, and returns whether the problem is feasible.</summary>
    public static bool AssertSolved(Instance instance, Outcome outcome, Enumeration.Cost? best)
    {
        Assert.True(outcome.Finished);
        AssertFound(instance, outcome, best);
        Assert.Equal(best?.Edits ?? 0, outcome.LowerBound);
        return best is not null;
    }

    public static bool AssertSolved(Instance instance, Outcome outcome) =>
        AssertSolved(instance, outcome, Best(instance.Problem, Enumeration.Permitted(instance.Graph, instance.Problem)));

    /// <summary>Asserts that the labels are as good as the best, or that there are none if nothing is permitted.</summary>
    public static void AssertFound(Instance instance, Outcome outcome, Enumeration.Cost? best)
    {
        Assert.Equal(best is null, outcome.Labels is null);
        if (best is not null)
        {
            var found = Enumeration.Judge(instance.Graph, instance.Problem, outcome.Labels);
            Assert.NotNull(found);
            Assert.Equal(Rank(instance.Problem, best), Rank(instance.Problem, found));
        }
    }

    private static (Rational, Rational) Rank(Problem problem, Enumeration.Cost cost) => problem.Objective switch
    {
        Objective.WorstGroup => (cost.WorstAverage, cost.Edits),
        Objective.FairestOptimum => (cost.Edits, cost.Imbalance),
        Objective.FairestMinimal => (cost.Imbalance, cost.Edits),
        _ => (cost.Edits, 0),
    };
}
