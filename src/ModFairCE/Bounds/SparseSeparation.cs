namespace ModFairCE.Bounds;

/// <summary>
/// Finds the broken rows of a sparse table, a window at a time and so in time linear in the support. Threads start from different
/// vertices, and keep their rows aside, since only one may add pairs to the table.
/// </summary>
internal sealed class SparseSeparation
{
    private readonly SplitMix random;
    private readonly Support spokes, pairs;
    private readonly int[] degrees;
    private readonly bool[] isServed;
    private readonly (StarSeparator Separator, Windows Windows, RowPool Found)[] searchers;

    public SparseSeparation(Adjacency listed, int threads, SplitMix random)
    {
        var vertexCount = listed.VertexCount;
        (this.random, spokes, pairs) = (random, new Support(vertexCount), new Support(vertexCount));
        (degrees, isServed) = ([.. Enumerable.Range(0, vertexCount).Select(listed.Degree)], new bool[vertexCount]);
        searchers = new (StarSeparator, Windows, RowPool)[Math.Clamp(vertexCount / SparseTuning.SmallestWindow, 1, threads)];
        for (var (i, size) = (0, Math.Min(vertexCount, SparseTuning.LargestWindow)); i < searchers.Length; i++)
        {
            var own = new SplitMix((long)random.Next());
            searchers[i] = (new(size, own), new(spokes, pairs, isServed, size, own), new() { IsAside = true });
        }
    }

    public long Work => searchers.Sum(searcher => searcher.Separator.Work);

    /// <summary>Adds rows to the pool of a relaxation.</summary>
    public void Separate(Relaxation relaxation, Outlook outlook, Deadline deadline)
    {
        var (n, offset, table) = (isServed.Length, random.Below(isServed.Length), relaxation.Table);
        Array.Clear(isServed);

        // A hub is in many windows, and none of them should have to go through its pairs.
        Threads.Both(
            searchers.Length,
            () => spokes.Load(table, outlook.Values, outlook.LeastGain, null),
            () => pairs.Load(table, outlook.Values, SparseTuning.LeastSeen, degrees));
        var room = (int)(outlook.Aim.Starts * (n + (SparseTuning.StartsPerLeaf * spokes.Entries)));
        Threads.Run(searchers.Length, thread =>
        {
            var (separator, windows, found) = searchers[thread];
            separator.Prepare(relaxation.Pool, room, outlook);
            for (var (i, first) = (0, offset + (n / searchers.Length * thread)); i < n && !deadline.Passed; i++)
            {
                separator.SeparateWindow(windows, (first + i) % n, table, searchers.Length > 1 ? found : relaxation.Pool);
            }
        });
        foreach (var (_, _, found) in searchers)
        {
            found.MoveTo(relaxation.Pool, table);
        }
    }
}
