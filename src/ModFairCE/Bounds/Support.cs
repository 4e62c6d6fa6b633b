namespace ModFairCE.Bounds;

/// <summary>
/// The pairs that a relaxation's centre puts together at all, by vertex. One thread may load it, and all may read it.
/// </summary>
internal sealed class Support(int vertexCount)
{
    private readonly int[] starts = new int[vertexCount + 2];
    private int[] others = [];
    private float[] values = [];

    public int VertexCount => vertexCount;

    public int Entries => starts[vertexCount];

    public ReadOnlySpan<int> this[int vertex] => others.AsSpan(starts[vertex]..starts[vertex + 1]);

    public ReadOnlySpan<float> ValuesAt(int vertex) => values.AsSpan(starts[vertex]..starts[vertex + 1]);

    public Support Load(Relaxation relaxation)
    {
        var (table, centre) = (relaxation.Table, relaxation.Centre);
        Array.Clear(starts);
        for (var slot = 0; slot < table.Slots; slot++)
        {
            if (centre[slot] > Tuning.LeastSupport && table.PairAt(slot) is var (u, v) && u != v)
            {
                starts[u + 2]++;
                starts[v + 2]++;
            }
        }

        for (var v = 2; v < starts.Length; v++)
        {
            starts[v] += starts[v - 1];
        }

        Buffers.Grow(ref others, starts[^1]);
        Buffers.Grow(ref values, starts[^1]);
        for (var slot = 0; slot < table.Slots; slot++)
        {
            if (centre[slot] > Tuning.LeastSupport && table.PairAt(slot) is var (u, v) && u != v)
            {
                (others[starts[u + 1]], values[starts[u + 1]++]) = (v, centre[slot]);
                (others[starts[v + 1]], values[starts[v + 1]++]) = (u, centre[slot]);
            }
        }

        return this;
    }
}
