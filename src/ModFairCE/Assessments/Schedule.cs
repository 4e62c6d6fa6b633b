namespace ModFairCE.Assessments;

/// <summary>Runs an assessment's steps in this process. Each gets its share of the time that those before it have left.</summary>
internal sealed class Schedule(Baseline baseline, AssessOptions options, Deadline deadline)
{
    private readonly Lock gate = new();
    private readonly Queue<AssessmentSteps.Search> waiting = new(AssessmentSteps.Searches(baseline));
    private readonly List<StepResult> results = [];

    public List<StepResult> Run()
    {
        // The first step has ended already.
        var steps = 1 + waiting.Count;
        options.Progress?.Report(new AssessProgress(1, steps));
        Threads.Run(Math.Min(options.Threads, waiting.Count), _ =>
        {
            while (Next() is var (search, share))
            {
                var result = search.Run(new SolveOptions { Seed = options.Seed }, deadline.Share(share));
                lock (gate)
                {
                    results.Add(result);
                    options.Progress?.Report(new AssessProgress(1 + results.Count, steps));
                }
            }
        });
        return results;
    }

    private (AssessmentSteps.Search, double Share)? Next()
    {
        lock (gate)
        {
            var weight = waiting.Sum(search => search.Weight);
            return !deadline.Passed && waiting.TryDequeue(out var next)
                ? (next, Math.Min(1, (double)options.Threads * next.Weight / weight))
                : null;
        }
    }
}
