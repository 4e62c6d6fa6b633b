using Azure;
using Azure.Data.Tables;

namespace ModFairCE.EndToEnd.Tests;

/// <summary>What the task hub has recorded of its orchestrations.</summary>
internal sealed class HubTables(string connectionString)
{
    /// <summary>The status of each orchestration of this name.</summary>
    public IEnumerable<string> Statuses(string orchestrator) =>
        Rows("Instances", $"Name eq {orchestrator}").Select(row => row.GetString("RuntimeStatus"));

    /// <summary>One column of the rows that say how the orchestrations began, by the start of their ids or by name.</summary>
    public IEnumerable<string?> Starts(string idOrName, string column) => Rows("History", $"EventType eq {"ExecutionStarted"}")
        .Where(row => row.PartitionKey.StartsWith(idOrName, StringComparison.Ordinal) || row.GetString("Name") == idOrName)
        .Select(row => row.GetString(column));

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
