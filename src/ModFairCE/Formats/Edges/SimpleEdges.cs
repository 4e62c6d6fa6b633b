using System.Runtime.InteropServices;

namespace ModFairCE.Formats;

/// <summary>Makes a simple graph of the records when their weights only say which pairs are edges.</summary>
internal static class SimpleEdges
{
    public static Graph Build(GraphDraft draft)
    {
        var (records, reading) = (draft.Edges, draft.Reading);
        var (kept, negative, hasSizes) = records.HasWeights ? Keep(records, reading.Options) : (null, 0, false);
        var ends = kept is not null ? CollectionsMarshal.AsSpan(kept) : IsEdge(default, reading.Options) ? records.Ends : [];
        var loops = 0;
        foreach (var (u, v) in ends)
        {
            loops += u == v ? 1 : 0;
        }

        var graph = Graph.Create(draft.Ids.All, ends);
        NoteMerging(records, ends.Length - loops - graph.EdgeCount, graph.EdgeCount, reading);
        NoteLoops(loops, reading);
        NoteDropped(draft, graph, kept is null ? 0 : records.Count - kept.Count, negative);
        NoteUnused(draft, graph, hasSizes);
        return graph;
    }

    public static bool IsEdge(Weight weight, ReadOptions options) =>
        weight.Value != 0 && weight.Value >= (options.MinWeight ?? 0);

    public static void NoteLoops(int loops, Reading reading)
    {
        if (loops > 0)
        {
            reading.Note($"Dropped {Wording.Count(loops, "loop")}.");
        }
    }

    /// <summary>The records that are edges, how many others are negative, and whether any edge weighs other than 1.</summary>
    private static (List<Edge>? Kept, int Negative, bool HasSizes) Keep(EdgeRecords records, ReadOptions options)
    {
        var (kept, negative, hasSizes) = (new List<Edge>(records.Count), 0, false);
        var ends = records.Ends;
        for (var i = 0; i < ends.Length; i++)
        {
            if (records.WeightOf(i) is var weight && IsEdge(weight, options))
            {
                kept.Add(ends[i]);
                hasSizes |= weight.Value != 1;
            }
            else
            {
                negative += weight.Value < 0 ? 1 : 0;
            }
        }

        return (kept, negative, hasSizes);
    }

    private static void NoteDropped(GraphDraft draft, Graph graph, int light, int negative)
    {
        var (records, reading, least) = (draft.Edges, draft.Reading, draft.Reading.Options.MinWeight);
        if (light > 0)
        {
            var weight = least is null ? negative > 0 ? "0 or less" : "0" : FormattableString.Invariant($"0 or below {least}");
            var remedy = least is null && negative > 0 ? " --weights counts negative weights against joining a pair." : "";
            reading.Note($"Dropped {Wording.Count(light, "pair")} of weight {weight}, which is no edge.{remedy}");
        }

        if (least is null && negative > 0 && FindDisputed(records, graph) is var (u, v))
        {
            reading.Note($"Some pairs, such as {Wording.Quote(graph.Ids[u])} and {Wording.Quote(graph.Ids[v])}, are listed " +
                "with both signs, and count as edges. --weights adds their weights up.");
        }

        if (negative > 0 && Enumerable.Range(0, records.Count).Count(i => records.WeightOf(i).Given is null) is var bare and > 0)
        {
            reading.Note($"Took {Wording.Count(bare, "pair")} without a weight or sign to weigh 1.");
        }
    }

    private static void NoteUnused(GraphDraft draft, Graph graph, bool hasSizes)
    {
        var (records, reading, least) = (draft.Edges, draft.Reading, draft.Reading.Options.MinWeight);
        if (hasSizes && least is null)
        {
            reading.Note(
                "Weights were ignored: every edge counts as one. --weights uses them; --min-weight drops the light ones.");
        }

        if (hasSizes && least is null && reading.Options.Weighting is null && graph.VertexCount > 4
            && graph.EdgeCount == (long)graph.VertexCount * (graph.VertexCount - 1) / 2)
        {
            reading.Note("Every pair is an edge. If the weights are similarities, give a threshold: --weights --resolution X.");
        }

        if (least is not null && !records.HasWeights && records.Count > 0)
        {
            reading.Note($"--min-weight found no weights in {draft.Name}, so every edge weighs 1 and " +
                $"{(least > 1 ? "all were" : "none was")} dropped. --edge-columns names the weights; --weights counts repeats.");
        }
    }

    private static void NoteMerging(EdgeRecords records, int merged, int edgeCount, Reading reading)
    {
        if (records.Directed || (records.ListedTwice && merged > 0 && merged < edgeCount))
        {
            reading.Note("Directions were ignored: an edge either way joins its two vertices.");
        }

        if (merged > (records.ListedTwice ? edgeCount : 0))
        {
            reading.Note($"Merged {Wording.Count(merged, "repeated or reversed edge")}.");
        }
    }

    private static Edge? FindDisputed(EdgeRecords records, Graph graph)
    {
        for (var i = 0; i < records.Count; i++)
        {
            if (records.WeightOf(i).Value < 0 && graph.HasEdge(records.Ends[i].U, records.Ends[i].V))
            {
                return records.Ends[i];
            }
        }

        return null;
    }
}
