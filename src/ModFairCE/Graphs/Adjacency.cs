namespace ModFairCE;

/// <summary>Sorted neighbour lists, stored end to end.</summary>
internal sealed class Adjacency
{
    private Adjacency(int[] starts, int[] targets) => (Starts, Targets) = (starts, targets);

    /// <summary>Vertex v's neighbours are <see cref="Targets"/> from Starts[v] up to Starts[v + 1].</summary>
    public int[] Starts { get; }

    public int[] Targets { get; }

    public int VertexCount => Starts.Length - 1;

    public ReadOnlySpan<int> this[int vertex] => Targets.AsSpan(Starts[vertex], Starts[vertex + 1] - Starts[vertex]);

    public static Adjacency Build(int vertexCount, ReadOnlySpan<Edge> edges)
    {
        var starts = new int[vertexCount + 1];
        foreach (var (u, v) in edges)
        {
            if ((uint)u >= (uint)vertexCount || (uint)v >= (uint)vertexCount)
            {
                throw new ArgumentOutOfRangeException(nameof(edges), $"Edge ({u}, {v}) is not among {vertexCount} vertices.");
            }

            starts[u + 1]++;
            starts[v + 1]++;
        }

        for (var v = 0; v < vertexCount; v++)
        {
            starts[v + 1] += starts[v];
        }

        var targets = new int[starts[vertexCount]];
        var next = starts[..vertexCount];
        foreach (var (u, v) in edges)
        {
            targets[next[u]++] = v;
            targets[next[v]++] = u;
        }

        return Simplify(starts, targets);
    }

    public int Degree(int vertex) => Starts[vertex + 1] - Starts[vertex];

    public bool Contains(int u, int v) => Degree(u) <= Degree(v) ? this[u].BinarySearch(v) >= 0 : this[v].BinarySearch(u) >= 0;

    /// <summary>The place of v among u's neighbours in <see cref="Targets"/>, or -1.</summary>
    public int EntryOf(int u, int v) => this[u].BinarySearch(v) is var place and >= 0 ? Starts[u] + place : -1;

    /// <summary>Every pair once, in ascending order, with its entry at the smaller vertex.</summary>
    public IEnumerable<(int U, int V, int Entry)> Entries()
    {
        for (var u = 0; u < VertexCount; u++)
        {
            for (var entry = Starts[u]; entry < Starts[u + 1]; entry++)
            {
                if (Targets[entry] > u)
                {
                    yield return (u, Targets[entry], entry);
                }
            }
        }
    }

    /// <summary>The pairs that pass a test, which must say the same of both entries of a pair.</summary>
    public Adjacency Where(Func<int, bool> keeps)
    {
        var (starts, targets) = (new int[Starts.Length], new List<int>());
        for (var v = 0; v < VertexCount; v++)
        {
            for (var entry = Starts[v]; entry < Starts[v + 1]; entry++)
            {
                if (keeps(entry))
                {
                    targets.Add(Targets[entry]);
                }
            }

            starts[v + 1] = targets.Count;
        }

        return targets.Count == Targets.Length ? this : new Adjacency(starts, [.. targets]);
    }

    /// <summary>For pairs that some vertices induce in others: what those others hold at each entry.</summary>
    public TItem[] Gather<TItem>(IReadOnlyList<int> vertices, Adjacency whole, TItem[] byEntry)
    {
        var items = new TItem[Targets.Length];
        for (var v = 0; v < VertexCount; v++)
        {
            for (var entry = Starts[v]; entry < Starts[v + 1]; entry++)
            {
                items[entry] = byEntry[whole.EntryOf(vertices[v], vertices[Targets[entry]])];
            }
        }

        return items;
    }

    public Adjacency Induce(IReadOnlyList<int> vertices)
    {
        var position = new Dictionary<int, int>(vertices.Count);
        foreach (var v in vertices)
        {
            position.Add(v, position.Count);
        }

        var edges = new List<Edge>();
        for (var i = 0; i < vertices.Count; i++)
        {
            foreach (var neighbour in this[vertices[i]])
            {
                if (position.TryGetValue(neighbour, out var j) && i < j)
                {
                    edges.Add(new Edge(i, j));
                }
            }
        }

        return Build(vertices.Count, [.. edges]);
    }

    public List<int[]> Components()
    {
        var components = new List<int[]>();
        var seen = new bool[VertexCount];
        var queue = new int[VertexCount];
        for (var root = 0; root < VertexCount; root++)
        {
            if (seen[root])
            {
                continue;
            }

            (queue[0], seen[root]) = (root, true);
            var count = 1;
            for (var head = 0; head < count; head++)
            {
                foreach (var v in this[queue[head]])
                {
                    if (!seen[v])
                    {
                        (queue[count++], seen[v]) = (v, true);
                    }
                }
            }

            Array.Sort(queue, 0, count);
            components.Add(queue[..count]);
        }

        return components;
    }

    /// <summary>Sorts each list and closes it up over loops and repeats.</summary>
    private static Adjacency Simplify(int[] starts, int[] targets)
    {
        var kept = 0;
        for (var v = 0; v + 1 < starts.Length; v++)
        {
            var list = targets.AsSpan(starts[v]..starts[v + 1]);
            list.Sort();
            starts[v] = kept;
            var previous = -1;
            foreach (var target in list)
            {
                if (target != previous && target != v)
                {
                    targets[kept++] = previous = target;
                }
            }
        }

        starts[^1] = kept;
        return new Adjacency(starts, kept == targets.Length ? targets : targets[..kept]);
    }
}
