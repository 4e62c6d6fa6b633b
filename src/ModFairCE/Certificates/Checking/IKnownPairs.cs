namespace ModFairCE.Certificates.Checking;

/// <summary>That two vertices share a cluster, or that they do not.</summary>
internal readonly record struct Decision(int U, int V, bool Together);

/// <summary>What a node of a proof knows of the pairs. It never changes.</summary>
internal interface IKnownPairs
{
    /// <summary>If no pair is open, the one clustering that is left.</summary>
    int[]? OnlyClustering { get; }

    /// <summary>What follows from these pairs and further decisions, or null if they contradict each other.</summary>
    IKnownPairs? With(IEnumerable<Decision> decisions);

    /// <summary>Steps 1 and 2: what is known of all that a node's rows do not rule out, or null if they leave nothing.</summary>
    IKnownPairs? Under(Goal goal, NodeSection node);
}
