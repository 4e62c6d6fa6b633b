using ModFairCE.Model;
using ModFairCE.Proofs;

namespace ModFairCE.Parameterized;

/// <summary>
/// The paper's randomised algorithm in time n^O(μ): guess the same-colour edits, and choose the others by a matching whose
/// cost must lie in the range that keeps the clustering fair.
/// </summary>
internal static class MatchingMethod
{
    private const int MaxVertices = 500;

    public static void Check(Graph graph, Problem problem)
    {
        Refuse(graph.Weighting is not null, "weights");
        Require.That(
            graph.Groups.Count == 2 && graph.Groups.Sum(group => group.Size) == graph.VertexCount,
            "The method matching needs exactly two groups, with every vertex in one of them. Use auto.");
        Require.That(
            problem.MaxMonoEdits is not null, "The method matching needs a limit on the same-colour edits (--max-mono).");
        Refuse(problem.Objective != Objective.FewestEdits, "an objective other than the fewest edits");
        Refuse(problem.GoesBeyondThePaper, "a clustering to stay near, or limits on costs");
        Refuse(problem.MonoOnly, "same-colour edits only");
        Refuse(problem.MaxVertexEdits is not null, "a cap on the edits at a vertex");
        Refuse(problem.Shares.Count > 0, "bounds on the groups' shares");
        Refuse(graph.VertexCount > MaxVertices, $"more than {MaxVertices} vertices");
    }

    public static Outcome Solve(Instance instance, SolveOptions options, Deadline deadline) =>
        new MatchingSearch(instance, options, deadline).Run();

    private static void Refuse(bool condition, string what) =>
        Require.That(!condition, $"The method matching does not support {what}. Use auto.");
}
