using System.Numerics;
using static ModFairCE.Certificates.Checking.RejectionException;

namespace ModFairCE.Certificates.Checking;

/// <summary>
/// Checks a node on many vertices: step 1 and any regions. It visits the pairs that are listed, in a row or fixed by a split, and
/// takes all others by their kind.
/// </summary>
internal sealed class LargePartCheck(Goal goal, NodeSection node, SplitPairs split)
{
    private readonly Statement statement = goal.Statement;
    private readonly Weights weights = goal.Statement.Weights;
    private readonly Lagrangian sum = new(goal, node);

    public bool Closes() =>
        (statement.Variant == Variant.Completion && CostOfCompleting() > goal.Cutoff)
        || SplitsEditForbidden() || Bound() + Surplus() > goal.Threshold;

    /// <summary>L.</summary>
    public BigInteger Bound() => sum.Constant + AsIfUnlisted() + Corrections();

    public bool SplitsEditForbidden() => !split.IsRoot && Enumerable.Range(0, statement.Size).SelectMany(split.Above).Any(
        known => new Pair(known.U, known.V, weights[known.U, known.V]) is var pair
            && statement.Forbids(pair) && known.Together != pair.Weight > 0);

    private BigInteger Surplus()
    {
        // L takes a fixed pair at the value that it must have, so a region would count its r_uv a second time.
        Require(node.Regions is null || split.IsRoot, "Only the first node can have regions.");
        return node.Regions is { } regions ? RegionCheck.Surplus(statement, sum, regions) : 0;
    }

    /// <summary>The least that r · x can be at a pair.</summary>
    private Int128 Least(Pair pair, Int128 coefficient) =>
        statement.Forbids(pair) ? (pair.Weight > 0 ? coefficient : 0) : Int128.Min(0, coefficient);

    /// <summary>What all pairs would add to L if none were listed or in a partition row.</summary>
    private BigInteger AsIfUnlisted()
    {
        var all = Enumerable.Range(0, statement.Size).ToArray();
        var total = AsIfUnlisted(all, isNear: false);
        foreach (var cluster in sum.Prices.OfDistance == 0 ? [] : all.GroupBy(v => statement.Near![v]))
        {
            total += AsIfUnlisted([.. cluster], isNear: true) - AsIfUnlisted([.. cluster], isNear: false);
        }

        return total;
    }

    private BigInteger AsIfUnlisted(int[] vertices, bool isNear)
    {
        var (prices, hasShares) = (sum.Prices, vertices.Any(sum.Prices.HasShareRows));
        if (!isNear && !hasShares && checked(prices.OfCost + (2 * vertices.Min(prices.OfBurden))) >= 0)
        {
            // Joining is then never rewarded.
            return 0;
        }

        // Where cost alone is priced, r is in proportion to each mass, so a vertex of mass m counts as m vertices of mass 1.
        var isLinear = !hasShares && prices.OfEdit == 0 && prices.OfMonoEdit == 0 && prices.OfDistance == 0;
        var kinds = vertices
            .GroupBy(v => (
                statement.Colour[v], prices.OfBurden(v), prices.HasShareRows(v) ? v : -1, Mass: isLinear ? 1 : weights.Mass(v)))
            .Select(kind => new Kind(kind.First(), kind.Key.Mass, kind.Select(v => isLinear ? weights.Mass(v) : 1)))
            .ToArray();
        var total = BigInteger.Zero;
        foreach (var (i, a) in kinds.Index())
        {
            foreach (var b in kinds.AsSpan(0, i + 1))
            {
                var pair = new Pair(a.Example, b.Example, checked(-weights.Factor * a.Mass * b.Mass));
                if (Least(pair, sum.PriceOfJoining(pair, isNear)) is var least && least != 0)
                {
                    total += least * (a == b ? a.PairsWithin : a.Count * b.Count);
                }
            }
        }

        return total;
    }

    /// <summary>Gives each pair that is fixed, listed or in a row its own part of L, in place of that of its kind.</summary>
    private Int128 Corrections()
    {
        var (total, seenFrom) = (Int128.Zero, new int[statement.Size]);
        for (var u = 0; u < statement.Size; u++)
        {
            foreach (var (_, v, together) in split.IsRoot ? [] : split.Above(u))
            {
                Correct(u, v, together);
            }

            foreach (var v in (int[])[.. weights.ListedAt(u), .. sum.Partitions.Partners(u)])
            {
                Correct(u, v, null);
            }
        }

        return total;

        void Correct(int u, int v, bool? together)
        {
            if (v > u && seenFrom[v] != u + 1)
            {
                seenFrom[v] = u + 1;
                var (pair, unlisted) = (new Pair(u, v, weights[u, v]), new Pair(u, v, weights.Unlisted(u, v)));
                var own = together is null ? Least(pair, sum.Coefficient(pair)) : together.Value ? sum.Coefficient(pair) : 0;
                total = checked(total + own - Least(unlisted, sum.PriceOfJoining(unlisted, sum.IsNear(pair))));
            }
        }
    }

    /// <summary>If no positive pair may be cut, a clustering joins at least the components that those pairs form.</summary>
    private BigInteger CostOfCompleting()
    {
        var parent = Enumerable.Range(0, statement.Size).ToArray();
        foreach (var (u, v, _) in weights.Positive)
        {
            var (a, b) = (Root(u), Root(v));
            parent[a] = b;
        }

        return new Tally(statement, [.. Enumerable.Range(0, parent.Length).Select(Root)]).Cost;

        int Root(int v)
        {
            while (parent[v] != v)
            {
                v = parent[v] = parent[parent[v]];
            }

            return v;
        }
    }

    /// <summary>Vertices that all give r the same value, each counted so many times.</summary>
    private sealed class Kind(int example, long mass, IEnumerable<long> times)
    {
        public int Example { get; } = example;

        public long Mass { get; } = mass;

        public BigInteger Count { get; } = times.Aggregate(BigInteger.Zero, (count, each) => count + each);

        public BigInteger PairsWithin => times.Aggregate(Count * Count, (pairs, each) => pairs - ((BigInteger)each * each)) / 2;
    }
}
