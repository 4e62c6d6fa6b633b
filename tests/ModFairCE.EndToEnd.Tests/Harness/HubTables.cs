using Azure;
using Azure.Data.Tables;

namespace ModFairCE.EndToEnd.Tests;

/// <summary>What the task hub has recorded of its orchestrations.</summary>
internal sealed class HubTables(string connectionString)
{
    /// <summary>The status of each orchestration of this name.</summary>
    public IEnumerable<string> Statuses(string orchestrator) =>
        Rows("Instances", $"Name eq {orchestrator}").Select(row => row.GetString("RuntimeStatus"));

    /// <summary>The tags of each orchestration of this name that has yet to begin.</summary>
    public IEnumerable<string?> PendingTags(string orchestrator) =>
        Rows("Instances", $"Name eq {orchestrator} and RuntimeStatus eq {"Pending"}").Select(row => row.GetString("Tags"));

    /// <summary>The versions under which a job's orchestration and those of its parts began.</summary>
    public IEnumerable<string?> Versions(string id) => Rows("History", $"EventType eq {"ExecutionStarted"}")
        .Where(row => row.PartitionKey.StartsWith(id, StringComparison.Ordinal))
        .Select(row => row.GetString("Version"));

    /// <summary>How many rows of either table are of this job or of its parts.</summary>
    public int CountRows(string id) => new[] { "Instances", "History" }
        .Sum(table => Rows(table, $"PartitionKey ge {id} and PartitionKey lt {id + "~"}").Count());

    /// <summary>How many failed activities one orchestration heard of.</summary>
    public int CountFailures(string instance) =>
        Rows("History", $"PartitionKey eq {instance} and EventType eq {"TaskFailed"}").Count();

    /// <summary>The names of the activities and sub-orchestrations that one orchestration called.</summary>
    public IEnumerable<string> Calls(string instance) => Rows("History", $"PartitionKey eq {instance}")
        .Where(row => row.GetString("EventType") is "TaskScheduled" or "SubOrchestrationInstanceCreated")
        .Select(row => row.GetString("Name"));

    private Pageable<TableEntity> Rows(string table, FormattableString filter) =>
        new TableClient(connectionString, $"ModFairCE{table}").Query<TableEntity>(TableClient.CreateQueryFilter(filter));
}
