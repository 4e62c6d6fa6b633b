using System.Runtime.ExceptionServices;

namespace ModFairCE.Ilp;

/// <summary>What a back end has found so far.</summary>
/// <param name="Values">The best solution, if any.</param>
/// <param name="Objective">Its cost.</param>
/// <param name="LowerBound">No solution costs less.</param>
/// <param name="Finished">Whether the solution is best or, if there is none, the model infeasible.</param>
internal sealed record IlpState(bool[]? Values = null, long? Objective = null, long LowerBound = 0, bool Finished = false);

/// <summary>
/// One call of a native solver, on a thread of its own. The solvers look at the clock only now and then, and not at all in
/// some phases. So the caller waits no longer than its deadline and takes what was posted by then; a solver that is late is
/// left to stop, and to free its memory, by itself.
/// </summary>
internal sealed class IlpRun(LinearModel model, SolveOptions options, Deadline deadline)
{
    /// <summary>More than a solver's rounding error in a bound, and less than the 1 between two costs.</summary>
    private const double BoundSlack = 1e-3;

    private static readonly TimeSpan PollInterval = TimeSpan.FromMilliseconds(20);
    private static readonly TimeSpan Grace = TimeSpan.FromMilliseconds(120);

    private volatile IlpState state = new();
    private volatile ExceptionDispatchInfo? fault;

    public LinearModel Model => model;

    public SolveOptions Options => options;

    public Deadline Deadline => deadline;

    /// <summary>Solves, telling the caller's thread of the state every so often.</summary>
    public IlpState Execute(Action<IlpState> observe)
    {
        var thread = new Thread(Work) { IsBackground = true, Name = "ILP solver" };
        thread.Start();
        while (!thread.Join(PollInterval) && !deadline.Passed)
        {
            observe(state);
        }

        thread.Join(Grace);
        fault?.Throw();
        return state;
    }

    public void PostSolution(IEnumerable<double> values)
    {
        bool[] rounded = [.. values.Select(value => value > 0.5)];
        state = state with { Values = rounded, Objective = model.Offset + (long)model.Costs.Where((_, i) => rounded[i]).Sum() };
    }

    public void PostBound(double bound)
    {
        if (double.IsFinite(bound) && Math.Ceiling(bound - BoundSlack) is var whole && whole > state.LowerBound)
        {
            state = state with { LowerBound = (long)whole };
        }
    }

    /// <summary>Posts that the answer is proven. A solution counts as best only if the bound has reached it.</summary>
    public void PostFinished() => state = state with { Finished = state.Objective is not { } cost || cost <= state.LowerBound };

    private void Work()
    {
        try
        {
            (options.IlpBackend == IlpBackend.Highs ? HighsBackend.Solve : (Action<IlpRun>)LinearSolverBackend.Solve)(this);
        }
        catch (Exception exception)
        {
            fault = ExceptionDispatchInfo.Capture(exception);
        }
    }
}
