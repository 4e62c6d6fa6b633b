using System.Text.Json;
using System.Text.Json.Nodes;

namespace ModFairCE.Tests;

/// <summary>Changes one member or entry of a certificate.</summary>
internal static class Mutations
{
    private static readonly string[][] Choices =
    [
        ["unknown", "feasible", "optimal", "infeasible"],
        ["editing", "deletion", "completion"],
        ["fewest-edits", "worst-group", "fairest-optimum", "fairest-minimal", "worst-vertex", "nearest"],
        ["tolerance", "group", "floor", "mono", "cost", "edits", "distance"],
        ["g0", "g1", "g2"],
    ];

    /// <summary>Picks a field first and then a place, so that the many rows of a proof do not crowd out the claims.</summary>
    /// <returns>The field, such as "proof.trees.cutoff".</returns>
    public static string Apply(Random random, JsonObject certificate)
    {
        var fields = Places(certificate, "").Where(place => place.Field != "checksum").GroupBy(place => place.Field).ToArray();
        var places = fields[random.Next(fields.Length)].ToArray();
        var (field, parent, index) = places[random.Next(places.Length)];
        if (random.Next(6) > 0)
        {
            parent[index] = Changed(random, parent[index]);
        }
        else if (parent is JsonObject members)
        {
            members.RemoveAt(index);
        }
        else
        {
            parent.AsArray().RemoveAt(index);
        }

        return field;
    }

    /// <summary>
    /// Moves a vertex in one of the clusterings, and makes every count and claim agree with the new clustering.
    /// </summary>
    /// <returns>The field.</returns>
    public static string Recluster(Random random, JsonObject certificate, Graph graph)
    {
        var (field, section) = certificate["colourBlind"] is { } blind && random.Next(2) == 0
            ? ("colourBlind.clusterOf", blind)
            : ("clusterOf", certificate);
        var labels = section["clusterOf"]?.Deserialize<int[]>() ?? new int[graph.VertexCount];
        labels[random.Next(labels.Length)] = random.Next(labels.Length);
        var (own, isVersion1) = (Enumeration.Judge(graph, new Problem(), labels)!, certificate["costBound"] is null);
        (section["clusterOf"], section["edits"]) = (CertificateJson.List(labels), own.Edits);
        section["cost"] = isVersion1 ? null : own.Total.ToString();
        if (section == certificate)
        {
            certificate["status"] = "optimal";
            certificate[isVersion1 ? "lowerBound" : "costBound"] = isVersion1 ? own.Edits : own.Total.ToString();
        }
        else
        {
            var share = Rational.Parse((string)certificate["problem"]!["deltaNorm"]!);
            certificate["problem"]!["delta"] = (share * 2 * own.Total / graph.Groups.Min(group => group.Size)).ToString();
        }

        return field;
    }

    private static IEnumerable<(string Field, JsonNode Parent, int Index)> Places(JsonNode? node, string field) => node switch
    {
        JsonObject members => members.SelectMany((member, i) =>
            $"{field}.{member.Key}".TrimStart('.') is var name ? Places(member.Value, name).Prepend((name, node, i)) : []),
        JsonArray items => items.SelectMany((item, i) => Places(item, field).Prepend((field, node, i))),
        _ => [],
    };

    private static JsonNode? Changed(Random random, JsonNode? node) => node?.GetValueKind() switch
    {
        null => Pick<JsonNode>(random, "0", "1/10", "3", 0, 1),
        _ when random.Next(12) == 0 => Pick<JsonNode?>(random, null, "x", 0.5, true, new JsonArray(), new JsonObject()),
        JsonValueKind.True or JsonValueKind.False => !(bool)node,
        JsonValueKind.Number => JsonNode.Parse(Changed(random, Rational.Parse(node.ToJsonString())).Floor().ToString()),
        JsonValueKind.String when Rational.TryParse((string)node!, out var value) => Changed(random, value).ToString(),
        JsonValueKind.String => Pick(random, Array.Find(Choices, choice => choice.Contains((string)node!)) ?? ["", "1"]),
        JsonValueKind.Array when node.AsArray().Select(item => item?.DeepClone()).ToArray() is [var first, .. var rest] =>
            new JsonArray(Pick<JsonNode?[]>(random, [], [.. rest, first], [first, first?.DeepClone(), .. rest])),
        _ => node.DeepClone(),
    };

    private static Rational Changed(Random random, Rational value) => Pick(
        random, value + 1, value + 1, value - 1, value * 2, value / 2, 0 - value, value + new Rational(1, 3), 0, value + 1000,
        int.MaxValue, long.MaxValue, long.MinValue, (Rational)long.MaxValue * long.MaxValue);

    private static TItem Pick<TItem>(Random random, params TItem[] items) => items[random.Next(items.Length)];
}
