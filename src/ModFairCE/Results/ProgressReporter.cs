using System.Diagnostics;

namespace ModFairCE;

/// <summary>Passes the state of a solve on whenever it has changed.</summary>
internal sealed class ProgressReporter(IProgress<SolveProgress>? progress)
{
    private readonly long start = Stopwatch.GetTimestamp();
    private (long? Edits, long LowerBound) last;

    public void Report(long? edits, long lowerBound)
    {
        if (last != (edits, lowerBound))
        {
            last = (edits, lowerBound);
            progress?.Report(new SolveProgress(edits, lowerBound, Stopwatch.GetElapsedTime(start)));
        }
    }
}
