using System.Text;
using System.Text.Json.Nodes;
using static ModFairCE.Tests.CertificateJson;

namespace ModFairCE.Tests;

/// <summary>Certificates that the solver wrote, changed and given a good checksum.</summary>
public class ChangedCertificateTests
{
    private static readonly Problem Normalised = new() { Tolerance = Tolerance.Normalised(new Rational(1, 10)) };

    [Fact]
    public void Whatever_is_accepted_after_any_change_is_true()
    {
        var (random, accepted, rejected) = (new Random(4), new HashSet<string>(), new HashSet<string>());
        string[] both =
        [
            "status", "problem.delta", "problem.variant", "problem.objective", "clusterOf", "proof.trees.cutoff",
            "proof.trees.nodes.partitionRows", "colourBlind.clusterOf", "colourBlind.proof.trees.cutoff",
            "objectiveProof.trees.cutoff", "costBound", "objectiveBound", "problem.maxVertexCost", "problem.near",
            "problem.maxCost", "problem.maxDistance", "problem.groupLimits.max",
        ];

        // Which changes are harmless depends on the proofs, so it may take more rounds to come on one in every field.
        for (var round = 0; round < 150 || (round < 1000 && !accepted.IsSupersetOf(both)); round++)
        {
            var graph = round % 2 == 0 ? RandomProblems.Graph(random, 6) : RandomProblems.Weighted(random, 6, isMild: true);
            var problem = round % 4 == 0
                ? RandomProblems.Any(random, graph) with { Objective = (Objective)random.Next(3) }
                : RandomProblems.Wide(random, graph);
            problem = round % 3 == 0 ? problem with { Tolerance = Normalised.Tolerance } : problem;
            var original = Json(Solve(graph, problem));
            for (var attempt = 0; attempt < 80; attempt++)
            {
                var certificate = original.DeepClone().AsObject();
                string[] fields = attempt % 8 == 0 ? [Mutations.Recluster(random, certificate, graph)]
                    : [.. Enumerable.Range(0, 1 + (attempt % 2)).Select(_ => Mutations.Apply(random, certificate))];
                if (certificate["format"]?.ToJsonString() != "\"modfair-certificate\""
                    || certificate["formatVersion"]?.ToJsonString() is not ("1" or "2"))
                {
                    Assert.Throws<BadInputException>(() => Verify(graph, Reseal(certificate)));
                    continue;
                }

                var verdict = Verify(graph, Reseal(certificate));

                Assert.DoesNotContain("checksum", verdict.Fault ?? "");
                (verdict.Holds ? accepted : rejected).UnionWith(fields.Length == 1 ? fields : []);
                if (verdict.Holds)
                {
                    Truth.AssertTrue(graph, verdict, certificate);
                }
            }
        }

        Assert.Empty(both.Except(accepted));
        Assert.Empty(both.Concat(["weights.unit", "weights.resolution", "cost"]).Except(rejected));
    }

    [Fact]
    public void A_change_without_a_new_checksum_is_rejected()
    {
        var certificate = Json(Solve(TestGraphs.Figure1, Normalised));
        certificate["note"] = "harmless";

        Assert.Contains("checksum", Verify(TestGraphs.Figure1, certificate).Fault);
        Assert.Null(Verify(TestGraphs.Figure1, Reseal(certificate)).Fault);
    }

    [Fact]
    public void A_tolerance_that_rests_on_a_dear_clustering_is_a_claim_about_delta_only()
    {
        // One cluster costs 25 where the optimum is 5, which widens δ from 1/4 to 5/4 and lowers the answer from 7 to 5.
        var wide = new Problem { Tolerance = Tolerance.Absolute(new Rational(5, 4)) };
        var forged = Json(Solve(TestGraphs.Figure1, wide));
        forged["problem"]!["deltaNorm"] = "1/10";
        forged["colourBlind"] = new JsonObject { ["edits"] = 25, ["clusterOf"] = List(new int[9]), ["proof"] = new JsonArray() };

        var (verdict, honest) = (Verify(TestGraphs.Figure1, Reseal(forged)), Solve(TestGraphs.Figure1, Normalised));

        Assert.Equal(
            (true, true, 5, wide.Tolerance),
            (verdict.Holds, verdict.RestsOnUnprovenOptimum, verdict.Edits, verdict.Problem!.Tolerance));
        Assert.Equal((true, false), (verdict.IsAbout(wide), verdict.IsAbout(Normalised)));
        Assert.Equal((7, true), (honest.Edits, Verify(TestGraphs.Figure1, Json(honest)).IsAbout(Normalised)));
    }

    [Theory]
    [InlineData("\"status\":\"optimal\"", "\"status\":\"infeasible\",\"status\":\"optimal\"", "repeated")]
    [InlineData("\"status\":\"optimal\"", "\"st\\u0061tus\":\"infeasible\",\"status\":\"optimal\"", "repeated")]
    [InlineData("\"monoOnly\":false", "\"monoOnly\":true,\"monoOnly\":false", "repeated")]
    [InlineData("\"monoOnly\":false", "\"monoOnly\":false,\"maxImbalance\":\"0\"", "unknown")]
    [InlineData("\"monoOnly\":false", "\"monoOnly\":false,\"maxAverage\":\"0\"", "version 1")]
    [InlineData("\"monoOnly\":false", "\"monoOnly\":false,\"maxEdits\":-1", "negative")]
    [InlineData("\"edits\":7", "\"edits\":7,\"cost\":\"1\"", "version 1")]
    [InlineData("\"edits\":7", "\"edits\":18446744073709551623", "wrong kind")]
    [InlineData("\"lowerBound\":7", "\"lowerBound\":3", "gap")]
    [InlineData("\"status\":\"optimal\"", "\"status\":\"unknown\"", "does not fit")]
    [InlineData("\"deltaNorm\":\"1/10\"", "\"deltaNorm\":null", "no δnorm")]
    [InlineData("\"deltaNorm\":\"1/10\"", "\"deltaNorm\":\"1/0\"", "denominator 0")]
    [InlineData("\"fewest-edits\"", "\"fairest-minimal\"", "no proofs")]
    [InlineData("\"fewest-edits\"", "\"worst-vertex\"", "version 1")]
    [InlineData("\"shares\":[]", "\"shares\":[{\"group\":\"green\",\"min\":\"0\",\"max\":\"1/2\"}]", "does not have")]
    [InlineData("\"shares\":[]", "\"shares\":[null]", "null")]
    public void A_file_cannot_say_what_is_not_checked(string text, string changed, string fault)
    {
        var json = Json(Solve(TestGraphs.Figure1, Normalised)).ToJsonString();
        json = json[..json.IndexOf("\"checksum\"", StringComparison.Ordinal)].Replace(text, changed) + "\"checksum\":\"?\"}";
        json = json.Replace("?", Checksum.Of(Encoding.UTF8.GetBytes(json)));

        Assert.Contains(fault, CertificateChecker.Verify(TestGraphs.Figure1, Encoding.UTF8.GetBytes(json)).Fault);
    }

    [Fact]
    public void A_proof_without_weights_says_nothing_of_a_weighted_graph()
    {
        var certificate = Json(Solve(TestGraphs.Figure1, new Problem()));

        Assert.Contains(
            "without weights", Verify(TestGraphs.Figure1.WithWeighting(new() { Modularity = true }), certificate).Fault);
    }
}
