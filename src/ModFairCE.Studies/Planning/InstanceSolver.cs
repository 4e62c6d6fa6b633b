namespace ModFairCE.Studies;

/// <summary>
/// Makes the planned solves of one instance, each starting from what those before it found. Go through the plan in order,
/// and either <see cref="Restore"/> each solve from storage or <see cref="Solve"/> it.
/// </summary>
public sealed class InstanceSolver(Graph graph)
{
    private readonly List<(PlannedSolve Solve, SolveResult Result)> finished = [];

    /// <summary>Takes note of a result that was made earlier, on this instance.</summary>
    public void Restore(PlannedSolve solve, SolveRecord record)
    {
        if (record.ToResult(graph, solve.Problem) is { } result)
        {
            finished.Add((solve, result));
        }
    }

    /// <summary>Solves on one thread. A problem that the graph or the method cannot take gives a failed record.</summary>
    /// <exception cref="OperationCanceledException">It was cancelled, so what it found must not be stored.</exception>
    public SolveRecord Solve(PlannedSolve solve, CancellationToken cancellationToken = default)
    {
        SolveRecord record;
        try
        {
            record = Run(solve, cancellationToken);
        }
        catch (BadInputException error)
        {
            record = SolveRecord.Failure(error.Message);
        }

        cancellationToken.ThrowIfCancellationRequested();

        // Going through the record makes a run that was resumed from storage the same as one that was not.
        Restore(solve, record);
        return record;
    }

    private SolveRecord Run(PlannedSolve solve, CancellationToken cancellationToken)
    {
        var reference = finished.Where(done => done.Solve.IsReference).Select(done => done.Result).FirstOrDefault();

        // Methods under comparison learn nothing from each other, but for the colour-blind result of one that has none.
        var earlier = finished.Where(done => done.Solve.Method == solve.Method).Select(done => done.Result).ToList();
        var colourBlind = finished.Find(done => done.Solve.Method == solve.Method && done.Solve.IsColourBlind).Result;
        if (!solve.IsColourBlind && colourBlind?.Clustering is null && reference is not null)
        {
            earlier.Insert(0, reference);
        }

        var options = solve.Options((colourBlind ?? reference)?.Elapsed) with { Earlier = earlier };
        var result = Solver.Solve(graph, WithSharedDelta(solve.Problem, reference), options, cancellationToken);
        return SolveRecord.Of(result, options.TimeLimit ?? solve.MaxTime);
    }

    /// <summary>Works δ out from the reference, so that all methods face the same problem whatever k∞ they find.</summary>
    private Problem WithSharedDelta(Problem problem, SolveResult? reference) =>
        problem.Tolerance is { IsNormalised: true, Value: var deltaNorm }
        && reference?.Cost is { } cost && graph.Groups.Count > 1
            ? problem with { Tolerance = Tolerance.Absolute(deltaNorm * 2 * cost / graph.Groups.Min(group => group.Size)) }
            : problem;
}
