using System.Text.Json;
using ModFairCE.Proofs;

namespace ModFairCE.Certificates;

/// <summary>Writes the member "clusters" of a node. docs/clusters.md defines it.</summary>
internal static class ClusterPricesWriter
{
    public static void Write(Utf8JsonWriter json, ClusterPrices? prices)
    {
        if (prices is null)
        {
            return;
        }

        json.WriteStartObject("clusters");
        json.WriteNumber("denominator", 1L << prices.Shift);
        ProofWriter.WriteNumbers(json, "groups", prices.Groups);
        json.WriteBoolean("capped", prices.IsCapped);
        json.WriteStartArray("prices");
        Array.ForEach(prices.Prices, json.WriteNumberValue);
        json.WriteEndArray();
        json.WriteStartArray("cuts");
        foreach (var (toll, divisor, vertices) in prices.Cuts)
        {
            json.WriteStartObject();
            json.WriteNumber("toll", toll);
            json.WriteNumber("divisor", divisor);
            ProofWriter.WriteNumbers(json, "vertices", vertices);
            json.WriteEndObject();
        }

        json.WriteEndArray();
        json.WriteEndObject();
    }
}
