using System.Text.Json;
using System.Text.Json.Nodes;
using static ModFairCE.Tests.CertificateJson;

namespace ModFairCE.Tests;

/// <summary>
/// Writes certificates of format 2 by the manual and without the solver, so that a test can claim what it likes.
/// </summary>
internal sealed class Forger(Graph graph, Problem problem)
{
    public const long Denominator = 16;

    public int Size => graph.VertexCount;

    /// <summary>A cost in whole units, rounded down.</summary>
    public long Units(Rational cost) => (long)(cost / graph.Weights.Unit).Floor();

    /// <summary>A certificate of the status "unknown" that claims a bound on the cost.</summary>
    public JsonObject Claim(Rational costBound, params JsonObject[] parts) => Reseal(new JsonObject
    {
        ["format"] = "modfair-certificate",
        ["formatVersion"] = 2,
        ["vertices"] = List(graph.Ids),
        ["edgesSha256"] = Checksum.OfEdges(graph.Edges.Select(edge => (edge.U, edge.V))),
        ["weights"] = graph.Weighting is { } weighting ? Weights(weighting) : null,
        ["groups"] = List(graph.Groups.Select(group => group.Name)),
        ["groupOf"] = List(Enumerable.Range(0, Size).Select(graph.GroupOf)),
        ["problem"] = Conditions(),
        ["status"] = "unknown",
        ["costBound"] = costBound.ToString(),
        ["proof"] = new JsonArray(parts),
    });

    /// <summary>
    /// Claims that a clustering is optimal, given the proofs that nothing is cheaper and that nothing is better.
    /// </summary>
    public JsonObject Optimum(int[] labels, JsonObject proof, JsonObject objectiveProof)
    {
        var own = Enumeration.Judge(graph, problem, labels)!;
        var certificate = Claim(own.Total, proof);
        (certificate["status"], certificate["edits"], certificate["cost"]) = ("optimal", own.Edits, own.Total.ToString());
        (certificate["clusterOf"], certificate["objectiveProof"]) = (List(labels), new JsonArray(objectiveProof));
        certificate["objectiveBound"] = problem.Objective is Objective.FewestEdits or Objective.FairestOptimum
            ? null
            : Enumeration.Rank(problem.Objective, own).Item1.ToString();
        return Reseal(certificate);
    }

    /// <summary>A part of one tree. Without a cutoff it claims that nothing is permitted.</summary>
    public static JsonObject Part(long? cutoff, JsonArray nodes, bool capped = false) => new()
    {
        ["reduced"] = false,
        ["denominator"] = cutoff is null ? 0 : Denominator,
        ["trees"] = cutoff < 0 ? []
            : new JsonArray(new JsonObject { ["cutoff"] = cutoff, ["capped"] = capped, ["nodes"] = nodes }),
    };

    public static JsonObject Node(string partitionRows = "", string countRows = "", string vertexRows = "") => JsonNode.Parse(
        $$"""{ "partitionRows": [{{partitionRows}}], "countRows": [{{countRows}}], "vertexRows": [{{vertexRows}}] }""")!
        .AsObject();

    /// <summary>A tree with a leaf for every partition. It proves whatever is true, whichever rows its nodes have.</summary>
    public static JsonArray CompleteTree(int size, Func<JsonObject> node)
    {
        var nodes = new JsonArray();
        Place(0, [], 0);
        return nodes;

        // A vertex is tried with the leader of each cluster in turn, and at last leads its own.
        int Place(int vertex, int[] leaders, int tried)
        {
            if (vertex < size && tried == leaders.Length)
            {
                return Place(vertex + 1, [.. leaders, vertex], 0);
            }

            var number = nodes.Count;
            nodes.Add(node());
            nodes[number]!["split"] = vertex == size ? null
                : Split([vertex], [leaders[tried]], Place(vertex + 1, leaders, 0), Place(vertex, leaders, tried + 1));
            return number;
        }
    }

