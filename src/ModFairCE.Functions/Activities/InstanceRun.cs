using ModFairCE.Functions.Storage;

namespace ModFairCE.Functions.Activities;

/// <summary>
/// The planned solves of one instance, each starting from the results before it. Most take less time than writing a blob, so
/// they are made in stretches, each on one thread and stored as one bundle.
/// </summary>
internal sealed class InstanceRun(
    PlannedInstance instance, SweepSpec spec, IReadOnlyList<PlannedSolve> plan, InstanceStore instances, ResultStore results)
{
    /// <summary>A stretch begins no solve after this, which bounds the finished work that a crash can undo.</summary>
    private const double StretchSeconds = 1;

    private readonly string[] keys = [.. plan.Select(solve => solve.Key(instance.Hash))];
    private Dictionary<string, SolveRecord> known = [];
    private Task? opening;
    private Task<Graph>? graph;

    /// <summary>Looks up what is stored, once. A packed graph is small, so it is read ahead too.</summary>
    public Task OpenAsync() => opening ??= Task.Run(async () =>
    {
        known = await results.FindAsync(instance.Hash, hold: true);
        graph = instance.Pack is not null && !keys.All(known.ContainsKey) ? ReadAsync() : null;
    });

    /// <summary>The stored result of this step, or else new results from it on, whose count is told as it grows.</summary>
    public async Task<List<SolveRecord>> AdvanceAsync(
        int step, CrashGuard guard, Action<int> made, CancellationToken cancellation)
    {
        await OpenAsync();
        var records = IsKnown(step)
            ? [known[keys[step]]]
            : await guard.SolveAsync(keys[step], Share(), retry => SolveAsync(step, retry, made, cancellation), cancellation)
                ?? [SolveRecord.Failure($"The solve crashed on each of {JobFolder.MaxAttempts} retries; see the log.")];
        graph = step + records.Count < plan.Count ? graph : null;
        return records;
    }

    /// <summary>Stores what is new of a stretch. A failure is left out, for a later sweep to try again.</summary>
    public async Task<List<FinishedSolve>> KeepAsync(int step, List<SolveRecord> records)
    {
        var reused = IsKnown(step);
        var stretch = keys[step..].Zip(records, KeyValuePair.Create).ToList();
        var answers = stretch.Where(solve => solve.Value.Status != RecordStatus.Failed).ToDictionary();
        if (!reused && answers.Count > 0)
        {
            foreach (var (key, record) in (await results.AddAsync(instance.Hash, new ResultBundle(answers))).Records)
            {
                known[key] = record;
            }
        }

        return stretch.ConvertAll(
            solve => new FinishedSolve(solve.Key, known.GetValueOrDefault(solve.Key, solve.Value), reused, instance.Work));
    }

    /// <summary>A solve that met its limit would not end the same way twice, so it is stored before any builds on it.</summary>
    private static bool MustBeStored(List<SolveRecord> records) =>
        records[^1].Status is RecordStatus.Feasible or RecordStatus.Unknown
        || records.Sum(record => record.Seconds) >= StretchSeconds;

    private bool IsKnown(int step) => known.ContainsKey(keys[step]);

    /// <summary>An integer program that needs the memory of several cores holds them all, so that two never exceed it.</summary>
    private int Share() => plan.Any(solve => solve.Method == Method.Ilp)
        ? Cores.ShareFor(IlpMemory.Bytes(PlanActivity.VerticesOf(instance)))
        : 1;

    private Task<Graph> ReadAsync() => instances.ReadAsync(instance.Hash, instance.Pack);

    private async Task<List<SolveRecord>> SolveAsync(int first, bool firstOnly, Action<int> made, CancellationToken cancellation)
    {
        graph = graph is { IsFaulted: false } ? graph : ReadAsync();
        var solved = await graph;
        return await Cores.OffThePoolAsync(() =>
        {
            var solver = new InstanceSolver(solved);
            var earlier = Array.ConvertAll(keys[..first], key => known.GetValueOrDefault(key));
            solver.Restore(plan, earlier);
            List<SolveRecord> records = [];
            SolveNext();
            try
            {
                for (var step = first + 1; !firstOnly && step < plan.Count && !IsKnown(step) && !MustBeStored(records); step++)
                {
                    made(records.Count);
                    SolveNext();
                }
            }
            catch (Exception)
            {
                // What is finished is kept. The solve that threw begins the next stretch, where it meets the guard.
            }

            return records;

            void SolveNext()
            {
                var solve = plan[first + records.Count];
                if (SolveProcess.IsNeededFor(solve, solved))
                {
                    records.Add(SolveProcess.Solve(spec, solved, [.. earlier, .. records], cancellation));
                    solver.Restore(solve, records[^1]);
                }
                else
                {
                    records.Add(solver.Solve(solve, cancellation));
                }
            }
        });
    }
}
