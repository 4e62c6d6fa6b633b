using System.Text.Json;
using System.Text.Json.Nodes;

namespace ModFairCE.Tests;

/// <summary>Certificates as JSON that a test can change.</summary>
internal static class CertificateJson
{
    public static SolveResult Solve(Graph graph, Problem problem) =>
        Solver.Solve(graph, problem, new SolveOptions { Certify = true, Threads = 1 });

    public static JsonObject Json(SolveResult result)
    {
        using var stream = new MemoryStream();
        result.Certificate!.WriteTo(stream);
        return JsonNode.Parse(stream.ToArray())!.AsObject();
    }

    /// <summary>Makes the checksum good, as any forger would.</summary>
    public static JsonObject Reseal(JsonObject certificate)
    {
        certificate.Remove("checksum");
        certificate["checksum"] = Checksum.Of(JsonSerializer.SerializeToUtf8Bytes(certificate));
        return certificate;
    }

    public static Verdict Verify(Graph graph, JsonObject certificate) =>
        CertificateChecker.Verify(graph, JsonSerializer.SerializeToUtf8Bytes(certificate));

    public static IEnumerable<JsonNode?> Nodes(JsonNode? part) =>
        part!["trees"]!.AsArray().SelectMany(tree => tree!["nodes"]!.AsArray());

    public static JsonArray List<TItem>(IEnumerable<TItem> items) => JsonSerializer.SerializeToNode(items)!.AsArray();
}
