using ModFairCE.Model;
using ModFairCE.Proofs;

namespace ModFairCE.Ilp;

/// <summary>The paper's integer program on the solvers of OR-Tools: the reference and the baseline.</summary>
internal static class IlpMethod
{
    private const int MaxVertices = 250;

    /// <summary>About what a solver holds for each row once it has presolved the model and begun to search.</summary>
    private const long BytesPerRow = 2500;

    public static void Check(Graph graph, Problem problem) =>
        Check(graph, problem, GC.GetGCMemoryInfo().TotalAvailableMemoryBytes);

    public static void Check(Graph graph, Problem problem, long memory)
    {
        Require.That(problem.Objective != Objective.FairestMinimal, "The method ilp cannot tell minimal solutions. Use fpt.");
        var n = (double)graph.VertexCount;
        var rows = n * (n - 1) * (n - 2) / 2;
        var model = $"The method ilp needs {rows:N0} rows for {n:N0} vertices";
        Require.That(n <= MaxVertices, $"{model}, and takes at most {MaxVertices} vertices. Use auto.");
        Require.That(
            rows * BytesPerRow <= memory,
            $"{model}: about {rows * BytesPerRow / 1e9:0.#} GB, where there are {memory / 1e9:0.#}. Use auto.");
    }

    /// <summary>
    /// Minimises the edits. The other objectives then ask again and again for the fewest edits among the clusterings that are
    /// strictly better, until there is none: exact, where a weighted objective would need huge coefficients.
    /// </summary>
    public static Outcome Solve(Instance instance, SolveOptions options, Deadline deadline)
    {
        if (instance.Graph.VertexCount < 2)
        {
            var only = new int[instance.Graph.VertexCount];
            return new Outcome(instance.Permits(new Clustering(instance.Graph, only)) ? only : null, 0, Finished: true);
        }

        var progress = new ProgressReporter(options.Progress);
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
                if (clustering.Edits != state.Objective || !instance.Permits(clustering))
                {
                    return known;
                }

                known = new Outcome([.. clustering.Labels], Math.Max(known.LowerBound, state.LowerBound), Finished: false);
                if (!state.Finished || !DemandBetter(program, clustering, instance.Problem.Objective, deadline))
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
    private static bool DemandBetter(TriangleProgram program, Clustering clustering, Objective objective, Deadline deadline)
    {
        switch (objective)
        {
            case Objective.WorstGroup when clustering.WorstAverage > 0:
                program.KeepAveragesBelow(clustering.WorstAverage);
                return true;
            case Objective.FairestOptimum when clustering.Imbalance > 0:
                program.LimitEdits(clustering.Edits);
                program.LimitImbalance(Imbalances.JustBelow(clustering.Graph, clustering.Imbalance), deadline);
                return true;
            default:
                return false;
        }
    }
}
