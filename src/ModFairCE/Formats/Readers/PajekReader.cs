namespace ModFairCE.Formats;

/// <summary>Reads the first network of a Pajek file, with the partitions and vectors of its size as attributes.</summary>
internal sealed class PajekReader(TextInput input)
{
    private static readonly string[] Shapes = "ellipse box diamond triangle cross empty circle house man woman".Split(' ');
    private static readonly string[] DrawingKeys = "x_fact y_fact s_size bc bw lc la lr lphi fos".Split(' ');

    private readonly GraphDraft draft = new(input);
    private readonly List<ReadOnlyMemory<char>> words = [];
    private bool hasLine;
    private long count = -1;
    private long firstMode;

    public static GraphDraft Read(TextInput input) => new PajekReader(input).ReadSections();

    private GraphDraft ReadSections()
    {
        var networks = 0;
        for (SkipSection(); hasLine;)
        {
            var section = words[0].ToString().ToLowerInvariant().Split(':')[0];
            networks += section == "*vertices" ? 1 : 0;
            switch (section)
            {
                case "*partition" or "*vector" or "*permutation":
                    ReadValues(keep: section != "*permutation");
                    break;
                case "*vertices" when networks == 1:
                    ReadVertices();
                    break;
                case "*edges" or "*arcs" or "*edgeslist" or "*arcslist" or "*matrix" when networks <= 1:
                    ReadEdges(section);
                    break;
                case "*network" or "*vertices" or "*edges" or "*arcs" or "*edgeslist" or "*arcslist" or "*matrix" or "*cluster"
                    or "*hierarchy" or "*description":
                    SkipSection();
                    break;
                default:
                    throw input.Error(
                        $"{Wording.Quote(words[0].Span)} is no section of a Pajek network, such as *Vertices or *Edges.");
            }
        }

        draft.CheckGraphCount(networks);
        draft.NumberVertices(count);
        draft.TakeIdsFrom(["label"], oldName: "number");
        return draft;
    }

    /// <summary>Reads the next line, and tells whether it still belongs to the section.</summary>
    private bool NextInSection() => (hasLine = Words.ReadLine(input, words)) && words[0].Span is not ['*', ..];

    private void SkipSection()
    {
        while (NextInSection())
        {
        }
    }

    private long ReadCount() => words.Count > 1 && Numerals.TryCount(words[1].Span, out var number)
        ? number
        : throw input.Error("*Vertices must be followed by their number.");

    private void ReadVertices()
    {
        draft.CheckVertexCount(count = ReadCount());
        firstMode = words.Count > 2 && Numerals.TryCount(words[2].Span, out var first) && first < count ? first : 0;
        var listed = new HashSet<int>();
        while (NextInSection())
        {
            var vertex = draft.Numbered(words[0].Span, count);
            if (!listed.Add(vertex))
            {
                throw input.Error(
                    $"the vertex {vertex + 1} is listed again. If these lines are edges or a partition, name their section.");
            }

            ReadProperties(vertex, Words.Copy(words));
        }
    }

    /// <summary>
    /// After the label come coordinates and a shape, then names with values: Pajek's for drawing, or networkx's attributes.
    /// </summary>
    private void ReadProperties(int vertex, string[] line)
    {
        if (line.Length > 1)
        {
            var labels = draft.Attribute("label");
            (labels[vertex], labels.IsName) = (line[1], true);
        }

        var rest = line.Skip(2).SkipWhile(word => Numerals.IsNumber(word) || Shapes.Contains(word));
        foreach (var pair in rest.TakeWhile(word => !word.StartsWith('[')).Chunk(2))
        {
            if (pair is [var name, var value] && !DrawingKeys.Contains(name))
            {
                draft.Attribute(name)[vertex] = value;
            }
        }
    }

    private void ReadEdges(string section)
    {
        if (count < 0)
        {
            throw input.Error($"{section} comes before *Vertices, which says how many there are.");
        }

        draft.Edges.Directed |= section.StartsWith("*arcs", StringComparison.Ordinal);
        if (section == "*matrix")
        {
            ReadMatrix();
            return;
        }

        // A relation may be named for its sign, as in *Arcs :2 "dislike".
        var sign = new Weight(words.Count > 1 ? Weight.OfSign(words[^1].Span) : null);
        var isList = section.EndsWith("list", StringComparison.Ordinal);
        while (NextInSection())
        {
            // Where there are several relations, a line may begin with the number of its own.
            words.RemoveRange(0, words is [{ Span: [.., ':'] }, _, ..] ? 1 : 0);
            if (!isList && words.Count < 2)
            {
                throw input.Error("an edge needs two vertices.");
            }

            var source = draft.Numbered(words[0].Span, count);
            var weight = !isList && words.Count > 2 && Weight.TryParse(words[2].Span, draft.Reading.UsesWeights, out var given)
                ? given
                : default;
            for (var i = 1; i < (isList ? words.Count : 2); i++)
            {
                // In a list, a minus before a vertex is the weight -1.
                var isNegative = isList && words[i].Span is ['-', ..];
                var target = draft.Numbered(words[i].Span[(isNegative ? 1 : 0)..], count);
                draft.Edges.Add(source, target, isNegative ? new Weight(-1) : weight.Signed(sign));
            }
        }
    }

    /// <summary>A two-mode matrix has a row for each vertex of the first mode, and a column for each of the second.</summary>
    private void ReadMatrix()
    {
        var (line, rows, columns) = (input.Line, firstMode > 0 ? firstMode : count, count - firstMode);
        draft.Edges.ListedTwice = firstMode == 0;
        var cell = 0L;
        while (NextInSection())
        {
            foreach (var word in words)
            {
                if (cell < rows * columns && draft.Weight(word.Span) is { IsZero: false } weight)
                {
                    draft.Edges.Add((int)(cell / columns), (int)(firstMode + (cell % columns)), weight);
                }

                cell++;
            }
        }

        if (cell != rows * columns)
        {
            throw Wording.Error(
                input.Name, line, $"the matrix has {Wording.Count(cell, "number")}, not {rows} rows of {columns}.");
        }
    }

    private void ReadValues(bool keep)
    {
        var line = input.Line;
        var name = words.Count > 1 ? string.Join(' ', words[1..]) : words[0][1..].ToString().ToLowerInvariant();
        if (NextInSection() || !hasLine || !words[0].Span.Equals("*vertices", StringComparison.OrdinalIgnoreCase))
        {
            throw Wording.Error(input.Name, line, $"{Wording.Quote(name)} must be followed by a line *Vertices.");
        }

        if (!keep || ReadCount() != count)
        {
            draft.Reading.Note($"Passed over {Wording.Quote(name)}, which is no partition or vector of the first network.");
            SkipSection();
            return;
        }

        var attribute = draft.Attribute(draft.Attributes.Exists(other => other.Name == name) ? $"{name} (line {line})" : name);
        var values = 0;
        while (NextInSection())
        {
            words.ForEach(word => attribute[values++] = word.ToString());
        }

        if (values != count)
        {
            throw Wording.Error(
                input.Name, line, $"{Wording.Quote(name)} has {Wording.Count(values, "value")} for {Wording.Vertices(count)}.");
        }
    }
}
