using ModFairCE.Assessments;

namespace ModFairCE.Tests.Assessments;

/// <summary>Every figure and every proof of an assessment, against all partitions counted pair by pair.</summary>
public class OptionTests
{
    private static readonly AssessOptions Patient = new() { TimeLimit = TimeSpan.FromHours(1) };

    public static TheoryData<int> Seeds { get; } = [.. Enumerable.Range(0, 40)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Colour_blind_options_and_ranges_are_those_of_enumeration(int seed)
    {
        var graph = Draw(new Random(seed), seed);
        var assessment = Assessment.Of(graph, Patient with { Seed = seed });
        var before = Count(graph, assessment.Clustering.Labels.ToArray());
        var all = Enumeration.Partitions(graph.VertexCount).Select(labels => Count(graph, labels)).ToList();
        var optima = all.FindAll(other => other.Cost == before.Cost);

        Assert.True(assessment.IsOptimum);
        Assert.Equal(all.Min(other => other.Cost), before.Cost);
        Assert.Equal(before.Averages, assessment.Groups.Select(group => group.Average));
        Assert.Equal(
            graph.Groups.Select((group, g) => new AverageRange(
                group, optima.Min(other => other.Averages[g]), optima.Max(other => other.Averages[g]), IsProven: true)),
            assessment.TiedOptima.OrderBy(range => range.Group.Name, StringComparer.Ordinal));
        Assert.All(assessment.Options, option => AssertBest(option, before, all, other => option.Kind switch
        {
            OptionKind.NoExtraCost => other.Cost <= before.Cost ? (other.Gap, 0, other.Cost) : null,
            OptionKind.MostHelp => (other.Worst, 0, other.Cost),
            _ => other.Gap <= Tolerated(option, before) ? (0, 0, other.Cost) : null,
        }));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Options_near_a_given_clustering_are_those_of_enumeration(int seed)
    {
        var random = new Random(seed);
        var graph = Draw(random, seed);
        int[] given = [.. Enumerable.Range(0, graph.VertexCount).Select(_ => random.Next(3))];
        var assessment = Assessment.Of(graph, Patient with { Clusters = new Clustering(graph, given) });
        var before = Count(graph, given);
        var all = Enumeration.Partitions(graph.VertexCount).Select(labels => Count(graph, labels)).ToList();

        Assert.Equal(before.Averages, assessment.Groups.Select(group => group.Average));
        Assert.Empty(assessment.TiedOptima);
        Assert.All(assessment.Options, option => AssertBest(option, before, all, other => (option.Kind, Apart(other)) switch
        {
            (OptionKind.NoExtraCost or OptionKind.MostHelp, var distance) when distance > assessment.MaxDistance => null,
            (OptionKind.NoExtraCost, var distance) =>
                other.Cost <= before.Cost ? (new[] { other.Gap, before.Worst / 100 }.Max(), distance, other.Cost) : null,
            (OptionKind.MostHelp, _) => (other.Worst, 0, other.Cost),
            (_, var distance) => other.Gap <= Tolerated(option, before) ? (0, distance, other.Cost) : null,
        }));

        int Apart(Counted other) => Enumerable.Range(0, given.Length)
            .Sum(u => Enumerable.Range(0, u).Count(v => given[u] == given[v] != (other.Labels[u] == other.Labels[v])));
    }

    [Fact]
    public void Steps_run_apart_and_in_any_order_give_the_same_assessment()
    {
        var graph = TestGraphs.Random(new Random(3), 12, groupCount: 3, ungrouped: true, density: 0.3);
        var first = AssessmentSteps.Begin(graph, Patient);
        var results = AssessmentSteps.Plan(graph, first, Patient).Reverse()
            .Select(step => AssessmentSteps.Run(graph, first, step, Patient));

        Assert.Equal(
            Assessment.Of(graph, Patient).ToString(), AssessmentSteps.Assemble(graph, first, results, Patient).ToString());
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(64)]
    public void The_plan_fits_the_time_limit(int threads)
    {
        var options = new AssessOptions { TimeLimit = TimeSpan.FromSeconds(100), Threads = threads };
        var steps = AssessmentSteps.Plan(TestGraphs.Figure1, AssessmentSteps.Begin(TestGraphs.Figure1, options), options);

        Assert.InRange(steps.Sum(step => step.Seconds) / threads, 1, 50.001);
        Assert.InRange(steps.Max(step => step.Seconds), 1, 50.001);
    }

    [Fact]
    public void Without_the_results_of_its_steps_an_assessment_claims_no_proof()
    {
        var graph = TestGraphs.Figure1;
        var assessment = AssessmentSteps.Assemble(graph, AssessmentSteps.Begin(graph, Patient), [], Patient);

        Assert.Equal(
            [SolveStatus.Feasible, SolveStatus.Unknown, SolveStatus.Feasible, SolveStatus.Unknown],
            assessment.Options.Select(option => option.Status));
        Assert.DoesNotContain(assessment.TiedOptima, range => range.IsProven);
        Assert.DoesNotContain("proven", assessment.ToString());
    }

    [Fact]
    public void A_cancelled_assessment_answers_and_warns_that_its_clustering_is_unproven()
    {
        var graph = TestGraphs.Random(new Random(1), 80, density: 0.5);
        var assessment = Assessment.Of(graph, Patient, new CancellationToken(canceled: true));

        Assert.False(assessment.IsOptimum);
        Assert.Contains(assessment.Warnings, warning => warning.Contains("not proven to be the cheapest"));
        Assert.DoesNotContain(assessment.Options, option => option.Status == SolveStatus.Optimal);
    }

    private static Rational Tolerated(FairerOption option, Counted before) =>
        option.Kind == OptionKind.HalfGap ? before.Gap / 2 : before.Worst / 100;

    private static void AssertBest(
        FairerOption option, Counted before, List<Counted> all, Func<Counted, (Rational, int, Rational)?> score)
    {
        var best = all.Min(score);
        Assert.Equal(best is null ? SolveStatus.Infeasible : SolveStatus.Optimal, option.Status);
        if (option.Clustering is { } clustering)
        {
            var after = Count(clustering.Graph, clustering.Labels.ToArray());
            var changes = after.Averages.Zip(before.Averages, (now, was) => now.CompareTo(was)).ToList();
            Assert.Equal(best, score(after));
            Assert.Equal(after.Cost - before.Cost, option.ExtraCost);
            Assert.Equal(clustering.Graph.Groups.Where((_, g) => changes[g] < 0), option.Gainers);
            Assert.Equal(clustering.Graph.Groups.Where((_, g) => changes[g] > 0), option.Losers);
            Assert.Equal(changes.Min() >= 0 && changes.Max() > 0, option.LevelsDown);
        }
    }

    private static Graph Draw(Random random, int seed) =>
        TestGraphs.Random(random, random.Next(5, 8), groupCount: seed % 3 == 0 ? 3 : 2, ungrouped: seed % 2 == 0)
            .WithWeighting((seed % 5) switch
            {
                3 => new Weighting { Resolution = new Rational(3, 10) },
                4 => new Weighting { Modularity = true },
                _ => null,
            });

    private static Counted Count(Graph graph, int[] labels)
    {
        var (cost, borne) = ((Rational)0, new Rational[graph.Groups.Count]);
        for (var u = 0; u < labels.Length; u++)
        {
            for (var v = 0; v < u; v++)
            {
                if ((labels[u] == labels[v] ? 0 - graph.Weights[u, v] : graph.Weights[u, v]) is var paid && paid > 0)
                {
                    cost += paid;
                    foreach (var g in new[] { graph.GroupOf(u), graph.GroupOf(v) }.Where(g => g != Graph.NoGroup))
                    {
                        borne[g] += paid / graph.Groups[g].Size;
                    }
                }
            }
        }

        return new Counted([.. labels], cost, borne);
    }

    private sealed record Counted(int[] Labels, Rational Cost, Rational[] Averages)
    {
        public Rational Worst => Averages.Max();

        public Rational Gap => Worst - Averages.Min();
    }
}
