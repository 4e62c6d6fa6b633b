using ModFairCE.Model;
using ModFairCE.Proofs;

namespace ModFairCE.Ilp;

/// <summary>The paper's integer program on the solvers of OR-Tools: the reference and the baseline.</summary>
internal static class IlpMethod
{
    private const int MaxVertices = 250;

    /// <summary>With larger weights, one unit of cost is lost in the solvers' floating-point tolerances.</summary>
    private const long LargestWeight = 1_000_000;

    public static void Check(Graph graph, Problem problem) =>
        Check(graph, problem, GC.GetGCMemoryInfo().TotalAvailableMemoryBytes);

    public static void Check(Graph graph, Problem problem, long memory)
    {
        Require.That(problem.Objective != Objective.FairestMinimal, "The method ilp cannot tell minimal solutions. Use fpt.");
        var (n, rows, bytes) = (graph.VertexCount, IlpMemory.Rows(graph.VertexCount), IlpMemory.Bytes(graph.VertexCount));
        var model = $"The method ilp needs {rows:N0} rows for {n:N0} vertices";
        Require.That(n <= MaxVertices, $"{model}, and takes at most {MaxVertices} vertices. Use auto.");
        Require.That(
            bytes <= memory,
            $"{model}: about {bytes / 1e9:0.#} GB, where there are {memory / 1e9:0.#}. Use auto.");
        Require.That(
            new Measure(graph.Weights).Largest <= LargestWeight,
            "The method ilp is not exact for weights of over six digits. Use auto, or --weight-decimals.");
    }

    /// <summary>
    /// Minimises the cost. The other objectives then ask again and again for the least cost among the clusterings that are
    /// strictly better, until there is none: exact, where a weighted objective would need huge coefficients.
    /// </summary>
    public static Outcome Solve(Instance instance, SolveOptions options, Deadline deadline)
    {
        if (instance.Graph.VertexCount < 2)
        {
            var only = new int[instance.Graph.VertexCount];
            return new Outcome(instance.Permits(new Clustering(instance.Graph, only)) ? only : null, 0, Finished: true);
        }

        var progress = new ProgressReporter(options.Progress, instance.Graph);
        var known = new Outcome(null, 0, Finished: false);
        try
        {
            var program = new TriangleProgram(instance, deadline);
            while (true)
            {
                deadline.ThrowIfPassed();
                var state = new IlpRun(program.Model, options, deadline).Execute(known.Labels is null ? Report : _ => { });
                if (state.Values is null)
                {
                    return known.Labels is null ? new Outcome(null, state.Finished ? 0 : state.LowerBound, state.Finished)
                        : known with { Finished = state.Finished };
                }

                // The solver's word is not taken: its solution is recounted in exact arithmetic.
                var clustering = new Clustering(instance.Graph, program.Labels(state.Values));
                if (clustering.Units != state.Objective || !instance.Permits(clustering))
                {
                    return known;
                }

                known = new Outcome([.. clustering.Labels], Math.Max(known.LowerBound, state.LowerBound), Finished: false);
                if (!state.Finished || !DemandBetter(program, clustering, instance.Problem, deadline))
                {
                    return known with { Finished = state.Finished };
                }
            }
        }
        catch (OperationCanceledException)
        {
            return known;
        }

        void Report(IlpState state) => progress.Report(state.Objective, state.LowerBound);
    }

    /// <summary>Adds the rows that only a better clustering meets. Returns false if none can be better.</summary>
    private static bool DemandBetter(TriangleProgram program, Clustering clustering, Problem problem, Deadline deadline)
    {
        switch (problem.Objective)
        {
            case Objective.WorstGroup when clustering.WorstAverage > 0:
                program.LimitAverages(Imbalances.AverageBelow(clustering.Graph, clustering.WorstAverage));
                return true;
            case Objective.WorstVertex when clustering.WorstVertexCost > 0:
                program.LimitVertices(clustering.WorstVertexCost - clustering.Graph.Weights.Unit);
                return true;
            case Objective.Nearest when clustering.DistanceTo(problem.Near!) is var distance and > 0:
                program.LimitDistance(problem.Near!, distance - 1);
                return true;
            case Objective.FairestOptimum when clustering.Imbalance > 0:
                program.LimitCost(clustering.Cost);
                program.LimitImbalance(Imbalances.JustBelow(clustering.Graph, clustering.Imbalance), deadline);
                return true;
            default:
                return false;
        }
    }
}
