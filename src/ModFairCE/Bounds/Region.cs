namespace ModFairCE.Bounds;

/// <summary>Some vertices of a large graph, with the places in the pool of the rows that lie wholly among them.</summary>
/// <param name="Number">It keeps this as it grows.</param>
/// <param name="Vertices">Those of the core, and then those that their rows reach.</param>
/// <param name="Core">How many are of the core.</param>
/// <param name="Places">By vertex of the graph: its place in the latest region that took it.</param>
internal sealed record Region(int Number, int[] Vertices, int Core, int[] Places)
{
    public List<int> Rows { get; } = [];
}
