using Microsoft.AspNetCore.Server.Kestrel.Core;
using Microsoft.Azure.Functions.Worker.Builder;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using ModFairCE.Functions;
using ModFairCE.Functions.Activities;
using ModFairCE.Functions.Http;
using ModFairCE.Functions.Observability;
using ModFairCE.Functions.Orchestrations;
using ModFairCE.Functions.Storage;

var builder = FunctionsApplication.CreateBuilder(args);
builder.ConfigureFunctionsWebApplication();
builder.UseMiddleware<ResponseMiddleware>();

// The frameworks' own messages quote every address, and an address may hold a key.
builder.Logging.SetMinimumLevel(LogLevel.Warning).AddFilter("ModFairCE", LogLevel.Information);

// MVC would write a key ring to the user's home as it starts, for cookies that this app never sets.
if (builder.Services.FirstOrDefault(service => service.ImplementationType?.Name == "DataProtectionHostedService") is { } keyRing)
{
    builder.Services.Remove(keyRing);
}

using var cache = new BlobCache();
var settings = new AppSettings(builder.Configuration);
var (containers, created) = Containers.Create(settings.ConnectToStorage(), cache);

// The worker starts while storage answers, and holds its functions until then.
builder.Use(next => async context =>
{
    await created;
    await next(context);
});
builder.Services
    .Configure<KestrelServerOptions>(kestrel => kestrel.Limits.MaxRequestBodySize = DatasetStore.MaxFileBytes)
    .AddTelemetry(settings)
    .AddSingleton(settings)
    .AddSingleton(cache)
    .AddSingleton(containers)
    .AddSingleton<DatasetStore>()
    .AddSingleton<InstanceStore>()
    .AddSingleton<ResultStore>()
    .AddSingleton<SweepStore>()
    .AddSingleton<SweepMonitor>()
    .AddSingleton<Cores>()
    .AddSingleton<SampleActivity>()
    .AddSingleton<PlanActivity>();

using var app = builder.Build();
await Task.WhenAll(created, app.StartAsync());
await app.WaitForShutdownAsync();
