namespace ModFairCE.Studies.Tests;

public sealed class WeightedSweepTests
{
    private const int Vertices = 9;

    [Theory]
    [InlineData("'weights': true", -4)]
    [InlineData("'weights': true, 'absentWeight': '-1/3'", 1)]
    [InlineData("'weights': true, 'resolution': 0.4", -2)]
    [InlineData("'weights': true, 'modularity': true", 1)]
    [InlineData("'resolution': 0.3", 1)]
    public void Costs_and_prices_of_samples_agree_with_enumeration(string fields, int leastValue)
    {
        var random = new Random(leastValue);
        var values = TestGraphs.Random(random, Vertices, density: 0.6).Edges
            .ToDictionary(edge => (edge.U, edge.V), _ => new Rational(random.Next(leastValue, 9), 4));
        WeightedPair[] pairs = [.. values.Select(pair => new WeightedPair(pair.Key.U, pair.Key.V, pair.Value))];
        var graph = Graph.CreateWeighted(Graph.Create(Vertices, []).Ids, pairs)
            .WithGroups([.. Enumerable.Range(0, Vertices).Select(v => v % 2 == 0 ? "x" : "y")]);

        var sweep = new SolvedSweep(graph, $"{{ 'sizes': [6], 'redShares': [0.3, 0.5], 'deltaNorms': [0.2, 0.02], {fields} }}");

        Assert.Equal(6, sweep.Results.Rows.Count);
        Assert.All(sweep.Results.Rows, row =>
        {
            var sample = sweep.Samples.Single(one => one.Entry.Name == row.Instance.Name).Graph;
            int[] original = [.. sample.Ids.Select(id => int.Parse(id, null) - 1)];
            var all = Clusterings(sample, Weights(sweep.Spec, original, values));
            var least = all.Min(one => one.Cost);
            var delta = row.Solve.DeltaNorm * 2 * least / sample.Groups.Min(group => group.Size);
            var best = all.Where(one => one.Imbalance <= delta).Min(one => (Rational?)one.Cost);

            Assert.Equal(
                (best is null ? RecordStatus.Infeasible : RecordStatus.Optimal, best), (row.Record.Status, row.Record.Cost));
            Assert.Equal(best == least ? 0 : ((best - least) / least)?.ToDouble(), row.Price);
        });
    }

    [Fact]
    public void Outputs_are_in_cost()
    {
        var sweep = new SolvedSweep(TestGraphs.Figure1, "{ 'modularity': true, 'deltaNorms': [0.01] }");
        var rows = OutputTests.ReadCsv(SweepOutputs.Write(sweep.Results)["results.csv"]);
        var report = sweep.Output("report.html");

        Assert.Equal(
            ("", rows[0]["cost"], rows[1]["cost"]), (rows[1]["lowerBound"], rows[1]["colourBlindCost"], rows[1]["costBound"]));

        // Modularity falls by the cost over m, and the graph has 11 edges.
        Assert.Equal(Change("cost") / 11, -Change("modularity"), 12);
        Assert.Contains("in extra cost", sweep.Findings);
        Assert.Contains("modularity clustering", report);
        Assert.DoesNotMatch("edits per|[Ee]xtra edits|in edits", report[..report.IndexOf("<script", StringComparison.Ordinal)]);

        double Change(string column) => double.Parse(rows[1][column], null) - double.Parse(rows[0][column], null);
    }

    [Fact]
    public void Another_weighting_is_another_instance()
    {
        Weighting?[] weightings =
        [
            null, new(), new() { AbsentWeight = -2 }, new() { Resolution = 1 }, new() { Modularity = true },
            new() { Modularity = true, Resolution = 2 }, new() { UsesValues = true },
        ];

        Assert.Distinct(weightings.Select(way => StoredJson.Hash(InstanceDocument.Write(TestGraphs.Figure1.WithWeighting(way)))));
    }

    /// <summary>From the definitions, for the sample of these vertices.</summary>
    private static Func<int, int, Rational> Weights(SweepSpec spec, int[] sample, Dictionary<(int, int), Rational> values)
    {
        var absent = spec.AbsentWeight ?? (values.Values.Any(value => value < 0) ? 0 : -1);
        Rational[] degrees = [.. sample.Select((_, u) => Sum(sample.Select((_, v) => Listed(u, v) ?? 0)))];
        return (u, v) => spec.Modularity ? (Listed(u, v) ?? 0) - (degrees[u] * degrees[v] / Sum(degrees))
            : spec.Resolution is { } resolution ? (Listed(u, v) ?? 0) - resolution
            : Listed(u, v) ?? absent;

        Rational? Listed(int u, int v) => !values.TryGetValue((sample[Math.Min(u, v)], sample[Math.Max(u, v)]), out var value)
            ? null
            : spec.Weights ? value : 1;
    }

    private static List<(Rational Cost, Rational Imbalance)> Clusterings(Graph sample, Func<int, int, Rational> weight)
    {
        var vertices = Enumerable.Range(0, sample.VertexCount).ToList();
        return
        [
            .. from labels in Enumeration.Partitions(vertices.Count)
               let borne = vertices.ConvertAll(u => Sum(vertices.Where(v => v != u)
                   .Select(v => labels[u] == labels[v] ? 0 - weight(u, v) : weight(u, v))
                   .Where(cost => cost > 0)))
               let averages = vertices.GroupBy(sample.GroupOf).Select(side => Sum(side.Select(v => borne[v])) / side.Count())
               select (Sum(borne) / 2, averages.Max() - averages.Min()),
        ];
    }

    private static Rational Sum(IEnumerable<Rational> terms) => terms.Aggregate((Rational)0, (sum, term) => sum + term);
}
