namespace ModFairCE.Functions.Storage;

/// <summary>A graph of the dataset, and the files that hold it.</summary>
internal sealed record ListedGraph(string Name, IReadOnlyList<string> Files);

/// <summary>The graphs among the pinned files, in the shares that are sampled together.</summary>
internal sealed record GraphListing(IReadOnlyList<IReadOnlyList<ListedGraph>> Shares, IReadOnlyList<string> Notes)
    : JobDocument;

/// <summary>What became of one share of the graphs.</summary>
internal sealed record SampledGraphs(IReadOnlyList<GraphEntry> Graphs) : JobDocument;

/// <summary>An instance to solve, with a guess at the work of each of its solves.</summary>
internal sealed record PlannedInstance(string Hash, double Work, string? Pack = null);

/// <summary>The batches of one sub-orchestration.</summary>
internal sealed record SweepPart(SweepSpec Spec, IReadOnlyList<IReadOnlyList<PlannedInstance>> Batches) : JobDocument;

/// <summary>The results of one slice by key, without their clusterings: the report reads these, and not a blob a solve.</summary>
internal sealed record SliceRows(IReadOnlyDictionary<string, SolveRecord> Records) : JobDocument;
