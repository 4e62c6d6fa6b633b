using System.Diagnostics;
using ModFairCE.Solving;

namespace ModFairCE.Analysis;

/// <summary>What a <see cref="Frontier"/> trades the cost against.</summary>
public enum FrontierMeasure
{
    /// <summary>The imbalance: what equalising costs.</summary>
    Imbalance,

    /// <summary>The worst-off group's average: what helping costs.</summary>
    WorstGroup,
}

/// <summary>The best trades of edits against imbalance, from the colour-blind optimum to the fairest clustering.</summary>
public sealed record Frontier
{
    /// <summary>
    /// By rising cost and falling measure. A point is <see cref="SolveStatus.Optimal"/> if it is proven that no clustering
    /// is better in one measure and as good in the other, and otherwise <see cref="SolveStatus.Feasible"/>. Its problem
    /// limits the measure to its own value, and its lower bound holds for every clustering within that.
    /// </summary>
    public required IReadOnlyList<SolveResult> Points { get; init; }

    /// <summary>What the cost is traded against.</summary>
    public FrontierMeasure Against { get; init; }

    /// <summary>Whether it is proven that no point is missing or can be bettered. Without points: that none exists.</summary>
    public required bool IsComplete { get; init; }

    /// <summary>The wall time of all solves.</summary>
    public required TimeSpan Elapsed { get; init; }

    /// <summary>
    /// Traces a frontier by solving again and again, each time just below the last imbalance. At the time limit, or on
    /// cancellation, it returns the points so far and does not throw.
    /// </summary>
    /// <param name="graph">The graph, with two or more groups.</param>
    /// <param name="problem">The variant and any other conditions, but neither a tolerance nor another objective.</param>
    /// <param name="options">How to solve. The time limit is for the whole frontier.</param>
    /// <param name="cancellationToken">Ends the work early.</param>
    /// <exception cref="BadInputException">The problem does not fit the graph, or the method does not support it.</exception>
    public static Frontier Trace(
        Graph graph, Problem? problem = null, SolveOptions? options = null, CancellationToken cancellationToken = default) =>
        TraceAgainst(FrontierMeasure.Imbalance, graph, problem, options, cancellationToken);

    /// <summary>The same, against either measure.</summary>
    /// <exception cref="BadInputException">The problem does not fit the graph, or the method does not support it.</exception>
    public static Frontier TraceAgainst(
        FrontierMeasure against, Graph graph, Problem? problem = null, SolveOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        problem ??= Problem.ColourBlind;
        options ??= new SolveOptions();
        Require.That(problem.Tolerance is null, "A frontier covers every tolerance. Leave the tolerance out.");
        Require.That(
            against == FrontierMeasure.Imbalance || problem.MaxAverage is null,
            "This frontier covers every limit on the averages. Leave the limit out.");
        Require.That(
            problem.Objective == Objective.FewestEdits, "A frontier trades edits against imbalance. Leave the objective out.");
        ProblemChecks.Check(graph, problem with { Tolerance = Tolerance.Absolute(0) }, options);

        var start = Stopwatch.GetTimestamp();
        var staircase =
            new FrontierSearch(against, graph, problem, options, Deadline.After(options.TimeLimit, cancellationToken)).Run();
        return new Frontier
        {
            Against = against,
            Points = staircase.Points(),
            IsComplete = !staircase.OpenSteps().Any(),
            Elapsed = Stopwatch.GetElapsedTime(start),
        };
    }
}
