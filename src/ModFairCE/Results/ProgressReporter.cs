using System.Diagnostics;

namespace ModFairCE;

/// <summary>Passes the state of a solve on whenever it has changed.</summary>
internal sealed class ProgressReporter(IProgress<SolveProgress>? progress, Graph graph)
{
    private readonly long start = Stopwatch.GetTimestamp();
    private SolveProgress last = new(null, 0, TimeSpan.Zero);

    /// <summary>The cost and its bound are in units.</summary>
    public void Report(long? cost, long bound)
    {
        var state = last with { Cost = graph.Weights.Unit * cost, CostBound = graph.Weights.Unit * bound };
        Pass(graph.Weighting is null ? state with { Edits = cost, LowerBound = bound } : state);
    }

    /// <summary>For an objective whose first aim is not the cost.</summary>
    public void ReportAim(Rational? value, Rational bound) => Pass(last with { ObjectiveValue = value, ObjectiveBound = bound });

    private void Pass(SolveProgress state)
    {
        if (progress is not null && state != last)
        {
            last = state;
            progress.Report(state with { Elapsed = Stopwatch.GetElapsedTime(start) });
        }
    }
}
