using Microsoft.DurableTask.Client;

namespace ModFairCE.Functions.Erasure;

/// <summary>What the task hub has of a job: its orchestration and its parts', whose ids begin with the job's.</summary>
internal static class Histories
{
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(250);
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    /// <summary>Ends and purges them one by one, since the hub does neither recursively. Says whether any was running.</summary>
    public static async Task<bool> PurgeAsync(DurableTaskClient hub, string id)
    {
        using var patience = new CancellationTokenSource(Patience);
        var terminated = new HashSet<string>();
        var query = new OrchestrationQuery(InstanceIdPrefix: id);
        while (await hub.GetAllInstancesAsync(query).ToListAsync(patience.Token) is { Count: > 0 } instances)
        {
            foreach (var instance in instances)
            {
                if (instance.IsCompleted)
                {
                    await hub.PurgeInstanceAsync(instance.InstanceId, patience.Token);
                }
                else if (terminated.Add(instance.InstanceId))
                {
                    await hub.TerminateInstanceAsync(instance.InstanceId, patience.Token);
                }
            }

            await Task.Delay(instances.TrueForAll(instance => instance.IsCompleted) ? TimeSpan.Zero : Interval, patience.Token);
        }

        return terminated.Count > 0;
    }
}
