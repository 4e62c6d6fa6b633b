namespace ModFairCE.Studies;

/// <summary>Turns a spec into solves.</summary>
public static class SweepPlan
{
    /// <summary>
    /// The solves of one instance, in the order in which they help each other: the reference first, then for each method
    /// from the loosest problem to the tightest, since a bound holds for every tighter problem.
    /// </summary>
    public static IReadOnlyList<PlannedSolve> Solves(SweepSpec spec)
    {
        var colourBlind = new Problem { Variant = spec.Variant };
        var conditions = Conditions(spec);
        var problems = new[] { colourBlind, conditions }
            .Distinct()
            .Concat(ToleranceGrid.Of(spec).Select(tolerance => conditions with { Tolerance = tolerance }))
            .ToList();

        // The matching algorithm has no colour-blind form: it needs a limit on the same-colour edits.
        return
        [
            new PlannedSolve(spec, Method.Auto, colourBlind),
            .. spec.Methods
                .SelectMany(method => problems.Select(problem => new PlannedSolve(spec, method, problem)))
                .Where(solve => solve is not { IsColourBlind: true, Method: Method.Auto or Method.Matching }),
        ];
    }

    /// <summary>The instances that the spec asks of each graph, or of each pair of groups under the Amazon protocol.</summary>
    public static long SamplesAsked(SweepSpec spec) =>
        spec.Sizes.Count == 0 ? 1 : (long)spec.Sizes.Count * spec.RedShares.Count * spec.Repeats;

    /// <summary>The solves of a sweep with this many instances.</summary>
    /// <exception cref="BadInputException">They are more than a sweep may have.</exception>
    public static int CountSolves(SweepSpec spec, long instances)
    {
        var solves = instances * Solves(spec).Count;
        return solves <= SweepLimits.Solves
            ? (int)solves
            : throw new BadInputException(
                $"The sweep needs {solves:N0} solves, and the limit is {SweepLimits.Solves:N0}. Split it, or ask for fewer.");
    }

    /// <summary>What every solve but the colour-blind one must meet, beside its tolerance.</summary>
    internal static Problem Conditions(SweepSpec spec) => new()
    {
        Variant = spec.Variant,
        Objective = spec.Objective,
        MaxEdits = spec.MaxEdits,
        MaxMonoEdits = spec.MaxMonoEdits,
        MonoOnly = spec.MonoOnly,
        MaxVertexEdits = spec.MaxVertexEdits,
        MaxCost = spec.MaxCost,
        MaxVertexCost = spec.MaxVertexCost,
        MaxAverage = spec.MaxAverage,
        Shares = spec.ClusterShares.Count == 0 ? Problem.ColourBlind.Shares : spec.ClusterShares,
    };
}
