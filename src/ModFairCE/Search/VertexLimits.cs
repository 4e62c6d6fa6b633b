using ModFairCE.Model;

namespace ModFairCE.Search;

/// <summary>Follows how far a changing clustering exceeds the cap on what a vertex bears, and the limits on shares.</summary>
internal sealed class VertexLimits
{
    private readonly Conditions conditions;
    private readonly ClusterState state;
    private readonly PairWeights weights;

    /// <summary>By vertex: what it bears, less the charge for its cluster's mass (see <see cref="Ledger"/>).</summary>
    private readonly long[] unlinked;

    /// <summary>The members of each cluster by colour, a row of colours for each cluster.</summary>
    private readonly int[] members;
    private long? cap;
    private long overCap, offShare;

    /// <param name="conditions">The limits.</param>
    /// <param name="state">A clustering in which every vertex is alone.</param>
    public VertexLimits(Conditions conditions, ClusterState state)
    {
        (this.conditions, this.state, weights) = (conditions, state, conditions.Graph.Weights);
        (unlinked, members) = ([.. conditions.Cost.Attraction], new int[state.Sizes.Length * conditions.Colouring.ColourCount]);
        for (var v = 0; v < unlinked.Length; v++)
        {
            Members(v, conditions.Colouring.ColourOf[v]) = 1;
        }

        SetCap(conditions.Cap);
    }

    /// <summary>The typical edits above the cap, plus the vertices that clusters have too many or too few of.</summary>
    public double Excess => (overCap / conditions.Cost.Typical) + offShare;

    /// <summary>The most that a vertex bears.</summary>
    public long Worst()
    {
        var worst = 0L;
        for (var v = 0; v < unlinked.Length; v++)
        {
            worst = Math.Max(worst, BurdenOf(v, MassOf(state.ClusterOf[v])));
        }

        return worst;
    }

    public void SetCap(long? most)
    {
        (cap, overCap, offShare) = (most, 0, 0);
        for (var cluster = 0; cluster < state.Sizes.Length; cluster++)
        {
            Account(cluster, +1);
        }
    }

    /// <summary>Call before a move. It affects no vertex outside the two clusters.</summary>
    public void Leave(int vertex, int to)
    {
        Account(state.ClusterOf[vertex], -1);
        Account(to, -1);
    }

    /// <summary>Call after a move.</summary>
    public void Arrive(int vertex, int from)
    {
        var (to, colour) = (state.ClusterOf[vertex], conditions.Colouring.ColourOf[vertex]);
        (Members(from, colour), Members(to, colour)) = (Members(from, colour) - 1, Members(to, colour) + 1);
        for (var entry = weights.Pairs.Starts[vertex]; cap is not null && entry < weights.Pairs.Starts[vertex + 1]; entry++)
        {
            var u = weights.Pairs.Targets[entry];
            var side = (state.ClusterOf[u] == from ? 1 : 0) - (state.ClusterOf[u] == to ? 1 : 0);
            var change = side * (weights.At(entry) + weights.Absent(u, vertex));
            (unlinked[u], unlinked[vertex]) = (unlinked[u] + change, unlinked[vertex] + change);
        }

        Account(from, +1);
        Account(to, +1);
    }

    private ref int Members(int cluster, int colour) => ref members[(cluster * conditions.Colouring.ColourCount) + colour];

    private long BurdenOf(int vertex, long clusterMass) =>
        unlinked[vertex] + (weights.Factor * weights.MassOf(vertex) * (clusterMass - weights.MassOf(vertex)));

    private long MassOf(int cluster)
    {
        var mass = 0L;
        foreach (var part
            in state.Ledgers[0].Masses.AsSpan(cluster * conditions.Colouring.ColourCount, conditions.Colouring.ColourCount))
        {
            mass += part;
        }

        return mass;
    }

    private void Account(int cluster, int sign)
    {
        foreach (var (group, numerator, denominator, isUpper) in conditions.Shares)
        {
            var surplus = ((long)Members(cluster, group) * denominator) - ((long)state.Sizes[cluster] * numerator);
            offShare += sign * ((Math.Max(0, isUpper ? surplus : -surplus) + denominator - 1) / denominator);
        }

        if (cap is { } most && MassOf(cluster) is var mass)
        {
            for (var v = state.FirstMember(cluster); v >= 0; v = state.NextMember(v))
            {
                overCap += sign * Math.Max(0, BurdenOf(v, mass) - most);
            }
        }
    }
}
