using ModFairCE.Formats;

namespace ModFairCE.Functions.Activities;

/// <summary>Why a dataset and a spec leave nothing to solve.</summary>
internal static class Refusals
{
    /// <exception cref="BadInputException">The dataset holds no graph.</exception>
    public static void RequireGraphs(string name, Dataset dataset)
    {
        if (dataset.Graphs.Count == 0)
        {
            throw new BadInputException(string.Join(' ', [$"The dataset '{name}' holds no graph.", .. dataset.Notes.Take(3)]));
        }
    }

    /// <summary>Reads the graphs until one gives an instance.</summary>
    /// <exception cref="BadInputException">None does.</exception>
    public static void RequireInstances(string name, Dataset dataset, SweepSpec spec)
    {
        RequireGraphs(name, dataset);
        var barren = new List<GraphEntry>();
        foreach (var graph in dataset.Graphs)
        {
            try
            {
                var sampler = GraphSampler.Open(graph, spec);
                if (sampler.Count > 0)
                {
                    return;
                }

                barren.Add(sampler.Describe([]));
            }
            catch (BadInputException refusal)
            {
                barren.Add(GraphEntry.Failure(graph.Name, refusal.Message));
            }
        }

        throw new BadInputException(GraphEntry.WhyNoInstances(barren));
    }
}
