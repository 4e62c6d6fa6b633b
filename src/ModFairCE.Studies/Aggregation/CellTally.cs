namespace ModFairCE.Studies;

/// <summary>The counts and means of one planned solve. It takes the rows one by one, and keeps none.</summary>
internal sealed class CellTally(PlannedSolve solve, int planned)
{
    private readonly Mean priceBound = new();
    private readonly MeanShift worseOff = new(), betterOff = new();
    private readonly SortedDictionary<string, MeanShift> groups = new(StringComparer.Ordinal);
    private readonly Dictionary<string, int> worseOffIn = [], betterOffIn = [];
    private StatusCounts statuses = new(planned, 0, 0, 0, 0, 0, NotRun: planned);
    private int unproven, compared, levelsDown, helps;

    /// <summary>On how many instances each group bears the most in the reference, and another group less.</summary>
    public IReadOnlyDictionary<string, int> WorseOffIn => Ranked(worseOffIn);

    public IReadOnlyDictionary<string, int> BetterOffIn => Ranked(betterOffIn);

    public void Add(SolveRow row)
    {
        statuses = statuses.With(row.Record.Status);
        unproven += row.Record.Edits is not null && !row.IsProven ? 1 : 0;
        priceBound.Add(row.PriceBound);
        AddGroups(row);
    }

    public CellSummary Summarise() => new()
    {
        Method = solve.Method,
        Tolerance = solve.Label,
        DeltaNorm = solve.DeltaNorm,
        Solves = statuses,
        Unproven = unproven,
        MeanPriceBound = priceBound.Value,
        Compared = compared,
        LevelsDown = levelsDown,
        Helps = helps,
        WorseOff = worseOff.Value,
        BetterOff = betterOff.Value,
        Groups = groups.ToDictionary(named => named.Key, named => named.Value.Value!),
    };

    private static Dictionary<string, int> Ranked(Dictionary<string, int> counts) =>
        counts.OrderByDescending(count => count.Value).ThenBy(count => count.Key, StringComparer.Ordinal).ToDictionary();

    private void AddGroups(SolveRow row)
    {
        var byBurden = row.Groups.OrderBy(group => group.Before.AverageEdits).ToList();
        foreach (var group in byBurden)
        {
            (groups[group.Before.Name] = groups.GetValueOrDefault(group.Before.Name) ?? new()).Add(group);
        }

        if (byBurden is not [var best, .., var worst])
        {
            return;
        }

        compared++;
        levelsDown += row.LevelsDown ? 1 : 0;
        worseOff.Add(worst);
        betterOff.Add(best);
        if (worst.Before.AverageEdits > best.Before.AverageEdits)
        {
            helps += worst.After.Borne < worst.Before.Borne ? 1 : 0;
            worseOffIn[worst.Before.Name] = worseOffIn.GetValueOrDefault(worst.Before.Name) + 1;
            betterOffIn[best.Before.Name] = betterOffIn.GetValueOrDefault(best.Before.Name) + 1;
        }
    }

    private sealed class Mean
    {
        private double sum;
        private int count;

        public double? Value => count == 0 ? null : sum / count;

        public void Add(double? value) => (sum, count) = value is { } number ? (sum + number, count + 1) : (sum, count);
    }

    private sealed class MeanShift
    {
        private readonly Mean before = new(), after = new();

        public GroupShift? Value => before.Value is { } mean ? new GroupShift(mean, after.Value!.Value) : null;

        public void Add((GroupRecord Before, GroupRecord After) group)
        {
            before.Add(group.Before.AverageEdits);
            after.Add(group.After.AverageEdits);
        }
    }
}
