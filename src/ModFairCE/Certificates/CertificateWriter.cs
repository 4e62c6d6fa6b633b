using System.Text.Json;
using ModFairCE.Proofs;

namespace ModFairCE.Certificates;

/// <summary>Writes what a certificate is about and what it claims. docs/certificates.md defines the format.</summary>
internal static class CertificateWriter
{
    /// <param name="result">The recounted result.</param>
    /// <param name="outcome">The proofs behind it.</param>
    /// <param name="blind">The colour-blind solve that a normalised tolerance rests on.</param>
    /// <param name="method">The method that was used.</param>
    public static Certificate Create(SolveResult result, Outcome outcome, Outcome? blind, Method method)
    {
        var proves = method is Method.Auto or Method.Heuristic;
        var (status, bound) = proves ? (result.Status, result.LowerBound)
            : (result.Clustering is null ? SolveStatus.Unknown : SolveStatus.Feasible, 0);
        var shortfall = proves ? null
            : $"The method {Name(method)} leaves no checkable proof, so the certificate claims its clustering but no bound.";
        return new Certificate(
            output =>
            {
                using var json = new Utf8JsonWriter(output);
                json.WriteStartObject();
                json.WriteString("format", "modfair-certificate");
                json.WriteNumber("formatVersion", 1);
                WriteGraph(json, result.Graph);
                WriteProblem(json, result);
                json.WriteString("status", Name(status));
                json.WriteNumber("lowerBound", bound);
                json.WriteString("note", shortfall);
                WriteClustering(json, result.Clustering);
                ProofWriter.Write(json, "proof", outcome.Proof);
                ProofWriter.Write(json, "objectiveProof", outcome.ObjectiveProof);
                if (blind is not null && result.Problem.Tolerance is { IsNormalised: true })
                {
                    json.WriteStartObject("colourBlind");
                    WriteClustering(json, result.ColourBlind!.Clustering);
                    ProofWriter.Write(json, "proof", blind.Proof);
                    json.WriteEndObject();
                }

                json.WriteEndObject();
            },
            shortfall);
    }

    public static string Name(Enum value) => JsonNamingPolicy.KebabCaseLower.ConvertName(value.ToString());

    private static void WriteGraph(Utf8JsonWriter json, Graph graph)
    {
        json.WriteStartArray("vertices");
        foreach (var id in graph.Ids)
        {
            json.WriteStringValue(id);
        }

        json.WriteEndArray();
        json.WriteString("edgesSha256", Checksum.OfEdges(graph.Edges.Select(edge => (edge.U, edge.V))));
        json.WriteStartArray("groups");
        foreach (var group in graph.Groups)
        {
            json.WriteStringValue(group.Name);
        }

        json.WriteEndArray();
        ProofWriter.WriteNumbers(json, "groupOf", [.. Enumerable.Range(0, graph.VertexCount).Select(graph.GroupOf)]);
    }

    private static void WriteProblem(Utf8JsonWriter json, SolveResult result)
    {
        var problem = result.Problem;
        json.WriteStartObject("problem");
        json.WriteString("variant", Name(problem.Variant));
        json.WriteString("objective", Name(problem.Objective));
        json.WriteString("delta", result.Delta?.ToString());
        json.WriteString("deltaNorm", problem.Tolerance is { IsNormalised: true } ? problem.Tolerance.Value.ToString() : null);
        WriteOptional(json, "maxEdits", problem.MaxEdits);
        WriteOptional(json, "maxMonoEdits", problem.MaxMonoEdits);
        WriteOptional(json, "maxVertexEdits", problem.MaxVertexEdits);
        json.WriteBoolean("monoOnly", problem.MonoOnly);
        json.WriteStartArray("shares");
        foreach (var share in problem.Shares)
        {
            json.WriteStartObject();
            json.WriteString("group", share.Group);
            json.WriteString("min", share.Min.ToString());
            json.WriteString("max", share.Max.ToString());
            json.WriteEndObject();
        }

        json.WriteEndArray();
        json.WriteEndObject();
    }

    private static void WriteClustering(Utf8JsonWriter json, Clustering? clustering)
    {
        WriteOptional(json, "edits", clustering?.Edits);
        if (clustering is not null)
        {
            ProofWriter.WriteNumbers(json, "clusterOf", clustering.Labels);
        }
    }

    private static void WriteOptional(Utf8JsonWriter json, string name, long? value)
    {
        if (value is { } number)
        {
            json.WriteNumber(name, number);
        }
    }
}
