using System.Text.Json;
using ModFairCE.Formats;

namespace ModFairCE.Cli;

/// <summary>The JSON fields that solves, frontiers and audits share.</summary>
internal static class ClusteringJson
{
    public static void WriteNetwork(this Utf8JsonWriter json, Network network)
    {
        json.WriteNumber("vertices", network.Graph.VertexCount);
        json.WriteNumber("edges", network.Graph.EdgeCount);
        json.WriteWeighting(network.Graph);
        json.WriteString("groupBy", network.GroupBy);
        json.WriteStrings("notes", network.Notes);
    }

    public static void WriteWeighting(this Utf8JsonWriter json, Graph graph)
    {
        if (graph.Weighting is not { } weighting)
        {
            json.WriteNull("weighting");
            return;
        }

        json.WriteStartObject("weighting");
        json.WriteBoolean("weights", weighting.UsesValues);
        json.WriteNumberOrNull("absentWeight", weighting.AbsentWeight?.ToDouble());
        json.WriteNumberOrNull("resolution", weighting.Resolution?.ToDouble() ?? (weighting.Modularity ? 1 : null));
        json.WriteBoolean("modularity", weighting.Modularity);
        json.WriteNumberOrNull("roundedTo", graph.Weights.RoundedTo);
        json.WriteString("description", graph.Weights.Description);
        json.WriteEndObject();
    }

    /// <summary>With weights, only the cost has a bound.</summary>
    public static void WriteBounds(this Utf8JsonWriter json, SolveResult result)
    {
        json.WriteNumberOrNull("lowerBound", result.Graph.Weighting is null ? result.LowerBound : null);
        json.WriteWithExact("costBound", result.CostBound);
    }

    public static void WriteCosts(this Utf8JsonWriter json, Clustering clustering)
    {
        json.WriteNumber("edits", clustering.Edits);
        json.WriteNumber("insertions", clustering.Insertions);
        json.WriteNumber("deletions", clustering.Deletions);
        json.WriteWithExact("cost", clustering.Cost);
        json.WriteNumberOrNull("modularity", clustering.Modularity?.ToDouble());
        json.WriteWithExact("imbalance", clustering.Imbalance);
        json.WriteNumber("normalisedImbalance", clustering.NormalisedImbalance.ToDouble());
        json.WriteStartArray("groups");
        foreach (var edits in clustering.Groups)
        {
            json.WriteStartObject();
            json.WriteString("name", edits.Group.Name);
            json.WriteNumber("size", edits.Group.Size);
            json.WriteNumberOrNull("averageEdits", edits.Average.ToDouble());
            json.WriteNumberOrNull("cost", edits.Cost.ToDouble());
            json.WriteNumber("insertions", edits.Insertions);
            json.WriteNumber("deletions", edits.Deletions);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }
}
