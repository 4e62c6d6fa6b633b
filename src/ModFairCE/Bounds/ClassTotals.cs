namespace ModFairCE.Bounds;

/// <summary>
/// What the pairs of each class add up to at a point, and how that answers to their weights. All in typical edits.
/// </summary>
internal sealed class ClassTotals(PairTable table)
{
    /// <summary>By measure and class: its value.</summary>
    public double[][] Values { get; } = ByClass(table, table.Measures.Length);

    /// <summary>By two measures, and class: Σ cost · cost over the pairs that a small change of a weight moves.</summary>
    public double[][] Responses { get; } = ByClass(table, table.Measures.Length * table.Measures.Length);

    public static double[][] ByClass(PairTable table, int count)
    {
        var lists = new double[count][];
        for (var i = 0; i < count; i++)
        {
            lists[i] = new double[table.Colouring.ClassCount];
        }

        return lists;
    }
}
