using System.Text.Json;
using DurableTask.AzureStorage;

namespace ModFairCE.LocalHost.Durable;

/// <summary>The storage engine of Durable Functions, set up from the <c>durableTask</c> section of host.json.</summary>
internal static class TaskHub
{
    private const string Section = "extensions:durableTask";
    private static readonly TimeSpan LeaseRenewal = TimeSpan.FromSeconds(3);

    /// <summary>What suits one computer better than host.json does, which is written for many small instances.</summary>
    public static IReadOnlyDictionary<string, string?> LocalSettings { get; } = new Dictionary<string, string?>
    {
        // More than the cores, so that activities that begin or end leave none idle.
        [$"{Section}:maxConcurrentActivityFunctions"] = $"{Environment.ProcessorCount + 2}",

        // After a crash, a step that is no solve may wait for the cores behind several long solves.
        ["functionTimeout"] = "20.00:00:00",
        [$"{Section}:storageProvider:partitionCount"] = "1",
        [$"{Section}:storageProvider:maxQueuePollingInterval"] = "00:00:01",
        [$"{Section}:storageProvider:controlQueueVisibilityTimeout"] = "00:01:00",
        [$"{Section}:storageProvider:workItemQueueVisibilityTimeout"] = "00:01:00",
    };

    public static AzureStorageOrchestrationService Create(IConfiguration hostJson, string storage, ILoggerFactory logs)
    {
        var section = hostJson.GetSection(Section);
        var provider = section.GetSection("storageProvider");
        return new(new AzureStorageOrchestrationServiceSettings
        {
            StorageAccountClientProvider = new(storage),
            TaskHubName = Name(hostJson),
            WorkerId = $"{Environment.MachineName}-{Environment.ProcessId}",
            LoggerFactory = logs,
            MaxConcurrentTaskActivityWorkItems = section.GetValue<int>("maxConcurrentActivityFunctions"),
            PartitionCount = provider.GetValue<int>("partitionCount"),
            MaxQueuePollingInterval = provider.GetValue<TimeSpan>("maxQueuePollingInterval"),
            ControlQueueVisibilityTimeout = provider.GetValue<TimeSpan>("controlQueueVisibilityTimeout"),
            WorkItemQueueVisibilityTimeout = provider.GetValue<TimeSpan>("workItemQueueVisibilityTimeout"),
            UseAppLease = false,
            UseTablePartitionManagement = true,
            LeaseAcquireInterval = LeaseRenewal,
            LeaseRenewInterval = LeaseRenewal,
            LeaseInterval = 4 * LeaseRenewal,
            ThrowExceptionOnInvalidDedupeStatus = true,
        });
    }

    /// <summary>What tells a function's <c>DurableTaskClient</c> where this host is.</summary>
    public static string ClientBinding(IConfiguration hostJson, string hostAddress) => JsonSerializer.Serialize(new
    {
        rpcBaseUrl = hostAddress,
        taskHubName = Name(hostJson),
        connectionName = "Storage",
        httpBaseUrl = "",
        requiredQueryStringParameters = "",
        maxGrpcMessageSizeInBytes = int.MaxValue,
        grpcHttpClientTimeout = JsonSerializer.Serialize(TimeSpan.FromMinutes(2)),
    });

    public static string Version(IConfiguration hostJson) => hostJson[$"{Section}:defaultVersion"] ?? "";

    private static string Name(IConfiguration hostJson) => hostJson[$"{Section}:hubName"] ?? "TestHubName";
}
