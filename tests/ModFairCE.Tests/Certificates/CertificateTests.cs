using System.Text.Json.Nodes;
using ModFairCE.Certificates.Checking;
using static ModFairCE.Tests.CertificateJson;

namespace ModFairCE.Tests;

public class CertificateTests
{
    private static readonly Problem PerfectlyFair = new() { Tolerance = Tolerance.Absolute(0) };

    [Fact]
    public void Every_result_of_every_problem_is_verified()
    {
        var random = new Random(1);
        var branched = 0;
        for (var round = 0; round < 500; round++)
        {
            var graph = RandomProblems.Graph(random, mostVertices: 10);
            var objective = round % 4 == 0 ? (Objective)random.Next(3) : default;
            var problem = RandomProblems.Any(random, graph) with { Objective = objective };
            problem = round % 9 == 0 ? problem with { Tolerance = Tolerance.Normalised(new Rational(1, 20)) } : problem;
            var method = round % 10 == 1 ? Method.Heuristic : Method.Auto;
            var result = Solver.Solve(graph, problem, new() { Certify = true, Method = method, Threads = 1 + (round % 2) });

            var certificate = Json(result);
            var verdict = Verify(graph, certificate);

            Assert.True(verdict.Holds, $"round {round}: {verdict.Fault}");
            Assert.Equal(
                (result.Status, result.Edits, result.LowerBound, result.Delta),
                (verdict.Status, verdict.Edits, verdict.LowerBound, verdict.Delta));
            branched += certificate.ToJsonString().Contains("\"split\"", StringComparison.Ordinal) ? 1 : 0;
        }

        Assert.InRange(branched, 20, 500);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    public void Every_result_under_any_weights_conditions_and_objective_is_verified(int seed)
    {
        var random = new Random(seed);
        for (var round = 0; round < 300; round++)
        {
            var graph = round % 3 == 0 ? RandomProblems.Graph(random, 9) : RandomProblems.Weighted(random, 9);
            var problem = RandomProblems.Wide(random, graph);
            problem = round % 7 == 0 ? problem with { Tolerance = Tolerance.Normalised(new Rational(1, 20)) } : problem;
            var method = round % 10 == 1 ? Method.Heuristic : Method.Auto;
            var result = Solver.Solve(graph, problem, new() { Certify = true, Method = method, Threads = 1 + (round % 2) });

            var verdict = Verify(graph.Subgraph([.. Enumerable.Range(0, graph.VertexCount).Reverse()]), Json(result));

            Assert.True(verdict.Holds, $"round {round}: {verdict.Fault}");
            Assert.True(
                verdict.IsAbout(problem) || (verdict.RestsOnUnprovenOptimum && method == Method.Heuristic), $"round {round}");
            Assert.Equal(
                (result.Status, result.Edits, result.Cost, result.CostBound, result.ObjectiveBound),
                (verdict.Status, verdict.Edits, verdict.Cost, verdict.CostBound, verdict.ObjectiveBound));
        }
    }

    [Fact]
    public void Splits_on_twins_lose_no_solution_and_are_verified()
    {
        var (random, onTwins) = (new Random(3), 0);
        for (var round = 0; round < 300; round++)
        {
            var graph = TestGraphs.WithTwins(random, random.Next(6, 10));
            var problem = round % 2 == 0
                ? RandomProblems.Any(random, graph)
                : new() { Tolerance = RandomProblems.Tolerance(random) };

            var result = Solve(graph, problem);

            var certificate = Json(result);
            Assert.Equal(Enumeration.FewestEdits(graph, problem), result.Edits);
            Assert.Null(Verify(graph, certificate).Fault);
            var splits = certificate["proof"]!.AsArray().SelectMany(Nodes)
                .Select(node => node!["split"]);
            onTwins += splits.Any(split => split?["first"]!.AsArray().Count > 1) ? 1 : 0;
        }

        Assert.InRange(onTwins, 20, 300);
    }

    [Fact]
    public void A_tree_that_assumes_a_bound_fails_without_the_trees_that_prove_it()
    {
        var broken = 0;
        for (var seed = 0; seed < 200; seed++)
        {
            var graph = TestGraphs.Random(new Random(seed), 11);
            var certificate = Json(Solve(graph, new() { Tolerance = Tolerance.Absolute(new Rational(1 + (seed % 4), 10)) }));
            if (certificate["proof"]!.AsArray() is [var part] && part!["trees"]!.AsArray() is { Count: > 1 } trees)
            {
                Assert.Null(Verify(graph, certificate).Fault);
                trees.RemoveRange(0, trees.Count - 1);
                broken += Verify(graph, Reseal(certificate)).Holds ? 0 : 1;
            }
        }

        Assert.InRange(broken, 3, 200);
    }

    [Theory]
    [InlineData("1e-300", Variant.Editing, Objective.FewestEdits)]
    [InlineData("1e300", Variant.Editing, Objective.FewestEdits)]
    [InlineData("0", Variant.Completion, Objective.WorstGroup)]
    [InlineData("0", Variant.Completion, Objective.FairestOptimum)]
    public void Extreme_problems_are_verified(string delta, Variant variant, Objective objective)
    {
        var graph = TestGraphs.Parse("r1 r2 r3 b1 b2 b3", "r1-r2 r2-r3");
        var tolerance = Tolerance.Absolute(Rational.Parse(delta));
        var problem = new Problem { Tolerance = tolerance, Variant = variant, Objective = objective };

        var verdict = Verify(graph, Json(Solve(graph, problem)));

        Assert.Equal((null, SolveStatus.Optimal), (verdict.Fault, verdict.Status));
    }

    [Fact]
    public void The_fairest_optimum_keeps_the_proof_of_the_problem_as_asked()
    {
        for (var seed = 0; seed < 150; seed++)
        {
            var graph = TestGraphs.Random(new Random(seed), 12, density: 0.3);

            Assert.Null(Verify(graph, Json(Solve(graph, new Problem { Objective = Objective.FairestOptimum }))).Fault);
        }
    }

    [Fact]
    public void Twins_stop_being_alike_once_a_split_tells_them_apart()
    {
        // Vertices 1 to 3 hang on vertex 0, and 3 has another colour.
        var star = new Weights([new(0, 1, 1), new(0, 2, 1), new(0, 3, 1)], factor: 1, [1, 1, 1, 1]);
        var symmetry = new Symmetry(new Statement(star, [0, 0, 0, 1], 2) { Version = 1 });

        Assert.True(symmetry.AreAlike([1, 2]));
        Assert.False(symmetry.AreAlike([1, 0]));
        Assert.False(symmetry.AreAlike([1, 2, 3]));
        Assert.True(symmetry.Marking([1, 2]).AreAlike([1, 2]));
        Assert.False(symmetry.Marking([0, 1]).AreAlike([1, 2]));
    }

    [Fact]
    public void No_false_claim_is_verified_whatever_proof_comes_with_it()
    {
        var random = new Random(2);
        var lies = 0;
        for (var round = 0; round < 400; round++)
        {
            // A true proof for one problem, offered for another on the same graph, with its checksum made good.
            var graph = RandomProblems.Graph(random, mostVertices: 7);
            var (proven, other) = (RandomProblems.Any(random, graph), RandomProblems.Any(random, graph));
            other = round % 2 == 0 ? other : proven with { Tolerance = RandomProblems.Tolerance(random) };
            var forged = Json(Solve(graph, other));
            var fewest = Enumeration.FewestEdits(graph, other);
            forged["proof"] = Json(Solve(graph, proven))["proof"]!.DeepClone();
            foreach (var tree in forged["proof"]!.AsArray().Select(part => part!["trees"]!.AsArray()[^1]!))
            {
                tree["cutoff"] = Math.Max((long)tree["cutoff"]!, random.Next(2) * (fewest ?? 0));
            }

            (forged["status"], forged["lowerBound"]) = ("unknown", fewest + 1 ?? 0);
            forged.Remove("edits");
            forged.Remove("clusterOf");

            Assert.False(fewest is not null && Verify(graph, Reseal(forged)).Holds, $"round {round}");
            lies += fewest is null ? 0 : 1;
        }

        Assert.InRange(lies, 100, 400);
    }

    [Fact]
    public void A_large_graph_has_a_checkable_bound()
    {
        var random = new Random(3);
        Edge[] edges = [.. Enumerable.Range(0, 9000).Select(i => new Edge(i % 2500, ((i % 2500) + random.Next(1, 9)) % 2500))];
        var graph = Graph.Create(2500, edges).WithGroups([.. Enumerable.Range(0, 2500).Select(v => v < 600 ? "red" : "blue")]);

        var result = Solve(graph, new Problem { Tolerance = Tolerance.Absolute(new Rational(1, 100)) });

        var certificate = Json(result);
        Assert.Equal((result.LowerBound, null), (Verify(graph, certificate).LowerBound, Verify(graph, certificate).Fault));
        Assert.InRange(result.Gap!.Value, 0, 0.15);
        certificate["proof"]![0]!["trees"]!.AsArray()[^1]!["cutoff"] = result.Edits;
        Assert.Contains("does not exceed", Verify(graph, Reseal(certificate)).Fault);
    }

    [Theory]
    [InlineData("edge", "other edges")]
    [InlineData("vertex", "other vertices")]
    [InlineData("group", "other groups")]
    public void Another_graph_is_rejected(string change, string fault)
    {
        var graph = TestGraphs.Figure1;
        var labels = Enumerable.Range(0, 9).Select(v => change == "group" && v == 0 ? "red" : graph.GroupNameOf(v)).ToArray();
        var ids = graph.Ids.Select(id => change == "vertex" && id == "r5" ? "r6" : id).ToArray();
        var changed = Graph.Create(ids, [.. graph.Edges.Skip(change == "edge" ? 1 : 0)]).WithGroups(labels);

        Assert.Contains(fault, Verify(changed, Json(Solve(graph, PerfectlyFair))).Fault);
    }

    [Fact]
    public void The_order_of_the_vertices_does_not_matter() =>
        Assert.True(Verify(
            TestGraphs.Figure1.Subgraph([8, 3, 1, 0, 2, 7, 6, 5, 4]), Json(Solve(TestGraphs.Figure1, PerfectlyFair))).Holds);

    [Theory]
    [InlineData("tolerance")]
    [InlineData("multipliers")]
    [InlineData("negative")]
    [InlineData("tree")]
    [InlineData("loop")]
    [InlineData("twins")]
    [InlineData("clustering")]
    public void A_changed_proof_fails_on_its_mathematics(string change)
    {
        var problem = PerfectlyFair with { Variant = Variant.Deletion };
        var graph = change == "clustering" ? TestGraphs.Figure1 : BranchingGraph(problem);
        var certificate = Json(Solve(graph, change == "clustering" ? PerfectlyFair : problem));
        var nodes = Nodes(certificate["proof"]![0]).ToList();
        var fork = nodes.Find(node => node!["split"] is not null)!;
        var rows = nodes.SelectMany(node => node!["partitionRows"]!.AsArray().Concat(node["countRows"]!.AsArray())).ToList();
        Action apply = change switch
        {
            "tolerance" => () => certificate["problem"]!["delta"] = "9",
            "multipliers" => () => rows.ForEach(row => row![0] = 0),
            "negative" => () => rows[0]![0] = -1,
            "tree" => () => fork.AsObject().Remove("split"),
            "loop" => () => fork["split"]!["together"] = (int)fork["split"]!["apart"]!,
            "twins" => () => Enumerable.Range(0, graph.VertexCount).ToList().ForEach(fork["split"]!["first"]!.AsArray().Add),
            _ => () => certificate["clusterOf"] = new JsonArray(0, 0, 0, 0, 0, 0, 0, 0, 0),
        };
        Assert.True(Verify(graph, Reseal(certificate)).Holds);

        apply();

        Assert.DoesNotContain("checksum", Assert.IsType<string>(Verify(graph, Reseal(certificate)).Fault));
    }

    [Fact]
    public void A_method_without_proofs_claims_only_its_clustering()
    {
        var result = Solver.Solve(TestGraphs.Figure1, PerfectlyFair, new SolveOptions { Method = Method.Fpt, Certify = true });

        var verdict = Verify(TestGraphs.Figure1, Json(result));

        Assert.Equal(
            (SolveStatus.Optimal, SolveStatus.Feasible, 9, 0),
            (result.Status, verdict.Status, verdict.Edits, verdict.LowerBound));
        Assert.Contains("fpt", result.Certificate!.Shortfall);
    }

    [Theory]
    [InlineData("{\"format\":\"modfair-certificate\",\"formatVersion\":3}", "version 3")]
    [InlineData("{\"format\":\"modfair-certificate\",\"formatV", "not a certificate")]
    [InlineData("[]", "not a certificate")]
    public void What_is_no_certificate_is_bad_input(string text, string cause) => Assert.Contains(
        cause,
        Assert.Throws<BadInputException>(
            () => CertificateChecker.Verify(TestGraphs.Figure1, System.Text.Encoding.UTF8.GetBytes(text))).Message);

    [Fact]
    public void The_checker_uses_no_code_of_the_solver()
    {
        string[] folders = ["Model", "Bounds", "Exact", "Search", "Solving"];
        string[] solver =
            [.. folders.SelectMany(name => new[] { $"{name}.", $"ModFairCE.{name}" }), "Solver.", "ProofNode", "PairWeights"];
        var checker = Path.Combine(Repository.Root, "src", "ModFairCE", "Certificates", "Checking");
        var files = Directory.GetFiles(checker, "*.cs", SearchOption.AllDirectories);

        Assert.NotEmpty(files);
        Assert.All(files, file => Assert.DoesNotContain(solver, File.ReadAllText(file).Contains));

        // A verdict names its problem with the library's types, and nothing is counted with them.
        Assert.EndsWith("ProblemReader.cs", Assert.Single(files, file => File.ReadAllText(file).Contains("new Clustering")));
    }

    private static Graph BranchingGraph(Problem problem) => Enumerable.Range(0, 200)
        .Select(seed => TestGraphs.Random(new Random(seed), 9))
        .First(graph => Solve(graph, problem) is var result && Json(result)["proof"]!.AsArray() is [var part]
            && Nodes(part).Any(node => node!["split"] is not null && node["partitionRows"]!.AsArray().Count > 0)
                && result.Edits is null);
}
