using ModFairCE.Formats;
using ModFairCE.Studies;

namespace ModFairCE.Cli;

/// <summary>Goes through a dataset as a sweep would, and says on standard error what it has to leave out.</summary>
internal static class DatasetSampling
{
    private const int MostSkippedNamed = 5;

    /// <summary>The graphs that give an instance, read one at a time.</summary>
    /// <exception cref="BadInputException">None does.</exception>
    public static IEnumerable<GraphSampler> Samplers(Dataset dataset, SweepSpec spec, CancellationToken cancellation)
    {
        // Held back until a graph has worked: if none does, the first of them is the one message.
        var entries = new List<GraphEntry>();
        var isUsable = false;
        foreach (var graph in dataset.Graphs)
        {
            if (Open(graph, spec, entries, cancellation) is { Count: > 0 } sampler)
            {
                isUsable = true;
                yield return sampler;
            }
        }

        if (!isUsable)
        {
            throw new BadInputException(GraphEntry.WhyNoInstances(entries));
        }

        entries.Select(Omission).OfType<string>().Concat(dataset.Notes).ToList().ForEach(Terminal.Note);
    }

    private static GraphSampler? Open(
        DatasetGraph graph, SweepSpec spec, List<GraphEntry> entries, CancellationToken cancellation)
    {
        try
        {
            var sampler = GraphSampler.Open(graph, spec, cancellation);
            entries.Add(sampler.Describe([]));
            return sampler;
        }
        catch (BadInputException error)
        {
            entries.Add(GraphEntry.Failure(graph.Name, error.Message));
            return null;
        }
    }

    private static string? Omission(GraphEntry graph)
    {
        if (graph.Skipped is not [var first, ..] skipped)
        {
            return graph.Error;
        }

        var named = skipped.Take(MostSkippedNamed).Select(one => $"n = {one.Size} at {Wording.Exact(one.RedShare)}");
        string[] more = skipped.Count > MostSkippedNamed ? [$"{skipped.Count - MostSkippedNamed:N0} more"] : [];
        return $"{graph.Name} cannot supply {Wording.List(named.Concat(more))} (the first: {first.Reason}).";
    }
}
