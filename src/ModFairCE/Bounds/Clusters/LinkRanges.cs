using System.Numerics;
using System.Runtime.CompilerServices;

namespace ModFairCE.Bounds.Clusters;

/// <summary>
/// Bounds the sum of a vertex's weights to so many candidates of each kind, by counting its friends among them: those to which
/// its weight is positive. Vertices are known by their places, in which each kind fills whole words of a bit set.
/// </summary>
internal sealed class LinkRanges
{
    private readonly int kinds;
    private readonly ulong[] friends;

    /// <summary>By count, kind and place: the sum of so many of the greatest or least weights to friends or others.</summary>
    private readonly long[] bestFriends, bestOthers, worstFriends, worstOthers;

    public LinkRanges(ClusterRules rules)
    {
        (kinds, WordStarts, PlaceOf) = (rules.Kinds, new int[rules.Kinds + 1], new int[rules.Size]);
        var members = Enumerable.Range(0, rules.Size).ToLookup(v => rules.KindOf[v]);
        for (var kind = 0; kind < kinds; kind++)
        {
            WordStarts[kind + 1] = WordStarts[kind] + ((members[kind].Count() + 63) / 64);
            foreach (var (i, v) in members[kind].Index())
            {
                PlaceOf[v] = (64 * WordStarts[kind]) + i;
            }
        }

        (Words, Places) = (WordStarts[kinds], 64 * WordStarts[kinds]);
        (VertexAt, Strongest) = (new int[Places], new long[Places]);
        (Weights, friends) = (new long[Places * Places], new ulong[Places * Words]);
        var entries = (members.Max(kind => kind.Count()) + 1) * kinds * Places;
        (bestFriends, bestOthers) = (new long[entries], new long[entries]);
        (worstFriends, worstOthers) = (new long[entries], new long[entries]);
        for (var v = 0; v < rules.Size; v++)
        {
            var place = PlaceOf[v];
            VertexAt[place] = v;
            for (var u = 0; u < rules.Size; u++)
            {
                var weight = Weights[(place * Places) + PlaceOf[u]] = rules.WeightsAt(v)[u];
                friends[(place * Words) + (PlaceOf[u] / 64)] |= weight > 0 ? 1UL << PlaceOf[u] : 0;
                Strongest[place] = Math.Max(Strongest[place], weight);
            }

            for (var kind = 0; kind < kinds; kind++)
            {
                long[] row = [.. members[kind].Where(u => u != v).Select(u => Weights[(place * Places) + PlaceOf[u]])];
                Array.Sort(row);
                var others = row.Count(weight => weight <= 0);
                Accumulate(row.AsSpan(others), bestFriends, worstFriends, (kind * Places) + place);
                Accumulate(row.AsSpan(0, others), bestOthers, worstOthers, (kind * Places) + place);
            }
        }
    }

    public int Words { get; }

    public int Places { get; }

    /// <summary>The first word of each kind, and then <see cref="Words"/>.</summary>
    public int[] WordStarts { get; }

    public int[] PlaceOf { get; }

    public int[] VertexAt { get; }

    /// <summary>By two places.</summary>
    public long[] Weights { get; }

    /// <summary>By place: no weight there is greater.</summary>
    public long[] Strongest { get; }

    /// <summary>Adds to each listed vertex's sum the most that it can have with so many candidates of one kind.</summary>
    public unsafe void AddMost(ReadOnlySpan<int> listed, Span<long> sums, ReadOnlySpan<ulong> candidates, int kind, int count)
    {
        var (first, words, stride, width) = (WordStarts[kind], WordStarts[kind + 1] - WordStarts[kind], kinds * Places, Words);
        fixed (ulong* allFriends = friends, allOpen = candidates)
        fixed (long* withFriends = &bestFriends[kind * Places], withOthers = &bestOthers[((count * kinds) + kind) * Places])
        {
            var open = allOpen + first;
            for (var i = 0; i < listed.Length && count > 0; i++)
            {
                var place = listed[i];
                var own = allFriends + (place * width) + first;
                var degree = BitOperations.PopCount(own[0] & open[0]);
                for (var word = 1; word < words; word++)
                {
                    degree += BitOperations.PopCount(own[word] & open[word]);
                }

                var offset = Lesser(degree, count) * stride;
                sums[i] += withFriends[place + offset] + withOthers[place - offset];
            }
        }
    }

    /// <summary>The least that a vertex which is no candidate can have with so many candidates of each kind.</summary>
    public long Least(int place, ReadOnlySpan<ulong> candidates, ReadOnlySpan<int> counts)
    {
        var sum = 0L;
        for (var kind = 0; kind < kinds; kind++)
        {
            var others = 0;
            for (var word = WordStarts[kind]; word < WordStarts[kind + 1]; word++)
            {
                others += BitOperations.PopCount(~friends[(place * Words) + word] & candidates[word]);
            }

            others = Lesser(others, counts[kind]);
            sum += worstOthers[(((others * kinds) + kind) * Places) + place]
                + worstFriends[((((counts[kind] - others) * kinds) + kind) * Places) + place];
        }

        return sum;
    }

    /// <summary>Without a branch, which would be guessed wrong half of the time.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Lesser(int a, int b) => b + ((a - b) & ((a - b) >> 31));

    /// <summary>Where the weights run out, no cluster can have so many, and the sums stay as they are.</summary>
    private void Accumulate(ReadOnlySpan<long> ascending, long[] best, long[] worst, int start)
    {
        var stride = kinds * Places;
        for (var (i, at) = (0, start); at + stride < best.Length; i++, at += stride)
        {
            best[at + stride] = best[at] + (i < ascending.Length ? ascending[^(i + 1)] : 0);
            worst[at + stride] = worst[at] + (i < ascending.Length ? ascending[i] : 0);
        }
    }
}
