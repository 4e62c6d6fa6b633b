using ModFairCE.Solving;

namespace ModFairCE.Assessments;

/// <summary>
/// An assessment in steps that can run apart and be stored between: <see cref="Begin"/>, then <see cref="Run"/> for each step
/// of the <see cref="Plan"/>, in any order or at once, then <see cref="Assemble"/>. Each call needs the same graph and options.
/// </summary>
public static class AssessmentSteps
{
    /// <summary>With the user's clustering, the step that finds the cheapest one to compare it with.</summary>
    internal const string Cheapest = "cheapest";

    // The shares of the time limit for the first step and for all solving. The rest is for the shuffles and the outputs.
    internal const double FirstShare = 0.35, SolvingShare = 0.85;

    /// <summary>An option gets so many times the time of a step that only informs a sentence.</summary>
    private const int OptionWeight = 3;

    /// <summary>Threads race for the choice among tied optima, so a graph that may well be proven gets one.</summary>
    private const int MostRepeatableVertices = 1000;

    /// <summary>Refuses, at once, what <see cref="Begin"/> would refuse.</summary>
    /// <exception cref="BadInputException">
    /// The graph has fewer than two groups or too many, or an option is out of range.
    /// </exception>
    public static void Check(Graph graph, AssessOptions options)
    {
        Require.That(
            graph.Groups.Count >= 2,
            "An assessment compares two or more groups, but the network has "
            + (graph.Groups is [var only] ? $"one only, {Phrases.Name(only)}." : "none."));
        Require.That(
            options.Clusters is null || options.Clusters.Graph.Ids.SequenceEqual(graph.Ids),
            "The clustering to assess is of other vertices than the network's.");
        ProblemChecks.Check(
            graph,
            new Problem { Tolerance = Tolerance.Absolute(0) },
            new SolveOptions { TimeLimit = options.TimeLimit, Threads = options.Threads });
    }

    /// <summary>
    /// The clustering to assess: the user's, or else a colour-blind optimum, sought for about a third of the time.
    /// </summary>
    /// <exception cref="BadInputException">As for <see cref="Check"/>.</exception>
    public static StepResult Begin(Graph graph, AssessOptions options, CancellationToken cancellationToken = default)
    {
        const string Name = "assessed";
        Check(graph, options);
        if (options.Clusters is { } given)
        {
            return StepResult.Of(Name, SolveStatus.Feasible, given) with { IsGiven = true };
        }

        // The shuffles test a clustering made without the groups. A file may be sorted by group, so the order is hidden too.
        var deadline = Deadline.After(options.LimitFor(graph) * FirstShare, cancellationToken);
        var order = new SplitMix(options.Seed).Permutation(graph.VertexCount);
        var threads = graph.VertexCount <= MostRepeatableVertices ? 1 : options.Threads;
        var result = Solver.Solve(
            graph.Subgraph(order).WithGroups(new string?[order.Length]),
            Problem.ColourBlind,
            new SolveOptions { TimeLimit = Baseline.LimitOf(deadline), Threads = threads, Seed = options.Seed },
            cancellationToken);
        var labels = result.Clustering!.Labels.ToArray();
        Array.Sort(order, labels);
        return StepResult.Of(Name, result) with { Labels = labels };
    }

    /// <summary>
    /// The other steps, with limits that keep the time limit if <see cref="AssessOptions.Threads"/> run at once.
    /// </summary>
    /// <param name="graph">The graph.</param>
    /// <param name="first">What <see cref="Begin"/> returned.</param>
    /// <param name="options">The options.</param>
    public static IReadOnlyList<AssessmentStep> Plan(Graph graph, StepResult first, AssessOptions options)
    {
        var steps = Searches(new Baseline(graph, first));
        var seconds = options.LimitFor(graph).TotalSeconds * (SolvingShare - (first.IsGiven ? 0 : FirstShare));
        var perWeight = seconds / Math.Max(OptionWeight, (double)steps.Sum(step => step.Weight) / options.Threads);
        return [.. steps.Select(step => new AssessmentStep(step.Name, perWeight * step.Weight))];
    }

    /// <summary>
    /// Runs one step, on one thread. At its limit, or on cancellation, it returns what it has and does not throw.
    /// </summary>
    /// <exception cref="ArgumentException">The step is not of this plan.</exception>
    public static StepResult Run(
        Graph graph, StepResult first, AssessmentStep step, AssessOptions options, CancellationToken cancellationToken = default)
    {
        var deadline = Deadline.After(TimeSpan.FromSeconds(step.Seconds), cancellationToken);
        var search = Searches(new Baseline(graph, first)).Find(search => search.Name == step.Name)
            ?? throw new ArgumentException($"The assessment has no step '{step.Name}'.", nameof(step));
        return search.Run(new SolveOptions { Seed = options.Seed }, deadline);
    }

    /// <summary>
    /// Tests for chance, and words the findings. The same arguments give the same assessment. A step that has no result counts
    /// as one that found nothing.
    /// </summary>
    public static Assessment Assemble(Graph graph, StepResult first, IEnumerable<StepResult> results, AssessOptions options) =>
        new(new Baseline(graph, first), results.ToDictionary(result => result.Name), options.Seed);

    /// <summary>Those that usually end early come first, so that the time they leave goes to the others.</summary>
    internal static List<Search> Searches(Baseline baseline)
    {
        List<Search> searches =
        [
            .. new TiedOptima(baseline).Searches().Select(end =>
                new Search(end.Name, 1, (options, deadline) => end.Descent.Run(end.Name, baseline, options, deadline))),
            .. Goal.For(baseline)
                .OrderBy(goal => goal.Kind == OptionKind.MostHelp)
                .Select(goal => new Search(goal.Name, OptionWeight, goal.Seek)),
        ];
        if (baseline.IsGiven)
        {
            searches.Insert(0, new Search(Cheapest, 1, (options, deadline) =>
                StepResult.Of(Cheapest, baseline.Solve(Problem.ColourBlind, options, deadline))));
        }

        return searches;
    }

    internal sealed record Search(string Name, int Weight, Func<SolveOptions, Deadline, StepResult> Run);
}
