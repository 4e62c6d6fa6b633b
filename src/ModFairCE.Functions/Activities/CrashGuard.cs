using Microsoft.Extensions.Logging;
using ModFairCE.Functions.Observability;
using ModFairCE.Functions.Orchestrations;
using ModFairCE.Functions.Storage;

namespace ModFairCE.Functions.Activities;

/// <summary>Makes one solve or more, in a row. It throws only if the first of them does.</summary>
internal delegate Task<List<SolveRecord>> Stretch(bool firstOnly);

/// <summary>
/// Turns a solve that always crashes, be it by an exception or by killing its worker, into a failed result. After a first fault
/// every attempt is counted, and runs alone, so that no other solve shares its blame.
/// </summary>
internal sealed class CrashGuard(SweepRun sweep, SweepFolder folder, Cores.Claim cores, ILogger log)
{
    /// <summary>Whether the work was delivered before, and so may have killed a worker already.</summary>
    public required bool Wary { get; init; }

    /// <summary>Makes a stretch of solves or, after a fault, only the first of them, which has this key.</summary>
    public async Task<List<SolveRecord>> RunAsync(string key, Stretch solve, CancellationToken cancellation)
    {
        if (!Wary)
        {
            await cores.TakeOneAsync(cancellation);
            if (await TryAsync(solve, firstOnly: false) is { } records)
            {
                return records;
            }
        }

        await cores.TakeAllAsync(cancellation);
        var retried = await RetryAsync(key, solve);
        cores.Release();
        return retried;
    }

    private async Task<List<SolveRecord>> RetryAsync(string key, Stretch solve)
    {
        while (await folder.BeginAttemptAsync(sweep.Run, key))
        {
            log.SolvingAlone(sweep.Id, key);
            if (await TryAsync(solve, firstOnly: true) is { } records)
            {
                return records;
            }
        }

        return [SolveRecord.Failure($"The solve crashed on each of {SweepFolder.MaxAttempts} retries; see the log.")];
    }

    private async Task<List<SolveRecord>?> TryAsync(Stretch solve, bool firstOnly)
    {
        try
        {
            return await solve(firstOnly);
        }
        catch (Exception fault) when (fault is not OperationCanceledException && !fault.IsStorageFault())
        {
            log.Faulted(fault, sweep.Id, "a solve");
            return null;
        }
    }
}
