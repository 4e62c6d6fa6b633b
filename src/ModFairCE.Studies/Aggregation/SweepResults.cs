namespace ModFairCE.Studies;

/// <summary>
/// All that a sweep found: what every output is made from. Instances and rows are kept packed, at about a hundred bytes each,
/// and become objects only while they are enumerated.
/// </summary>
public sealed class SweepResults
{
    private const long NotRun = 0;

    private readonly Spool spool = new();
    private readonly List<long> instancePlaces = [];

    // By instance, and then by planned solve.
    private readonly long[] recordPlaces;

    /// <param name="spec">The spec.</param>
    /// <param name="graphs">Every graph of the dataset, failed ones included. It is enumerated once, and first.</param>
    /// <param name="records">
    /// The results by <see cref="PlannedSolve.Key"/>, enumerated once. Of several under one key the first stands, but an answer
    /// wins over a failure. A solve that has none counts as not run.
    /// </param>
    public SweepResults(SweepSpec spec, IEnumerable<GraphEntry> graphs, IEnumerable<KeyValuePair<string, SolveRecord>> records)
    {
        Spec = spec;
        Plan = SweepPlan.Solves(spec);
        Graphs = [.. graphs.Select(Pack)];
        Instances = new UnpackedList<InstanceEntry>(instancePlaces.Count, InstanceAt);
        recordPlaces = new long[checked(Instances.Count * Plan.Count)];
        Pack(records);
        Rows = new Unpacked<SolveRow>(
            recordPlaces.Length - recordPlaces.AsSpan().Count(NotRun), Enumerable.Range(0, Instances.Count).SelectMany(RowsOf));
    }

    public SweepSpec Spec { get; }

    public IReadOnlyList<GraphEntry> Graphs { get; }

    public IReadOnlyList<PlannedSolve> Plan { get; }

    public IReadOnlyList<InstanceEntry> Instances { get; }

    /// <summary>The finished solves, by instance and then in the plan's order.</summary>
    public IReadOnlyCollection<SolveRow> Rows { get; }

    /// <summary>Why solves failed, each cause once.</summary>
    public IEnumerable<string> Errors => recordPlaces.Where(HasFailed).Select(RecordAt).Select(record => record?.Error)
        .OfType<string>()
        .Distinct();

    /// <summary>The sweep's id.</summary>
    public string? Id { get; init; }

    public DateTimeOffset? StartedAt { get; init; }

    public DateTimeOffset? FinishedAt { get; init; }

    /// <summary>Notes on the dataset as a whole, such as the files that were passed over.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>The rows of one of <see cref="Instances"/>. Each is unpacked only when it is reached.</summary>
    internal IEnumerable<SolveRow> RowsOf(int index)
    {
        var (instance, reference) = (InstanceAt(index), RecordAt(recordPlaces[index * Plan.Count]));
        var spent = new double[Enum.GetValues<Method>().Length];
        for (var step = 0; step < Plan.Count; step++)
        {
            if ((step == 0 ? reference : RecordAt(recordPlaces[(index * Plan.Count) + step])) is { } record)
            {
                var method = (int)Plan[step].Method;
                yield return new SolveRow(instance, Plan[step], record, reference) { EarlierSeconds = spent[method] };
                spent[method] += record.Seconds;
            }
        }
    }

    private InstanceEntry InstanceAt(int index) => spool.Read(instancePlaces[index], Packed.ReadInstance);

    private SolveRecord? RecordAt(long place) => place == NotRun ? null : spool.Read(place, Packed.ReadRecord);

    private bool HasFailed(long place) => place != NotRun && spool.Read(place, Packed.ReadStatus) == RecordStatus.Failed;

    private GraphEntry Pack(GraphEntry graph)
    {
        var first = instancePlaces.Count;
        instancePlaces.AddRange(graph.Instances.Select(instance => spool.Add(instance, Packed.WriteInstance)));
        return graph with { Instances = new UnpackedList<InstanceEntry>(graph.Instances.Count, at => InstanceAt(first + at)) };
    }

    private void Pack(IEnumerable<KeyValuePair<string, SolveRecord>> records)
    {
        var index = new KeyIndex(
            recordPlaces.Length, Instances.SelectMany(instance => Plan.Select(solve => solve.Key(instance.Hash))));
        foreach (var (key, record) in records)
        {
            // Solves that share a key always hold one record, so the first of them decides for all.
            var place = NotRun;
            foreach (var solve in index.Find(key))
            {
                if (place == NotRun && recordPlaces[solve] != NotRun
                    && (record.Status == RecordStatus.Failed || !HasFailed(recordPlaces[solve])))
                {
                    break;
                }

                recordPlaces[solve] = place = place == NotRun ? spool.Add(record, Packed.WriteRecord) : place;
            }
        }
    }
}
