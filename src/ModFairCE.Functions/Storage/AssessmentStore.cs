using ModFairCE.Assessments;

namespace ModFairCE.Functions.Storage;

/// <summary>The clustering that is assessed, and the searches that start from it.</summary>
internal sealed record AssessmentPlan(StepResult First, IReadOnlyList<AssessmentStep> Steps) : JobDocument;

/// <summary>What one of the searches found.</summary>
internal sealed record AssessmentFind(StepResult Result) : JobDocument;

internal sealed class AssessmentStore(Containers containers, Tombstones tombstones)
    : JobStore<AssessmentSpec>(JobKind.Assessment, containers.Assessments, tombstones)
{
    public override AssessmentFolder this[string id] => new(this, id);
}

/// <summary>The blobs of one assessment. It shares nothing with other jobs but the copies of its files.</summary>
internal sealed class AssessmentFolder(JobStore store, string id) : JobFolder(store, id)
{
    public Task<AssessmentPlan> AddAsync(AssessmentPlan plan) => Add("plan.json", plan);

    public Task<AssessmentPlan?> FindPlanAsync() => Container.FindAsync<AssessmentPlan>($"{Id}/plan.json");

    public Task<AssessmentFind> AddAsync(AssessmentFind find) => Add(Step(find.Result.Name), find);

    public async Task<bool> HasAsync(AssessmentStep step) => await Container[$"{Id}/{Step(step.Name)}"].ExistsAsync();

    public ValueTask<AssessmentFind[]> ReadFindsAsync() => Container.StreamAsync<AssessmentFind>($"{Id}/steps/").ToArrayAsync();

    private static string Step(string name) => $"steps/{name}.json";
}
