using System.Numerics;

namespace ModFairCE.Certificates.Checking;

/// <summary>The clusters that hold some members, and take so many more of each sort from a pool.</summary>
internal sealed class Draft
{
    private readonly Market market;

    /// <summary>By cut: the members in it.</summary>
    private readonly int[] held;

    private Draft(Market market, int[] held, int[] missing, ulong[] pool, long[] margins) =>
        (this.market, this.held, Missing, Pool, Margins) = (market, held, missing, pool, margins);

    public int[] Members { get; private init; } = [];

    /// <summary>Some vertices that are neither members nor in the pool.</summary>
    public int[] Outsiders { get; private set; } = [];

    /// <summary>By sort: how many are still to be taken.</summary>
    public int[] Missing { get; }

    /// <summary>As bits.</summary>
    public ulong[] Pool { get; }

    /// <summary>By vertex: its weights to the members, less its price.</summary>
    public long[] Margins { get; }

    /// <summary>Of the members alone.</summary>
    public long Profit { get; private set; }

    public bool IsComplete => !Missing.AsSpan().ContainsAnyExcept(0);

    public static Draft Empty(Market market, int[] counts) => new(
        market,
        new int[market.Cuts.Length],
        counts,
        Reach.Bits(market.Size, Enumerable.Range(0, market.Size)),
        Array.ConvertAll(market.Prices, price => -price));

    /// <summary>Those of the clusters that hold a whole block, or null if none can.</summary>
    public Draft? With(int[] block)
    {
        var larger = new Draft(market, [.. held], [.. Missing], [.. Pool], [.. Margins])
        {
            Members = [.. Members, .. block],
            Outsiders = Outsiders,
            Profit = Profit,
        };
        return Array.TrueForAll(block, larger.Take) ? larger : null;
    }

    /// <summary>Takes a vertex and all that are alike out of the pool.</summary>
    public void PassOver(int vertex)
    {
        Array.ForEach(market.Alike[vertex], Remove);
        Outsiders = [.. Outsiders, vertex];
    }

    public void Remove(int vertex) => Pool[vertex >> 6] &= ~(1UL << (vertex & 63));

    /// <summary>Writes the vertices of the pool into a list for each sort, and their numbers.</summary>
    public void ListPool(int[][] lists, int[] counts)
    {
        Array.Clear(counts);
        for (var word = 0; word < Pool.Length; word++)
        {
            for (var bits = Pool[word]; bits != 0; bits &= bits - 1)
            {
                var v = (64 * word) + BitOperations.TrailingZeroCount(bits);
                lists[market.SortOf[v]][counts[market.SortOf[v]]++] = v;
            }
        }
    }

    private bool Take(int vertex)
    {
        if ((Pool[vertex >> 6] & (1UL << (vertex & 63))) == 0 || Missing[market.SortOf[vertex]]-- == 0)
        {
            return false;
        }

        Profit += Margins[vertex];
        foreach (var cut in market.CutsAt[vertex])
        {
            Profit -= ++held[cut] % market.Cuts[cut].Divisor == 0 ? market.Cuts[cut].Toll : 0;
        }

        Remove(vertex);
        foreach (var other in market.Apart[vertex])
        {
            Remove(other);
        }

        var (weights, margins) = (market.Weights[vertex], Margins);
        for (var other = 0; other < margins.Length; other++)
        {
            margins[other] += weights[other];
        }

        return true;
    }
}
