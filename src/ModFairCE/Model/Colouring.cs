namespace ModFairCE.Model;

/// <summary>
/// The vertices as the conditions see them: a colour for each group, and a last one for the vertices of no group. Every
/// condition on the whole clustering is linear in a few counts. A <see cref="Measure"/> has one for the ends of each
/// colour, one for the pairs within a group, and its total. The counts of several measures lie end to end.
/// </summary>
internal sealed class Colouring
{
    private Colouring(int[] colourOf, int groupCount, int colourCount) =>
        (ColourOf, GroupCount, ColourCount) = (colourOf, groupCount, colourCount);

    public int[] ColourOf { get; }

    public int GroupCount { get; }

    public int ColourCount { get; }

    /// <summary>The index of the count within groups. The ends of colour c have index c.</summary>
    public int MonoCount => ColourCount;

    public int TotalCount => ColourCount + 1;

    public int Counts => ColourCount + 2;

    /// <summary>Pairs fall into classes by their two colours; this bounds <see cref="ClassOf"/>.</summary>
    public int ClassCount => ColourCount * ColourCount;

    public static Colouring Blind(int vertexCount) => new(new int[vertexCount], 0, 1);

    public static Colouring Of(Graph graph)
    {
        var groups = graph.Groups.Count;
        var colours = Math.Max(1, groups);
        var colourOf = new int[graph.VertexCount];
        for (var v = 0; v < colourOf.Length; v++)
        {
            colourOf[v] = graph.GroupOf(v) == Graph.NoGroup ? groups : graph.GroupOf(v);
            colours = Math.Max(colours, colourOf[v] + 1);
        }

        return new Colouring(colourOf, groups, colours);
    }

    public bool IsMono(int g, int h) => g == h && g < GroupCount;

    public int ClassOf(int u, int v) => (Math.Min(ColourOf[u], ColourOf[v]) * ColourCount) + Math.Max(ColourOf[u], ColourOf[v]);

    public (int Low, int High) ColoursOf(int pairClass) => Math.DivRem(pairClass, ColourCount);

    /// <summary>What one unit of a measure, between two colours, adds to Σ price · count.</summary>
    public double PriceOf(int measure, int g, int h, double[] prices)
    {
        var own = prices.AsSpan(measure * Counts);
        return own[g] + own[h] + (IsMono(g, h) ? own[MonoCount] : 0) + own[TotalCount];
    }

    /// <summary>The same, exactly.</summary>
    public long PriceOf(int measure, int g, int h, long[] prices)
    {
        var own = prices.AsSpan(measure * Counts);
        return checked(own[g] + own[h] + (IsMono(g, h) ? own[MonoCount] : 0) + own[TotalCount]);
    }
}
