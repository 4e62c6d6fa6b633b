using System.Text.Json.Nodes;
using static ModFairCE.Tests.CertificateJson;

namespace ModFairCE.Tests;

/// <summary>Certificates of format 2 that no solver wrote.</summary>
public class ForgedCertificateTests
{
    /// <summary>One heavy path: its cheapest clustering cuts a pair of weight 100, far above n², at the middle vertex.</summary>
    private static readonly Graph Heavy = Graph
        .CreateWeighted(["a", "b", "c"], [new(0, 1, 100), new(1, 2, 100), new(0, 2, -101)])
        .WithGroups(["red", "blue", "red"]);

    [Fact]
    public void A_complete_tree_proves_exactly_the_optima()
    {
        var (random, optima, others) = (new Random(1), 0, 0);
        for (var round = 0; round < 400; round++)
        {
            var graph = round % 4 == 0 ? RandomProblems.Graph(random, 5) : RandomProblems.Weighted(random, 5);
            var problem = RandomProblems.Wide(random, graph);
            var forger = new Forger(graph, problem);
            var ranked = Enumeration.Partitions(graph.VertexCount)
                .Select(labels => (Labels: labels.ToArray(), Cost: Enumeration.Judge(graph, problem, labels)))
                .Where(entry => entry.Cost is not null)
                .GroupBy(entry => Enumeration.Rank(problem.Objective, entry.Cost!), (rank, tied) => (rank, tied.First()))
                .OrderBy(entry => entry.rank)
                .Select(entry => entry.Item2)
                .ToArray();
            var infeasible = forger.Claim(0, Proof(null));
            infeasible["status"] = "infeasible";

            Assert.Equal(ranked.Length == 0, Verify(graph, Reseal(infeasible)).Holds);
            foreach (var (place, (labels, cost)) in ranked.Take(2).Index())
            {
                var certificate = forger.Optimum(labels, Proof(forger.Units(cost!.Total) - 1), Proof(null));

                var verdict = Verify(graph, certificate);

                Assert.True(verdict.Holds == (place == 0), $"round {round}, place {place}: {verdict.Fault}");
                Assert.Equal(verdict.Holds, verdict.IsAbout(problem));
                (optima, others) = (optima + 1 - place, others + place);
            }

            // The whole is one tree, or two cases of one tree each.
            JsonObject Proof(long? cutoff)
            {
                var part = Whole(cutoff);
                if (random.Next(2) == 0)
                {
                    var group = problem.NeedsGroups ? random.Next(graph.Groups.Count) : 0;
                    part["trees"] = new JsonArray();
                    part["cases"] = Cases(group, random.NextInt64((cutoff ?? 3) + 2), Whole(cutoff), Whole(cutoff));
                }

                return part;
            }

            JsonObject Whole(long? cutoff) => Forger.Part(
                cutoff, Forger.CompleteTree(forger.Size, () => forger.RandomNode(random, random.Next(2))), random.Next(2) == 0);
        }

        Assert.True(optima > 100 && others > 100, $"{optima} optima and {others} others were tried.");
    }

    [Theory]
    [InlineData("[1, \"group\", 0, 0]", "")]
    [InlineData("[1, \"group\", 1, 0]", "")]
    [InlineData("[1, \"cost\", 0, 0]", "")]
    [InlineData("[1, \"edits\", 0, 0]", "")]
    [InlineData("[1, \"mono\", 0, 0]", "")]
    [InlineData("", "[1, 1, -1]")]
    public void No_limit_on_cost_comes_from_counting_vertices_or_edits(string countRows, string vertexRows)
    {
        var problem = new Problem { MaxEdits = 1, MaxMonoEdits = 1, MaxVertexCost = 101, MaxCost = 101, MaxAverage = 101 };
        var forger = new Forger(Heavy, problem);
        var nodes = Forger.CompleteTree(3, () => Forger.Node("", countRows, vertexRows));

        var verdict = Verify(Heavy, forger.Claim(1000, Forger.Part(null, nodes)));

        Assert.Contains("does not rule out", verdict.Fault);
    }

