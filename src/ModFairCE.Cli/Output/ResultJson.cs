using System.Text.Json;
using ModFairCE.Analysis;
using ModFairCE.Formats;
using ModFairCE.Studies;

namespace ModFairCE.Cli;

/// <summary>A solve's result as JSON. Every field is always there, and is null where it does not apply.</summary>
internal static class ResultJson
{
    public const int FormatVersion = 1;

    public static void Write(Utf8JsonWriter json, SolveResult result, Network network)
    {
        var (clustering, blind) = (result.Clustering, result.ColourBlind ?? result);
        json.WriteStartObject();
        json.WriteNumber("formatVersion", FormatVersion);
        WriteOutcome(json, result);
        json.WriteNumberOrNull("gap", result.Gap);
        json.WriteString("stopReason", Wording.Name(result.StopReason));
        WriteAims(json, result);
        json.WriteNumberOrNull("insertions", clustering?.Insertions);
        json.WriteNumberOrNull("deletions", clustering?.Deletions);
        json.WriteNumberOrNull("normalisedImbalance", clustering?.NormalisedImbalance.ToDouble());
        json.WriteBooleanOrNull("levelsDown", blind.Clustering is { } reference ? clustering?.LevelsDownFrom(reference) : null);
        json.WriteNumber("seconds", Math.Round(result.Elapsed.TotalSeconds, 6));
        json.WriteNumber("vertices", result.Graph.VertexCount);
        json.WriteNumber("edges", result.Graph.EdgeCount);
        json.WriteWeighting(result.Graph);
        json.WriteString("variant", Wording.Name(result.Problem.Variant));
        json.WriteString("objective", Wording.Name(result.Problem.Objective));
        json.WriteWithExact("delta", result.Delta);
        json.WriteNumberOrNull(
            "deltaNorm", result.Problem.Tolerance is { IsNormalised: true } norm ? norm.Value.ToDouble() : null);
        json.WriteStartObject("colourBlind");
        WriteOutcome(json, blind);
        json.WriteString("note", ResultWording.Ties(result));
        json.WriteEndObject();
        json.WriteString("groupBy", network.GroupBy);
        WriteGroups(json, result);
        json.WriteStrings("notes", [.. network.Notes, .. ResultWording.Caveats(result)]);
        WriteClusters(json, clustering);
        json.WriteEndObject();
    }

    public static void WriteClusters(Utf8JsonWriter json, Clustering? clustering)
    {
        if (clustering is null)
        {
            json.WriteNull("clusters");
            return;
        }

        json.WriteStartArray("clusters");
        foreach (var cluster in clustering.Clusters)
        {
            json.WriteStartArray();
            foreach (var vertex in cluster)
            {
                json.WriteStringValue(clustering.Graph.Ids[vertex]);
            }

            json.WriteEndArray();
        }

        json.WriteEndArray();
    }

    private static void WriteOutcome(Utf8JsonWriter json, SolveResult result)
    {
        json.WriteString("status", Wording.Name(result.Status));
        json.WriteNumberOrNull("edits", result.Edits);
        json.WriteWithExact("cost", result.Cost);
        json.WriteBounds(result);
        json.WriteNumberOrNull("modularity", result.Clustering?.Modularity?.ToDouble());
        json.WriteWithExact("imbalance", result.Clustering?.Imbalance);
    }

    /// <summary>What the other objectives minimise. Only the one that was asked for has a bound.</summary>
    private static void WriteAims(Utf8JsonWriter json, SolveResult result)
    {
        json.WriteWithExact("worstAverage", result.Graph.Groups.Count == 0 ? null : result.Clustering?.WorstAverage);
        json.WriteWithExact("worstAverageBound", BoundOf(Objective.WorstGroup));
        json.WriteWithExact("worstVertexCost", result.Clustering?.WorstVertexCost);
        json.WriteWithExact("worstVertexCostBound", BoundOf(Objective.WorstVertex));
        json.WriteNumberOrNull("distance", result.Distance);
        json.WriteNumberOrNull("distanceBound", BoundOf(Objective.Nearest)?.ToDouble());
        json.WriteNumberOrNull("objectiveGap", result.ObjectiveGap);

        Rational? BoundOf(Objective aim) => result.Problem.Objective == aim ? result.ObjectiveBound : null;
    }

    private static void WriteGroups(Utf8JsonWriter json, SolveResult result)
    {
        json.WriteStartArray("groups");
        for (var g = 0; g < result.Graph.Groups.Count; g++)
        {
            var edits = result.Clustering?.Groups[g];
            json.WriteStartObject();
            json.WriteString("name", result.Graph.Groups[g].Name);
            json.WriteNumber("size", result.Graph.Groups[g].Size);
            json.WriteNumberOrNull("averageEdits", edits?.Average.ToDouble());
            json.WriteNumberOrNull(
                "colourBlindAverageEdits", (result.ColourBlind ?? result).Clustering?.Groups[g].Average.ToDouble());
            json.WriteNumberOrNull("cost", edits?.Cost.ToDouble());
            json.WriteNumberOrNull("insertions", edits?.Insertions);
            json.WriteNumberOrNull("deletions", edits?.Deletions);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }
}
