namespace ModFairCE.Studies;

/// <summary>Reduces the rows of a sweep to its summary.</summary>
public static class Aggregator
{
    public static SweepSummary Summarise(SweepResults results)
    {
        var all = results.Plan.ToDictionary(solve => solve, _ => new CellSpreads());
        List<SetSummary> sets = [.. InstanceSets.Of(results).Select(set => SummariseSet(set.Name, set.Instances, all, results))];
        var (seconds, hardware) = (0.0, new List<string>());
        var overall = Summarise("all", Enumerable.Range(0, results.Instances.Count), all, results, row =>
        {
            seconds += row.Record.Seconds;
            if (row.Record.Hardware is { } computer && !hardware.Contains(computer))
            {
                hardware.Add(computer);
            }
        });
        var summary = new SweepSummary
        {
            Id = results.Id,
            Instances = results.Instances.Count,
            Solves = StatusCounts.Sum(overall.Cells),
            SolveSeconds = seconds,
            StartedAt = results.StartedAt,
            FinishedAt = results.FinishedAt,
            Version = Page.Version,
            SolverVersion = Solver.Version,
            Hardware = hardware,
            Spec = results.Spec,
            Sets = sets,
            Overall = overall,
            Graphs =
            [
                .. results.Graphs.Select(graph => new GraphSummary(
                    graph.Name,
                    graph.Vertices,
                    graph.Edges,
                    graph.Groups,
                    graph.Instances.Count,
                    graph.Skipped,
                    graph.Notes,
                    graph.Error)),
            ],
            Notes = results.Notes,
        };
        return summary with { Findings = [.. Findings.Of(summary)] };
    }

    /// <summary>Also passes the set's figures on to those of all instances, so that each is held once.</summary>
    private static SetSummary SummariseSet(
        string name, int[] members, Dictionary<PlannedSolve, CellSpreads> all, SweepResults results)
    {
        var own = results.Plan.ToDictionary(solve => solve, _ => new CellSpreads());
        var set = Summarise(name, members, own, results, row => own[row.Solve].Add(row));
        foreach (var (solve, spreads) in own)
        {
            all[solve].Include(spreads);
        }

        return set;
    }

    private static SetSummary Summarise(
        string name, IEnumerable<int> members, Dictionary<PlannedSolve, CellSpreads> spreads, SweepResults results,
        Action<SolveRow> observe)
    {
        var count = members.Count();
        var tallies = results.Plan.ToDictionary(solve => solve, solve => new CellTally(solve, count));
        foreach (var row in members.SelectMany(results.RowsOf))
        {
            tallies[row.Solve].Add(row);
            observe(row);
        }

        var cells = results.Plan.Select(solve => spreads[solve].Fill(tallies[solve].Summarise())).ToList();
        var instances = members.Select(index => results.Instances[index]);
        return new SetSummary
        {
            Name = name,
            Instances = count,
            WorseOffIn = tallies[results.Plan[0]].WorseOffIn,
            BetterOffIn = tallies[results.Plan[0]].BetterOffIn,
            Vertices = Spread.Of(instances.Select(instance => (double?)instance.Vertices)),
            Edges = Spread.Of(instances.Select(instance => (double?)instance.Edges)),
            Components = Spread.Of(instances.Select(instance => (double?)instance.Components)),
            Cells = cells,
            TakeOff = TakeOff.Of(cells.Where(cell => cell.Method == results.Spec.Methods[0])),
        };
    }
}
