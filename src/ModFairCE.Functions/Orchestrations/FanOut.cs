using Microsoft.DurableTask;

namespace ModFairCE.Functions.Orchestrations;

/// <summary>How orchestrators spread their work, and how they bear its failures.</summary>
internal static class FanOut
{
    /// <summary>The most batches of one part, and the most shares of graphs: this bounds every history.</summary>
    public const int Breadth = 64;

    /// <summary>The message of an activity that lived to report a fault. Any other failure is the loss of its worker.</summary>
    public const string OwnFault = "A step of ModFairCE met a fault; the log has the cause.";

    // With the storage client's own retries, these outlast about a minute without storage.
    private const int MaxFaults = 5;
    private const double FirstPauseSeconds = 2;

    // A worker is back within seconds.
    private const double LossPauseGrowth = 1.2;
    private const double LongestPauseSeconds = 30;

    private static readonly TaskOptions RetriesOfVersion1 =
        TaskOptions.FromRetryPolicy(new RetryPolicy(MaxFaults, TimeSpan.FromSeconds(FirstPauseSeconds), 2));

    /// <summary>
    /// Calls an activity until it answers, or has reported too many faults. A lost worker fails every activity on it, whichever
    /// is to blame, so losses are not counted here: each activity counts its attempts in storage, and gives up what kills it.
    /// </summary>
    public static async Task<T> CallAsync<T>(this TaskOrchestrationContext context, string activity, object input)
    {
        if (context.CompareVersionTo("2") < 0)
        {
            return await context.CallActivityAsync<T>(activity, input, RetriesOfVersion1);
        }

        for (var (faults, losses) = (0, 0); ;)
        {
            try
            {
                return await context.CallActivityAsync<T>(activity, input);
            }
            catch (TaskFailedException failure) when (!IsOwn(failure.FailureDetails) || faults + 1 < MaxFaults)
            {
                var pause = IsOwn(failure.FailureDetails)
                    ? FirstPauseSeconds * Math.Pow(2, faults++)
                    : Math.Pow(LossPauseGrowth, losses++);
                await context.CreateTimer(TimeSpan.FromSeconds(Math.Min(pause, LongestPauseSeconds)), CancellationToken.None);
            }
        }
    }

    /// <summary>Runs the items in order, with no more than so many in flight, and starts no more once told to stop.</summary>
    public static Task RunAsync(int count, int inFlight, Func<int, Task> run, Func<bool>? stopped = null)
    {
        var next = 0;
        return Task.WhenAll(Enumerable.Range(0, inFlight).Select(async _ =>
        {
            while (next < count && stopped?.Invoke() != true)
            {
                await run(next++);
            }
        }));
    }

    /// <summary>Hosts wrap an exception's message in words of their own.</summary>
    private static bool IsOwn(TaskFailureDetails? failure) =>
        failure is not null && (failure.ErrorMessage.Contains(OwnFault, StringComparison.Ordinal) || IsOwn(failure.InnerFailure));
}
