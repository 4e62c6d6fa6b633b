using System.Globalization;
using System.Runtime.InteropServices;
using static ModFairCE.Ilp.HighsLibrary;

namespace ModFairCE.Ilp;

/// <summary>
/// Solves with HiGHS, called directly: OR-Tools' own wrapper cannot interrupt it, drops its solution at a time limit, and
/// reports the objective in place of the bound.
/// </summary>
internal static unsafe class HighsBackend
{
    public static void Solve(IlpRun run)
    {
        var highs = Create();
        var handle = GCHandle.Alloc(run);
        try
        {
            SetOption(highs, "output_flag", "false");
            SetNumber(highs, "mip_rel_gap", 0);
            SetNumber(highs, "threads", Math.Min(run.Options.Threads, Environment.ProcessorCount));
            SetNumber(highs, "random_seed", run.Options.Seed & int.MaxValue);
            PassModel(highs, run.Model);
            Listen(highs, &Hear, GCHandle.ToIntPtr(handle));
            if (run.Deadline.Remaining is { } remaining)
            {
                SetNumber(highs, "time_limit", remaining.TotalSeconds);
            }

            // Presolving calls no callback, but it does look at the time limit again and again.
            using var stop = run.Deadline.Cancellation.Register(() => SetNumber(highs, "time_limit", 0));
            Check(Run(highs));
            Conclude(highs, run);
        }
        finally
        {
            Destroy(highs);
            EndWorkers(1);
            handle.Free();
        }
    }

    private static void SetNumber(nint highs, string name, double value) =>
        SetOption(highs, name, value.ToString("0.###", CultureInfo.InvariantCulture));

    private static void Conclude(nint highs, IlpRun run)
    {
        switch (ModelStatus(highs))
        {
            case Status.Optimal:
                run.PostSolution(Solution(highs, run.Model.Costs.Length));
                run.PostBound(Info(highs, "mip_dual_bound"));
                run.PostFinished();
                break;
            case Status.Infeasible or Status.UnboundedOrInfeasible:
                run.PostFinished();
                break;
            case Status.TimeLimit or Status.Interrupted:
                run.PostBound(Info(highs, "mip_dual_bound"));
                break;
        }
    }

    [UnmanagedCallersOnly]
    private static void Hear(Event kind, nint message, nint data, int* interrupt, nint state)
    {
        var run = (IlpRun)GCHandle.FromIntPtr(state).Target!;
        if (kind == Event.ImprovingSolution)
        {
            run.PostSolution(new ReadOnlySpan<double>(Item(data, "mip_solution"), run.Model.Costs.Length).ToArray());
        }
        else
        {
            run.PostBound(*Item(data, "mip_dual_bound"));
            *interrupt = run.Deadline.Passed ? 1 : 0;
        }
    }
}
