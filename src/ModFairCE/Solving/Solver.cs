using ModFairCE.Solving;

namespace ModFairCE;

/// <summary>The library's entry point.</summary>
public static class Solver
{
    /// <summary>Changes whenever the same call may give another result, such as another of several tied optima.</summary>
    public static string Version => "2";

    /// <summary>
    /// Finds the best clustering that the problem permits. At the time limit, or on cancellation, it returns the best one so
    /// far with a valid lower bound, and does not throw. Safe to call from several threads.
    /// </summary>
    /// <param name="graph">The graph, with its groups.</param>
    /// <param name="problem">What to find; colour-blind cluster editing by default.</param>
    /// <param name="options">How to find it; by default exactly, on one thread, without a time limit.</param>
    /// <param name="cancellationToken">Ends the solve early.</param>
    /// <exception cref="BadInputException">The problem does not fit the graph, or the method does not support it.</exception>
    public static SolveResult Solve(
        Graph graph, Problem? problem = null, SolveOptions? options = null, CancellationToken cancellationToken = default)
    {
        problem ??= Problem.ColourBlind;
        options ??= new SolveOptions();
        ProblemChecks.Check(graph, problem, options);
        var deadline = Deadline.After(options.TimeLimit, cancellationToken);
        return graph.VertexCount >= SparseTuning.RenumberedVertices && options.Method is Method.Auto or Method.Heuristic
            ? Renumbering.Solve(graph, problem, options, deadline)
            : new SolveRun(graph, options, deadline).Solve(problem);
    }
}
