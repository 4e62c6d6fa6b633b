using System.Runtime.CompilerServices;

namespace ModFairCE.Bounds;

/// <summary>A pair as one of its vertices sees it.</summary>
internal readonly record struct Partner(int Vertex, float Value);

/// <summary>The pairs whose value is worth a look, by vertex. One thread may load it, and all may read it.</summary>
internal sealed class Support(int vertexCount)
{
    private readonly Buckets<Partner> partners = new(vertexCount);

    public int VertexCount => vertexCount;

    public int Entries => partners.All.Length;

    public ReadOnlySpan<Partner> this[int vertex] => partners[vertex];

    /// <summary>Takes the pairs that a relaxation's centre puts together at all.</summary>
    public Support Load(Relaxation relaxation)
    {
        relaxation.FollowTable();
        return Load(relaxation.Table, relaxation.Centre, Tuning.LeastSupport, null);
    }

    /// <param name="table">The pairs.</param>
    /// <param name="values">By slot.</param>
    /// <param name="least">Only greater values are taken.</param>
    /// <param name="ranks">If given, a pair is listed only at its vertex of lower rank.</param>
    public Support Load(PairTable table, ReadOnlySpan<float> values, float least, int[]? ranks)
    {
        partners.Clear();
        for (var slot = 0; slot < table.Slots; slot++)
        {
            if (values[slot] > least && Ends(table, slot, ranks) is var (u, v) && u != v)
            {
                partners.Count(u);
                if (ranks is null)
                {
                    partners.Count(v);
                }
            }
        }

        partners.Seal();
        for (var slot = 0; slot < table.Slots; slot++)
        {
            if (values[slot] > least && Ends(table, slot, ranks) is var (u, v) && u != v)
            {
                partners.Add(u, new Partner(v, values[slot]));
                if (ranks is null)
                {
                    partners.Add(v, new Partner(u, values[slot]));
                }
            }
        }

        return this;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (int, int) Ends(PairTable table, int slot, int[]? ranks)
    {
        var (u, v) = table.PairAt(slot);
        return ranks is not null && ranks[v] < ranks[u] ? (v, u) : (u, v);
    }
}
