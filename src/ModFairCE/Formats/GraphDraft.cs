namespace ModFairCE.Formats;

/// <summary>A graph while it is being read: every format fills one in.</summary>
internal sealed class GraphDraft
{
    private const int MaxIdLength = 1000;

    private readonly AttributeSet attributes;

    public GraphDraft(TextInput input)
        : this(input.Name, input.Reading) => Error = input.Error;

    public GraphDraft(string name, Reading reading)
    {
        (Name, Reading, Error) = (name, reading, cause => Wording.Error(name, cause));
        Edges = new EdgeRecords(Reading, cause => Error(cause));
        attributes = new AttributeSet("vertices", cause => Error(cause));
    }

    public string Name { get; }

    public Reading Reading { get; }

    /// <summary>Makes an error that names the place being read.</summary>
    public Func<string, BadInputException> Error { get; set; }

    public VertexIds Ids { get; private set; } = new();

    public DeclaredVertices Declared => field ??= new DeclaredVertices(this);

    public EdgeRecords Edges { get; }

    public List<AttributeColumn> Attributes => attributes.All;

    /// <summary>Whether the file lists its vertices, so that it can hold isolated ones and gives them an order.</summary>
    public bool ListsVertices { get; set; } = true;

    /// <summary>Other orders that a program may have given the vertices of these files, with their names.</summary>
    public List<(string Name, int[] Vertices)> OtherOrders { get; } = [];

    /// <summary>The attribute that the format groups by, unless told otherwise.</summary>
    public string? UsualGroupBy { get; set; }

    /// <summary>The vertex with this id, which is added if it is new.</summary>
    public int Vertex(ReadOnlySpan<char> id)
    {
        if (Ids.Find(id) is var known and >= 0)
        {
            return known;
        }

        if (id.Length is 0 or > MaxIdLength)
        {
            throw Error(id.IsEmpty
                ? "a vertex has no id."
                : $"an id is longer than the limit of {Wording.Number(MaxIdLength)} characters.");
        }

        foreach (var c in id)
        {
            if (c < ' ' && c is not ('\t' or '\n' or '\r'))
            {
                throw Error($"the id {Wording.Quote(id)} holds a control character. Is the file damaged, or not text?");
            }
        }

        CheckVertexCount(Ids.Count + 1);
        return Ids.Add(id.ToString());
    }

    public void CheckGraphCount(int graphs)
    {
        if (graphs == 0)
        {
            throw Wording.Error(Name, "it holds no graph in this format. Export it again, or give its --format.");
        }

        if (graphs > 1)
        {
            Reading.Note($"{Name} holds {graphs} graphs. Only the first was read.");
        }
    }

    public void CheckVertexCount(long count)
    {
        if (count > Reading.Limits.MaxVertices)
        {
            throw Error($"the graph has more than the limit of {Wording.Number(Reading.Limits.MaxVertices)} vertices.");
        }
    }

    /// <summary>Refuses a file with fewer edges than its header announces, and notes one with more.</summary>
    public void CheckEdgeCount(long announced, long headerLine)
    {
        var counts = $"announces {Wording.Count(announced, "edge")}, but lists {Wording.Number(Edges.Count)}";
        if (Edges.Count < announced)
        {
            throw Wording.Error(Name, headerLine, $"the file {counts}. It may be cut short; if not, correct the header.");
        }

        if (Edges.Count != announced)
        {
            Reading.Note($"{Name} {counts}.");
        }
    }

    /// <summary>
    /// Adds the vertices 1 to <paramref name="count"/>. A header's count is passed only once the file has been read.
    /// </summary>
    public void NumberVertices(long count)
    {
        for (var number = 1; number <= count; number++)
        {
            Ids.Add(Numerals.Text(number));
        }
    }

    /// <summary>The vertex that a number from 1 to <paramref name="count"/> stands for.</summary>
    public int Numbered(ReadOnlySpan<char> text, long count) =>
        Numerals.TryCount(text, out var number) && number >= 1 && number <= count
        ? (int)number - 1
        : throw Error($"{Wording.Quote(text)} is not a vertex: the header numbers them from 1 to {count}.");

    /// <summary>The attribute of this name, which is added if it is new.</summary>
    public AttributeColumn Attribute(string name) => attributes[name];

    /// <summary>
    /// Makes ids of the first of these attributes that tells all vertices apart. The old ids become an attribute.
    /// </summary>
    public void TakeIdsFrom(string[] names, string oldName)
    {
        foreach (var name in names)
        {
            if (attributes.Find(name)?.AsIds(Ids.Count) is not { } ids)
            {
                continue;
            }

            if (!ids.All.SequenceEqual(Ids.All))
            {
                var old = Attribute(oldName);
                for (var v = 0; v < Ids.Count; v++)
                {
                    old[v] = Ids[v];
                }

                Reading.Note($"The vertices go by their {name}, not by their {oldName}.");
                Ids = ids;
            }

            return;
        }
    }

    /// <summary>Puts the vertices in ascending order if all ids are numbers. It comes before any attribute is set.</summary>
    public void SortNumberedVertices()
    {
        if (Ids.AsNumbers() is not { } numbers)
        {
            return;
        }

        var order = Enumerable.Range(0, numbers.Length).ToArray();
        Array.Sort(numbers, order);
        var sorted = new VertexIds();
        var position = new int[order.Length];
        foreach (var v in order)
        {
            position[v] = sorted.Add(Ids[v]);
        }

        Renumber(sorted, position);
        OtherOrders.Add(("the order in which the edges first name the vertices", position));
    }

    /// <summary>
    /// Replaces the ids, and moves each vertex to its place among the new ones. It comes before any attribute is set.
    /// </summary>
    public void Renumber(VertexIds ids, int[] place)
    {
        foreach (ref var edge in Edges.Ends)
        {
            edge = new Edge(place[edge.U], place[edge.V]);
        }

        Ids = ids;
    }
}
