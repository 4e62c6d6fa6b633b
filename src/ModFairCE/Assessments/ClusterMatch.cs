namespace ModFairCE.Assessments;

/// <summary>Pairs the clusters of two clusterings of the same vertices, the largest overlaps first.</summary>
public sealed class ClusterMatch
{
    /// <summary>Matches the clusters of the second to those of the first.</summary>
    public ClusterMatch(Clustering before, Clustering after)
    {
        var (numbers, taken, next) = (new int[after.Clusters.Count], new bool[before.Clusters.Count], before.Clusters.Count);
        var vertices = Enumerable.Range(0, before.Graph.VertexCount);
        var overlaps = vertices.CountBy(v => (before.Labels[v], after.Labels[v])).OrderByDescending(overlap => overlap.Value);
        foreach (var ((was, now), _) in overlaps)
        {
            if (!taken[was] && numbers[now] == 0)
            {
                (taken[was], numbers[now]) = (true, was + 1);
            }
        }

        numbers = Array.ConvertAll(numbers, number => number > 0 ? number : ++next);
        Numbers = [.. vertices.Select(v => numbers[after.Labels[v]])];
        Moved = [.. vertices.Where(v => Numbers[v] != before.Labels[v] + 1)];
    }

    /// <summary>
    /// The cluster of each vertex afterwards, counted from 1. One that has a partner keeps the partner's number.
    /// </summary>
    public IReadOnlyList<int> Numbers { get; }

    /// <summary>The vertices whose number changes, in ascending order.</summary>
    public IReadOnlyList<int> Moved { get; }
}
