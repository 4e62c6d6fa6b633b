using System.Diagnostics;

namespace ModFairCE;

/// <summary>Passes the state of a solve on whenever it has changed.</summary>
internal sealed class ProgressReporter(IProgress<SolveProgress>? progress, Graph graph)
{
    private readonly long start = Stopwatch.GetTimestamp();
    private (long? Cost, long Bound) last;

    /// <summary>The cost and its bound are in units.</summary>
    public void Report(long? cost, long bound)
    {
        if (last != (cost, bound) && Stopwatch.GetElapsedTime(start) is var elapsed)
        {
            last = (cost, bound);
            progress?.Report(graph.Weighting is null
                ? new SolveProgress(cost, bound, elapsed)
                : new SolveProgress(null, 0, elapsed) { Cost = graph.Weights.Unit * cost, CostBound = graph.Weights.Unit * bound });
        }
    }
}
