using System.Text;
using System.Text.Json.Nodes;

namespace ModFairCE.Studies.Tests;

/// <summary>What is stored reads back. The files in <c>WeightedFormat</c> must always open, so never change them.</summary>
public sealed class StoredTests
{
    private static readonly string[] Numbers =
    [
        "1e-400", "1e-199", "1e-21", "1e400", "-1e400", "-1e-400", $"0.{new string('3', 199)}",
        $"\"{new string('7', 200)}e-400/3e400\"",
        $"0.{new string('1', 900)}", $"0.{new string('1', 3000)}", "\"1/0\"",
    ];

    [Theory]
    [InlineData("'deltaNorms': [X]")]
    [InlineData("'deltas': [X]")]
    [InlineData("'sizes': [4], 'redShares': [0.5, X]")]
    [InlineData("'deltaNorms': [], 'clusterShares': [{ 'group': 'red', 'min': X, 'max': 1 }]")]
    [InlineData("'deltaNorms': [], 'maxAverage': X")]
    [InlineData("'deltaNorms': [], 'maxVertexCost': X")]
    [InlineData("'deltaNorms': [0], 'timeLimitFactor': X")]
    [InlineData("'deltaNorms': [], 'minWeight': X")]
    [InlineData("'deltaNorms': [], 'absentWeight': X")]
    [InlineData("'deltaNorms': [], 'resolution': X")]
    public void A_number_is_refused_with_a_cause_or_goes_through_the_whole_sweep(string fields)
    {
        var accepted = 0;
        foreach (var json in Numbers.Select(number => $"{{ {fields.Replace("X", number).Replace('\'', '"')} }}"))
        {
            if (Record.Exception(() => SweepSpec.Parse(json)) is BadInputException)
            {
                continue;
            }

            accepted++;
            var spec = SweepSpec.Parse(json);
            Assert.Equal(spec.ToJson(), StoredJson.Read<SweepSpec>(StoredJson.Write(spec)).ToJson());
            Assert.Equal(spec.ToJson(), SweepSpec.Parse(spec.ToJson()).ToJson());

            // Whether weights fit depends on the graph, which is then refused alone.
            if (Record.Exception(() => TestGraphs.Figure1.WithWeighting(spec.Weighting)) is not BadInputException)
            {
                var summary = new SolvedSweep(TestGraphs.Figure1, json).Output("summary.json");
                Assert.Equal(0, StoredJson.Read<SweepSummary>(Encoding.UTF8.GetBytes(summary)).Solves.Failed);
            }
        }

        Assert.InRange(accepted, 1, Numbers.Length - 1);
    }

    [Fact]
    public void A_tiny_tolerance_opens_as_the_first_release_wrote_it_and_is_not_shown_as_0()
    {
        var spec = StoredJson.Read<SweepSpec>(Encoding.UTF8.GetBytes($$"""{"deltaNorms":["1/1{{new string('0', 400)}}"]}"""));

        Assert.Equal([Rational.Parse("1e-400")], spec.DeltaNorms!);
        Assert.Contains(
            ",auto,1e-400,25e-401,optimal,9,", new SolvedSweep(TestGraphs.Figure1, spec.ToJson()).Output("results.csv"));
    }

    [Fact]
    public void Without_weights_an_instance_a_result_and_their_keys_are_those_of_the_first_release()
    {
        var plan = SweepPlan.Solves(new SweepSpec());
        var graph = Graph.Create(2, [new Edge(0, 1)]).WithGroups(["x", null]);
        var record = Encoding.UTF8.GetString(StoredJson.Write(new InstanceSolver(graph).Solve(plan[0])));

        Assert.Equal("c4e09949fd570b4c5047081940d614105a6c3183141c563f8e7aebb3504b91c1", plan[0].Key("x"));
        Assert.Equal("42d2d70ccab040743d5d8acd12af0e3d2d26a4b5bd164fd4fc788f857b8cd125", plan[^1].Key("x"));
        Assert.Equal(
            """{"ids":["1","2"],"groups":["x",null],"edges":[0,1],"formatVersion":1}""",
            Encoding.UTF8.GetString(InstanceDocument.Write(graph)));
        Assert.DoesNotMatch("cost|modularity", record);
    }

    [Theory]
    [InlineData("instance.json", "5/2 -1/3 3/4")]
    [InlineData("modularity.json", "39/40 -39/172 9/4")]
    public void A_weighted_instance_opens_and_is_written_the_same(string name, string weights)
    {
        var graph = InstanceDocument.Read(Fixture(name));

        Assert.Equal(weights, $"{graph.Weights[0, 1]} {graph.Weights[0, 2]} {graph.Weights[1, 2]}");
        Assert.Equal(Fixture(name), InstanceDocument.Write(graph));
    }

    [Fact]
    public void A_weighted_result_opens_whole()
    {
        var record = StoredJson.Read<SolveRecord>(Fixture("result.json"));
        var result = record.ToResult(InstanceDocument.Read(Fixture("instance.json")), new Problem())!;

        Assert.True(JsonNode.DeepEquals(JsonNode.Parse(Fixture("result.json")), JsonNode.Parse(StoredJson.Write(record))));
        Assert.Equal((new Rational(1, 3), new Rational(1, 3)), (result.Cost, result.CostBound));
    }

    private static byte[] Fixture(string name) => Encoding.UTF8.GetBytes(
        File.ReadAllText(Path.Combine(Repository.Root, "tests", "ModFairCE.Studies.Tests", "WeightedFormat", name)).TrimEnd());
}
