using Microsoft.Extensions.Logging;
using ModFairCE.Functions.Observability;
using ModFairCE.Functions.Storage;

namespace ModFairCE.Functions.Activities;

/// <summary>A solve that began this late in its activity might outlast <c>functionTimeout</c>.</summary>
internal sealed class OutOfTimeException() : Exception("It is too late to begin a solve in this activity.");

/// <summary>Gives each activity its <see cref="CrashGuard"/>.</summary>
internal sealed class CrashGuards(Cores cores, AppSettings settings, ILogger<CrashGuard> log)
{
    /// <param name="job">The job.</param>
    /// <param name="run">Its run.</param>
    /// <param name="step">A name that every delivery of this activity shares.</param>
    /// <param name="timeLimit">The longest that one of its solves may take.</param>
    public async Task<CrashGuard> OpenAsync(JobFolder job, string run, string step, TimeSpan timeLimit = default)
    {
        // Half of the time that the solve leaves is for waiting, and half for its overrun and for storing its result.
        var patience = TimeSpan.FromSeconds(Math.Max(1, (settings.FunctionTimeout - timeLimit).TotalSeconds / 2));
        return new(job, run, step, new Cores.Claim(cores), patience, log) { Wary = await job.WasBegunAsync(run, step) };
    }
}

/// <summary>
/// Gives up work that always crashes, be it by an exception or by killing its worker. After a first fault every attempt is
/// counted, and runs alone, so that nothing else shares its blame.
/// </summary>
internal sealed class CrashGuard(JobFolder job, string run, string step, Cores.Claim cores, TimeSpan patience, ILogger log)
    : IDisposable
{
    private readonly CancellationTokenSource late = new(patience);
    private bool faulted;

    /// <summary>Whether the activity was delivered before, and so may have killed a worker already.</summary>
    public required bool Wary { get; init; }

    /// <summary>Whether a solve was given up.</summary>
    public bool GaveUp { get; private set; }

    /// <summary>Whether to try a piece of work that is no solve. If so, it has the cores until they are released.</summary>
    public async Task<bool> MayTryAsync(string work, CancellationToken cancellation = default)
    {
        if (Wary)
        {
            await cores.TakeAsync(Cores.Count, cancellation);
        }

        return !Wary || await job.BeginAttemptAsync(run, work);
    }

    /// <summary>Makes a solve, or returns null if it has crashed too often.</summary>
    /// <param name="key">The name of the solve.</param>
    /// <param name="share">The cores to hold for it.</param>
    /// <param name="solve">Makes it. It is told whether this is a retry, which must make no other solve.</param>
    /// <param name="cancellation">Ends the wait for cores.</param>
    /// <exception cref="OutOfTimeException">The activity should end, and be called again.</exception>
    public async Task<T?> SolveAsync<T>(string key, int share, Func<bool, Task<T>> solve, CancellationToken cancellation)
        where T : class
    {
        if (!Wary)
        {
            await TakeInTimeAsync(share, cancellation);
            if (await TryAsync(solve, retry: false) is { } result)
            {
                return result;
            }
        }

        T? retried = null;
        while (retried is null)
        {
            await TakeInTimeAsync(Cores.Count, cancellation);
            if (!await job.BeginAttemptAsync(run, key))
            {
                GaveUp = true;
                break;
            }

            log.SolvingAlone(job.Kind, job.Id, key);
            retried = await TryAsync(solve, retry: true);
        }

        Release();
        return retried;
    }

    public void Release() => cores.Release();

    public void Dispose()
    {
        cores.Dispose();
        late.Dispose();
    }

    private async Task TakeInTimeAsync(int share, CancellationToken cancellation)
    {
        using var either = CancellationTokenSource.CreateLinkedTokenSource(cancellation, late.Token);
        try
        {
            either.Token.ThrowIfCancellationRequested();
            await cores.TakeAsync(share, either.Token);
        }
        catch (OperationCanceledException) when (!cancellation.IsCancellationRequested)
        {
            // Waiting in vain is no crash.
            await (Wary || faulted ? Task.CompletedTask : job.ForgetBeginningAsync(run, step));
            throw new OutOfTimeException();
        }
    }

    private async Task<T?> TryAsync<T>(Func<bool, Task<T>> solve, bool retry)
        where T : class
    {
        try
        {
            return await solve(retry);
        }
        catch (Exception fault) when (fault is not OperationCanceledException && !fault.IsStorageFault())
        {
            faulted = true;
            log.Faulted(fault, job.Kind, job.Id, "a solve");
            return null;
        }
    }
}
