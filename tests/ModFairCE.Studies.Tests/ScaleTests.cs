using System.Text.Json.Nodes;
using ModFairCE.Benchmarks;

namespace ModFairCE.Studies.Tests;

/// <summary>Results are kept packed and summarised as a stream, which must change no figure.</summary>
public sealed class ScaleTests
{
    [Fact]
    public void Shuffled_rows_give_the_figures_of_a_plain_computation()
    {
        var spec = new SweepSpec { Sizes = [40, 20], DeltaNorms = [0] };
        var sweep = new SyntheticSweep(spec, instances: 20_000);
        var records = sweep.Records().ToArray();
        new Random(1).Shuffle(records);
        var (byKey, plan) = (records.ToDictionary(), SweepPlan.Solves(spec));
        var pairs = sweep.Graphs().SelectMany(graph => graph.Instances).Where(instance => instance.Vertices == 20)
            .Select(instance => plan.Select(solve => byKey.GetValueOrDefault(solve.Key(instance.Hash))).ToArray())
            .ToList();
        double[] prices =
        [
            .. pairs.Where(pair => pair[1]?.Edits is not null && (pair[0]?.Edits > 0 || pair[0]?.Edits == pair[1]!.Edits))
                .Select(pair => (double)(pair[1]!.Edits - pair[0]!.Edits)! / Math.Max(1, pair[0]!.Edits!.Value))
                .Order(),
        ];
        double[] seconds =
            [.. pairs.Select(pair => pair[1]).Where(fair => fair is { Error: null }).Select(fair => fair!.Seconds).Order()];

        var cell = Aggregator.Summarise(new SweepResults(spec, sweep.Graphs(), records)).Sets[0].Cells[1];

        Assert.Equal((Plain(prices), Plain(seconds)), (cell.Price, cell.Seconds));
        Assert.Equal(pairs.Count(pair => pair[1]?.Status == RecordStatus.Unknown), cell.Solves.Unknown);

        static Spread Plain(double[] sorted) =>
            new(sorted.Length, sorted[0], Quantile(sorted, 0.5), Quantile(sorted, 0.75), sorted[^1], sorted.Average());

        static double Quantile(double[] sorted, double share) => share * (sorted.Length - 1) is var at && (int)at is var below
            ? sorted[below] + ((at - below) * (sorted[below + 1] - sorted[below]))
            : 0;
    }

    [Theory]
    [InlineData("00ff")]
    [InlineData("no hash")]
    public void Every_field_comes_back_but_the_labels(string hash)
    {
        var instance = WorkedSweep.Entry("g", hash, 10) with { Name = "other", Pack = "p" };
        var record = new SolveRecord
        {
            Status = RecordStatus.Feasible,
            Error = new string('e', 300_000),
            Edits = 1L << 40,
            LowerBound = 3,
            Cost = Rational.Parse("1e90"),
            CostBound = 0,
            Modularity = -0.25,
            Delta = Rational.Parse("1e-400"),
            Imbalance = 1,
            NormalisedImbalance = 2,
            AverageImbalance = 3,
            Clusters = 4,
            Groups = [.. Enumerable.Range(1, 40_000).Select(size => new GroupRecord("g", size, 6, 7) { Cost = new(8, 9) })],
            Seconds = 5,
            TimeLimitSeconds = 6,
            Hardware = "h",
        };

        var row = Assert.Single(Results([instance], [(hash, record with { Labels = [0] })]).Rows);

        AssertSameAndFull(record, row.Record, except: nameof(SolveRecord.Labels));
        AssertSameAndFull(instance, row.Instance);
    }

    [Fact]
    public void Equal_instances_share_a_result_and_the_first_answer_stands()
    {
        InstanceEntry[] instances = [.. "aab".Select(hash => WorkedSweep.Entry("g", $"{hash}", 10))];
        SolveRecord Found(int edits) => new() { Status = RecordStatus.Optimal, Edits = edits };
        var (first, second) = (SolveRecord.Failure("first"), SolveRecord.Failure("second"));

        var results = Results(
            instances,
            [("a", second), ("a", Found(1)), ("a", Found(2)), ("a", second), ("b", first), ("b", second), ("c", Found(3))]);

        Assert.Equal(["1", "1", "first"], results.Rows.Select(row => $"{row.Record.Edits}{row.Record.Error}"));
        Assert.Equal(["first"], results.Errors);
    }

    private static SweepResults Results(InstanceEntry[] instances, (string Hash, SolveRecord Record)[] records) => new(
        new SweepSpec(),
        [new GraphEntry { Name = "g", Instances = instances }],
        records.Select(one => KeyValuePair.Create(SweepPlan.Solves(new SweepSpec())[0].Key(one.Hash), one.Record)));

    /// <summary>A field that is added later fails this until it is set here, and then until it is packed.</summary>
    private static void AssertSameAndFull<T>(T expected, T actual, string? except = null)
    {
        Assert.Equal(
            except is null ? [] : [except],
            typeof(T).GetProperties().Where(p => p.GetValue(expected) is null).Select(p => p.Name));
        Assert.True(JsonNode.DeepEquals(Json(expected), Json(actual)));

        static JsonNode? Json(T value) => System.Text.Json.JsonSerializer.SerializeToNode(value, StoredJson.Options);
    }
}