    [Theory]
    [InlineData(Variant.Editing)]
    [InlineData(Variant.Deletion)]
    [InlineData(Variant.Completion)]
    public void A_bound_above_the_number_of_pairs_proves_no_infeasibility(Variant variant)
    {
        var forger = new Forger(Heavy, new Problem { Variant = variant, MaxEdits = 1 });
        var certificate = forger.Claim(100, Forger.Part(99, Forger.CompleteTree(3, () => Forger.Node())));
        Assert.Null(Verify(Heavy, certificate).Fault);

        certificate["status"] = "infeasible";

        Assert.Contains("does not rule out", Verify(Heavy, Reseal(certificate)).Fault);
    }

    [Fact]
    public void The_reductions_are_refused_under_weights()
    {
        // They would part a and c, which have one common neighbour, though joining all three costs only 1.
        var graph = Graph.CreateWeighted(["a", "b", "c"], [new(0, 1, 100), new(1, 2, 100)]);
        var part = Forger.Part(99, Forger.CompleteTree(3, () => Forger.Node()));
        part["reduced"] = true;

        Assert.Contains("reductions", Verify(graph, new Forger(graph, new Problem()).Claim(100, part)).Fault);
    }

    [Fact]
    public void A_part_keeps_the_weights_of_the_whole_graph()
    {
        // Under its own modularity the path a-b-c would cost 1/4. Beside the other edges it costs 1/12.
        var graph = TestGraphs.Parse("a b c d e f g", "a-b b-c d-e e-f f-g g-d").WithWeighting(new() { Modularity = true });
        var forger = new Forger(graph, new Problem());

        Assert.Equal((true, false), (Holds(new Rational(1, 12)), Holds(new Rational(2, 12))));

        bool Holds(Rational bound)
        {
            var part = Forger.Part(forger.Units(bound) - 1, Forger.CompleteTree(3, () => Forger.Node()));
            part["vertices"] = List([0, 1, 2]);
            return Verify(graph, forger.Claim(bound, part)).Holds;
        }
    }

    [Theory]
    [InlineData("decimals", "-3", "another weighting")]
    [InlineData("absentWeight", "\"-1\"", "another weighting")]
    [InlineData("modularity", "true", "contradicts itself")]
    [InlineData("unit", "\"2\"", "whole multiple")]
    [InlineData("unit", "\"-1\"", "not positive")]
    [InlineData("valuesSha256", "null", "other weights")]
    public void A_certificate_cannot_choose_its_weights(string member, string value, string fault)
    {
        var certificate = new Forger(Heavy, new Problem()).Claim(0);
        Assert.Equal(Heavy.Weighting, Verify(Heavy, certificate).Weighting);

        certificate["weights"]![member] = JsonNode.Parse(value);

        Assert.Contains(fault, Verify(Heavy, Reseal(certificate)).Fault);
    }

    [Fact]
    public void A_weighted_proof_says_nothing_of_other_values_or_of_the_plain_graph()
    {
        var certificate = new Forger(Heavy, new Problem()).Claim(0);
        var lighter = Graph.CreateWeighted(Heavy.Ids, [new(0, 1, 100), new(1, 2, 100), new(0, 2, -1)]);

        Assert.Null(Verify(Heavy.Subgraph([2, 0, 1]), certificate).Fault);
        Assert.Contains("other weights", Verify(lighter, certificate).Fault);
        Assert.Contains("another weighting", Verify(Heavy.WithWeighting(null), certificate).Fault);
    }

    [Fact]
    public void The_denominator_0_proves_nothing_without_a_tree()
    {
        var part = Forger.Part(null, []);
        part["trees"] = new JsonArray();

        Assert.Contains("gives the bound 0", Verify(Heavy, new Forger(Heavy, new Problem()).Claim(1, part)).Fault);
    }

    [Fact]
    public void A_multiplier_cannot_wrap_around()
    {
        var node = Forger.Node(countRows: $"[{Int128.MaxValue / 3}, \"group\", 0, 0]");

        Assert.Contains(
            "out of range", Verify(Heavy, new Forger(Heavy, new Problem()).Claim(101, Forger.Part(100, [node]))).Fault);
    }

    private static JsonObject Cases(int group, long atMost, JsonObject below, JsonObject above) => new()
    {
        ["group"] = group,
        ["atMost"] = atMost,
        ["below"] = new JsonObject { ["trees"] = below["trees"]!.DeepClone() },
        ["above"] = new JsonObject { ["trees"] = above["trees"]!.DeepClone() },
    };
}
