using System.Text.Json;

namespace ModFairCE.Cli;

/// <summary>
/// What a certificate is about, as the flags that state it. Every condition is named, even one that has no flag.
/// </summary>
internal static class ProblemFlags
{
    public static string Of(Verdict verdict)
    {
        var problem = verdict.Problem!;
        return Join(
        [
            verdict.Weighting is null ? null : Of(verdict.Weighting),
            Flag("variant", Name(problem.Variant)),
            Flag("objective", problem.Objective == Objective.FewestEdits ? null : Name(problem.Objective)),
            problem.Tolerance is { IsNormalised: true }
                ? $"--delta-norm {problem.Tolerance.Value} (--delta {verdict.Delta})"
                : Flag("delta", verdict.Delta),
            Flag("max-edits", problem.MaxEdits),
            Flag("max-cost", problem.MaxCost),
            Flag("max-average", problem.MaxAverage),
            Flag("max-mono", problem.MaxMonoEdits),
            problem.MonoOnly ? "--mono-only" : null,
            Flag("max-vertex-edits", problem.MaxVertexCost ?? problem.MaxVertexEdits),
            .. problem.Shares.Select(share => $"--share {share.Group}={share.Min}..{share.Max}"),
            .. problem.GroupLimits.Select(limit => $"(the average of {limit.Group} from {limit.Min} to {limit.Max})"),
            Flag("near", problem.Near is null ? null : "(the clustering that the certificate holds as \"near\")"),
            Flag("max-distance", problem.MaxDistance),
        ]);
    }

    public static string Of(Weighting weighting) => Join(
    [
        weighting.UsesValues ? "--weights" : null,
        weighting.Modularity ? "--modularity" : null,
        Flag("absent-weight", weighting.AbsentWeight),
        Flag("resolution", weighting.Resolution),
        Flag("weight-decimals", weighting.Decimals),
    ]);

    public static string Name(Enum value) => JsonNamingPolicy.KebabCaseLower.ConvertName(value.ToString());

    private static string? Flag(string name, object? value) => value is null ? null : $"--{name} {value}";

    private static string Join(string?[] flags) => string.Join(' ', flags.OfType<string>());
}
