using ModFairCE.Proofs;

namespace ModFairCE.Bounds.Clusters;

/// <summary>
/// Rules out most sizes and numbers of members at once. In a cluster of s vertices, one adds at most half of its s − 1 greatest
/// weights less its price; its score is twice that.
/// </summary>
internal sealed class SizeBound(ClusterRules rules, ClusterPrices prices)
{
    private readonly int[] counts = new int[rules.Kinds];

    public long Work { get; private set; }

    /// <summary>The numbers of members of each kind that keep the shares and may have a profit, all in one array.</summary>
    public IEnumerable<int[]> Promising(int size)
    {
        long Score(int v) => (rules.GreatestLink(v, size - 1) << prices.Shift) - (2 * prices.Prices[v]);
        Work += 30 * rules.Size;
        int[] order = [.. Enumerable.Range(0, rules.Size).OrderByDescending(Score)];
        if (order.Take(size).Sum(Score) <= 0)
        {
            return [];
        }

        // For each kind: the running sums of the best scores of that kind, and of that kind and all before it.
        long[] Sums(Func<int, bool> takes)
        {
            var sum = 0L;
            return [0, .. order.Where(v => takes(rules.KindOf[v])).Select(v => sum += Score(v))];
        }

        var own = Enumerable.Range(0, rules.Kinds).Select(kind => Sums(other => other == kind)).ToArray();
        var upTo = Enumerable.Range(0, rules.Kinds).Select(kind => Sums(other => other <= kind)).ToArray();
        return Choose(rules.Kinds - 1, size, 0);

        IEnumerable<int[]> Choose(int kind, int left, long sum)
        {
            Work += 50;
            if (left >= upTo[kind].Length || sum + upTo[kind][left] <= 0)
            {
                yield break;
            }

            if (kind == 0)
            {
                counts[0] = left;
                yield return counts;
                yield break;
            }

            var most = Math.Min(Math.Min(left, own[kind].Length - 1), rules.Most(kind, size));
            for (var count = rules.Fewest(kind, size); count <= most; count++)
            {
                counts[kind] = count;
                foreach (var chosen in Choose(kind - 1, left - count, sum + own[kind][count]))
                {
                    yield return chosen;
                }
            }
        }
    }
}
