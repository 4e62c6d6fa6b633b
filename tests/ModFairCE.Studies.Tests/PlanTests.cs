namespace ModFairCE.Studies.Tests;

public sealed class PlanTests
{
    [Theory]
    [InlineData("{}", "colour-blind, 0.05, 0.04, 0.03, 0.02, 0.01, 0")]
    [InlineData("""{ "deltaNorms": [] }""", "colour-blind")]
    [InlineData("""{ "deltaNorms": [0, 1, "1/3"] }""", "colour-blind, 1/3, 0")]
    [InlineData("""{ "deltaNorms": [0], "logGridTo": 1e-4 }""", "colour-blind, 0.01, 0.0032, 0.001, 0.00032, 0.0001, 0")]
    [InlineData("""{ "deltaNorms": [], "logGridTo": 0.002, "logGridSteps": 1 }""", "colour-blind, 0.01, 0.002")]
    [InlineData("""{ "deltas": [0, 0.3] }""", "colour-blind, δ = 0.3, δ = 0")]
    [InlineData("""{ "deltaNorms": [0], "variant": "deletion" }""", "colour-blind, 0")]
    [InlineData("""{ "deltaNorms": [0], "maxVertexEdits": 3 }""", "colour-blind, no δ, 0")]
    public void Solves_go_from_the_loosest_to_the_tightest(string spec, string expected) =>
        Assert.Equal(expected, string.Join(", ", Plan(spec).Select(solve => solve.Label)));

    [Fact]
    public void The_reference_is_made_by_auto_whichever_methods_are_compared()
    {
        var plan = Plan("""{ "deltaNorms": [0], "methods": ["ilp", "matching"], "maxMonoEdits": 2 }""");

        Assert.Equal(
            ["Auto colour-blind", "Ilp colour-blind", "Ilp no δ", "Ilp 0", "Matching no δ", "Matching 0"],
            plan.Select(s => $"{s.Method} {s.Label}"));
    }

    [Fact]
    public void A_wider_sweep_has_every_key_of_a_narrower_one()
    {
        var narrow = Keys("""{ "dataset": "a", "sizes": [20], "deltaNorms": [0.01], "methods": ["ilp"] }""");
        var wide = Keys("""{ "dataset": "b", "sizes": [20, 40], "repeats": 3, "logGridTo": 1e-3, "methods": ["auto", "ilp"] }""");

        Assert.ProperSubset(wide.ToHashSet(), narrow.ToHashSet());
        Assert.Distinct(wide);
    }

    [Fact]
    public void Whatever_can_change_a_result_changes_its_key()
    {
        string[] changes =
        [
            "'seed': 0", "'seed': 1", "'timeLimitSeconds': 5", "'timeLimitFactor': 2",
            "'timeLimitFactor': 2, 'minTimeLimitSeconds': 3",
            "'variant': 'deletion'", "'objective': 'worst-group'", "'maxEdits': 4", "'maxMonoEdits': 4", "'maxVertexEdits': 4",
            "'maxVertexCost': 4", "'maxAverage': 4", "'maxCost': 4", "'objective': 'worst-vertex'",
            "'monoOnly': true", "'methods': ['ilp']", "'methods': ['ilp'], 'ilpBackend': 'scip'", "'deltas': [0.5]",
            "'clusterShares': [{ 'group': 'a', 'min': 0, 'max': 0.5 }]",
            "'clusterShares': [{ 'group': 'b', 'min': 0, 'max': 0.5 }]",
        ];

        Assert.Distinct(changes.Select(change => Keys($"{{ 'deltaNorms': [0.5], {change} }}".Replace('\'', '"'))[^1]));
        Assert.NotEqual(Plan("{}")[0].Key("one"), Plan("{}")[0].Key("other"));
    }

    [Theory]
    [InlineData(0.01, 2)]
    [InlineData(0.5, 5)]
    [InlineData(9, 30)]
    public void A_relative_time_limit_stays_between_the_fixed_ones(double colourBlindSeconds, double expected)
    {
        var plan = Plan("""{ "timeLimitSeconds": 30, "timeLimitFactor": 10, "minTimeLimitSeconds": 2 }""");
        var colourBlindTime = TimeSpan.FromSeconds(colourBlindSeconds);

        Assert.Equal(expected, plan[1].Options(colourBlindTime).TimeLimit?.TotalSeconds);
        Assert.Equal(30, plan[0].Options(colourBlindTime).TimeLimit?.TotalSeconds);
    }

    private static IReadOnlyList<PlannedSolve> Plan(string spec) => SweepPlan.Solves(SweepSpec.Parse(spec));

    private static string[] Keys(string spec) => [.. Plan(spec).Select(solve => solve.Key("instance"))];
}
