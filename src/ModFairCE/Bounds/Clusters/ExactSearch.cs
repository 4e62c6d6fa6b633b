using ModFairCE.Proofs;

namespace ModFairCE.Bounds.Clusters;

/// <summary>
/// Decides in whole numbers whether any permitted cluster gains more than it pays, by branch and bound for each size and each
/// number of members of every kind. Every bound over clusters rests on this.
/// </summary>
internal sealed class ExactSearch
{
    private readonly Pieces pieces;
    private readonly LinkRanges ranges;
    private readonly PartialCluster cluster;
    private readonly Dominance dominance;
    private readonly ProfitBound bound;
    private readonly SizeBound sizes;
    private readonly Deadline deadline;
    private readonly int[] outsiders, followed;
    private long record, workLimit, steps;
    private int size;
    private bool isCutShort;

    /// <param name="pieces">The node.</param>
    /// <param name="ranges">Of its rules.</param>
    /// <param name="prices">They must treat the copies of a piece alike.</param>
    /// <param name="deadline">When to give up.</param>
    public ExactSearch(Pieces pieces, LinkRanges ranges, ClusterPrices prices, Deadline deadline)
    {
        (this.pieces, this.ranges, this.deadline) = (pieces, ranges, deadline);
        cluster = new PartialCluster(pieces, ranges, prices);
        dominance = new Dominance(pieces, ranges, prices, cluster);
        bound = new ProfitBound(ranges, cluster, dominance, prices.Shift);
        (sizes, outsiders, followed) = (new SizeBound(pieces.Rules, prices), new int[ranges.Places], new int[ranges.Places]);
    }

    /// <summary>Permitted clusters with a profit, each better than the one before.</summary>
    public List<int[]> Found { get; } = [];

    public long Work => bound.Work + sizes.Work;

    /// <summary>True only if the search ran to its end and found none.</summary>
    public bool Refutes(long mostWork)
    {
        workLimit = mostWork;
        for (size = 1; size <= pieces.Rules.Size && !MustStop(); size++)
        {
            foreach (var counts in sizes.Promising(size).TakeWhile(_ => !MustStop()))
            {
                counts.CopyTo(cluster.Wanted, 0);
                dominance.Begin(size);
                foreach (var place in ranges.PlaceOf)
                {
                    cluster.Candidates[place >> 6] |= 1UL << place;
                }

                Extend(outsiderCount: 0);
            }
        }

        return !isCutShort && Found.Count == 0;
    }

    private bool MustStop() => isCutShort |= Work > workLimit || (steps++ % 64 == 0 && deadline.Passed);

    private void Extend(int outsiderCount)
    {
        if (cluster.Size == size)
        {
            Consider();
            return;
        }

        while (!MustStop() && bound.Narrow(outsiders.AsSpan(0, outsiderCount), record) is var place and >= 0)
        {
            var (before, piece) = (cluster.Size, pieces.PieceOf[ranges.VertexAt[place]]);
            if (TryAdd(place, piece, outsiderCount))
            {
                Extend(outsiderCount);
            }

            // A cluster without it has none of its block. One with a twin in its stead is as good as one that was just seen.
            cluster.ShrinkTo(before);
            foreach (var v in pieces.Vertices[piece])
            {
                cluster.Exclude(ranges.PlaceOf[v]);
            }

            outsiders[outsiderCount] = place;
            outsiderCount += dominance.IsFree(place) ? 1 : 0;
        }
    }

    /// <summary>Adds a vertex, and the rest of its block.</summary>
    private bool TryAdd(int place, int piece, int outsiderCount)
    {
        var live = followed.AsSpan(0, bound.Listed.Length + cluster.Size + outsiderCount);
        bound.Listed.CopyTo(live);
        cluster.Members.CopyTo(live[bound.Listed.Length..]);
        outsiders.AsSpan(0, outsiderCount).CopyTo(live[^outsiderCount..]);
        if (pieces.SizeOf(piece) == 1)
        {
            return cluster.TryAdd(place, live);
        }

        foreach (var v in pieces.Vertices[piece])
        {
            if (!cluster.TryAdd(ranges.PlaceOf[v], live))
            {
                return false;
            }
        }

        return true;
    }

    private void Consider()
    {
        var vertices = Array.ConvertAll(cluster.Members.ToArray(), place => ranges.VertexAt[place]);
        if (cluster.Profit > record && pieces.Rules.IsWithinCap(vertices))
        {
            // The prices have failed. A little more work may find a column that mends them better.
            workLimit = Found.Count == 0 ? Math.Min(workLimit, (2 * Work) + ClusterTuning.WorkAfterFailure) : workLimit;
            Found.Add(vertices);
            record = cluster.Profit;
        }
    }
}
