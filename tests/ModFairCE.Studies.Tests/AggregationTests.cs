namespace ModFairCE.Studies.Tests;

/// <summary>Every expected figure is worked out from the table in <see cref="WorkedSweep"/>.</summary>
public sealed class AggregationTests
{
    private const int Digits = 12;
    private static readonly SweepSummary Summary = Aggregator.Summarise(WorkedSweep.Results());

    [Fact]
    public void Every_planned_solve_is_counted_once()
    {
        var expected = new StatusCounts(16, Optimal: 10, Feasible: 2, Infeasible: 1, Unknown: 1, Failed: 1, NotRun: 1);
        Assert.Equal(expected, Summary.Solves);
        Assert.Equal([("n = 10", 2), ("n = 20", 2)], Summary.Sets.Select(set => (set.Name, set.Instances)));
        Assert.Equal(34 + 28 + 123 + 11, Summary.SolveSeconds);
    }

    [Fact]
    public void Quantiles_are_interpolated()
    {
        var imbalance = Summary.Overall.Cells[0].NormalisedImbalance!;

        Assert.Equal(new Spread(4, Min: 10, Median: 30, UpperQuartile: 42.5, Max: 50, Mean: 30), Summary.Overall.Cells[0].Edits);
        Assert.Equal(0.3, imbalance.Median, Digits);
        Assert.Equal(0.525, imbalance.UpperQuartile, Digits);
    }

    [Fact]
    public void The_price_is_a_mean_of_ratios_with_the_unproven_ones_counted_apart()
    {
        var (loose, tight) = (Summary.Overall.Cells[1], Summary.Overall.Cells[2]);

        Assert.Equal((0 + 0.05 + 0 + 0.02) / 4, loose.Price!.Mean, Digits);
        Assert.Equal((1, 3), (loose.Unproven, loose.ProvenPrice!.Count));
        Assert.Equal((0.1 + 0.1 + 0.25) / 3, tight.Price!.Mean, Digits);
        Assert.Equal(0.1, tight.ProvenPrice!.Mean, Digits);
        Assert.Equal(0.1, tight.MeanPriceBound!.Value, Digits);
    }

    [Fact]
    public void Times_include_solves_that_reached_their_limit_but_not_those_that_failed()
    {
        Assert.Equal((2 + 4 + 60) / 3.0, Summary.Overall.Cells[2].Seconds!.Mean, Digits);
        Assert.Equal((30 + 20 + 60) / 3.0, Summary.Overall.Cells[3].Seconds!.Mean, Digits);
        Assert.Equal((34 + 28 + 123) / 3.0, Summary.Overall.Cells[3].SecondsSoFar!.Mean, Digits);
    }

    [Fact]
    public void The_worse_off_group_is_followed_whatever_its_name()
    {
        // Colour-blind, a burdens g (15 endpoints to 5) and b burdens blue (30 to 10). Each group has 5 vertices.
        var cell = Summary.Sets[0].Cells[2];

        Assert.Equal(new GroupShift((3 + 6) / 2.0, (2.4 + 4.6) / 2), cell.WorseOff);
        Assert.Equal(new GroupShift((1 + 2) / 2.0, (2 + 4.2) / 2), cell.BetterOff);
        Assert.Equal(new GroupShift((3 + 2) / 2.0, (2.4 + 4.2) / 2), cell.Groups["g"]);
    }

    [Fact]
    public void The_take_off_is_the_loosest_tolerance_above_each_mark()
    {
        // For n = 10 the mean prices are 0, 2.5%, 10% and 50%, and the mean seconds so far 2, 3, 6 and 31.
        var expected = new TakeOff
        {
            OnePercent = new Rational(1, 10),
            FivePercent = new Rational(1, 100),
            TenPercent = 0,
            TenfoldTime = 0,
            SteepestStep = new PriceStep(new Rational(1, 100), 0, 0.1, 0.5),
        };

        Assert.Equal(expected, Summary.Sets[0].TakeOff);
    }

    [Fact]
    public void The_price_levels_off_where_it_stays_near_its_last_value()
    {
        double[] prices = [0.4, 0.2, 0.385, 0.41, 0.4];
        var cells = prices.Select((price, index) =>
            Summary.Overall.Cells[1] with { DeltaNorm = new Rational(4 - index, 100), Price = Spread.Of([price]) });

        Assert.Equal(new Rational(2, 100), TakeOff.Of(cells)!.LevelsOff);
    }

    [Fact]
    public void Findings_and_tables_announce_what_a_mean_includes_and_leaves_out()
    {
        var table = new SetTables(Summary).Price;

        Assert.Contains(
            "The mean price of fairness, in extra edits, is 1.8% at δnorm 0.1 (1 unproven included), 15.0% at δnorm 0.01 "
            + "(1 unproven included; left out: 1 failed) and 50.0% at δnorm 0 "
            + "(left out: 1 infeasible, 1 with no clustering found, 1 not run).",
            Summary.Findings);
        Assert.Contains(Summary.Findings, finding => finding.Contains("The price takes off at δnorm 0.01,"));
        Assert.Equal(
            ["0.01", "10.0%", "25.0% †1 §1", "15.0% †1 §1"],
            table.Rows[2].Select(cell => $"{cell.Text} {cell.Marks}".Trim()));
        Assert.Equal(["0", "50.0% ‡1", "– §2", "50.0% ‡1 §2"], table.Rows[3].Select(cell => $"{cell.Text} {cell.Marks}".Trim()));
    }

    [Theory]
    [InlineData(0, 0.0)]
    [InlineData(3, null)]
    public void Against_no_colour_blind_edits_only_no_edits_have_a_price(long edits, double? expected)
    {
        var reference = new SolveRecord { Status = RecordStatus.Optimal, Edits = 0 };
        var row =
            WorkedSweep.Results().Rows.ElementAt(1) with { Reference = reference, Record = reference with { Edits = edits } };

        Assert.Equal(expected, row.Price);
    }

    [Fact]
    public void Many_whole_graphs_are_put_in_ranges_of_size()
    {
        var graphs = Enumerable.Range(10, 30)
            .Select(n => new GraphEntry { Name = $"{n}", Instances = [WorkedSweep.Entry("g", $"{n}", n)] });

        var summary = Aggregator.Summarise(new SweepResults(new SweepSpec(), [.. graphs], new Dictionary<string, SolveRecord>()));

        Assert.Equal(
            [("n = 9–16", 7), ("n = 17–32", 16), ("n = 33–64", 7)],
            summary.Sets.Select(set => (set.Name, set.Instances)));
    }
}
