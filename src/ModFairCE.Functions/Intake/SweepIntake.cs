using System.Text.Json.Nodes;
using Microsoft.Azure.Functions.Worker;
using Microsoft.DurableTask.Client;
using ModFairCE.Formats;
using ModFairCE.Functions.Activities;
using ModFairCE.Functions.Erasure;
using ModFairCE.Functions.Orchestrations;
using ModFairCE.Functions.Storage;

namespace ModFairCE.Functions.Intake;

/// <summary>Starts sweeps, for a request or for a spec that was written to the inbox.</summary>
internal sealed class SweepIntake(SweepStore sweeps, JobStarter starter, Inbox inbox, Eraser eraser)
{
    private const string SubjectStart = "/blobServices/default/containers/inbox/blobs/";

    public Task<JobView> StartAsync(DurableTaskClient hub, string id, SweepSpec spec)
    {
        var dataset = spec.Dataset ?? throw new BadInputException("The sweep spec names no 'dataset'.");
        return starter.StartAsync(
            hub, sweeps, new(id, dataset, spec, DateTimeOffset.UtcNow),
            files => Refusals.RequireInstances(dataset, Dataset.Open(files), spec));
    }

    /// <summary>Takes Event Grid's word that a blob was written, which may come more than once, late, or out of order.</summary>
    [Function(nameof(StartFromInbox))]
    public async Task StartFromInbox([QueueTrigger("inbox")] string announcement, [DurableClient] DurableTaskClient hub)
    {
        var subject = (string?)JsonNode.Parse(announcement)?["subject"] ?? "";
        if (!subject.StartsWith(SubjectStart, StringComparison.Ordinal)
            || !subject.EndsWith(Inbox.SpecEnding, StringComparison.OrdinalIgnoreCase)
            || await inbox.OpenAsync(subject[SubjectStart.Length..]) is not var (written, content))
        {
            return;
        }

        await using (content)
        {
            if (!await sweeps.Tombstones.IsErasedAsync(written.Id))
            {
                await AnswerAsync(hub, written, content);
            }
        }

        await eraser.TidyIfErasedAsync(written.Id);
    }

    private async Task AnswerAsync(DurableTaskClient hub, InboxSpec written, Stream content)
    {
        SweepSpec? spec = null;
        string? refusal = null;
        try
        {
            spec = SweepSpec.Parse(await SpecText.ReadAsync(content));
            await StartAsync(hub, written.Id, spec);
        }
        catch (Exception refused) when (refused is BadInputException or RefusalException)
        {
            refusal = refused.Message;
        }

        await inbox.AnswerAsync(written, spec?.Dataset, refusal);
    }
}
