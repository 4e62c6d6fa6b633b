using static ModFairCE.Studies.Wording;

namespace ModFairCE.Studies;

/// <summary>A problem in words.</summary>
internal static class ProblemWording
{
    /// <summary>A phrase for each way in which it differs from colour-blind editing, to follow "with".</summary>
    public static IEnumerable<string> Conditions(Problem problem)
    {
        string?[] phrases =
        [
            problem.Variant switch
            {
                Variant.Deletion => "deletions only",
                Variant.Completion => "insertions only",
                _ => null,
            },
            problem.Tolerance is { } tolerance
                ? $"{(tolerance.IsNormalised ? "δnorm" : "δ =")} {Wording.Exact(tolerance.Value)}"
                : null,
            problem.Objective switch
            {
                Objective.WorstGroup => "the worst-off group’s average as low as can be",
                Objective.FairestOptimum => "the least imbalance among the optima",
                Objective.FairestMinimal => "the least imbalance among the inclusion-minimal solutions",
                Objective.WorstVertex => "the most that one vertex bears as low as can be",
                Objective.Nearest => "the least distance to a given clustering",
                _ => null,
            },
            problem.MaxAverage is { } average ? $"no group’s average above {Wording.Exact(average)}" : null,
            .. problem.GroupLimits.Select(limit =>
                $"'{limit.Group}' bearing {Wording.Exact(limit.Min)} to {Wording.Exact(limit.Max)} on average"),
            problem.MaxCost is { } total ? $"a cost of at most {Wording.Exact(total)}" : null,
            problem.MaxDistance is { } distance ? $"at most {Count(distance, "pair")} changed from a given clustering" : null,
            problem.MaxEdits is { } edits ? $"at most {Count(edits, "edit")}" : null,
            problem.MaxMonoEdits is { } mono ? $"at most {Count(mono, "same-colour edit")}" : null,
            problem.MonoOnly ? "same-colour edits only" : null,
            problem.MaxVertexEdits is { } cap ? $"no vertex bearing more than {cap:N0}" : null,
            problem.MaxVertexCost is { } cost ? $"no vertex bearing more than {Wording.Exact(cost)}" : null,
            .. problem.Shares.Select(bound =>
                $"'{bound.Group}' making up {Wording.Exact(bound.Min)} to {Wording.Exact(bound.Max)} of each cluster"),
        ];
        return phrases.OfType<string>();
    }
}
