namespace ModFairCE.Studies;

/// <summary>
/// <c>clusters.csv</c>: a row for each vertex of each instance, and a column for each planned solve. It names individuals and
/// may be huge, so it is not stored, but made an instance at a time when it is asked for.
/// </summary>
public sealed class ClustersCsv(SweepSpec spec)
{
    public const string FileName = "clusters.csv";

    private readonly IReadOnlyList<PlannedSolve> plan = SweepPlan.Solves(spec);

    public byte[] Header() => CsvText.Write([["instance", "vertex", "group", .. plan.Select(Column)]]);

    /// <summary>Clusters count from 1. A solve without a clustering leaves its cells empty.</summary>
    /// <param name="instance">The instance.</param>
    /// <param name="graph">Its graph.</param>
    /// <param name="records">Its stored results, by <see cref="PlannedSolve.Key"/>.</param>
    public byte[] Rows(InstanceEntry instance, Graph graph, IReadOnlyDictionary<string, SolveRecord> records)
    {
        var clusterings = plan.Select(solve => records.GetValueOrDefault(solve.Key(instance.Hash))?.Labels).ToList();
        return CsvText.Write(graph.Ids.Select((id, v) =>
            (object?[])[instance.Name, id, graph.GroupNameOf(v), .. clusterings.Select(labels => labels?[v] + 1)]));
    }

    private string Column(PlannedSolve solve) =>
        solve.Problem.Tolerance switch
        {
            null => solve.IsColourBlind ? PlannedSolve.ColourBlindLabel : "no delta",
            var tolerance => $"{(tolerance.IsNormalised ? "deltaNorm" : "delta")} {Wording.Exact(tolerance.Value)}",
        }
        + (spec.Methods is [Method.Auto] ? "" : $" by {Wording.Name(solve.Method)}");
}
