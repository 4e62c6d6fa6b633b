namespace ModFairCE.Studies.Tests;

/// <summary>A sweep of one graph, solved here and passed through its stored forms.</summary>
internal sealed class SolvedSweep
{
    /// <param name="graph">The graph, which the spec weighs.</param>
    /// <param name="json">The spec, with apostrophes for quotes.</param>
    public SolvedSweep(Graph graph, string json)
    {
        Spec = Stored(SweepSpec.Parse(json.Replace('\'', '"')));
        var sampler = new GraphSampler("g", graph.WithWeighting(Spec.Weighting), Spec);
        Samples = [.. sampler.Draw()];
        foreach (var sample in Samples)
        {
            var solver = new InstanceSolver(InstanceDocument.Read(sample.Document));
            foreach (var solve in SweepPlan.Solves(Spec))
            {
                Records[solve.Key(sample.Entry.Hash)] = Stored(solver.Solve(solve));
            }
        }

        Results = new SweepResults(Spec, [Stored(sampler.Describe(Samples.Select(sample => sample.Entry)))], Records);
    }

    public SweepSpec Spec { get; }

    public IReadOnlyList<Sample> Samples { get; }

    public Dictionary<string, SolveRecord> Records { get; } = [];

    public SweepResults Results { get; }

    public string Findings => string.Join('\n', Aggregator.Summarise(Results).Findings);

    public string Output(string name) => System.Text.Encoding.UTF8.GetString(SweepOutputs.Write(Results)[name]);

    private static T Stored<T>(T document)
        where T : IStoredDocument => StoredJson.Read<T>(StoredJson.Write(document));
}
