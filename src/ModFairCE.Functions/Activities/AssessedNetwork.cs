using ModFairCE.Assessments;
using ModFairCE.Formats;
using ModFairCE.Functions.Storage;

namespace ModFairCE.Functions.Activities;

/// <summary>What an assessment is of. Each step reads it from the job's own copies, as the command line would.</summary>
internal sealed record AssessedNetwork(Graph Graph, AssessOptions Options, AssessmentSource Source)
{
    /// <summary>Reading blocks.</summary>
    /// <exception cref="BadInputException">The files and the spec give nothing to assess.</exception>
    public static AssessedNetwork Read(
        AssessmentSpec spec, IReadOnlyList<InputFile> files, CancellationToken cancellation = default)
    {
        var clusters = spec.Clusters is null ? null : files.FirstOrDefault(file => file.Name == spec.Clusters)
            ?? throw new BadInputException(
                $"The dataset '{spec.Dataset}' has no file '{Wording.Clip(spec.Clusters)}' to take the clusters from. "
                + $"It has {Wording.Names(files.Select(file => file.Name))}.");
        var dataset = Dataset.Open(files.Where(file => file != clusters), cancellationToken: cancellation);
        Refusals.RequireGraphs(spec.Dataset!, dataset);
        var graph = Choose(spec, dataset.Graphs);
        var network = graph.Read(spec.ToReadOptions(), cancellation);
        List<string> notes = [.. dataset.Notes, .. network.Notes];
        var options = new AssessOptions
        {
            Clusters = clusters is null && spec.ClustersBy is null
                ? null
                : ClusterTable.Read(clusters, network, spec.ClustersBy, notes),
            TimeLimit = spec.TimeLimitSeconds is { } seconds ? TimeSpan.FromSeconds(seconds) : null,
            Seed = spec.Seed ?? 0,
        };
        AssessmentSteps.Check(network.Graph, options);
        return new(network.Graph, options, new()
        {
            Name = graph.Name,
            GroupBy = network.GroupBy,
            Notes = notes,
            WithoutIndividuals = spec.WithoutIndividuals == true,
        });
    }

    private static DatasetGraph Choose(AssessmentSpec spec, IReadOnlyList<DatasetGraph> graphs) =>
        graphs.Where(graph => spec.Graph is null || graph.Name == spec.Graph).ToList() is [var only]
            ? only
            : throw new BadInputException(
                (spec.Graph is null ? "An assessment is of one network. " : $"There is no graph '{Wording.Clip(spec.Graph)}'. ")
                + $"The dataset holds {Wording.Names(graphs.Select(graph => graph.Name))}: name one as 'graph'.");
}
