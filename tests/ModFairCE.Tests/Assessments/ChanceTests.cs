using ModFairCE.Assessments;

namespace ModFairCE.Tests.Assessments;

public class ChanceTests
{
    private const int Trials = 200, Vertices = 60;

    /// <summary>Of 200 valid tests at 5%, fewer than 3 or more than 19 reject in one run of 200.</summary>
    private const int FewestRejections = 3, MostRejections = 19;

    /// <summary>Degrees from about 5 to 30, in six clusters that ignore the edges.</summary>
    private static Clustering Uneven { get; } = MakeUneven();

    [Fact]
    public void On_random_groups_one_test_in_twenty_rejects()
    {
        var tests = Repeat((random, _) => random.Next(8) switch { 0 => null, < 4 => "a", _ => "b" });

        Assert.InRange(tests.Count(test => test.PValue < 0.05), FewestRejections, MostRejections);
        Assert.InRange(tests.Count(test => test.PValueGivenDegree < 0.05), FewestRejections, MostRejections);
        Assert.InRange(tests.Average(test => test.PValue), 0.44, 0.57);
    }

    [Fact]
    public void Groups_that_follow_only_the_degree_fail_the_plain_test_and_pass_the_other()
    {
        var median = Enumerable.Range(0, Vertices).Select(v => Uneven.Graph.Neighbours(v).Length).Order().ElementAt(Vertices / 2);
        var tests =
            Repeat((random, v) => random.NextDouble() < (Uneven.Graph.Neighbours(v).Length > median ? 0.8 : 0.2) ? "a" : "b");

        Assert.InRange(tests.Count(test => test.PValue < 0.05), Trials * 3 / 4, Trials);
        Assert.InRange(tests.Count(test => test.PValueGivenDegree < 0.05), 0, MostRejections);
    }

    [Fact]
    public void The_p_value_is_that_of_all_deals()
    {
        var clustering = new Clustering(TestGraphs.Figure1, [0, 0, 1, 2, 0, 3, 3, 1, 2]);
        var burdens = Enumerable.Range(0, 9).Select(clustering.EditsAt).ToArray();

        // Four blue and five red, so twenty times the imbalance is a whole number.
        int Imbalance(int blue) => Math.Abs(burdens.Select((edits, v) => ((blue >> v) & 1) == 1 ? 5 * edits : -4 * edits).Sum());
        var deals = Enumerable.Range(0, 1 << 9).Where(blue => int.PopCount(blue) == 4).ToList();
        var exact = (double)deals.Count(blue => Imbalance(blue) >= Imbalance(0b1111)) / deals.Count;

        Assert.InRange(exact, 0.1, 0.9);
        Assert.Equal(exact, Chance.Of(clustering).PValue, tolerance: 0.015);
        Assert.Equal(Chance.Of(clustering, seed: 5), Chance.Of(clustering, seed: 5));
        Assert.NotEqual(Chance.Of(clustering, seed: 5), Chance.Of(clustering, seed: 6));
    }

    [Fact]
    public void A_gap_among_vertices_of_one_degree_fails_both_tests()
    {
        // Two cycles of twelve: one is cut into pairs, and the other into single vertices.
        var graph = Graph.Create(24, [.. Enumerable.Range(0, 24).Select(v => new Edge(v, (v / 12 * 12) + ((v + 1) % 12)))])
            .WithGroups([.. Enumerable.Range(0, 24).Select(v => v < 12 ? "a" : "b")]);
        var chance = Chance.Of(new Clustering(graph, [.. Enumerable.Range(0, 24).Select(v => v < 12 ? v / 2 : v)]));

        Assert.Equal(new Chance(9999, 0.0001, 0.0001), chance);
    }

    [Fact]
    public void The_clustering_tested_does_not_depend_on_the_groups()
    {
        var graph = TestGraphs.WithTwins(new Random(2), 30);
        var regrouped = graph.WithGroups([.. Enumerable.Range(0, 30).Select(v => v % 3 == 0 ? null : $"{v % 5}")]);

        Assert.Equal(AssessmentSteps.Begin(graph, new()).Labels, AssessmentSteps.Begin(regrouped, new()).Labels);
    }

    [Fact]
    public void The_order_of_a_file_that_is_sorted_by_group_does_not_break_ties()
    {
        // Paths a-m-b, in each of which one end must lose its tie. A solver that always cut the first would make a pay for all.
        var graph = Graph.Create(180, [.. Enumerable.Range(0, 120).Select(v => new Edge(v, 120 + (v % 60)))])
            .WithGroups([.. Enumerable.Range(0, 180).Select(v => v < 60 ? "a" : v < 120 ? "b" : null)]);
        var labels = AssessmentSteps.Begin(graph, new()).Labels!;

        Assert.InRange(new Clustering(graph, [.. labels]).Imbalance.ToDouble(), 0, 0.4);
    }

    private static List<Chance> Repeat(Func<Random, int, string?> groupOf) =>
    [
        .. Enumerable.Range(0, Trials).AsParallel().AsOrdered().Select(trial =>
        {
            var random = new Random(trial * 7919);
            var graph = Uneven.Graph.WithGroups([.. Enumerable.Range(0, Vertices).Select(v => groupOf(random, v))]);
            return Chance.Of(new Clustering(graph, Uneven.Labels), trial);
        }),
    ];

    private static Clustering MakeUneven()
    {
        var random = new Random(1);
        var edges =
            from u in Enumerable.Range(0, Vertices)
            from v in Enumerable.Range(0, u)
            where random.NextDouble() < (u + 10) * (v + 10) / 5500.0
            select new Edge(u, v);
        return new Clustering(Graph.Create(Vertices, [.. edges]), [.. Enumerable.Range(0, Vertices).Select(v => v % 6)]);
    }
}
