using System.Text.Json;
using ModFairCE.Analysis;
using ModFairCE.Formats;
using ModFairCE.Studies;

namespace ModFairCE.Cli;

/// <summary>An audit as JSON.</summary>
internal static class AuditJson
{
    public static void Write(Utf8JsonWriter json, Audit audit, Network network, int worstHit)
    {
        var (given, best) = (audit.Clustering, audit.AsFair.Clustering!);
        json.WriteStartObject();
        json.WriteNumber("formatVersion", ResultJson.FormatVersion);
        json.WriteNetwork(network);
        json.WriteNumber("clusterCount", given.Clusters.Count);
        json.WriteCosts(given);
        WriteWorstHit(json, given, audit.WorstHit.Take(worstHit));
        WriteBalance(json, audit.Balance);
        json.WriteNumber("avoidableEdits", audit.AvoidableEdits);
        json.WriteWithExact("avoidableCost", audit.AvoidableCost);
        json.WriteStartObject("asFair");
        json.WriteString("status", Wording.Name(audit.AsFair.Status));
        json.WriteBounds(audit.AsFair);
        json.WriteNumber("seconds", Math.Round(audit.AsFair.Elapsed.TotalSeconds, 6));
        json.WriteCosts(best);
        ResultJson.WriteClusters(json, best);
        json.WriteEndObject();
        json.WriteEndObject();
    }

    private static void WriteWorstHit(Utf8JsonWriter json, Clustering given, IEnumerable<int> vertices)
    {
        json.WriteStartArray("worstHit");
        foreach (var v in vertices)
        {
            json.WriteStartObject();
            json.WriteString("vertex", given.Graph.Ids[v]);
            json.WriteString("group", given.Graph.GroupNameOf(v));
            json.WriteNumber("edits", given.EditsAt(v));
            json.WriteNumber("insertions", given.InsertionsAt(v));
            json.WriteNumber("deletions", given.DeletionsAt(v));
            json.WriteNumberOrNull("cost", given.CostAt(v).ToDouble());
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    private static void WriteBalance(Utf8JsonWriter json, ClusterBalance? balance)
    {
        if (balance is null)
        {
            json.WriteNull("balance");
            return;
        }

        json.WriteStartObject("balance");
        json.WriteNumber("least", balance.Least.ToDouble());
        json.WriteNumber("mean", balance.Mean);
        json.WriteNumber("wholeGraph", balance.WholeGraph.ToDouble());
        json.WriteNumber("oneGroupClusters", balance.OneGroupClusters);
        json.WriteEndObject();
    }
}
