using System.Text.Encodings.Web;
using System.Text.Json;

namespace ModFairCE.Assessments;

/// <summary>An assessment as JSON. Every field is always there, and is null where it does not apply.</summary>
public static class AssessmentJson
{
    private const int FormatVersion = 1;

    /// <summary>Writes one indented object, in UTF-8, and leaves the stream open.</summary>
    public static void Write(Assessment assessment, Stream stream, AssessmentSource? source = null)
    {
        // This encoder leaves letters of all scripts readable, and still escapes control characters.
        var options =
            new JsonWriterOptions { Indented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };
        using (var json = new Utf8JsonWriter(stream, options))
        {
            Write(assessment, json, source);
        }

        stream.WriteByte((byte)'\n');
    }

    /// <summary>Writes one object.</summary>
    public static void Write(Assessment assessment, Utf8JsonWriter json, AssessmentSource? source = null)
    {
        source ??= new AssessmentSource();
        var (graph, named) = (assessment.Graph, !source.WithoutIndividuals);
        json.WriteStartObject();
        json.WriteNumber("formatVersion", FormatVersion);
        json.List("findings", assessment.Findings, json.WriteStringValue);
        json.List("warnings", assessment.Warnings, json.WriteStringValue);
        json.List("notes", named ? source.Notes : [], json.WriteStringValue);
        json.WriteBoolean("namesIndividuals", named);
        json.WriteNumber("vertices", graph.VertexCount);
        json.WriteNumber("edges", graph.EdgeCount);
        json.WriteNumber("ungrouped", graph.VertexCount - graph.Groups.Sum(group => group.Size));
        json.WriteString("groupBy", source.GroupBy);
        json.WriteString("weighting", graph.Weighting is null ? null : graph.Weights.Description);
        json.WriteString("assessed", assessment.IsGiven ? "given" : "colour-blind");
        json.WriteString("status", assessment.IsGiven ? null : NameOf(assessment.Baseline.Status));
        json.WriteString("worseOff", assessment.WorseOff.Name);
        json.WriteStartObject("chance");
        json.WriteNumber("shuffles", assessment.Chance.Shuffles);
        json.WriteNumber("pValue", assessment.Chance.PValue);
        json.WriteNumber("pValueGivenDegree", assessment.Chance.PValueGivenDegree);
        json.WriteEndObject();
        json.Objects("tiedOptima", assessment.TiedOptima, range =>
        {
            json.WriteString("name", range.Group.Name);
            json.Number("least", range.Least);
            json.Number("most", range.Most);
            json.WriteBoolean("proven", range.IsProven);
        });
        json.Number("maxDistance", assessment.MaxDistance);
        json.Measures(assessment.Clustering, assessment.Groups, named);
        json.Objects("options", assessment.Options, option =>
        {
            json.WriteString("name", option.Name);
            json.WriteString("title", option.Title);
            json.WriteString("status", NameOf(option.Status));
            json.Number("extraCost", option.ExtraCost);
            json.Number("distance", option.Distance);
            json.Number("moved", option.Match?.Moved.Count);
            json.List("gainers", option.Gainers, group => json.WriteStringValue(group.Name));
            json.List("losers", option.Losers, group => json.WriteStringValue(group.Name));
            json.WriteBoolean("levelsDown", option.LevelsDown);
            json.Measures(option.Clustering, option.Groups, named);
        });
        json.WriteEndObject();
    }

    private static string NameOf(SolveStatus status) => status.ToString().ToLowerInvariant();

    private static void Measures(this Utf8JsonWriter json, Clustering? clustering, IReadOnlyList<GroupBurden> groups, bool named)
    {
        json.Number("edits", clustering?.Edits);
        json.Number("cost", clustering?.Cost);
        json.WriteString("costExact", clustering?.Cost.ToString());
        json.Number("imbalance", clustering?.Imbalance);
        json.WriteString("imbalanceExact", clustering?.Imbalance.ToString());
        json.Number("modularity", clustering?.Modularity);
        json.Objects("groups", groups, group =>
        {
            json.WriteString("name", group.Group.Name);
            json.WriteNumber("size", group.Group.Size);
            json.WriteNumber("isolated", group.Isolated);
            json.Number("averageDegree", group.AverageDegree);
            json.Number("averageEdits", group.Average);
            json.Number("editsPerTie", group.PerTie);
        });
        json.Number("clusterCount", clustering?.Clusters.Count);
        json.WritePropertyName("clusters");
        if (clustering is null || !named)
        {
            json.WriteNullValue();
            return;
        }

        json.Items(clustering.Clusters, cluster => json.Items(cluster, v => json.WriteStringValue(clustering.Graph.Ids[v])));
    }

    private static void Number(this Utf8JsonWriter json, string name, Rational? value)
    {
        if (value?.ToDouble() is { } number && double.IsFinite(number))
        {
            json.WriteNumber(name, number);
        }
        else
        {
            json.WriteNull(name);
        }
    }

    private static void Objects<T>(this Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> writeFields) =>
        json.List(name, items, item =>
        {
            json.WriteStartObject();
            writeFields(item);
            json.WriteEndObject();
        });

    private static void List<T>(this Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> write)
    {
        json.WritePropertyName(name);
        json.Items(items, write);
    }

    private static void Items<T>(this Utf8JsonWriter json, IEnumerable<T> items, Action<T> write)
    {
        json.WriteStartArray();
        foreach (var item in items)
        {
            write(item);
        }

        json.WriteEndArray();
    }
}
