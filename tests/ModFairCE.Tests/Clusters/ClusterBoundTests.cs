using System.Text.Json.Nodes;
using static ModFairCE.Tests.CertificateJson;

namespace ModFairCE.Tests;

/// <summary>Whole solves that rest on the bound over clusters, and their certificates.</summary>
public class ClusterBoundTests
{
    private static readonly SolveOptions AtOnce = new() { Certify = true, ClustersAtOnce = true };

    [Theory]
    [InlineData(1, false, 1)]
    [InlineData(2, true, 1)]
    [InlineData(3, true, 3)]
    public void Shares_in_any_mix_get_the_least_cost_and_a_certificate_that_holds(int seed, bool isWeighted, int threads)
    {
        var (random, overClusters) = (new Random(seed), 0);
        for (var round = 0; round < 100; round++)
        {
            var graph = isWeighted ? RandomProblems.Weighted(random, 8, isMild: threads > 1) : RandomProblems.Graph(random);
            var others = round % 3 == 0 ? RandomProblems.Wide(random, graph) : new Problem();
            var problem = others with { Shares = Shares(random, graph), Objective = Objective.FewestEdits };

            var result = Solver.Solve(graph, problem, AtOnce with { Seed = round, Threads = threads });

            var best = Enumeration.Best(graph, problem);
            var (certificate, status) = (Json(result), best is null ? SolveStatus.Infeasible : SolveStatus.Optimal);
            var verdict = Verify(graph, certificate);
            Assert.Equal((round, status, best?.Total), (round, result.Status, result.Clustering?.Cost));
            Assert.Equal((round, null, status), (round, verdict.Fault, verdict.Status));
            overClusters += Sections(certificate).Any() ? 1 : 0;
        }

        Assert.InRange(overClusters, 10, 100);
    }

    [Fact]
    public void Sparse_graphs_are_proven_with_cuts_and_splits()
    {
        var (random, withCuts, withSplits) = (new Random(4), 0, 0);
        for (var round = 0; round < 60; round++)
        {
            var graph = TestGraphs.Random(random, random.Next(20, 32), 2, ungrouped: round % 4 == 0, density: 0.07);
            var problem = new Problem { Shares = Shares(random, graph), MaxVertexEdits = round % 6 == 0 ? 6 : null };

            var result = Solver.Solve(graph, problem, AtOnce);

            var certificate = Json(result);
            var verdict = Verify(graph, certificate);
            Assert.Equal((round, null, result.Status), (round, verdict.Fault, verdict.Status));
            withCuts += Sections(certificate).Any(section => section["cuts"]!.AsArray().Count > 0) ? 1 : 0;
            withSplits += Sections(certificate).Skip(1).Any() ? 1 : 0;
        }

        Assert.True(withCuts > 0 && withSplits > 0, $"{withCuts} with cuts, {withSplits} with splits");
    }

    [Theory]
    [InlineData("shifted", "gains more than its prices")]
    [InlineData("raised", "does not exceed the cutoff")]
    [InlineData("unshared", "gains more than its prices")]
    [InlineData("capped", "out of range")]
    [InlineData("negative toll", "out of range")]
    [InlineData("repeated vertex", "out of range")]
    [InlineData("no divisor", "out of range")]
    [InlineData("short", "out of range")]
    [InlineData("huge", "too large")]
    public void A_forged_bound_over_clusters_is_rejected(string forgery, string fault)
    {
        var (graph, certificate) = Proven();
        var section = Sections(certificate).First();
        var (prices, denominator) = (section["prices"]!.AsArray(), (long)section["denominator"]!);
        void Move(long first, long second) => (prices[0], prices[1]) = ((long)prices[0]! + first, (long)prices[1]! + second);
        void Cut(long toll, int divisor, params int[] vertices) => section["cuts"]!.AsArray()
            .Add(new JsonObject { ["toll"] = toll, ["divisor"] = divisor, ["vertices"] = List(vertices) });
        var forgeries = new Dictionary<string, Action>
        {
            ["shifted"] = () => Move(-50 * denominator, 50 * denominator),
            ["raised"] = () => Move(denominator, 0),
            ["unshared"] = () => section["groups"] = new JsonArray(),
            ["capped"] = () => section["capped"] = true,
            ["negative toll"] = () => Cut(-1, 2, 0, 1, 2),
            ["repeated vertex"] = () => Cut(1, 2, 0, 0, 1),
            ["no divisor"] = () => Cut(1, 0, 0, 1),
            ["short"] = () => prices.RemoveAt(0),
            ["huge"] = () => Move(long.MaxValue / 2, -(long.MaxValue / 2)),
        };

        forgeries[forgery]();

        Assert.Contains(fault, Verify(graph, Reseal(certificate)).Fault);
    }

    /// <summary>The file is never rewritten: what a release has stored must go on holding.</summary>
    [Fact]
    public void A_stored_bound_over_clusters_still_holds()
    {
        var path = Path.Combine(Repository.Root, "tests", "ModFairCE.Tests", "Clusters", "version2-certificate.json");
        var certificate = JsonNode.Parse(File.ReadAllBytes(path))!.AsObject();

        var verdict = Verify(CliquesAndPath(), certificate);

        Assert.NotEmpty(Sections(certificate));
        Assert.Equal((null, SolveStatus.Optimal), (verdict.Fault, verdict.Status));
    }

    /// <summary>Three cliques of one group and a path of another.</summary>
    private static Graph CliquesAndPath()
    {
        var cliques = from v in Enumerable.Range(0, 12) from u in Enumerable.Range(v - (v % 4), v % 4) select new Edge(u, v);
        return Graph.Create(18, [.. cliques, .. Enumerable.Range(12, 5).Select(v => new Edge(v, v + 1))])
            .WithGroups([.. Enumerable.Range(0, 18).Select(v => v < 12 ? "a" : "b")]);
    }

    private static (Graph, JsonObject) Proven()
    {
        var graph = CliquesAndPath();
        var problem = new Problem { Shares = [new ShareBound("b", new Rational(2, 7), new Rational(3, 5))] };
        var certificate = Json(Solver.Solve(graph, problem, AtOnce));
        Assert.Equal((2, null), ((int)certificate["formatVersion"]!, Verify(graph, certificate).Fault));
        return (graph, certificate);
    }

    /// <summary>Limits around the groups' shares of the whole graph, so that most can be met.</summary>
    private static ShareBound[] Shares(Random random, Graph graph) =>
    [
        .. from named in graph.Groups.Where((_, number) => number == 0 || random.Next(4) == 0)
           let share = new Rational(named.Size, graph.VertexCount)
           select new ShareBound(
               named.Name, share * new Rational(random.Next(10), 9), share + ((1 - share) * new Rational(random.Next(7), 9))),
    ];

    private static IEnumerable<JsonNode> Sections(JsonNode? node) => node switch
    {
        JsonObject members => members.SelectMany(member => member.Key == "clusters" ? [member.Value!] : Sections(member.Value)),
        JsonArray items => items.SelectMany(Sections),
        _ => [],
    };
}
