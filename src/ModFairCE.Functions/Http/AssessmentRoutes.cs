using Microsoft.AspNetCore.Http;
using Microsoft.Azure.Functions.Worker;
using Microsoft.DurableTask.Client;
using ModFairCE.Functions.Activities;
using ModFairCE.Functions.Intake;
using ModFairCE.Functions.Storage;

namespace ModFairCE.Functions.Http;

internal sealed class AssessmentRoutes(JobRoutes<AssessmentSpec> assessments, AssessmentStore store, JobStarter starter)
{
    [Function(nameof(StartAssessment))]
    public async Task<IResult> StartAssessment(
        [HttpTrigger(AuthorizationLevel.Function, "post", Route = "api/assessments")] HttpRequest request,
        [DurableClient] DurableTaskClient hub)
    {
        var spec = AssessmentSpec.Parse(await SpecText.ReadAsync(request.Body));
        var now = DateTimeOffset.UtcNow;
        return assessments.Accepted(request, await starter.StartAsync(
            hub, store, new(Names.NewJobId(now), spec.Dataset!, spec, now), files => AssessedNetwork.Read(spec, files)));
    }

    [Function(nameof(ListAssessments))]
    public async Task<IResult> ListAssessments(
        [HttpTrigger(AuthorizationLevel.Function, "get", Route = "api/assessments")] HttpRequest request,
        [DurableClient] DurableTaskClient hub) => Replies.Json(new { assessments = await assessments.ListAsync(hub) });

    [Function(nameof(GetAssessment))]
    public Task<IResult> GetAssessment(
        [HttpTrigger(AuthorizationLevel.Function, "get", Route = "api/assessments/{id}")] HttpRequest request,
        [DurableClient] DurableTaskClient hub,
        string id) => assessments.GetAsync(hub, id);

    [Function(nameof(CancelAssessment))]
    public Task<IResult> CancelAssessment(
        [HttpTrigger(AuthorizationLevel.Function, "post", Route = "api/assessments/{id}/cancel")] HttpRequest request,
        [DurableClient] DurableTaskClient hub,
        string id) => assessments.CancelAsync(request, hub, id);

    [Function(nameof(EraseAssessment))]
    public Task<IResult> EraseAssessment(
        [HttpTrigger(AuthorizationLevel.Function, "delete", Route = "api/assessments/{id}")] HttpRequest request,
        [DurableClient] DurableTaskClient hub,
        string id) => assessments.EraseAsync(hub, id);

    [Function(nameof(GetAssessmentOutput))]
    public async Task<IResult> GetAssessmentOutput(
        [HttpTrigger(AuthorizationLevel.Function, "get", Route = "api/assessments/{id}/{output}")] HttpRequest request,
        string id,
        string output)
    {
        await assessments.RequireOutputAsync(id, output);
        return await assessments.StoredOutputAsync(request, id, output);
    }
}
