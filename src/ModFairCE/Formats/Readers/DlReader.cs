namespace ModFairCE.Formats;

/// <summary>Reads the first network of a UCINET DL file: a full or half matrix, an edge list or a node list.</summary>
internal sealed class DlReader(TextInput input)
{
    private readonly GraphDraft draft = new(input);
    private readonly DlHeader header = new(input);
    private readonly List<ReadOnlyMemory<char>> words = [];
    private int next;

    public static GraphDraft Read(TextInput input) => new DlReader(input).ReadData();

    private GraphDraft ReadData()
    {
        draft.CheckVertexCount(header.Size);
        DlHeader.Split(header.Rest.AsMemory(), words);
        if (header.Labels.Count > 0 && header.Labels.Count != header.Size)
        {
            throw Wording.Error(input.Name, $"it has {Wording.Count(header.Labels.Count, "label")} for " +
                $"{Wording.Vertices(header.Size)}. " +
                "Put quotes around a label that holds spaces.");
        }

        if (header.Format.EndsWith("list1", StringComparison.Ordinal))
        {
            ReadLists();
        }
        else
        {
            ReadMatrix();
        }

        draft.CheckGraphCount((int)Math.Clamp(header.Matrices, 1, int.MaxValue));
        return draft;
    }

    private void ReadLists()
    {
        var isEmbedded = header.EmbedsRowLabels;
        MatrixLabels.AddRows(draft, header.Labels);

        // A '!' ends the first of several networks.
        for (var more = words.Count > 0 || NextLine(); more && words[0].Span is not ("!" or "|"); more = NextLine())
        {
            var source = End(words[0].Span);
            var isEdge = header.Format == "edgelist1";
            if (isEdge && words.Count > 3)
            {
                throw input.Error("an edge is two vertices and perhaps a weight. Put quotes around a label that holds spaces.");
            }

            for (var i = 1; i < (isEdge ? Math.Min(2, words.Count) : words.Count); i++)
            {
                draft.Edges.Add(source, End(words[i].Span), isEdge && words.Count == 3 ? draft.Weight(words[2].Span) : default);
            }
        }

        if (!isEmbedded && header.Labels.Count == 0)
        {
            draft.NumberVertices(header.Size);
        }
        else if (draft.Ids.Count != header.Size)
        {
            draft.Reading.Note(
                $"{input.Name} announces {Wording.Vertices(header.Size)}, but names {Wording.Number(draft.Ids.Count)}.");
        }

        int End(ReadOnlySpan<char> word) => isEmbedded || (!Numerals.TryCount(word, out _) && draft.Ids.Find(word) >= 0)
            ? draft.Vertex(word)
            : draft.Numbered(word, header.Size);
    }

    private void ReadMatrix()
    {
        var (size, rowLabels, columnLabels) = ((int)header.Size, header.Labels, header.ColumnLabels);
        var cells = new List<(int Row, int Column, Weight Weight)>();
        for (var column = 0; header.EmbedsColumnLabels && column < size; column++)
        {
            Embed(columnLabels, column);
        }

        for (var row = 0; row < size; row++)
        {
            if (header.EmbedsRowLabels)
            {
                Embed(rowLabels, row);
            }

            var (from, to) = (header.Format == "upperhalf" ? row : 0, header.Format == "lowerhalf" ? row + 1 : size);
            for (var column = from; column < to; column++)
            {
                if ((column != row || header.HasDiagonal) && NextWord() is not ("." or "NA") and var word
                    && draft.Weight(word) is { IsZero: false } weight)
                {
                    cells.Add((row, column, weight));
                    draft.Edges.CheckCount(cells.Count);
                }
            }
        }

        if (header.Matrices <= 1 && (next < words.Count || NextLine()))
        {
            throw input.Error($"there are more numbers than a matrix of {size} rows has.");
        }

        rowLabels = rowLabels.Count > 0 ? rowLabels : columnLabels;
        draft.NumberVertices(rowLabels.Count == 0 ? size : 0);
        MatrixLabels.AddRows(draft,
            rowLabels.Count is 0 || rowLabels.Count == size ? rowLabels : throw input.Error("some labels are missing."));
        MatrixLabels.AddCells(draft, cells, columnLabels.Count == size ? [.. columnLabels] : null);
    }

    private void Embed(List<string> labels, int place)
    {
        if (NextWord().ToString() is var label && labels.Count == place)
        {
            labels.Add(label);
        }
    }

    private ReadOnlySpan<char> NextWord() => next < words.Count || NextLine()
        ? words[next++].Span
        : throw input.Error($"the matrix of {header.Size} rows ends too soon. The file may be cut short.");

    private bool NextLine()
    {
        for (next = 0, words.Clear(); words.Count == 0 && input.TryReadLine(out var line);)
        {
            DlHeader.Split(line, words);
        }

        return words.Count > 0;
    }
}
