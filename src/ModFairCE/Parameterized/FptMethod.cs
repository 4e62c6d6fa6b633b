using ModFairCE.Model;
using ModFairCE.Proofs;

namespace ModFairCE.Parameterized;

/// <summary>The paper's algorithm in time 2^O(k log k)·(n + m): branch on P3s, then reduce and extend each leaf.</summary>
internal static class FptMethod
{
    /// <summary>The most vertices in components that are no cliques: they are held in bit matrices.</summary>
    private const int MaxCoreVertices = 2000;

    public static void Check(Graph graph, Problem problem)
    {
        Require.That(
            problem.Objective != Objective.WorstGroup,
            "The method fpt cannot minimise the worst group's average, which no budget of edits bounds. Use auto or ilp.");
        Require.That(graph.Weighting is null, "The method fpt counts edits, and does not support weights. Use auto or ilp.");
        Require.That(
            !problem.GoesBeyondThePaper,
            "The method fpt does not support the worst vertex, a clustering to stay near, or limits on costs. Use auto or ilp.");
        var core = EditedGraph.CoreOf(graph).Length;
        Require.That(
            core <= MaxCoreVertices,
            $"The method fpt takes at most {MaxCoreVertices:N0} vertices outside isolated cliques, not {core:N0}. Use auto.");
    }

    public static Outcome Solve(Instance instance, SolveOptions options, Deadline deadline) =>
        new FptSearch(instance, new ProgressReporter(options.Progress, instance.Graph), deadline).Run();
}
