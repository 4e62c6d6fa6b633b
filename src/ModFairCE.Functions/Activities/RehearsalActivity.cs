using Microsoft.Azure.Functions.Worker;
using Microsoft.DurableTask.Client;
using ModFairCE.Formats;
using ModFairCE.Functions.Storage;
using ModFairCE.Generators;

namespace ModFairCE.Functions.Activities;

/// <summary>
/// A small study in memory, which stores nothing. It has the runtime compile the code of a sweep on a core that would be idle,
/// and keeps that out of the first solves' times.
/// </summary>
internal static class RehearsalActivity
{
    [Function(nameof(Rehearse))]
    public static Task Rehearse([ActivityTrigger] string instance, [DurableClient] DurableTaskClient hub) =>
        Task.WhenAll(Cores.OffThePoolAsync(Study), hub.GetInstanceAsync(instance, getInputsAndOutputs: true));

    private static IReadOnlyDictionary<string, byte[]> Study()
    {
        var spec = new SweepSpec { Sizes = [12], RedShares = [new(1, 2)], DeltaNorms = [0], TimeLimitSeconds = 1 };
        var sampler = GraphSampler.Open(Network().Graphs[0], spec);
        var sample = sampler.Draw().First();
        var graphs = Restored(new SampledGraphs([sampler.Describe([sample.Entry])])).Graphs;
        var solver = new InstanceSolver(InstanceDocument.Read(sample.Document));
        var records = SweepPlan.Solves(spec).ToDictionary(solve => solve.Key(sample.Entry.Hash), solve => solver.Solve(solve));
        return SweepOutputs.Write(new SweepResults(spec, graphs, Restored(new SliceRows(records)).Records));
    }

    private static Dataset Network()
    {
        var graph = PlantedClustering
            .Generate(new() { Vertices = 40, Groups = [new("red", 0.5, 0.1), new("blue", 0.5, 0.3)] }).Graph;
        using MemoryStream edges = new(), groups = new();
        GraphWriter.Write(graph, edges, GraphFormat.EdgeList);
        GraphWriter.WriteGroups(graph, groups);
        return Dataset.Open([InputFile.FromBytes("a.edges", edges.ToArray()), InputFile.FromBytes("a.groups", groups.ToArray())]);
    }

    private static T Restored<T>(T document)
        where T : IStoredDocument => StoredJson.Read<T>(StoredJson.Write(document));
}
