using Azure.Core;
using Azure.Identity;
using Azure.Storage.Blobs;
using Microsoft.Extensions.Configuration;

namespace ModFairCE.Functions;

/// <summary>Every setting that the app reads. A double underscore in the environment is a colon here.</summary>
internal sealed class AppSettings(IConfiguration configuration)
{
    private const int DefaultBatchesInFlight = 200;
    private const int MaxRetentionDays = 36_500;

    /// <summary>About how many batches of one sweep are queued or running at once.</summary>
    public int BatchesInFlight { get; } =
        Math.Max(1, configuration.GetValue("MODFAIR_BATCHES_IN_FLIGHT", DefaultBatchesInFlight));

    /// <summary>How long datasets and jobs are kept; null if for good.</summary>
    public TimeSpan? Retention { get; } = configuration.GetValue("MODFAIR_RETENTION_DAYS", 0.0) is > 0 and var days
        ? TimeSpan.FromDays(Math.Min(days, MaxRetentionDays))
        : null;

    /// <summary>How long the host lets a function run: what host.json says, unless a setting overrides it.</summary>
    public TimeSpan FunctionTimeout { get; } = new ConfigurationBuilder()
        .AddJsonFile(Path.Combine(AppContext.BaseDirectory, "host.json"))
        .AddEnvironmentVariables("AzureFunctionsJobHost__")
        .Build()
        .GetSection("functionTimeout")
        .Get<TimeSpan>();

    public bool ExportsToApplicationInsights => Setting("APPLICATIONINSIGHTS_CONNECTION_STRING") is not null;

    public bool ExportsToCollector => Setting("OTEL_EXPORTER_OTLP_ENDPOINT") is not null;

    /// <summary>A connection string wins, so that a local run never asks for an identity.</summary>
    public BlobServiceClient ConnectToStorage()
    {
        if (Setting("AzureWebJobsStorage") is { } connectionString)
        {
            return new BlobServiceClient(connectionString);
        }

        var account = Setting("AzureWebJobsStorage:accountName")
            ?? throw new InvalidOperationException("Set AzureWebJobsStorage, or AzureWebJobsStorage__accountName on Azure.");
        return new BlobServiceClient(new Uri($"https://{account}.blob.core.windows.net"), Identity());
    }

    /// <summary>The app's identity, where Application Insights takes no key.</summary>
    public TokenCredential? TelemetryCredential() =>
        Setting("APPLICATIONINSIGHTS_AUTHENTICATION_STRING") is null ? null : Identity();

    private ManagedIdentityCredential Identity() => new(Setting("AzureWebJobsStorage:clientId") is { } clientId
        ? ManagedIdentityId.FromUserAssignedClientId(clientId)
        : ManagedIdentityId.SystemAssigned);

    private string? Setting(string name) => configuration[name] is { Length: > 0 } value ? value : null;
}
