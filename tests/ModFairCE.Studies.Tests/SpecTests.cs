using System.Text.Json;
using System.Text.Json.Nodes;
using Json.Schema;

namespace ModFairCE.Studies.Tests;

public sealed class SpecTests
{
    private static readonly string SchemaText =
        File.ReadAllText(Path.Combine(Repository.Root, "src", "ModFairCE.Functions", "wwwroot", "sweep.schema.json"));

    private static readonly JsonSchema Schema = JsonSchema.FromText(SchemaText);

    [Fact]
    public void Numbers_are_read_exactly_and_written_back_the_same()
    {
        var spec = SweepSpec.Parse("""{ "deltaNorms": [0.1, "1/3", 1e-7], "methods": ["ilp"], "ilpBackend": "cp-sat" }""");

        Assert.Equal([new Rational(1, 10), new Rational(1, 3), new Rational(1, 10_000_000)], spec.DeltaNorms!);
        Assert.Equal(IlpBackend.CpSat, spec.IlpBackend);
        Assert.Equal(spec.DeltaNorms, SweepSpec.Parse(spec.ToJson()).DeltaNorms);
    }

    [Fact]
    public void A_preset_supplies_the_fields_that_are_absent_or_null()
    {
        var spec = SweepSpec.Parse("""{ "preset": "amazon", "sizes": null, "timeLimitSeconds": 5, /* a comment */ }""");

        Assert.Equal([40, 80, 120, 160, 200], spec.Sizes);
        Assert.Equal((SamplingProtocol.Amazon, 5), (spec.Protocol, spec.TimeLimitSeconds));
    }

    [Theory]
    [InlineData("""[]""", "is a JSON object")]
    [InlineData("""{ "size": [20] }""", "no field 'size'")]
    [InlineData("""{ "preset": "twitter" }""", "facebook or amazon")]
    [InlineData("""{ "formatVersion": 2 }""", "not 2")]
    [InlineData("""{ "sizes": 20 }""", "'sizes' must be a list in which each entry is a whole number")]
    [InlineData("""{ "sizes": [1] }""", "but one is '1'")]
    [InlineData("""{ "sizes": [20, 20] }""", "twice")]
    [InlineData("""{ "redShares": [1] }""", "above 0 and below 1")]
    [InlineData("""{ "deltaNorms": [-0.01] }""", "but one is '-0.01'")]
    [InlineData("""{ "deltaNorms": [null] }""", "a number")]
    [InlineData("""{ "deltas": ["much"] }""", "a number")]
    [InlineData("""{ "logGridTo": 0 }""", "at least 0.000000001")]
    [InlineData("""{ "compare": ["a", null] }""", "the name of a group")]
    [InlineData("""{ "methods": [] }""", "empty")]
    [InlineData("""{ "methods": ["auto, ilp"] }""", "one of auto, heuristic, ilp, fpt, matching")]
    [InlineData("""{ "variant": 1 }""", "one of editing")]
    [InlineData("""{ "separator": "ab" }""", "one character")]
    [InlineData("""{ "clusterShares": [{ "group": "red", "min": 0.2 }] }""", "\"max\"")]
    [InlineData("""{ "clusterShares": [null] }""", "a range")]
    [InlineData("""{ "timeLimitSeconds": 0 }""", "time limit")]
    [InlineData("""{ "timeLimitSeconds": 7201 }""", "7200")]
    [InlineData("""{ "maxEdits": -1 }""", "negative")]
    [InlineData("""{ "objective": "nearest" }""", "needs a clustering of one graph")]
    [InlineData("""{ "absentWeight": 1 }""", "'absentWeight' must be 0 or less")]
    [InlineData("""{ "resolution": -1 }""", "'resolution' must be 0 or more")]
    [InlineData("""{ "resolution": 1e101 }""", "1e100 at most")]
    [InlineData("""{ "maxAverage": -1 }""", "negative")]
    [InlineData("""{ "weights": true, "weightDecimals": 401 }""", "'weightDecimals' must be from")]
    public void The_parser_and_the_schema_both_refuse(string json, string cause)
    {
        Assert.Contains(cause, Assert.Throws<BadInputException>(() => SweepSpec.Parse(json)).Message);
        Assert.False(Conforms(json));
    }

    [Theory]
    [InlineData("{\n \"sizes\": [20\n", "line 3")]
    [InlineData("""{ "seed": 1, "seed": 2 }""", "seed")]
    [InlineData("""{ "dataset": "\ud800" }""", "spec")]
    [InlineData("""{ "compare": ["a"] }""", "two or more")]
    [InlineData("""{ "repeats": 2 }""", "needs 'sizes'")]
    [InlineData("""{ "objective": "fairest-minimal" }""", "fpt")]
    [InlineData("""{ "objective": "worst-group", "methods": ["fpt"] }""", "fpt does not support")]
    [InlineData("""{ "methods": ["auto", "matching"] }""", "matching needs 'maxMonoEdits'")]
    [InlineData("""{ "sizes": [20, 40], "repeats": 10000 }""", "limit is 50,000")]
    [InlineData("""{ "sizes": [9], "repeats": 10000, "logGridTo": 1e-9, "logGridSteps": 10 }""", "limit is 2,000,000")]
    [InlineData("""{ "modularity": true, "absentWeight": 0 }""", "Leave 'absentWeight' out")]
    [InlineData("""{ "weightDecimals": 2 }""", "needs 'weights'")]
    public void The_parser_refuses_what_a_schema_cannot(string json, string cause) =>
        Assert.Contains(cause, Assert.Throws<BadInputException>(() => SweepSpec.Parse(json)).Message);

