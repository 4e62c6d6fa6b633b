using System.Text.RegularExpressions;

namespace ModFairCE.Studies.Tests;

public sealed class FindingsTests
{
    [Fact]
    public void An_infeasible_tolerance_is_not_passed_over()
    {
        var findings = new SolvedSweep(TestGraphs.Figure1, "{ 'variant': 'deletion', 'deltaNorms': [0.5, 0.4, 0] }").Findings;

        Assert.Contains("At δnorm 0 the problem is infeasible", findings);
        Assert.Contains("It leaves out 1 solve (1 infeasible), at δnorm 0.", findings);
        Assert.DoesNotMatch("every δnorm|does not take off|hardly more", findings);
    }

    [Theory]
    [InlineData(RecordStatus.Infeasible, "1 infeasible")]
    [InlineData(RecordStatus.Unknown, "1 with no clustering found")]
    [InlineData(RecordStatus.Failed, "1 failed")]
    [InlineData(null, "1 not run")]
    public void A_claim_on_all_tolerances_counts_a_solve_without_a_clustering_wherever_it_lies(RecordStatus? status, string count)
    {
        for (var lacking = 1; lacking <= 3; lacking++)
        {
            SolveRecord?[] records = [.. Enumerable.Repeat(Found(30, 10), 4)];
            records[lacking] = status is { } ended ? new SolveRecord { Status = ended } : null;

            var findings = Findings(records);

            Assert.Contains(count, Assert.Single(findings, finding => finding.Contains("5%")));
            Assert.Contains(
                count, Assert.Single(findings, finding => finding.StartsWith("In no clustering", StringComparison.Ordinal)));
            Assert.Equal(lacking == 1, findings.Any(finding => finding.Contains("hardly more")));
            Assert.DoesNotContain(findings, finding => finding.Contains("every δnorm"));
        }
    }

    [Fact]
    public void The_groups_are_named_and_a_gain_is_told_from_levelling_down()
    {
        // With 10 vertices in each group, 'F' goes from 3 to 3, 2.6 and 3.2 and 'M' from 1 to 1, 1.8 and 3.2.
        var findings = Findings([Found(30, 10), Found(30, 10), Found(26, 18), Found(32, 32)]);

        Assert.StartsWith(
            "Colour-blind clustering gives the worse-off group ('F') 3.00 edits per vertex and the better-off group ('M') 1.00.",
            findings[0]);
        Assert.Contains("tied optima", findings[0]);
        Assert.Contains(findings, finding => Regex.IsMatch(
            finding,
            @"^The worse-off group \('F'\) gains most at δnorm 0\.01: it goes from 3\.00 to 2\.60 .* price of 10\.0%\.$"));
        Assert.Contains(
            "At δnorm 0 the clustering only levels down: no group bears less than colour-blind, and some group bears more.",
            findings);
    }

    [Fact]
    public void Where_the_groups_change_sides_each_is_counted_and_followed_by_name()
    {
        var summary = Aggregator.Summarise(WorkedSweep.Results());

        // In a, g goes from 15 to 15 endpoints and blue from 5 to 15 at δnorm 0. In c, they go from 45 and 35 to 50 each at 0.01.
        Assert.Contains("The worse-off group is 'g' on 3 and 'blue' on 1 of the 4 instances.", summary.Findings[0]);
        Assert.Equal(
            ["4 0 0", "4 3 0", "3 2 1", "1 0 1"], summary.Overall.Cells.Select(c => $"{c.Compared} {c.Helps} {c.LevelsDown}"));
        Assert.Contains(summary.Findings, finding => finding.Contains("That is so for 2 of the 8 found"));
    }

    [Theory]
    [InlineData("{}", false)]
    [InlineData("{ 'sizes': [6, 8], 'redShares': [0.5] }", true)]
    public void Only_a_report_on_several_instances_charts_them_against_each_other(string spec, bool expected)
    {
        var report = new SolvedSweep(TestGraphs.Figure1, spec).Output("report.html");
        string[] charts = ["normalised-by-size", "average-by-size", "normalised-by-share", "average-by-share", "price-by-edits"];

        Assert.All(charts, chart => Assert.Equal(expected, report.Contains($"id=\"{chart}\"")));
        Assert.All(
            ["imbalance", "groups"], table => Assert.Matches($"id=\"{table}\">\\s*<figcaption>.*tied optima", report));
    }

    private static SolveRecord Found(int f, int m) => new()
    {
        Status = RecordStatus.Optimal,
        Edits = (f + m) / 2,
        LowerBound = (f + m) / 2,
        NormalisedImbalance = (double)Math.Abs(f - m) / (f + m),
        Groups = [new("F", 10, 0, f), new("M", 10, 0, m)],
    };

    /// <summary>Of one instance, solved colour-blind and at δnorm 0.1, 0.01 and 0.</summary>
    private static IReadOnlyList<string> Findings(SolveRecord?[] records)
    {
        var spec = new SweepSpec { DeltaNorms = [new(1, 10), new(1, 100), 0] };
        var byKey = SweepPlan.Solves(spec).Zip(records)
            .Where(solve => solve.Second is not null)
            .Select(solve => KeyValuePair.Create(solve.First.Key("a"), solve.Second!));
        GraphEntry[] graphs = [new() { Name = "g", Instances = [WorkedSweep.Entry("g", "a", 20)] }];
        return Aggregator.Summarise(new SweepResults(spec, graphs, byKey)).Findings;
    }
}
