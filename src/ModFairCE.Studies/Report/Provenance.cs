using static ModFairCE.Studies.Wording;

namespace ModFairCE.Studies;

/// <summary>What a reader of the report needs in order to judge the sweep, or to repeat it.</summary>
internal static class Provenance
{
    public static string Lead(SweepSummary summary)
    {
        var spec = summary.Spec;
        var graphs = Count(summary.Graphs.Count(graph => graph.Instances > 0), "graph");
        var instances = spec.Sizes.Count > 0 ? $"{Count(summary.Instances, "sample")} of {graphs}" : $"{graphs}, solved whole";
        var conditions = List(ProblemWording.Conditions(SweepPlan.Conditions(spec)));
        var unfinished = summary.Solves.NotRun > 0 ? " The sweep stopped before its end." : "";
        return $"Modification-fair {Kind(spec)} on {instances}"
            + $"{(conditions.Length > 0 ? $", with {conditions}" : "")}.{unfinished}";
    }

    public static Html Write(SweepSummary summary)
    {
        var spec = summary.Spec;
        var limit = spec.TimeLimitFactor is { } factor
            ? $"{factor} times the colour-blind time, from {spec.MinTimeLimitSeconds} s to {spec.TimeLimitSeconds} s"
            : $"{spec.TimeLimitSeconds} s";
        (string Name, string? Value)[] facts =
        [
            ("Sweep", summary.Id),
            ("Asked", spec.Describe()),
            ("Finished", summary.FinishedAt?.UtcDateTime.ToString("yyyy-MM-dd HH:mm 'UTC'", null)),
            ("Took", (summary.FinishedAt - summary.StartedAt)?.TotalSeconds is { } seconds ? $"{Rounded(seconds)} s" : null),
            ("Sampling", spec.Sizes.Count > 0 ? $"the paper’s {spec.Protocol} protocol" : null),
            ("Seed", $"{spec.Seed}"),
            ("Time limit", $"{limit}, on one thread"),
            ("Version", $"ModFairCE {summary.Version}, solver {summary.SolverVersion}; reused results may be older"),
            .. summary.Hardware.Select(hardware => ("Hardware", (string?)hardware)),
            .. summary.Notes.Select(note => ("Note", (string?)note)),
        ];
        return $"""
            <dl>
            {facts.Where(fact => fact.Value is not null).Select(fact => Html.Of($"<dt>{fact.Name}</dt><dd>{fact.Value}</dd>"))}
            </dl>
            {TableMarkup.Fold(DetailTables.Graphs(summary), isOpen: summary.Graphs.Any(graph => graph.Error is not null))}
            {TableMarkup.Fold(DetailTables.Skipped(summary))}
            <details><summary>The spec</summary><pre>{spec.ToJson()}</pre></details>
            """;
    }

    private static string Kind(SweepSpec spec) =>
        (spec.Modularity ? "modularity clustering" : spec.IsWeighted ? "weighted cluster editing" : "cluster editing")
        + (spec.Resolution is { } resolution ? $" at resolution {Wording.Exact(resolution)}" : "");
}
