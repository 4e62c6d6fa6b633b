namespace ModFairCE.Bounds;

/// <summary>
/// Finds the broken rows of a sparse table, a window at a time and so in time linear in the support. Threads start from different
/// vertices, and keep their rows aside, since only one may add pairs to the table.
/// </summary>
internal sealed class SparseSeparation
{
    private readonly SplitMix random;
    private readonly Support support;
    private readonly bool[] isServed;
    private readonly (StarSeparator Separator, Windows Windows, RowPool Found)[] searchers;

    public SparseSeparation(int vertexCount, int threads, SplitMix random)
    {
        (this.random, support, isServed) = (random, new Support(vertexCount), new bool[vertexCount]);
        searchers = new (StarSeparator, Windows, RowPool)[Math.Clamp(vertexCount / Tuning.SmallestWindow, 1, threads)];
        for (var (i, size) = (0, Math.Min(vertexCount, Tuning.LargestWindow)); i < searchers.Length; i++)
        {
            var own = new SplitMix((long)random.Next());
            searchers[i] =
                (new(size, PartitionSearch.MostChanges, own), new(support, isServed, size, own), new() { IsAside = true });
        }
    }

    public long Work => searchers.Sum(searcher => searcher.Separator.Work);

    /// <param name="relaxation">Its pool gets the rows.</param>
    /// <param name="longest">The most vertices of a row.</param>
    /// <param name="deep">Whether to try rows of several centres.</param>
    /// <param name="deadline">When to stop.</param>
    public void Separate(Relaxation relaxation, int longest, bool deep, Deadline deadline)
    {
        var (n, offset) = (isServed.Length, random.Below(isServed.Length));
        support.Load(relaxation);
        Array.Clear(isServed);
        Threads.Run(searchers.Length, thread =>
        {
            var (separator, windows, found) = searchers[thread];
            separator.Prepare(
                relaxation.Pool, (int)(Tuning.SparseStarts * (n + (Tuning.StartsPerSparseLeaf * support.Entries)) / 2), longest);
            for (var (i, first) = (0, offset + (n / searchers.Length * thread)); i < n && !deadline.Passed; i++)
            {
                separator.SeparateWindow(
                    windows, (first + i) % n, deep, relaxation.Table, searchers.Length > 1 ? found : relaxation.Pool);
            }
        });
        foreach (var (_, _, found) in searchers)
        {
            found.MoveTo(relaxation.Pool, relaxation.Table);
        }
    }
}
