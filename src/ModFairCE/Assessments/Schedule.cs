namespace ModFairCE.Assessments;

/// <summary>
/// Runs an assessment's steps in this process. Each gets its share of the time that those before it have left, and one that
/// ends unproven is tried once more if the others leave it much longer.
/// </summary>
internal sealed class Schedule(Baseline baseline, AssessOptions options, Deadline deadline)
{
    /// <summary>A second try starts from nothing, so it needs at least so many times the time of the first.</summary>
    private const double Longer = 1.5;

    private readonly Lock gate = new();
    private readonly Dictionary<string, StepResult> results = [];
    private readonly Queue<Turn> waiting = new(AssessmentSteps.Searches(baseline).Select(search => new Turn(search, null)));

    // The first step has ended already.
    private int done = 1;

    public Dictionary<string, StepResult> Run()
    {
        var steps = done + waiting.Count;
        options.Progress?.Report(new AssessProgress(done, steps));
        Threads.Run(Math.Min(options.Threads, waiting.Count), _ =>
        {
            while (Next() is var (turn, end))
            {
                var granted = end.Remaining;
                var result = turn.Search.Run(new SolveOptions { Seed = options.Seed }, end);
                lock (gate)
                {
                    Keep(turn, result, granted);
                    options.Progress?.Report(new AssessProgress(done, steps));
                }
            }
        });
        return results;
    }

    private void Keep(Turn turn, StepResult result, TimeSpan? granted)
    {
        if (turn.FirstTry is not null)
        {
            // What the first try found may still be the better.
            results[$"{result.Name}-first"] = results[result.Name];
        }
        else
        {
            done++;
            if (result.Status is SolveStatus.Feasible or SolveStatus.Unknown && granted is not null)
            {
                waiting.Enqueue(turn with { FirstTry = granted });
            }
        }

        results[result.Name] = result;
    }

    private (Turn, Deadline)? Next()
    {
        lock (gate)
        {
            while (!deadline.Passed && waiting.TryDequeue(out var turn))
            {
                var rivals = waiting.Where(other => other.FirstTry is null || turn.FirstTry is not null);
                var share = (double)options.Threads * turn.Search.Weight / rivals.Append(turn).Sum(rival => rival.Search.Weight);
                var end = deadline.Share(Math.Min(1, share));
                if (!(end.Remaining < Longer * turn.FirstTry))
                {
                    return (turn, end);
                }
            }

            return null;
        }
    }

    /// <param name="Search">What to run.</param>
    /// <param name="FirstTry">The time that it had before, if this is its second try.</param>
    private sealed record Turn(AssessmentSteps.Search Search, TimeSpan? FirstTry);
}
