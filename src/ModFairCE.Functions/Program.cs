using Microsoft.AspNetCore.Server.Kestrel.Core;
using Microsoft.Azure.Functions.Worker.Builder;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using ModFairCE.Functions;
using ModFairCE.Functions.Activities;
using ModFairCE.Functions.Erasure;
using ModFairCE.Functions.Http;
using ModFairCE.Functions.Intake;
using ModFairCE.Functions.Observability;
using ModFairCE.Functions.Orchestrations;
using ModFairCE.Functions.Storage;

if (args is [SolveProcess.Argument])
{
    SolveProcess.Serve();
    return;
}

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
var containers = new Containers(settings.ConnectToStorage(), cache);
var created = Task.Run(containers.CreateAsync);

// The worker starts while storage answers, and holds its functions until then.
builder.Use(next => async context =>
{
    await created;
    await next(context);
});
builder.UseMiddleware<ActivityMiddleware>();
builder.Services
    .Configure<KestrelServerOptions>(kestrel => kestrel.Limits.MaxRequestBodySize = Uploads.MaxFileBytes)
    .AddTelemetry(settings)
    .AddSingleton(settings)
    .AddSingleton(cache)
    .AddSingleton(containers)
    .AddJobStore<SweepStore, SweepSpec>()
    .AddJobStore<AssessmentStore, AssessmentSpec>();
Type[] services =
[
    typeof(DatasetStore), typeof(Uploads), typeof(InputStore), typeof(InstanceStore), typeof(ResultStore), typeof(Inbox),
    typeof(Tombstones), typeof(Cores), typeof(CrashGuards), typeof(SampleActivity), typeof(PlanActivity), typeof(Endings),
    typeof(JobMonitor), typeof(Collector), typeof(Eraser), typeof(JobStarter), typeof(SweepIntake), typeof(ErasureReplies),
    typeof(NetworkActivity), typeof(JobRoutes<>),
];
Array.ForEach(services, service => builder.Services.AddSingleton(service));

using var app = builder.Build();
await Task.WhenAll(created, app.StartAsync());
await app.WaitForShutdownAsync();
