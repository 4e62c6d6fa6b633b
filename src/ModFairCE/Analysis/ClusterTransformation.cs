using System.Numerics;

namespace ModFairCE.Analysis;

/// <summary>The answer to a <see cref="ClusterTransformation"/>.</summary>
/// <param name="IsPossible">The answer, or null if the search was stopped before it had one.</param>
/// <param name="Merges">If it is possible: the sets of two or more cliques to merge, as indices of the cliques.</param>
public sealed record TransformationResult(bool? IsPossible, IReadOnlyList<IReadOnlyList<int>> Merges);

/// <summary>
/// The question of Cluster Transformation by Edge Addition: can adding exactly so many edges turn a cluster graph into
/// another? Only the sizes of its cliques matter. The question is NP-hard.
/// </summary>
public sealed class ClusterTransformation
{
    private const int MaxCliques = 100_000;

    /// <summary>States the question.</summary>
    /// <param name="cliques">The number of vertices in each clique.</param>
    /// <param name="additions">The number of edges to add.</param>
    /// <exception cref="BadInputException">There are no cliques or too many, one is empty, or the number is negative.</exception>
    public ClusterTransformation(IEnumerable<BigInteger> cliques, BigInteger additions)
    {
        (Cliques, Additions) = ([.. cliques], additions);
        Require.That(Cliques.Count is >= 1 and <= MaxCliques, $"Give from 1 to {MaxCliques:N0} cliques, not {Cliques.Count:N0}.");
        Require.That(Cliques.Min() >= 1, "Every clique needs at least one vertex.");
        Require.That(additions >= 0, "The number of edges to add cannot be negative.");
    }

    /// <summary>The number of vertices in each clique.</summary>
    public IReadOnlyList<BigInteger> Cliques { get; }

    /// <summary>The number of edges to add.</summary>
    public BigInteger Additions { get; }

    /// <summary>Answers exactly. At the time limit, or on cancellation, the answer is null and nothing is thrown.</summary>
    /// <param name="timeLimit">When to give up; null for never.</param>
    /// <param name="cancellationToken">Ends the search early.</param>
    public TransformationResult Solve(TimeSpan? timeLimit = null, CancellationToken cancellationToken = default) =>
        new MergeSearch(Cliques, Deadline.After(timeLimit, cancellationToken)).Run(Additions);
}
