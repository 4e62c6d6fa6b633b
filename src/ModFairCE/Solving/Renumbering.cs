using System.Diagnostics;
using ModFairCE.Model;
using ModFairCE.Proofs;
using ModFairCE.Search;

namespace ModFairCE.Solving;

/// <summary>
/// The same graph with its vertices numbered cluster by cluster. On a very large graph the solver mostly waits for memory, and
/// far less so when vertices that belong together lie together. A certificate names vertices by id, and so holds for both.
/// </summary>
internal sealed class Renumbering
{
    private readonly Graph given, renumbered;

    /// <summary>By new number: the old one. And the reverse.</summary>
    private readonly int[] order, places;

    private Renumbering(Graph graph, Deadline deadline)
    {
        var conditions = new Conditions(new Instance(graph, Problem.ColourBlind));
        var annealing = new Annealing(conditions, new Incumbent(conditions), new SplitMix(0));
        annealing.Run(conditions.Start(), Tuning.PolishTemperature, SparseTuning.RenumberingPasses, deadline);
        (order, places) = ([.. Enumerable.Range(0, graph.VertexCount)], new int[graph.VertexCount]);
        Array.Sort([.. annealing.Labels], order);
        for (var i = 0; i < order.Length; i++)
        {
            places[order[i]] = i;
        }

        (given, renumbered) = (graph, graph.Reordered(order));
    }

    public static SolveResult Solve(Graph graph, Problem problem, SolveOptions options, Deadline deadline)
    {
        var start = Stopwatch.GetTimestamp();
        var map = new Renumbering(graph, deadline.Share(SparseTuning.RenumberingShare));
        var earlier = options.Earlier.Where(result => ReferenceEquals(result.Graph, graph)).Select(map.There);
        var result = new SolveRun(map.renumbered, options with { Earlier = [.. earlier] }, deadline).Solve(map.There(problem));
        return map.Back(result) with { Problem = problem, Elapsed = Stopwatch.GetElapsedTime(start) };
    }

    private static Clustering? Move(Clustering? clustering, Graph onto, int[] from) =>
        clustering is null ? null : new Clustering(onto, Array.ConvertAll(from, v => clustering.Labels[v]));

    private Problem There(Problem problem) => problem with { Near = Move(problem.Near, renumbered, order) };

    private SolveResult There(SolveResult result) => result with
    {
        Graph = renumbered,
        Problem = There(result.Problem),
        Clustering = Move(result.Clustering, renumbered, order),
        ColourBlind = result.ColourBlind is { } blind ? There(blind with { ColourBlind = null }) : null,
    };

    private SolveResult Back(SolveResult result) => result with
    {
        Graph = given,
        Clustering = Move(result.Clustering, given, places),
        ColourBlind = result.ColourBlind is { } blind ? Back(blind with { ColourBlind = null }) : null,
    };
}
