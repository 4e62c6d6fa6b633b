using System.Numerics;
using System.Text.Json;
using ModFairCE.Bounds;
using ModFairCE.Model;
using ModFairCE.Proofs;

namespace ModFairCE.Certificates;

/// <summary>Writes proofs. A tree is a flat list of nodes in which a split names its two sides by their places.</summary>
internal sealed class ProofWriter(Utf8JsonWriter json, int version)
{
    /// <summary>In version 1.</summary>
    private const int MostVerticesToSplit = 2048;

    /// <summary>Whether a proof uses anything that version 1 of the format cannot hold.</summary>
    public static bool NeedsVersion2(PartProof part) =>
        part.Whole.Cases is not null || (part.Vertices is not null && part.Conditions.Cap is not null)
        || part.Whole.Trees.Any(tree => Nodes(tree).Exists(node => node.NeedsVersion2))
        || (part.Conditions.Graph.VertexCount > MostVerticesToSplit
            && part.Whole.Trees.Any(tree => tree.Root.Branch is not null));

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

    public void Write(string name, IReadOnlyList<PartProof> parts)
    {
        json.WriteStartArray(name);
        foreach (var part in parts.Where(part => part.Whole is not { Trees: [], Cases: null }))
        {
            json.WriteStartObject();
            if (part.Vertices is not null)
            {
                WriteNumbers(json, "vertices", part.Vertices);
            }

            // A proof about another goal leaves the cost out or, in version 1, all but out.
            json.WriteBoolean("reduced", part.Whole.Trees is [{ Root.IsReduced: true }, ..]);
            json.WriteNumber("denominator", part.Conditions.Instance.Goal == Goal.Cost ? Ticks.Scale : version == 1 ? 1 : 0);
            WriteCase(part, part.Whole);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    private static List<ProofNode> Nodes(ProofTree tree)
    {
        List<ProofNode> nodes = [tree.Root];
        for (var i = 0; i < nodes.Count; i++)
        {
            nodes.AddRange(nodes[i].Branch is var (_, apart, together) ? [apart, together] : []);
        }

        return nodes;
    }

    private void WriteCase(PartProof part, CaseProof proof)
    {
        // Without the cost a tree claims that nothing is permitted, which only one that reaches the part's bound shows.
        var isCost = part.Conditions.Instance.Goal == Goal.Cost;
        var trees =
            proof.Trees.Where(tree => isCost || tree.Cutoff >= Math.Min(part.Bound - 1, part.Conditions.MostValue)).ToList();
        json.WriteStartArray("trees");
        trees.ForEach(
            tree => WriteTree(part.Conditions, tree, isCost ? tree.Cutoff : version == 1 ? part.Conditions.MostCost : null));
        json.WriteEndArray();
        if (proof.Cases is { } cases && (isCost || trees.Count == 0))
        {
            json.WriteStartObject("cases");
            json.WriteNumber("group", cases.Group);
            json.WriteNumber("atMost", cases.AtMost);
            foreach (var (name, half) in new[] { ("below", cases.Below), ("above", cases.Above) })
            {
                json.WriteStartObject(name);
                WriteCase(part, half);
                json.WriteEndObject();
            }

            json.WriteEndObject();
        }
    }

    private void WriteTree(Conditions conditions, ProofTree tree, long? cutoff)
    {
        json.WriteStartObject();
        if (cutoff is not null)
        {
            json.WriteNumber("cutoff", cutoff.Value);
        }

        if (tree.Root.IsCapped)
        {
            json.WriteBoolean("capped", true);
        }

        json.WriteStartArray("nodes");
        var nextPlace = 1;
        foreach (var node in Nodes(tree))
        {
            json.WriteStartObject();
            WriteMultipliers(conditions, node);
            ClusterPricesWriter.Write(json, node.Clusters);
            WriteRegions(node.Regions);
            if (node.Branch is var (split, _, _))
            {
                json.WriteStartObject("split");
                WriteNumbers(json, "first", split.First);
                WriteNumbers(json, "second", split.Second);
                json.WriteNumber("apart", nextPlace++);
                json.WriteNumber("together", nextPlace++);
                json.WriteEndObject();
            }

            json.WriteEndObject();
        }

        json.WriteEndArray();
        json.WriteEndObject();
    }

    private void WriteRegions(IReadOnlyList<RegionProof> regions)
    {
        if (regions.Count == 0)
        {
            return;
        }

        json.WriteStartArray("regions");
        foreach (var region in regions)
        {
            json.WriteStartObject();
            WriteNumbers(json, "vertices", region.Vertices);
            json.WriteNumber("unit", region.Unit);
            Write("proof", [region.Proof]);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    private void WriteMultipliers(Conditions conditions, ProofNode node)
    {
        WriteRows("partitionRows", node.Partitions(), row =>
        {
            WriteMultiplier(row.Multiplier, node.Shift);
            WriteNumbers(json, null, row.Centres);
            WriteNumbers(json, null, row.Leaves);
        });

        var countRows = node.CountRows.ConvertAll(row =>
            (row.Row.Kind, row.Row.First, row.Row.Second, row.Multiplier,
                IsOverCost: row.Row.Terms[0].Count < conditions.Colouring.Counts));
        countRows.AddRange(node.DistanceMultiplier > 0 ? [(CountRowKind.Distance, 0, 0, node.DistanceMultiplier, false)] : []);
        WriteRows("countRows", countRows, row =>
        {
            WriteMultiplier(row.Multiplier, row.IsOverCost ? 0 : node.Shift);
            json.WriteStringValue(CertificateWriter.Name(row.Kind));
            json.WriteNumberValue(row.First);
            json.WriteNumberValue(row.Second);
        });

        var caps = conditions.Cap is null ? 0 : 1;
        WriteRows("vertexRows", node.VertexRows, row =>
        {
            WriteMultiplier(row.Multiplier, row.Share == VertexRows.Cap ? 0 : node.Shift);
            if (version == 1)
            {
                json.WriteNumberValue((row.Vertex * (caps + conditions.Shares.Length)) + caps + row.Share);
                return;
            }

            json.WriteNumberValue(row.Vertex);
            json.WriteNumberValue(row.Share);
        });
    }

    private void WriteMultiplier(long multiplier, int shift)
    {
        if (shift == 0)
        {
            json.WriteNumberValue(multiplier);
        }
        else
        {
            json.WriteRawValue($"{(BigInteger)multiplier << shift}");
        }
    }

    private void WriteRows<TRow>(string name, IEnumerable<TRow> rows, Action<TRow> write)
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
}
