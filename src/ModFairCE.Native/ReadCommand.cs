using System.CommandLine;
using System.Text.Json;
using ModFairCE.Cli;
using ModFairCE.Formats;

namespace ModFairCE.Native;

/// <summary>Prints a whole network as JSON, as the other commands would read it. The tool has no need of it.</summary>
internal sealed class ReadCommand : Command
{
    public ReadCommand()
        : base("read")
    {
        var graph = new GraphOptions(this);
        SetAction(parse =>
        {
            var network = graph.Read(parse, requireGroups: false);
            Terminal.PrintJson(json => Write(json, network));
        });
    }

    private static void Write(Utf8JsonWriter json, Network network)
    {
        var records = GraphRecords.Of(network);
        json.WriteStartObject();
        json.WriteString("format", Studies.Wording.Name(network.Format));
        json.WriteString("groupBy", network.GroupBy);
        json.WriteStrings("ids", records.Ids);
        json.WriteStartArray("ends");
        foreach (var (u, v) in records.Edges)
        {
            json.WriteNumberValue(u);
            json.WriteNumberValue(v);
        }

        json.WriteEndArray();
        WriteColumns(json, "attributes", records.Attributes);
        WriteColumns(json, "edgeAttributes", records.EdgeAttributes);
        json.WriteEndObject();
    }

    private static void WriteColumns(Utf8JsonWriter json, string name, IReadOnlyDictionary<string, string?[]> columns)
    {
        json.WriteStartObject(name);
        foreach (var (column, values) in columns)
        {
            json.WriteStrings(column, values!);
        }

        json.WriteEndObject();
    }
}
