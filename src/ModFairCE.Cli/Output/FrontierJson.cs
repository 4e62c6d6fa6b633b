using System.Text.Json;
using ModFairCE.Analysis;
using ModFairCE.Formats;
using ModFairCE.Studies;

namespace ModFairCE.Cli;

/// <summary>A frontier as JSON.</summary>
internal static class FrontierJson
{
    public static void Write(Utf8JsonWriter json, Frontier frontier, Network network)
    {
        json.WriteStartObject();
        json.WriteNumber("formatVersion", ResultJson.FormatVersion);
        json.WriteBoolean("complete", frontier.IsComplete);
        json.WriteString("against", Wording.Name(frontier.Against));
        json.WriteNumber("seconds", Math.Round(frontier.Elapsed.TotalSeconds, 6));
        json.WriteNetwork(network);
        json.WriteStrings("findings", FrontierWording.Remarks(frontier));
        json.WriteStartArray("points");
        foreach (var point in FrontierPoint.All(frontier))
        {
            json.WriteStartObject();
            json.WriteString("status", Wording.Name(point.Result.Status));
            json.WriteBounds(point.Result);
            json.WriteNumberOrNull("price", point.Price);
            json.WriteBoolean("levelsDown", point.LevelsDown);
            json.WriteWithExact("worstAverage", point.Clustering.WorstAverage);
            json.WriteCosts(point.Clustering);
            ResultJson.WriteClusters(json, point.Clustering);
            json.WriteEndObject();
        }

        json.WriteEndArray();
        json.WriteEndObject();
    }
}
