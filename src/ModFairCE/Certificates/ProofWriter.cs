using System.Text.Json;
using ModFairCE.Bounds;
using ModFairCE.Proofs;

namespace ModFairCE.Certificates;

/// <summary>Writes proof trees, each as a flat list of nodes in which a split names its two sides by their places.</summary>
internal static class ProofWriter
{
    public static void Write(Utf8JsonWriter json, string name, IReadOnlyList<PartProof> parts)
    {
        json.WriteStartArray(name);
        foreach (var part in parts)
        {
            json.WriteStartObject();
            if (part.Vertices is not null)
            {
                WriteNumbers(json, "vertices", part.Vertices);
            }

            json.WriteBoolean("reduced", part.Trees[0].Root.IsReduced);
            json.WriteNumber("denominator", ExactBound.Scale);
            json.WriteStartArray("trees");
            foreach (var tree in part.Trees)
            {
                WriteTree(json, tree);
            }

            json.WriteEndArray();
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    public static void WriteNumbers(Utf8JsonWriter json, string? name, ReadOnlySpan<int> numbers)
    {
        if (name is not null)
        {
            json.WritePropertyName(name);
        }

        json.WriteStartArray();
        foreach (var number in numbers)
        {
            json.WriteNumberValue(number);
        }

        json.WriteEndArray();
    }

    private static void WriteTree(Utf8JsonWriter json, ProofTree tree)
    {
        json.WriteStartObject();
        json.WriteNumber("cutoff", tree.Cutoff);
        json.WriteStartArray("nodes");
        List<ProofNode> nodes = [tree.Root];
        for (var i = 0; i < nodes.Count; i++)
        {
            json.WriteStartObject();
            WriteMultipliers(json, nodes[i]);
            if (nodes[i].Branch is var (split, apart, together))
            {
                WriteSplit(json, split, nodes.Count);
                nodes.AddRange(apart, together);
            }

            json.WriteEndObject();
        }

        json.WriteEndArray();
        json.WriteEndObject();
    }

    private static void WriteMultipliers(Utf8JsonWriter json, ProofNode node)
    {
        WriteRows(json, "partitionRows", node.Partitions(), row =>
        {
            json.WriteNumberValue(row.Multiplier);
            WriteNumbers(json, null, row.Centres);
            WriteNumbers(json, null, row.Leaves);
        });
        WriteRows(json, "countRows", node.CountRows, row =>
        {
            json.WriteNumberValue(row.Multiplier);
            json.WriteStringValue(CertificateWriter.Name(row.Row.Kind));
            json.WriteNumberValue(row.Row.First);
            json.WriteNumberValue(row.Row.Second);
        });
        WriteRows(json, "vertexRows", node.VertexRows, row =>
        {
            json.WriteNumberValue(row.Multiplier);
            json.WriteNumberValue(row.Row);
        });
    }

    private static void WriteRows<TRow>(Utf8JsonWriter json, string name, IEnumerable<TRow> rows, Action<TRow> write)
    {
        json.WriteStartArray(name);
        foreach (var row in rows)
        {
            json.WriteStartArray();
            write(row);
            json.WriteEndArray();
        }

        json.WriteEndArray();
    }

    private static void WriteSplit(Utf8JsonWriter json, Split split, int apart)
    {
        json.WriteStartObject("split");
        WriteNumbers(json, "first", split.First);
        WriteNumbers(json, "second", split.Second);
        json.WriteNumber("apart", apart);
        json.WriteNumber("together", apart + 1);
        json.WriteEndObject();
    }
}
