namespace ModFairCE.Search;

/// <summary>
/// The best permitted clustering of a run. Keeping it costs one step for each move, not a copy for each record.
/// </summary>
internal sealed class BestSeen(ClusterState state)
{
    private readonly bool[] isStale = new bool[state.ClusterOf.Length];
    private readonly int[] stale = new int[state.ClusterOf.Length];
    private int staleCount;

    public int[] Labels { get; } = new int[state.ClusterOf.Length];

    /// <summary>The value of <see cref="Labels"/>, or the largest long if nothing was permitted yet.</summary>
    public long Value { get; private set; }

    public void Reset()
    {
        Value = long.MaxValue;
        for (var v = 0; v < Labels.Length; v++)
        {
            Touch(v);
        }
    }

    /// <summary>Notes that a vertex has moved.</summary>
    public void Touch(int vertex)
    {
        if (!isStale[vertex])
        {
            (isStale[vertex], stale[staleCount++]) = (true, vertex);
        }
    }

    /// <summary>
    /// Keeps the present clustering, which must be permitted, if it is better. Of those of value 0, the last counts.
    /// </summary>
    public void Consider()
    {
        if (state.Value >= Value && state.Value > 0)
        {
            return;
        }

        Value = state.Value;
        for (; staleCount > 0; staleCount--)
        {
            var v = stale[staleCount - 1];
            (Labels[v], isStale[v]) = (state.ClusterOf[v], false);
        }
    }
}
