using System.Numerics;
using static ModFairCE.Certificates.Checking.RejectionException;

namespace ModFairCE.Certificates.Checking;

/// <summary>
/// A node's rows x(S : T) − x(within S) − x(within T) ≤ |S|, times their multipliers. It adds up their terms for the pairs of one
/// vertex at a time, so it takes no more memory than the rows do.
/// </summary>
internal sealed class PartitionTerms
{
    private readonly PartitionRows rows;

    /// <summary>For each vertex in turn, the sets of <see cref="rows"/> that hold it.</summary>
    private readonly int[] starts, sets;
    private readonly Int128[] terms;
    private readonly bool[] isReached;
    private readonly List<int> reached = [];
    private int current = -1;

    public PartitionTerms(PartitionRows rows, int vertexCount)
    {
        (this.rows, starts, terms, isReached) = (rows, new int[vertexCount + 1], new Int128[vertexCount], new bool[vertexCount]);
        var limits = Int128.Zero;
        for (var set = 0; set < 2 * rows.Count; set++)
        {
            limits = set % 2 == 0 ? checked(limits + (rows.Multiplier(set / 2) * rows.Set(set).Length)) : limits;
            foreach (var v in rows.Set(set))
            {
                Require(v >= 0 && v < vertexCount, "A row has a vertex that does not exist.");
                starts[v + 1]++;
            }
        }

        for (var v = 0; v < vertexCount; v++)
        {
            starts[v + 1] += starts[v];
        }

        (Limits, sets) = (limits, new int[starts[^1]]);
        var next = starts.ToArray();
        for (var set = 0; set < 2 * rows.Count; set++)
        {
            foreach (var v in rows.Set(set))
            {
                Require(next[v] == starts[v] || sets[next[v] - 1] / 2 != set / 2, "A row has a vertex twice.");
                sets[next[v]++] = set;
            }
        }
    }

    /// <summary>The rows' limits, times their multipliers, added up.</summary>
    public BigInteger Limits { get; }

    /// <summary>What the rows add to the coefficient of a pair, u below v. Asking in order of u is quick.</summary>
    public Int128 this[int u, int v]
    {
        get
        {
            Gather(u);
            return terms[v];
        }
    }

    /// <summary>The higher vertices that share a row with this one.</summary>
    public int[] Partners(int u)
    {
        Gather(u);
        return [.. reached];
    }

    private void Gather(int u)
    {
        if (u == current)
        {
            return;
        }

        reached.ForEach(v => (terms[v], isReached[v]) = (0, false));
        reached.Clear();
        current = u;
        foreach (var set in sets.AsSpan(starts[u]..starts[u + 1]))
        {
            Add(rows.Set(set), -rows.Multiplier(set / 2));
            Add(rows.Set(set ^ 1), rows.Multiplier(set / 2));
        }
    }

    private void Add(ReadOnlySpan<int> vertices, Int128 amount)
    {
        foreach (var v in vertices)
        {
            if (v > current)
            {
                terms[v] = checked(terms[v] + amount);
                if (!isReached[v])
                {
                    isReached[v] = true;
                    reached.Add(v);
                }
            }
        }
    }
}
