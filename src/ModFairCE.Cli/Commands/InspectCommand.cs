using System.CommandLine;
using System.Text.Json;
using ModFairCE.Formats;
using static ModFairCE.Studies.Wording;

namespace ModFairCE.Cli;

internal sealed class InspectCommand : Command
{
    private const int MostShown = 30;

    public InspectCommand()
        : base("inspect", "Show what is read from a graph's files, and what is merged or dropped.")
    {
        var graph = new GraphOptions(this);
        var json = Flags.Json().AddTo(this);
        SetAction(parse =>
        {
            var network = graph.ReadQuietly(parse, requireGroups: false);
            if (parse.GetValue(json))
            {
                Terminal.PrintJson(writer => Write(writer, network));
            }
            else
            {
                Print(network);
            }
        });
    }

    /// <summary>A tie of either sign counts, as it does for --isolated.</summary>
    private static int CountIsolated(Graph graph) => graph.Weighting is { UsesValues: true }
        ? graph.VertexCount - graph.ListedPairs.Where(pair => pair.Weight != 0).SelectMany(pair => new[] { pair.U, pair.V })
            .Distinct().Count()
        : Enumerable.Range(0, graph.VertexCount).Count(v => graph.Neighbours(v).IsEmpty);

    private static int CountUngrouped(Graph graph) => graph.VertexCount - graph.Groups.Sum(group => group.Size);

    private static void Print(Network network)
    {
        var graph = network.Graph;
        Terminal.Print($"{Size(graph)}, read as {Studies.Wording.Name(network.Format)}.");
        Terminal.Print($"{Count(graph.Components().Count, "component")}, " +
            $"{Count(CountIsolated(graph), "isolated vertex", "isolated vertices")}.");
        if (ListedWeights.Of(graph) is { Pairs: > 0 } weights)
        {
            Terminal.Print($"{Count(weights.Pairs, "listed pair")} with weights from {Amount(weights.Least)} to " +
                $"{Amount(weights.Most)}: {weights.Positive:N0} positive, {weights.Negative:N0} negative.");
        }

        if (graph.VertexCount > 0)
        {
            Terminal.Print($"Ids: {string.Join(", ", graph.Ids.Take(5))}{(graph.VertexCount > 5 ? ", ..." : "")}");
        }

        PrintList($"Groups, by {network.GroupBy}", [.. graph.Groups.Select(group => $"{group.Name}: {group.Size:N0}")]);
        var attributes = network.Attributes.OrderByDescending(attribute => attribute.IsPlausible);
        PrintList("Attributes for --group-by", [.. attributes.Select(attribute => $"{attribute}")]);
        PrintList("Notes", network.Notes);
    }

    private static void PrintList(string title, IReadOnlyList<string> lines)
    {
        if (lines.Count == 0)
        {
            return;
        }

        Terminal.Print();
        Terminal.Print($"{title}:");
        foreach (var line in lines.Take(MostShown))
        {
            Terminal.Print($"  {line}");
        }

        if (lines.Count > MostShown)
        {
            Terminal.Print($"  and {lines.Count - MostShown:N0} more, which --json lists");
        }
    }

    private static void Write(Utf8JsonWriter json, Network network)
    {
        var graph = network.Graph;
        json.WriteStartObject();
        json.WriteNumber("formatVersion", ResultJson.FormatVersion);
        json.WriteString("format", Studies.Wording.Name(network.Format));
        json.WriteNumber("vertices", graph.VertexCount);
        json.WriteNumber("edges", graph.EdgeCount);
        json.WriteNumber("components", graph.Components().Count);
        json.WriteNumber("isolated", CountIsolated(graph));
        json.WriteWeighting(graph);
        WriteWeights(json, ListedWeights.Of(graph));
        json.WriteString("groupBy", network.GroupBy);
        WriteGroups(json, graph.Groups);
        json.WriteNumber("ungrouped", CountUngrouped(graph));
        json.WriteStartArray("attributes");
        foreach (var attribute in network.Attributes)
        {
            json.WriteStartObject();
            json.WriteString("name", attribute.Name);
            json.WriteNumber("distinctValues", attribute.DistinctValues);
            json.WriteNumber("missing", attribute.Missing);
            json.WriteBoolean("plausible", attribute.IsPlausible);
            WriteGroups(json, attribute.Groups);
            json.WriteEndObject();
        }

        json.WriteEndArray();
        json.WriteStrings("notes", network.Notes);
        json.WriteEndObject();
    }

    private static void WriteWeights(Utf8JsonWriter json, ListedWeights? weights)
    {
        if (weights is null)
        {
            json.WriteNull("listedWeights");
            return;
        }

        json.WriteStartObject("listedWeights");
        json.WriteNumber("pairs", weights.Pairs);
        json.WriteNumber("positive", weights.Positive);
        json.WriteNumber("negative", weights.Negative);
        json.WriteWithExact("least", weights.Least);
        json.WriteWithExact("most", weights.Most);
        json.WriteWithExact("sum", weights.Sum);
        json.WriteEndObject();
    }

    private static void WriteGroups(Utf8JsonWriter json, IReadOnlyList<Group> groups)
    {
        json.WriteStartArray("groups");
        foreach (var group in groups)
        {
            json.WriteStartObject();
            json.WriteString("name", group.Name);
            json.WriteNumber("size", group.Size);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    /// <summary>The file's weights once repeats are combined, before any resolution is taken off.</summary>
    private sealed record ListedWeights(int Pairs, int Positive, int Negative, Rational Least, Rational Most, Rational Sum)
    {
        public static ListedWeights? Of(Graph graph) =>
            graph.Weighting is { UsesValues: true } && graph.ListedPairs.Select(pair => pair.Weight).ToList() is var all
                ? new(all.Count, all.Count(weight => weight > 0), all.Count(weight => weight < 0), all.DefaultIfEmpty().Min(),
                    all.DefaultIfEmpty().Max(), all.Aggregate((Rational)0, (sum, weight) => sum + weight))
                : null;
    }
}
