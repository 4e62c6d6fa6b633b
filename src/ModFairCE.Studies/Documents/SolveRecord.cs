namespace ModFairCE.Studies;

/// <summary>A <see cref="SolveStatus"/>, or that the solve gave no answer at all.</summary>
public enum RecordStatus
{
    Optimal,
    Feasible,
    Infeasible,
    Unknown,
    Failed,
}

/// <summary>What one group bears, in edit endpoints.</summary>
public sealed record GroupRecord(string Name, int Size, long Insertions, long Deletions)
{
    /// <summary>With weights, the cost that its members bear.</summary>
    public Rational? Cost { get; init; }

    /// <summary>What a member bears: edits, or with weights cost.</summary>
    public double AverageEdits => (Cost?.ToDouble() ?? (Insertions + Deletions)) / Size;

    internal Rational Borne => Cost ?? (Insertions + Deletions);

    internal static GroupRecord Of(GroupEdits edits, bool isWeighted) =>
        new(edits.Group.Name, edits.Group.Size, edits.Insertions, edits.Deletions) { Cost = isWeighted ? edits.Cost : null };
}

/// <summary>The result of one planned solve, as stored.</summary>
public sealed record SolveRecord : IStoredDocument
{
    public int FormatVersion { get; init; } = StoredJson.FormatVersion;

    public required RecordStatus Status { get; init; }

    public string? Error { get; init; }

    public long? Edits { get; init; }

    public long LowerBound { get; init; }

    /// <summary>Only with weights. Without them the cost and its bound are the two fields above.</summary>
    public Rational? Cost { get; init; }

    public Rational? CostBound { get; init; }

    public double? Modularity { get; init; }

    /// <summary>The δ that was enforced.</summary>
    public Rational? Delta { get; init; }

    public double? Imbalance { get; init; }

    public double? NormalisedImbalance { get; init; }

    public double? AverageImbalance { get; init; }

    public int? Clusters { get; init; }

    public IReadOnlyList<GroupRecord> Groups { get; init; } = [];

    public double Seconds { get; init; }

    public double? TimeLimitSeconds { get; init; }

    /// <summary>The computer that solved it.</summary>
    public string? Hardware { get; init; }

    /// <summary>The cluster of each vertex, from which later solves start.</summary>
    public IReadOnlyList<int>? Labels { get; init; }

    /// <summary>The cost k, with weights or without.</summary>
    internal Rational? Spent => Cost ?? Edits;

    internal Rational Bound => CostBound ?? LowerBound;

    public static SolveRecord Failure(string error) => new() { Status = RecordStatus.Failed, Error = error };

    internal static SolveRecord Of(SolveResult result, TimeSpan timeLimit) => new()
    {
        Status = Enum.Parse<RecordStatus>(result.Status.ToString()),
        Edits = result.Edits,
        LowerBound = result.LowerBound,
        Cost = result.Graph.Weighting is null ? null : result.Cost,
        CostBound = result.Graph.Weighting is null ? null : result.CostBound,
        Modularity = result.Clustering?.Modularity?.ToDouble(),
        Delta = result.Delta,
        Imbalance = result.Clustering?.Imbalance.ToDouble(),
        NormalisedImbalance = result.Clustering?.NormalisedImbalance.ToDouble(),
        AverageImbalance = result.Clustering?.AverageImbalance.ToDouble(),
        Clusters = result.Clustering?.Clusters.Count,
        Groups = [.. result.Clustering?.Groups.Select(group => GroupRecord.Of(group, result.Graph.Weighting is not null)) ?? []],
        Seconds = result.Elapsed.TotalSeconds,
        TimeLimitSeconds = timeLimit.TotalSeconds,
        Hardware = Computer.Description,
        Labels = result.Clustering?.Labels.ToArray(),
    };

    /// <summary>The result again, recounted on its graph; null for a failure.</summary>
    internal SolveResult? ToResult(Graph graph, Problem problem) => Status == RecordStatus.Failed ? null : new()
    {
        Graph = graph,
        Problem = Delta is { } delta ? problem with { Tolerance = Tolerance.Absolute(delta) } : problem,
        Status = Enum.Parse<SolveStatus>(Status.ToString()),
        Clustering = Labels is null ? null : new Clustering(graph, [.. Labels]),
        LowerBound = LowerBound,
        CostBound = Bound,
        Delta = Delta,
        Elapsed = TimeSpan.FromSeconds(Seconds),
    };
}
