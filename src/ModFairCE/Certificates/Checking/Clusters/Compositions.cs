namespace ModFairCE.Certificates.Checking;

/// <summary>
/// Lists the numbers of members of each sort that a permitted cluster with a profit could have. Twice its profit is at most the
/// sum of its members' worths: a vertex's greatest weights to so many others, less twice its price.
/// </summary>
internal sealed class Compositions(Market market, Reach[] reaches, int size)
{
    private readonly long[] worths = [.. reaches.Select((reach, v) => reach.Overall[size - 1] - (2 * market.Prices[v]))];

    public IEnumerable<int[]> List() => From(0, [], 0);

    private IEnumerable<int[]> From(int sort, int[] chosen, long worth)
    {
        var (left, rest) = (size - chosen.Sum(), Best(other => other >= sort));
        if (left >= rest.Length || worth + rest[left] <= 0)
        {
            return [];
        }

        if (sort == market.Sorts - 1)
        {
            return market.KeepsShares(sort, left, size) ? [[.. chosen, left]] : [];
        }

        var own = Best(other => other == sort);
        return Enumerable.Range(0, Math.Min(left + 1, own.Length))
            .Where(count => market.KeepsShares(sort, count, size))
            .SelectMany(count => From(sort + 1, [.. chosen, count], worth + own[count]));
    }

    private long[] Best(Func<int, bool> takesSort) => Reach.RunningSums(worths.Where((_, v) => takesSort(market.SortOf[v])));
}
