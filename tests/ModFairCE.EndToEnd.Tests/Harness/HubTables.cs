using Azure;
using Azure.Data.Tables;

namespace ModFairCE.EndToEnd.Tests;

/// <summary>What the task hub has recorded of its orchestrations.</summary>
internal sealed class HubTables(string connectionString)
{
    /// <summary>The status of each orchestration of this name.</summary>
    public IEnumerable<string> Statuses(string orchestrator) =>
        Rows("Instances", $"Name eq {orchestrator}").Select(row => row.GetString("RuntimeStatus"));

    /// <summary>The names of the activities and sub-orchestrations that one orchestration called.</summary>
    public IEnumerable<string> Calls(string instance) => Rows("History", $"PartitionKey eq {instance}")
        .Where(row => row.GetString("EventType") is "TaskScheduled" or "SubOrchestrationInstanceCreated")
        .Select(row => row.GetString("Name"));

    private Pageable<TableEntity> Rows(string table, FormattableString filter) =>
        new TableClient(connectionString, $"ModFairCE{table}").Query<TableEntity>(TableClient.CreateQueryFilter(filter));
}
