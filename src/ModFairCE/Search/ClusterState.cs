using System.Runtime.CompilerServices;
using ModFairCE.Model;

namespace ModFairCE.Search;

/// <summary>A clustering under change, with everything that the conditions ask about kept exact after each move.</summary>
internal sealed class ClusterState
{
    private const int None = -1;

    private readonly Conditions conditions;
    private readonly int goalCount;

    // The members of a cluster form a doubly linked list. The empty clusters are the first emptyCount of byUse.
    private readonly int[] firstMember, nextMember, previousMember, byUse, placeOf;
    private int emptyCount;

    /// <summary>Starts with every vertex alone.</summary>
    public ClusterState(Conditions conditions)
    {
        this.conditions = conditions;
        var (n, colouring) = (conditions.Graph.VertexCount, conditions.Colouring);
        (ClusterOf, nextMember, previousMember) = (new int[n], new int[n], new int[n]);
        (Sizes, firstMember, byUse, placeOf) = (new int[n + 1], new int[n + 1], new int[n + 1], new int[n + 1]);
        (firstMember[n], byUse[0], emptyCount) = (None, n, 1);
        for (var v = 0; v < n; v++)
        {
            (ClusterOf[v], firstMember[v], nextMember[v], previousMember[v]) = (v, v, None, None);
            (Sizes[v], byUse[v + 1], placeOf[v]) = (1, v, v + 1);
        }

        (Counts, Ledgers) = (new long[conditions.CountCount], new Ledger[conditions.Measures.Length]);
        for (var m = 0; m < Ledgers.Length; m++)
        {
            Ledgers[m] = new Ledger(conditions, m, Counts);
        }

        var weights = conditions.Graph.Weights;
        foreach (var (u, v, entry) in conditions.KeepsEdges ? weights.Pairs.Entries() : [])
        {
            ForbiddenCost += conditions.Forbids(colouring.ColourOf[u], colouring.ColourOf[v], 1)
                ? Math.Max(0, weights.At(entry))
                : 0;
        }

        goalCount = (conditions.GoalMeasure * colouring.Counts) + colouring.TotalCount;
        Limits = conditions.HasVertexLimits ? new VertexLimits(conditions, this) : null;
    }

    public int[] ClusterOf { get; }

    public int[] Sizes { get; }

    /// <summary>One for each measure.</summary>
    public Ledger[] Ledgers { get; }

    public VertexLimits? Limits { get; }

    /// <summary>The counts that <see cref="Colouring"/> defines.</summary>
    public long[] Counts { get; }

    /// <summary>The value under the goal.</summary>
    public long Value => goalCount < 0 ? 0 : Counts[goalCount];

    /// <summary>The cost of the edits that the variant does not permit.</summary>
    public long ForbiddenCost { get; private set; }

    /// <summary>How far the limits at vertices are exceeded; 0 if they hold.</summary>
    public double VertexExcess => Limits?.Excess ?? 0;

    public int EmptyCluster => byUse[emptyCount - 1];

    /// <summary>A member of a cluster, or -1; <see cref="NextMember"/> gives the rest, and then -1.</summary>
    public int FirstMember(int cluster) => firstMember[cluster];

    public int NextMember(int vertex) => nextMember[vertex];

    public int RandomCluster(SplitMix random) => byUse[emptyCount + random.Below(byUse.Length - emptyCount)];

    /// <summary>Becomes the clustering with these labels, which lie between 0 and the number of vertices.</summary>
    public void Load(ReadOnlySpan<int> labels)
    {
        for (var v = 0; v < labels.Length; v++)
        {
            Move(v, labels[v]);
        }
    }

    public void Move(int vertex, int to)
    {
        var from = ClusterOf[vertex];
        if (from == to)
        {
            return;
        }

        Limits?.Leave(vertex, to);
        foreach (var ledger in Ledgers)
        {
            ledger.Move(vertex, from, to, ClusterOf);
        }

        if (conditions.ForbidsEdits)
        {
            CountForbidden(vertex, from, to);
        }

        Relink(vertex, from, to);
        Limits?.Arrive(vertex, from);
    }

    /// <summary>Counts the whole change of cost as joins, and then the cuts in it as what they are.</summary>
    private void CountForbidden(int vertex, int from, int to)
    {
        var (weights, colourOf) = (conditions.Graph.Weights, conditions.Colouring.ColourOf);
        for (var h = 0; h < conditions.Colouring.ColourCount; h++)
        {
            ForbiddenCost += conditions.Forbids(colourOf[vertex], h, weight: -1) ? Ledgers[0].Change[h] : 0;
        }

        for (var entry = weights.Pairs.Starts[vertex]; entry < weights.Pairs.Starts[vertex + 1]; entry++)
        {
            var u = weights.Pairs.Targets[entry];
            if ((ClusterOf[u] == from || ClusterOf[u] == to) && (colourOf[vertex], colourOf[u]) is var (g, h))
            {
                var cut = Math.Max(0, weights.At(entry)) * (ClusterOf[u] == from ? 1 : -1);
                ForbiddenCost += (conditions.Forbids(g, h, weight: 1) ? cut : 0)
                    - (conditions.Forbids(g, h, weight: -1) ? cut : 0);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Relink(int vertex, int from, int to)
    {
        var (before, after) = (previousMember[vertex], nextMember[vertex]);
        (before == None ? ref firstMember[from] : ref nextMember[before]) = after;
        if (after != None)
        {
            previousMember[after] = before;
        }

        (previousMember[vertex], nextMember[vertex]) = (None, firstMember[to]);
        if (firstMember[to] != None)
        {
            previousMember[firstMember[to]] = vertex;
        }

        (firstMember[to], ClusterOf[vertex]) = (vertex, to);
        if (Sizes[to]++ == 0)
        {
            Place(to, --emptyCount);
        }

        if (--Sizes[from] == 0)
        {
            Place(from, emptyCount++);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Place(int cluster, int place)
    {
        var other = byUse[place];
        (byUse[placeOf[cluster]], placeOf[other]) = (other, placeOf[cluster]);
        (byUse[place], placeOf[cluster]) = (cluster, place);
    }
}
