using System.Text.Json;
using ModFairCE.Proofs;

namespace ModFairCE.Certificates;

/// <summary>
/// Writes what a certificate is about and what it claims, in the oldest version of the format that can hold it.
/// docs/certificates.md defines the format.
/// </summary>
internal sealed class CertificateWriter(Utf8JsonWriter json, int version, SolveResult result)
{
    /// <param name="result">The recounted result.</param>
    /// <param name="outcome">The proofs behind it.</param>
    /// <param name="blind">The colour-blind solve that a normalised tolerance rests on.</param>
    /// <param name="method">The method that was used.</param>
    public static Certificate Create(SolveResult result, Outcome outcome, Outcome? blind, Method method)
    {
        var proves = method is Method.Auto or Method.Heuristic;
        var claims = proves ? result : result with
        {
            Status = result.Clustering is null ? SolveStatus.Unknown : SolveStatus.Feasible,
            LowerBound = 0,
            CostBound = 0,
            ObjectiveBound = result.ObjectiveBound * 0,
        };
        var shortfall = proves ? null
            : $"The method {Name(method)} leaves no checkable proof, so the certificate claims its clustering but no bound.";
        blind = result.Problem.Tolerance is { IsNormalised: true } ? blind : null;
        return new Certificate(
            output =>
            {
                using var json = new Utf8JsonWriter(output);
                var parts = outcome.Proof.Concat(outcome.ObjectiveProof).Concat(blind?.Proof ?? []);
                var version = NeedsVersion2(claims) || parts.Any(ProofWriter.NeedsVersion2) ? 2 : 1;
                new CertificateWriter(json, version, claims).Write(outcome, blind, shortfall);
            },
            shortfall);
    }

    public static string Name(Enum value) => JsonNamingPolicy.KebabCaseLower.ConvertName(value.ToString());

    private static bool NeedsVersion2(SolveResult result) =>
        result.Graph.Weighting is not null || result.Problem.GoesBeyondThePaper
        || (result.Status != SolveStatus.Optimal && result.ObjectiveBound > 0);

    private void Write(Outcome outcome, Outcome? blind, string? note)
    {
        var proofs = new ProofWriter(json, version);
        json.WriteStartObject();
        json.WriteString("format", "modfair-certificate");
        json.WriteNumber("formatVersion", version);
        WriteGraph(result.Graph);
        WriteProblem(result.Problem);
        json.WriteString("status", Name(result.Status));
        if (version == 1)
        {
            json.WriteNumber("lowerBound", result.LowerBound);
        }
        else
        {
            json.WriteString("costBound", result.CostBound.ToString());
            json.WriteString("objectiveBound", result.ObjectiveBound?.ToString());
        }

        json.WriteString("note", note);
        WriteClustering(result.Clustering);
        proofs.Write("proof", outcome.Proof);
        proofs.Write("objectiveProof", outcome.ObjectiveProof);
        if (blind is not null)
        {
            json.WriteStartObject("colourBlind");
            WriteClustering(result.ColourBlind!.Clustering);
            proofs.Write("proof", blind.Proof);
            json.WriteEndObject();
        }

        json.WriteEndObject();
    }

    private void WriteGraph(Graph graph)
    {
        WriteStrings("vertices", graph.Ids);
        json.WriteString("edgesSha256", Checksum.OfEdges(graph.Edges.Select(edge => (edge.U, edge.V))));
        WriteStrings("groups", graph.Groups.Select(group => group.Name));
        ProofWriter.WriteNumbers(json, "groupOf", [.. Enumerable.Range(0, graph.VertexCount).Select(graph.GroupOf)]);
        if (graph.Weighting is { } weighting)
        {
            var values = graph.ListedPairs.Select(pair => (pair.U, pair.V, pair.Weight));
            json.WriteStartObject("weights");
            json.WriteBoolean("usesValues", weighting.UsesValues);
            json.WriteString("absentWeight", weighting.AbsentWeight?.ToString());
            json.WriteString("resolution", weighting.Resolution?.ToString());
            json.WriteBoolean("modularity", weighting.Modularity);
            WriteOptional("decimals", graph.Weights.RoundedTo);
            json.WriteString("unit", graph.Weights.Unit.ToString());
            json.WriteString("valuesSha256", weighting.UsesValues ? Checksum.OfValues(values) : null);
            json.WriteEndObject();
        }
    }

    private void WriteProblem(Problem problem)
    {
        json.WriteStartObject("problem");
        json.WriteString("variant", Name(problem.Variant));
        json.WriteString("objective", Name(problem.Objective));
        json.WriteString("delta", result.Delta?.ToString());
        json.WriteString("deltaNorm", problem.Tolerance is { IsNormalised: true } ? problem.Tolerance.Value.ToString() : null);
        WriteOptional("maxEdits", problem.MaxEdits);
        WriteOptional("maxMonoEdits", problem.MaxMonoEdits);
        json.WriteBoolean("monoOnly", problem.MonoOnly);
        WriteRanges("shares", problem.Shares.Select(share => (share.Group, share.Min, share.Max)));
        if (version == 1)
        {
            WriteOptional("maxVertexEdits", problem.MaxVertexEdits);
        }
        else
        {
            json.WriteString("maxVertexCost", problem.VertexCap?.ToString());
            json.WriteString("maxCost", problem.MaxCost?.ToString());
            json.WriteString("maxAverage", problem.MaxAverage?.ToString());
            WriteRanges("groupLimits", problem.GroupLimits.Select(bound => (bound.Group, bound.Min, bound.Max)));
            WriteOptional("maxDistance", problem.MaxDistance);
            if (problem.Near is { } near)
            {
                ProofWriter.WriteNumbers(json, "near", near.Labels);
            }
        }

        json.WriteEndObject();
    }

    private void WriteClustering(Clustering? clustering)
    {
        if (clustering is null)
        {
            return;
        }

        json.WriteNumber("edits", clustering.Edits);
        if (version > 1)
        {
            json.WriteString("cost", clustering.Cost.ToString());
        }

        ProofWriter.WriteNumbers(json, "clusterOf", clustering.Labels);
    }

    private void WriteRanges(string name, IEnumerable<(string Group, Rational Min, Rational Max)> ranges)
    {
        json.WriteStartArray(name);
        foreach (var (group, min, max) in ranges)
        {
            json.WriteStartObject();
            json.WriteString("group", group);
            json.WriteString("min", min.ToString());
            json.WriteString("max", max.ToString());
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    private void WriteStrings(string name, IEnumerable<string> values)
    {
        json.WriteStartArray(name);
        foreach (var value in values)
        {
            json.WriteStringValue(value);
        }

        json.WriteEndArray();
    }

    private void WriteOptional(string name, long? value)
    {
        if (value is { } number)
        {
            json.WriteNumber(name, number);
        }
    }
}
