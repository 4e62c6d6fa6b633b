using Microsoft.AspNetCore.Http;
using Microsoft.Azure.Functions.Worker;
using Microsoft.DurableTask.Client;
using ModFairCE.Functions.Intake;
using ModFairCE.Functions.Storage;

namespace ModFairCE.Functions.Http;

internal sealed class SweepRoutes(JobRoutes<SweepSpec> sweeps, SweepIntake intake)
{
    [Function(nameof(StartSweep))]
    public async Task<IResult> StartSweep(
        [HttpTrigger(AuthorizationLevel.Function, "post", Route = "api/sweeps")] HttpRequest request,
        [DurableClient] DurableTaskClient hub)
    {
        var spec = SweepSpec.Parse(await SpecText.ReadAsync(request.Body));
        return sweeps.Accepted(request, await intake.StartAsync(hub, Names.NewJobId(DateTimeOffset.UtcNow), spec));
    }

    [Function(nameof(ListSweeps))]
    public async Task<IResult> ListSweeps(
        [HttpTrigger(AuthorizationLevel.Function, "get", Route = "api/sweeps")] HttpRequest request,
        [DurableClient] DurableTaskClient hub) => Replies.Json(new { sweeps = await sweeps.ListAsync(hub) });

    [Function(nameof(GetSweep))]
    public Task<IResult> GetSweep(
        [HttpTrigger(AuthorizationLevel.Function, "get", Route = "api/sweeps/{id}")] HttpRequest request,
        [DurableClient] DurableTaskClient hub,
        string id) => sweeps.GetAsync(hub, id);

    [Function(nameof(CancelSweep))]
    public Task<IResult> CancelSweep(
        [HttpTrigger(AuthorizationLevel.Function, "post", Route = "api/sweeps/{id}/cancel")] HttpRequest request,
        [DurableClient] DurableTaskClient hub,
        string id) => sweeps.CancelAsync(request, hub, id);

    [Function(nameof(EraseSweep))]
    public Task<IResult> EraseSweep(
        [HttpTrigger(AuthorizationLevel.Function, "delete", Route = "api/sweeps/{id}")] HttpRequest request,
        [DurableClient] DurableTaskClient hub,
        string id) => sweeps.EraseAsync(hub, id);

    [Function(nameof(ListPresets))]
    public static IResult ListPresets(
        [HttpTrigger(AuthorizationLevel.Function, "get", Route = "api/presets")] HttpRequest request) =>
        Replies.Json(SpecPresets.All);
}
