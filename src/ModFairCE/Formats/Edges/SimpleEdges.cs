namespace ModFairCE.Formats;

/// <summary>Makes a simple graph of the records when their weights only say which pairs are edges.</summary>
internal static class SimpleEdges
{
    public static Graph Build(GraphDraft draft)
    {
        var (records, reading, least) = (draft.Edges, draft.Reading, draft.Reading.Options.MinWeight);
        var kept = records.HasWeights ? new Edge[records.Count] : [];
        var (count, loops, negative, light, hasSizes) = (0, 0, 0, 0, false);
        var ends = records.Ends;
        for (var i = 0; i < ends.Length; i++)
        {
            var weight = kept.Length > 0 ? records.WeightOf(i).Value : 1;
            if (kept.Length > 0 && !IsEdge(new Weight(weight), reading.Options))
            {
                (negative, light) = (negative + (weight < 0 ? 1 : 0), light + 1);
                continue;
            }

            (loops, hasSizes) = (loops + (ends[i].U == ends[i].V ? 1 : 0), hasSizes || weight != 1);
            if (kept.Length > 0)
            {
                kept[count] = ends[i];
            }

            count++;
        }

        // Without weights every edge weighs 1.
        var dropsAll = !records.HasWeights && least > 1;
        var graph = Graph.Create(draft.Ids.All, dropsAll ? [] : kept.Length > 0 ? kept.AsSpan(0, count) : ends);
        if (!dropsAll)
        {
            NoteMerging(records, count - loops - graph.EdgeCount, graph.EdgeCount, reading);
        }

        NoteLoops(loops, reading);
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
                $"{(dropsAll ? "all were" : "none was")} dropped. --edge-columns names the weights; --weights counts repeats.");
        }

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
