namespace ModFairCE.Solving;

/// <summary>Refuses, with the cause, a problem or options that make no sense for a graph.</summary>
internal static class ProblemChecks
{
    private const int GroupsListed = 8;

    // There is a row for every two groups, and the search counts each group in each cluster.
    private const int MostGroups = 1000;
    private const long MostGroupCounts = 200_000_000;

    public static void Check(Graph graph, Problem problem, SolveOptions options)
    {
        Require.That(options.TimeLimit is not { Ticks: <= 0 }, "The time limit must be above 0 seconds.");
        Require.That(options.Threads >= 1, "The number of threads must be at least 1.");
        Require.That(options.ErrorProbability is > 0 and < 1, "The error probability must be above 0 and below 1.");
        Require.That(problem.MaxEdits is not < 0, "The most edits cannot be negative.");
        Require.That(problem.MaxMonoEdits is not < 0, "The most same-colour edits cannot be negative.");
        Require.That(!(problem.VertexCap < 0), "The most edits at a vertex cannot be negative.");
        Require.That(!(problem.MaxCost < 0), "The most cost cannot be negative.");
        Require.That(!(problem.MaxAverage < 0), "The limit on the groups' averages cannot be negative.");
        CheckNear(graph, problem);
        if (problem.Objective == Objective.FairestMinimal)
        {
            Require.That(options.Method == Method.Fpt, "Only the method fpt finds the fairest inclusion-minimal solution.");
            Require.That(problem.MaxEdits is not null, "The fairest inclusion-minimal solution needs a limit on the edits.");
        }

        var comparesGroups = problem.Objective is Objective.WorstGroup or Objective.FairestOptimum or Objective.FairestMinimal;
        if (graph.Groups.Count < 2 && (problem.Tolerance is not null || comparesGroups))
        {
            var found = graph.Groups.Count == 0
                ? "the graph has none"
                : $"the graph has one group only, '{graph.Groups[0].Name}'";
            throw new BadInputException(
                $"Fairness compares two or more groups, but {found}. Give groups, or solve colour-blind.");
        }

        Require.That(
            graph.Groups.Count > 0 || (problem.MaxMonoEdits is null && !problem.MonoOnly),
            "A limit on same-colour edits needs groups, but the graph has none.");
        Require.That(
            graph.Groups.Count > 0 || problem.MaxAverage is null, "A limit on averages needs groups, but the graph has none.");
        var mostGroups = Math.Min(MostGroups, MostGroupCounts / Math.Max(1, graph.VertexCount));
        Require.That(
            graph.Groups.Count <= mostGroups || !problem.NeedsGroups,
            $"The graph has {graph.Groups.Count:N0} groups, and at its size the limit is {mostGroups:N0}. Merge some.");
        foreach (var share in problem.Shares)
        {
            CheckGroup(graph, share.Group, "share");
            Require.That(
                share.Min >= 0 && share.Min <= share.Max && share.Max <= 1,
                $"The share of '{share.Group}' cannot be from {share.Min} to {share.Max}: give a range within 0 to 1.");
        }

        foreach (var bound in problem.GroupLimits)
        {
            CheckGroup(graph, bound.Group, "average");
            Require.That(
                bound.Min >= 0 && bound.Min <= bound.Max,
                $"The average of '{bound.Group}' cannot be from {bound.Min} to {bound.Max}.");
        }
    }

    private static void CheckNear(Graph graph, Problem problem)
    {
        var usesNear = problem.Objective == Objective.Nearest || problem.MaxDistance is not null;
        Require.That(problem.MaxDistance is not < 0, "The most distance cannot be negative.");
        Require.That(!usesNear || problem.Near is not null, "A distance needs a clustering to measure it from. Give --near.");
        if (problem.Near is { } near)
        {
            var pairs = near.Clusters.Sum(cluster => (long)cluster.Count * (cluster.Count - 1) / 2);
            Require.That(
                near.Graph.Ids.SequenceEqual(graph.Ids), "The clustering to stay near is not one of this graph's vertices.");
            Require.That(
                !usesNear || pairs <= Tuning.MostNearPairs,
                $"The clustering to stay near joins {pairs:N0} pairs, and the limit is {Tuning.MostNearPairs:N0}. " +
                "Split its largest clusters.");
        }
    }

    private static void CheckGroup(Graph graph, string name, string bounded)
    {
        var names = string.Join(", ", graph.Groups.Take(GroupsListed).Select(group => $"'{group.Name}'"));
        Require.That(
            graph.Groups.Any(group => group.Name == name),
            $"There is no group '{name}' to bound the {bounded} of. The graph has {(names.Length > 0 ? names : "none")}.");
    }
}
