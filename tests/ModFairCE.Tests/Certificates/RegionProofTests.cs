using System.Text.Json.Nodes;
using static ModFairCE.Tests.CertificateJson;

namespace ModFairCE.Tests;

public class RegionProofTests
{
    [Fact]
    public void The_regions_that_the_solver_writes_are_verified_and_needed()
    {
        // A chain of cliques, each with a 5-cycle beside it. Stars leave a gap at every cycle.
        const int Size = 2100;
        Edge[] bead =
        [
            .. Enumerable.Range(0, 5).Select(v => new Edge(v, (v + 1) % 5)),
            .. from u in Enumerable.Range(5, 5) from v in Enumerable.Range(5, u - 5) select new Edge(u, v),
            new(0, 5),
            new(9, 16),
        ];
        var edges = Enumerable.Range(0, Size / 10)
            .SelectMany(_ => bead, (i, edge) => new Edge((10 * i) + edge.U, (10 * i) + edge.V));
        var graph = Graph.Create(Size, [.. edges.Where(edge => edge.V < Size)]);
        var result = Solve(graph, new Problem());
        var certificate = Json(result);

        var verdict = Verify(graph, certificate);
        var removed = certificate["proof"]!.AsArray().SelectMany(Nodes).Count(node => node!.AsObject().Remove("regions"));

        Assert.Equal((null, result.LowerBound), (verdict.Fault, verdict.LowerBound));
        Assert.NotEqual(0, removed);
        Assert.Contains("does not exceed", Verify(graph, Reseal(certificate)).Fault);
    }

    [Fact]
    public void Regions_prove_no_bound_that_is_false()
    {
        var (random, lifted) = (new Random(2), 0);
        for (var round = 0; round < 150; round++)
        {
            var graph = round % 2 == 0 ? RandomProblems.Graph(random, 5) : RandomProblems.Weighted(random, 5, isMild: true);
            var problem = RandomProblems.Wide(random, graph) with { Objective = Objective.FewestEdits };
            var (forger, vertices) = (new Forger(graph, problem), Enumerable.Range(0, graph.VertexCount).ToArray());
            if (Enumeration.Best(graph, problem) is not { } best)
            {
                continue;
            }

            random.Shuffle(vertices);
            var (node, unit, cost) = (forger.RandomNode(random, round % 3), random.Next(1, 9), forger.Units(best.Total));
            var size = random.Next(vertices.Length - 1, vertices.Length + 1);

            // The region claims as much as it can: its tree holds for every bound up to its optimum.
            var (proven, beyond) = (0L, 1L << 14);
            while (beyond - proven > 1 && (proven + beyond) / 2 is var middle)
            {
                (proven, beyond) = Fault(middle, cost)?.StartsWith("In a region", StringComparison.Ordinal) == true
                    ? (proven, middle)
                    : (middle, beyond);
            }

            Assert.NotNull(Fault(proven, cost));
            lifted += cost > 0 && Fault(proven, cost - 1) is null && Fault(0, cost - 1) is not null ? 1 : 0;

            string? Fault(long bound, long cutoff)
            {
                var part = Forger.Part(cutoff, [WithRegions(node, Region(vertices[..size], unit, bound))]);
                return Verify(graph, forger.Claim(0, part)).Fault;
            }
        }

        Assert.InRange(lifted, 3, 150);
    }

    [Theory]
    [InlineData(Variant.Editing, 1, null)]
    [InlineData(Variant.Editing, 2, "share a vertex")]
    [InlineData(Variant.Deletion, 1, "cannot have regions")]
    public void Regions_count_no_pair_twice(Variant variant, int copies, string? fault)
    {
        var path = Graph.CreateWeighted(["a", "b", "c"], [new(0, 1, 100), new(1, 2, 100), new(0, 2, -101)]);
        var regions = Enumerable.Range(0, copies).Select(_ => Region([2, 0, 1], Forger.Denominator, 100));
        var part = Forger.Part((100 * copies) - 1, [WithRegions(Forger.Node(), [.. regions])]);

        var verdict = Verify(path, new Forger(path, new Problem { Variant = variant }).Claim(100 * copies, part));

        Assert.Contains(fault ?? "holds", verdict.Fault ?? "holds");
    }

    private static JsonObject Region(int[] vertices, long unit, long bound) => new()
    {
        ["vertices"] = List(vertices),
        ["unit"] = unit,
        ["proof"] = new JsonArray(Forger.Part(bound - 1, Forger.CompleteTree(vertices.Length, () => Forger.Node()))),
    };

    private static JsonNode WithRegions(JsonObject node, params JsonObject[] regions)
    {
        var copy = node.DeepClone();
        copy["regions"] = new JsonArray(regions);
        return copy;
    }
}
