using System.Numerics;

namespace ModFairCE.Analysis;

/// <summary>
/// Looks for merges of cliques that add a given number of edges. It builds one cluster at a time around the largest clique
/// left, and does not tell cliques of one size apart. Dead ends are remembered, which makes it a dynamic program: polynomial
/// in the vertices when there are few distinct sizes.
/// </summary>
internal sealed class MergeSearch
{
    private const int StackBytesPerClique = 2048;
    private const int BaseStackBytes = 1 << 20;
    private const long MaxRememberedBytes = 256 << 20;
    private const int BytesPerDeadEnd = 96;

    private readonly Deadline deadline;
    private readonly BigInteger[] sizes;
    private readonly int[][] cliquesOfSize;
    private readonly int[] left;
    private readonly Stack<(int Cluster, int Clique)> placed = new();
    private readonly HashSet<(string Left, BigInteger Edges)> deadEnds = [];
    private long rememberedBytes;

    public MergeSearch(IReadOnlyList<BigInteger> cliques, Deadline deadline)
    {
        this.deadline = deadline;
        var bySize = Enumerable.Range(0, cliques.Count).GroupBy(i => cliques[i]).OrderByDescending(same => same.Key).ToArray();
        sizes = [.. bySize.Select(same => same.Key)];
        cliquesOfSize = [.. bySize.Select(same => same.ToArray())];
        left = [.. cliquesOfSize.Select(same => same.Length)];
    }

    public TransformationResult Run(BigInteger edges)
    {
        // The recursion is two calls deep for each clique, which a thread's usual stack cannot hold.
        bool? found = null;
        var thread = new Thread(Search, BaseStackBytes + (StackBytesPerClique * left.Sum())) { IsBackground = true };
        thread.Start();
        thread.Join();
        var merges = placed
            .GroupBy(place => place.Cluster, place => place.Clique)
            .Select(cluster => cluster.Order().ToArray())
            .Where(cluster => found == true && cluster.Length > 1)
            .OrderBy(cluster => cluster[0]);
        return new TransformationResult(found, [.. merges]);

        void Search()
        {
            try
            {
                found = Open(0, edges);
            }
            catch (OperationCanceledException)
            {
                found = null;
            }
        }
    }

    /// <summary>Whether the cliques that are left can add exactly these edges.</summary>
    private bool Open(int cluster, BigInteger edges)
    {
        if (edges.IsZero || edges > MostEdges(edges))
        {
            return edges.IsZero;
        }

        var state = (Left: string.Join(',', left), edges);
        if (deadEnds.Contains(state))
        {
            return false;
        }

        if (Join(cluster, Array.FindIndex(left, count => count > 0), 0, edges))
        {
            return true;
        }

        if ((rememberedBytes += BytesPerDeadEnd + (sizeof(char) * state.Left.Length)) < MaxRememberedBytes)
        {
            deadEnds.Add(state);
        }

        return false;
    }

    /// <summary>Adds a clique of one size to the open cluster, and then either a clique that is no larger or none.</summary>
    private bool Join(int cluster, int size, BigInteger members, BigInteger edges)
    {
        deadline.ThrowIfPassed();
        edges -= members * sizes[size];
        if (edges < 0)
        {
            return false;
        }

        placed.Push((cluster, cliquesOfSize[size][^left[size]--]));
        for (var next = size; next < sizes.Length; next++)
        {
            if (left[next] > 0 && Join(cluster, next, members + sizes[size], edges))
            {
                return true;
            }
        }

        if (Open(cluster + 1, edges))
        {
            return true;
        }

        placed.Pop();
        left[size]++;
        return false;
    }

    /// <summary>
    /// An upper bound on what the cliques that are left can add without passing a limit. No two of the largest can merge while
    /// their product passes it, and then nothing adds more than merging all the others into the very largest.
    /// </summary>
    private BigInteger MostEdges(BigInteger limit)
    {
        BigInteger members = 0, edges = 0, previous = 0;
        var apart = true;
        for (var size = 0; size < sizes.Length; size++)
        {
            for (var count = left[size]; count > 0; count--)
            {
                apart &= members.IsZero || previous * sizes[size] > limit;
                previous = sizes[size];
                if (!apart)
                {
                    edges += (members * previous * count) + (previous * previous * count * (count - 1) / 2);
                    members += previous * count;
                    break;
                }

                members = BigInteger.Max(members, previous);
            }
        }

        return edges;
    }
}
