using System.Numerics;

namespace ModFairCE.Certificates.Checking;

/// <summary>
/// How much, and how little, one vertex's weights to some of a pool can add up to, given how many of each sort are taken. It
/// counts the pool's vertices to which the weight is positive, and supposes the best or the worst of all else.
/// </summary>
internal sealed class Reach
{
    /// <summary>By sort, as bits: the vertices to which the weight is positive, and the rest.</summary>
    private readonly ulong[][] liked, unliked;

    /// <summary>By sort: the running sums of the weights, from the greatest down. The positive ones come first.</summary>
    private readonly long[][] sums;
    private readonly int[] positives;

    public Reach(Market market, int vertex)
    {
        var weights = market.Weights[vertex];
        var others = Enumerable.Range(0, market.Size).Where(u => u != vertex).ToLookup(u => market.SortOf[u]);
        var sorts = Enumerable.Range(0, market.Sorts).Select(sort => others[sort]).ToArray();
        liked = Array.ConvertAll(sorts, sort => Bits(market.Size, sort.Where(u => weights[u] > 0)));
        unliked = Array.ConvertAll(sorts, sort => Bits(market.Size, sort.Where(u => weights[u] <= 0)));
        positives = Array.ConvertAll(sorts, sort => sort.Count(u => weights[u] > 0));
        sums = Array.ConvertAll(sorts, sort => RunningSums(sort.Select(u => weights[u])));
        (Overall, Greatest) = (RunningSums(weights.Where((_, u) => u != vertex)), weights.Max());
    }

    /// <summary>By a count: the sum of so many of the greatest weights, of whatever sort.</summary>
    public long[] Overall { get; }

    /// <summary>No weight is greater.</summary>
    public long Greatest { get; }

    public static ulong[] Bits(int size, IEnumerable<int> vertices)
    {
        var bits = new ulong[(size + 63) / 64];
        foreach (var v in vertices)
        {
            bits[v / 64] |= 1UL << (v % 64);
        }

        return bits;
    }

    /// <summary>0, the greatest value, the sum of the two greatest, and so on.</summary>
    public static long[] RunningSums(IEnumerable<long> values)
    {
        var sum = 0L;
        return [0, .. values.OrderDescending().Select(value => sum += value)];
    }

    /// <param name="pool">As bits.</param>
    /// <param name="counts">By sort. The pool has at least so many.</param>
    /// <param name="own">The vertex's sort if it is itself one of those taken, else -1.</param>
    public long Most(ulong[] pool, int[] counts, int own)
    {
        var most = 0L;
        for (var sort = 0; sort < counts.Length; sort++)
        {
            var (count, sum, turn) = (counts[sort] - (sort == own ? 1 : 0), sums[sort], positives[sort]);
            var good = Math.Min(count, Common(liked[sort], pool));
            most += sum[good] + sum[turn + count - good] - sum[turn];
        }

        return most;
    }

    /// <summary>For a vertex outside a pool that has at least so many of each sort.</summary>
    public long Least(ulong[] pool, int[] counts)
    {
        var least = 0L;
        for (var sort = 0; sort < counts.Length; sort++)
        {
            var (count, sum, turn) = (counts[sort], sums[sort], positives[sort]);
            var bad = Math.Min(count, Common(unliked[sort], pool));
            least += sum[^1] - sum[^(bad + 1)] + sum[turn] - sum[turn - (count - bad)];
        }

        return least;
    }

    private static int Common(ulong[] first, ulong[] second)
    {
        var count = 0;
        for (var word = 0; word < first.Length; word++)
        {
            count += BitOperations.PopCount(first[word] & second[word]);
        }

        return count;
    }
}
