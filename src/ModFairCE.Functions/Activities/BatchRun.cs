namespace ModFairCE.Functions.Activities;

/// <summary>A result of a sweep's solve, as it stands in storage.</summary>
/// <param name="Key">The hash of all that decides it.</param>
/// <param name="Record">The result.</param>
/// <param name="Reused">Whether it was stored already.</param>
/// <param name="Work">The guess at its work.</param>
internal sealed record FinishedSolve(string Key, SolveRecord Record, bool Reused, double Work);

/// <summary>
/// The solves of a batch in their order. The results of the next few instances are looked up, and those of the last few are
/// stored, while one is solved, so that the core does not wait for storage.
/// </summary>
internal sealed class BatchRun(IReadOnlyList<InstanceRun> instances, int solvesEach, CrashGuard guard)
{
    private const int Overlap = 4;

    private readonly List<Task<List<FinishedSolve>>> stretches = [];

    public int Count => instances.Count * solvesEach;

    /// <summary>How many solves of the batch are made, stored or not. Any thread may ask.</summary>
    public int Reached { get; private set; }

    /// <summary>Takes up one solve or more from this one on, and says how many.</summary>
    public async Task<int> AdvanceAsync(int from, CancellationToken cancellation)
    {
        var (index, step) = Math.DivRem(from, solvesEach);
        foreach (var coming in instances.Skip(index).Take(Overlap))
        {
            _ = coming.OpenAsync();
        }

        // The rest of an instance builds on its stored results, and a wary solve has only so many attempts.
        var stored = stretches.ElementAtOrDefault(step > 0 || guard.Wary ? ^1 : ^Overlap) ?? Task.CompletedTask;
        await WaitForStorageAsync(Task.WhenAll(stored, instances[index].OpenAsync()));
        var records = await instances[index].AdvanceAsync(step, guard, made => Reached = from + made, cancellation);
        Reached = from + records.Count;
        stretches.Add(Task.Run(() => instances[index].KeepAsync(step, records), CancellationToken.None));
        return records.Count;
    }

    /// <summary>Waits until all that was taken up is stored.</summary>
    public async Task<IEnumerable<FinishedSolve>> FinishAsync()
    {
        guard.Release();
        return (await Task.WhenAll(stretches)).SelectMany(solves => solves);
    }

    /// <summary>The core is kept from solve to solve, so that batches end one by one, but not while storage is awaited.</summary>
    private Task WaitForStorageAsync(Task request)
    {
        if (!request.IsCompleted)
        {
            guard.Release();
        }

        return request;
    }
}
