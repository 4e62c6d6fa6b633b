using System.Text;
using System.Text.Json;
using ModFairCE.Assessments;

namespace ModFairCE.Tests.Assessments;

/// <summary>The sentences and the outputs, on graphs small enough to work out by eye.</summary>
public class WordingTests
{
    private static readonly AssessOptions Patient = new() { TimeLimit = TimeSpan.FromHours(1) };

    [Fact]
    public void The_verdict_names_the_groups_and_looks_at_each_tie()
    {
        // Red loses three of its six ties, and blue its only one.
        var graph = TestGraphs.Parse("b1 b2 r1 r2 r3 r4", "b1-b2 r1-r2 r1-r3 r1-r4 r2-r3 r2-r4 r3-r4");
        var assessment = Given(graph, 0, 1, 2, 2, 2, 3);

        Assert.Equal("red", assessment.WorseOff.Name);
        Assert.Equal("Group 'red' bears the most: 1.50 edits per member, against 1.00 for 'blue'.", assessment.Findings[0]);
        Assert.Contains("reversed: 'red' bears 0.50 edits and 'blue' 1.00", assessment.ToString());
        Assert.Contains("only if your clustering was made without the groups", assessment.ToString());
        Assert.DoesNotMatch("[δΔ∞]|--|colour-blind", assessment.ToString());
    }

    [Fact]
    public void Isolated_vertices_that_reverse_the_verdict_are_said_to()
    {
        var graph = TestGraphs.Parse("b1 b2 b3 b4 b5 r1 r2 r3", "b1-b2 r1-r2 r2-r3");
        var assessment = Given(graph, 0, 1, 2, 3, 4, 5, 5, 6);

        Assert.Equal("red", assessment.WorseOff.Name);
        Assert.Equal([3, 0], assessment.Groups.Select(group => group.Isolated));
        Assert.Contains(
            "Isolated vertices decide the verdict. 3 of the 8 vertices are isolated, with no tie at all, and without them "
            + "'blue' bears the most: 1.00 edits per member, against 0.67 for 'red'.",
            assessment.Warnings);
    }

    [Fact]
    public void A_verdict_that_rests_on_a_tie_between_optima_is_said_to()
    {
        var assessment = Assessment.Of(TestGraphs.Parse("b1 b2 r1 r2", "b1-b2 b2-r1 r1-r2 r2-b1"), Patient);
        var path = Assessment.Of(TestGraphs.Parse("b1 b2 r1", "b1-b2 b2-r1"), Patient);

        // The cycle's optima all cost everybody one edit. In the path red bears 0 or 1, and blue 1 or a half.
        Assert.DoesNotContain(assessment.Warnings, warning => warning.Contains("equally cheap"));
        Assert.StartsWith("No group is worse off", assessment.Findings[0]);
        Assert.Contains(path.Warnings, warning => warning.StartsWith("The choice among equally cheap", StringComparison.Ordinal));
        Assert.Contains("'red' bears from 0.00 to 1.00", path.ToString());
    }

    [Fact]
    public void A_tiny_group_is_set_aside_in_a_warning()
    {
        var graph = Graph.Create(22, [new(0, 1), new(2, 3), new(4, 5), new(4, 12)])
            .WithGroups([.. Enumerable.Range(0, 22).Select(v => v < 2 ? "few" : v < 12 ? "a" : "b")]);

        Assert.Contains(
            "'few' has only 2 members. Among the groups of 10 or more, 'a' bears the most: 0.500 edits per member, against 0.100",
            Given(graph, [.. Enumerable.Range(0, 22)]).ToString());
    }

    [Fact]
    public void Balance_that_only_burdens_the_better_off_is_called_levelling_down()
    {
        // Blue's path costs one edit whatever is done, and red's pair costs nothing until it is spoilt.
        var assessment = Assessment.Of(TestGraphs.Parse("b1 b2 b3 r1 r2 r3", "b1-b2 b2-b3 r1-r2"), Patient);

        Assert.True(assessment.Options.Single(option => option.Kind == OptionKind.Balance).LevelsDown);
        Assert.Matches(
            @"it only levels down\. No group bears less, and 'red' bears more \(0\.667 instead of 0\.000\)", $"{assessment}");
        Assert.All(
            assessment.Findings.Where(finding => finding.StartsWith("Balance:", StringComparison.Ordinal)),
            finding => Assert.Contains("levels down", finding));
    }