    [Fact]
    public void The_schema_has_the_fields_choices_and_defaults_of_the_spec()
    {
        var described = JsonNode.Parse(SchemaText)!["properties"]!.AsObject();
        var fields = StoredJson.Options.GetTypeInfo(typeof(SweepSpec)).Properties;
        var defaults = JsonNode.Parse(new SweepSpec().ToJson())!;

        Assert.Equal(
            fields.Select(field => field.Name).Order(),
            described.Select(p => p.Key).Except(["$schema", "preset"]).Order());
        Assert.All(fields, field =>
        {
            var schema = described[field.Name]!;
            var type = field.PropertyType.GenericTypeArguments.FirstOrDefault(field.PropertyType);
            if (type.IsEnum)
            {
                var choices = (schema["items"] ?? schema)["enum"]!.AsArray().OfType<JsonNode>().Select(name => $"{name}");
                Assert.Equal(Enum.GetValues(type).Cast<Enum>().Select(Wording.Name).Except(["nearest"]), choices);
            }

            var expected = defaults[field.Name] is JsonArray { Count: 0 } ? null : defaults[field.Name];
            Assert.True(JsonNode.DeepEquals(expected, schema["default"]));
        });
    }

    [Fact]
    public void The_presets_the_example_and_the_manual_s_specs_conform_to_the_schema()
    {
        var manual = File.ReadAllText(Path.Combine(Repository.Root, "docs", "sweeps.md")).Split("```json")[1..];
        string[] specs =
        [
            .. SpecPresets.All.Values.Select(preset => preset.ToJson()),
            .. manual.Select(block => block.Split("```")[0]),
            File.ReadAllText(Repository.Example("schools.json")),
        ];

        Assert.NotEmpty(manual);
        Assert.All(specs, json => Assert.True(Conforms(json) && Conforms(SweepSpec.Parse(json).ToJson())));
    }

    [Fact]
    public void A_spec_is_refused_exactly_if_the_library_would_refuse_its_method()
    {
        SweepSpec plain = new() { DeltaNorms = [], MaxMonoEdits = 2, MaxEdits = 2 };
        SweepSpec[] specs =
        [
            .. Enum.GetValues<Objective>().Select(objective => plain with { Objective = objective }),
            plain with { MaxMonoEdits = null }, plain with { MonoOnly = true }, plain with { MaxVertexEdits = 1 },
            plain with { MaxVertexCost = new(1, 2) }, plain with { MaxCost = 1 }, plain with { MaxAverage = 1 },
            plain with { Modularity = true }, plain with { ClusterShares = [new("x", 0, 1)] },
        ];
        var graph = Graph.Create(2, [new Edge(0, 1)]).WithGroups(["x", "y"]);

        Assert.All(Enum.GetValues<Method>().SelectMany(method => specs.Select(spec => spec with { Methods = [method] })), spec =>
        {
            var record = new InstanceSolver(graph.WithWeighting(spec.Weighting)).Solve(SweepPlan.Solves(spec)[^1]);
            Assert.Equal(record.Status == RecordStatus.Failed, Record.Exception(spec.Validate) is BadInputException);
        });
    }

    [Fact]
    public void Specs_that_differ_are_described_differently()
    {
        string[] alike =
        [
            "{}", "{ 'deltaNorms': [] }", "{ 'deltaNorms': [0.1] }", "{ 'deltas': [0.1] }", "{ 'deltaNorms': [1e-400] }",
            "{ 'compare': ['a, b', 'c'] }", "{ 'compare': ['a', 'b, c'] }", "{ 'groupBy': 'a · seed 1' }", "{ 'groupBy': '' }",
            "{ 'groupBy': 'a', 'seed': 1 }", "{ 'header': false }", "{ 'header': true }", "{ 'separator': ' ' }",
            "{ 'weights': true }", "{ 'modularity': true }", "{ 'isolated': 'drop' }", "{ 'ungrouped': 'drop' }",
            "{ 'variant': 'deletion' }", "{ 'objective': 'worst-group' }", "{ 'methods': ['ilp'] }", "{ 'maxEdits': 3 }",
        ];
        var spec = SweepSpec.Parse("""{ "dataset": "d", "sizes": [20, 40], "groupBy": "gender", "deltaNorms": ["1/3", 0] }""");

        Assert.Distinct(alike.Select(json => SweepSpec.Parse(json.Replace('\'', '"')).Describe()));
        Assert.Equal("by gender · samples of 20, 40 · δnorm 1/3, 0 · 60 s limit", spec.Describe());
    }

    private static bool Conforms(string json) => Schema.Evaluate(JsonElement.Parse(json)).IsValid;
}
