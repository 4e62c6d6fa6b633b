using System.Numerics;

namespace ModFairCE.Bounds.Clusters;

/// <summary>
/// Bounds the profit of every completion of a partial cluster, and drops the candidates that no good one holds. A candidate adds
/// at most its margin and half of the most that it can have with the other newcomers; its score is twice that. So the best scores
/// of each kind bound what the newcomers add. Tolls still to come only take away.
/// </summary>
internal sealed class ProfitBound(LinkRanges ranges, PartialCluster cluster, Dominance dominance, int shift)
{
    private const long Hopeless = long.MinValue / 2;

    private readonly Selection selection = new(ranges.Places);
    private readonly int[] listed = new int[ranges.Places], starts = new int[cluster.Wanted.Length + 1];
    private readonly long[] scores = new long[ranges.Places], lastIn = new long[cluster.Wanted.Length];

    /// <summary>The candidates before the last look at them.</summary>
    public ReadOnlySpan<int> Listed => listed.AsSpan(0, starts[^1]);

    public long Work { get; private set; }

    /// <summary>The candidate to branch on, or -1 if no completion that is sought has a profit above the record.</summary>
    public int Narrow(ReadOnlySpan<int> outsiders, long record)
    {
        while (true)
        {
            Work += 40 + (8 * (outsiders.Length + cluster.Size));
            if (!dominance.Withstands(outsiders) || !MembersCanStay() || !List())
            {
                return -1;
            }

            var room = 2 * (cluster.Profit - record);
            for (var kind = 0; kind < lastIn.Length; kind++)
            {
                if (!Score(kind, ref room))
                {
                    return -1;
                }
            }

            if (room <= 0)
            {
                return -1;
            }

            var (best, dropped) = Drop(room);
            if (dropped * ClusterTuning.CandidatesPerDrop <= starts[^1])
            {
                return best;
            }
        }
    }

    private bool MembersCanStay()
    {
        var members = cluster.Members;
        var most = Most(members, scores.AsSpan(0, members.Length), ownKind: -1);
        for (var i = 0; i < members.Length; i++)
        {
            if (cluster.Margins[members[i]] + (most[i] << shift) < dominance.NeedsOf(cluster.KindAt[members[i]]).At(members[i]))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Lists the candidates by kind. False if there are too few.</summary>
    private bool List()
    {
        var candidates = cluster.Candidates;
        var count = 0;
        for (var kind = 0; kind < lastIn.Length; kind++)
        {
            for (var word = ranges.WordStarts[kind]; word < ranges.WordStarts[kind + 1] && cluster.Wanted[kind] > 0; word++)
            {
                for (var bits = candidates[word]; bits != 0; bits &= bits - 1)
                {
                    listed[count++] = (64 * word) + BitOperations.TrailingZeroCount(bits);
                }
            }

            starts[kind + 1] = count;
            if (count - starts[kind] < cluster.Wanted[kind])
            {
                return false;
            }
        }

        Work += 16 * count;
        return true;
    }

    private Span<long> Most(ReadOnlySpan<int> places, Span<long> sums, int ownKind)
    {
        sums.Clear();
        for (var kind = 0; kind < lastIn.Length && places.Length > 0; kind++)
        {
            ranges.AddMost(places, sums, cluster.Candidates, kind, cluster.Wanted[kind] - (kind == ownKind ? 1 : 0));
        }

        return sums;
    }

    /// <summary>Adds the best scores of a kind to a sum. False if too few of its candidates can be members.</summary>
    private bool Score(int kind, ref long sum)
    {
        var places = listed.AsSpan(starts[kind]..starts[kind + 1]);
        var own = Most(places, scores.AsSpan(starts[kind], places.Length), kind);
        if (places.Length == 0)
        {
            return true;
        }

        var margins = cluster.Margins;
        var needs = dominance.NeedsOf(kind);
        for (var i = 0; i < places.Length; i++)
        {
            var (margin, most) = (margins[places[i]], own[i] << shift);
            var isShort = (margin + most - needs.At(places[i])) >> 63;
            own[i] = (((2 * margin) + most) & ~isShort) | (Hopeless & isShort);
        }

        var last = lastIn[kind] = selection.Ranked(own, cluster.Wanted[kind]);
        if (last == Hopeless)
        {
            return false;
        }

        var total = last * cluster.Wanted[kind];
        foreach (var score in own)
        {
            total += (score - last) & ~((score - last) >> 63);
        }

        sum += total;
        return true;
    }

    /// <summary>A candidate that is not among the best would take the place of the last of them.</summary>
    private (int Best, int Dropped) Drop(long room)
    {
        var (best, lead, dropped) = (-1, -1L, 0);
        var candidates = cluster.Candidates;
        for (var kind = 0; kind < lastIn.Length; kind++)
        {
            var places = listed.AsSpan(starts[kind]..starts[kind + 1]);
            var own = scores.AsSpan(starts[kind], places.Length);
            var last = lastIn[kind];
            for (var i = 0; i < places.Length; i++)
            {
                var (place, over) = (places[i], own[i] - last);
                var isOut = room + over <= 0 ? 1 : 0;
                candidates[place >> 6] &= ~((ulong)isOut << place);
                dropped += isOut;
                if (over > lead)
                {
                    (best, lead) = (place, over);
                }
            }
        }

        return (best, dropped);
    }
}
