namespace ModFairCE.Bounds;

/// <summary>
/// Covers a graph with windows: sets of vertices small enough for a table of all their pairs. Each vertex is the centre of stars
/// in one window, which holds its whole support, or a sample if that is too large. One thread each.
/// </summary>
/// <param name="support">The pairs that can be spokes.</param>
/// <param name="pairs">All pairs that a search is to see, each once.</param>
/// <param name="isServed">By vertex. Threads share it, and at worst serve a vertex twice.</param>
/// <param name="capacity">The most vertices of a window.</param>
/// <param name="random">For the samples.</param>
internal sealed class Windows(Support support, Support pairs, bool[] isServed, int capacity, SplitMix random)
{
    /// <summary>By vertex: 1 more than its place in the window, or 0.</summary>
    private readonly int[] places = new int[support.VertexCount];

    public int[] Vertices { get; } = new int[capacity];

    public int Size { get; private set; }

    /// <summary>The places of the vertices that this window serves.</summary>
    public List<int> Centres { get; } = [];

    /// <summary>Opens a window around a vertex, and puts its pairs in a search. False if the vertex needs none.</summary>
    public bool Open(int first, PartitionSearch search)
    {
        if (isServed[first] || support[first].Length < 2)
        {
            return false;
        }

        foreach (var v in Vertices.AsSpan(0, Size))
        {
            places[v] = 0;
        }

        Centres.Clear();
        (Vertices[0], places[first], Size) = (first, 1, 1);
        var wanted = SparseTuning.WindowPerNeighbour * support[first].Length;
        var room = Math.Min(capacity, Math.Max(wanted, SparseTuning.SmallestWindow));
        for (var place = 0; place < Size; place++)
        {
            if (place == 0 || (!isServed[Vertices[place]] && Fits(Vertices[place], room)))
            {
                Serve(place, room);
            }
        }

        search.Clear(Size);
        for (var place = 0; place < Size; place++)
        {
            foreach (var (other, value) in pairs[Vertices[place]])
            {
                if (places[other] > 0)
                {
                    search.Set(place, places[other] - 1, value);
                }
            }
        }

        return true;
    }

    private bool Fits(int vertex, int room)
    {
        var needed = Size;
        foreach (var (v, _) in support[vertex])
        {
            if (places[v] == 0 && ++needed > room)
            {
                return false;
            }
        }

        return true;
    }

    private void Serve(int place, int room)
    {
        var others = support[Vertices[place]];
        isServed[Vertices[place]] = true;
        Centres.Add(place);
        for (var i = 0; i < others.Length && Size < room; i++)
        {
            if (others[i].Vertex is var v && places[v] == 0 && (place > 0 || random.Below(others.Length - i) < room - Size))
            {
                Vertices[Size++] = v;
                places[v] = Size;
            }
        }
    }
}