    public static JsonObject Split(int[] first, int[] second, int together, int apart) =>
        new() { ["first"] = List(first), ["second"] = List(second), ["together"] = together, ["apart"] = apart };

    /// <summary>A node with a few of the rows that the problem has, and with multipliers of any size.</summary>
    public JsonObject RandomNode(Random random, int rowCount)
    {
        var (groups, vertices) = (problem.NeedsGroups ? graph.Groups.Count : 0, Enumerable.Range(0, Size).ToArray());
        var shares = problem.Shares.Sum(share => (share.Min > 0 ? 1 : 0) + (share.Max < 1 ? 1 : 0));
        var node = Node();
        for (var i = 0; i < rowCount; i++)
        {
            random.Shuffle(vertices);
            var (y, g, cut) = (1L << random.Next(8), random.Next(groups + 1), random.Next(Size / 2) + 1);
            (bool Exists, string List, object[] Entry)[] rows =
            [
                (true, "partitionRows", [y, vertices[..cut], vertices[cut..random.Next(cut, Size + 1)]]),
                (true, "countRows", [y, random.Next(2) == 0 ? "group" : "floor", g, 0]),
                (problem.Tolerance is not null && g < groups, "countRows", [y, "tolerance", g, (g + 1) % Math.Max(1, groups)]),
                (problem.MaxMonoEdits is not null, "countRows", [y, "mono", 0, 0]),
                (problem.MaxEdits is not null, "countRows", [y, "edits", 0, 0]),
                (problem.MaxCost is not null, "countRows", [y, "cost", 0, 0]),
                (problem.MaxDistance is not null, "countRows", [y, "distance", 0, 0]),
                (problem.VertexCap is not null, "vertexRows", [y, vertices[0], -1]),
                (shares > 0, "vertexRows", [y, vertices[0], random.Next(shares)]),
            ];
            var (_, list, entry) = random.GetItems(Array.FindAll(rows, row => row.Exists), 1)[0];
            node[list]!.AsArray().Add(List(entry));
        }

        return node;
    }

    private JsonObject Weights(Weighting weighting) => new()
    {
        ["usesValues"] = weighting.UsesValues,
        ["absentWeight"] = weighting.AbsentWeight?.ToString(),
        ["resolution"] = weighting.Resolution?.ToString(),
        ["modularity"] = weighting.Modularity,
        ["decimals"] = graph.Weights.RoundedTo,
        ["unit"] = graph.Weights.Unit.ToString(),
        ["valuesSha256"] =
            weighting.UsesValues ? Checksum.OfValues(graph.ListedPairs.Select(pair => (pair.U, pair.V, pair.Weight))) : null,
    };

    private JsonObject Conditions() => new()
    {
        ["variant"] = JsonNamingPolicy.KebabCaseLower.ConvertName(problem.Variant.ToString()),
        ["objective"] = JsonNamingPolicy.KebabCaseLower.ConvertName(problem.Objective.ToString()),
        ["delta"] = problem.Tolerance?.Value.ToString(),
        ["maxEdits"] = problem.MaxEdits,
        ["maxMonoEdits"] = problem.MaxMonoEdits,
        ["monoOnly"] = problem.MonoOnly,
        ["maxVertexCost"] = problem.VertexCap?.ToString(),
        ["maxCost"] = problem.MaxCost?.ToString(),
        ["maxAverage"] = problem.MaxAverage?.ToString(),
        ["near"] = problem.Near is null ? null : List(problem.Near.Labels.ToArray()),
        ["maxDistance"] = problem.MaxDistance,
        ["shares"] = List(problem.Shares.Select(share => Range(share.Group, share.Min, share.Max))),
        ["groupLimits"] = List(problem.GroupLimits.Select(limit => Range(limit.Group, limit.Min, limit.Max))),
    };

    private static object Range(string group, Rational min, Rational max) => new { group, min = $"{min}", max = $"{max}" };
}