    [Fact]
    public void A_gain_too_small_to_notice_does_not_hide_levelling_down()
    {
        // Blue has 150 ties, all cut, and red one that is kept. The option keeps one of blue's and cuts red's.
        var graph = Graph.Create(302, [.. Enumerable.Range(0, 151).Select(pair => new Edge(2 * pair, (2 * pair) + 1))])
            .WithGroups([.. Enumerable.Range(0, 302).Select(v => v < 300 ? "blue" : "red")]);
        var options = Patient with { Clusters = new Clustering(graph, [.. Enumerable.Range(0, 301), 300]) };
        var found = new StepResult { Name = "balance", Status = SolveStatus.Feasible, Labels = [1, .. Enumerable.Range(1, 301)] };

        var assessment = AssessmentSteps.Assemble(graph, AssessmentSteps.Begin(graph, options), [found], options);

        Assert.Contains("it all but levels down, since no group gains over 1%: 'blue' bears less", assessment.ToString());
        Assert.DoesNotContain(assessment.Options, option => option.LevelsDown);
    }

    [Fact]
    public void A_sparse_clustering_is_shattered_by_plain_editing_and_not_by_modularity()
    {
        // Two stars of seven, joined at their centres.
        var graph = Graph.Create(14, [new(0, 7), .. Enumerable.Range(0, 14).Select(v => new Edge(v, v / 7 * 7))])
            .WithGroups([.. Enumerable.Range(0, 14).Select(v => v % 3 == 0 ? "a" : "b")]);
        int[] stars = [.. Enumerable.Range(0, 14).Select(v => v / 7)];

        Assert.Contains("Plain editing would shatter your clustering", Given(graph, stars).ToString());
        Assert.DoesNotContain("shatter", Given(graph.WithWeighting(new() { Modularity = true }), stars).ToString());
    }

    [Fact]
    public void A_clustering_too_large_to_stay_near_is_assessed_with_a_warning()
    {
        var graph = Graph.Create(3200, [new(0, 1)]).WithGroups([.. Enumerable.Range(0, 3200).Select(v => $"{v % 2}")]);
        var options = Patient with { Clusters = new Clustering(graph, new int[3200]) };
        var assessment = AssessmentSteps.Assemble(graph, AssessmentSteps.Begin(graph, options), [], options);

        Assert.Null(assessment.MaxDistance);
        Assert.Contains(assessment.Warnings, warning => warning.Contains("too many to stay near"));
    }

    [Fact]
    public void Close_figures_get_the_digits_that_tell_them_apart() =>
        Assert.Equal(["1.0000", "1.0001"], Phrases.Figures(1, new Rational(10_001, 10_000)));

    [Fact]
    public void One_group_is_refused() => Assert.Contains(
        "one only, 'blue'", Assert.Throws<BadInputException>(() => Assessment.Of(TestGraphs.Parse("b1 b2", "b1-b2"))).Message);

    [Fact]
    public void The_table_keeps_text_as_text_and_unmoved_vertices_keep_their_numbers()
    {
        var graph = TestGraphs.Parse("=r1 b1 b2 rö;2", "=r1-b1 b1-b2 b2-rö;2 b1-rö;2");
        var assessment = Given(graph, 7, 7, 7, 3);
        var stream = new MemoryStream();
        AssessmentTable.WriteCsv(assessment, stream);
        var rows = Encoding.UTF8.GetString(stream.ToArray()).Split('\n');

        Assert.StartsWith("\uFEFFvertex,group,assessed,no-extra-cost,", rows[0], StringComparison.Ordinal);
        Assert.StartsWith("'=r1,red,1,", rows[1]);
        Assert.StartsWith("\"rö;2\",red,2,", rows[4]);
        Assert.Equal([3, 1, 1, 2], new ClusterMatch(assessment.Clustering, new Clustering(graph, [0, 1, 1, 2])).Numbers);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_json_says_whether_it_names_individuals(bool without)
    {
        var stream = new MemoryStream();
        AssessmentJson.Write(
            Assessment.Of(TestGraphs.Figure1, Patient), stream, new() { Notes = ["'b4' twice"], WithoutIndividuals = without });
        var text = Encoding.UTF8.GetString(stream.ToArray());

        Assert.Equal(!without, JsonDocument.Parse(text).RootElement.GetProperty("namesIndividuals").GetBoolean());
        Assert.Equal(!without, text.Contains("b4"));
    }

    private static Assessment Given(Graph graph, params int[] labels) =>
        Assessment.Of(graph, Patient with { Clusters = new Clustering(graph, labels) });
}
