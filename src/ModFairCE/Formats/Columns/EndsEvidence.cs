namespace ModFairCE.Formats;

/// <summary>
/// Scores two columns as the ends of the edges. Points stand for odds: they add up, and only differences between pairs count.
/// </summary>
internal static class EndsEvidence
{
    /// <summary>For being the first two columns that could hold vertices, as the ends nearly always are.</summary>
    public const double First = 6;

    /// <summary>For drawing on the very same values; less for values that are less alike.</summary>
    public const double Kin = 8;

    /// <summary>For each lesser sign, such as that the two are never equal.</summary>
    public const double Hint = 2;

    // With fewer rows than this, numbers are alike by chance, and count for less.
    private const double TellingRows = 6;

    // SocioPatterns' sensors record contacts every 20 seconds.
    private const int Tick = 20;

    /// <summary>Whether neither its cells nor its name rule out that a column holds vertices.</summary>
    public static bool MayHoldVertices(Column column) => column.Kind is CellKind.Whole or CellKind.Text
        && (column.Name is null || (column.Name.Length > 0 && !ColumnNames.IsNoVertex(column.Name)));

    /// <summary>What the cells of two columns say, wherever those stand and whatever they are called.</summary>
    public static double OfCells(Column a, Column b)
    {
        var areNumbers = a.Kind == CellKind.Whole && b.Kind == CellKind.Whole;
        var points = (areNumbers ? OfRanges(a, b) : OfSharing(a, b)) + OfRows(a, b) + OfOne(a) + OfOne(b);
        return areNumbers ? points * Math.Min(1, a.Keys.Length / TellingRows) : points;
    }

    /// <summary>
    /// Whether a column never falls, and ticks as the next does not or lies above the next two, which share ids.
    /// </summary>
    public static bool AreTimes(Column times, Column next, Column last)
    {
        if (times is not { Kind: CellKind.Whole, IsSorted: true, Keys.Length: > 2 } || last.Kind != next.Kind)
        {
            return false;
        }

        return (times.Values.Count > 1 && times.Values.All(IsOnTick) && !next.Values.All(IsOnTick) && Gaps().Contains(Tick))
            || (next.Values.Overlaps(last.Values) && last.Values.Count > 1
                && (next.Kind == CellKind.Text || Math.Max(next.Most, last.Most) < times.Least));

        bool IsOnTick(string cell) => Numerals.TryNumber(cell, out var time) && (time - times.Least) % Tick == 0;

        IEnumerable<long> Gaps() => times.Keys.Zip(times.Keys.Skip(1), (earlier, later) =>
            Numerals.TryCount(earlier, out var from) && Numerals.TryCount(later, out var to) ? to - from : 0);
    }

    /// <summary>Numbers of one population span one range, or two that meet, as those of a two-mode network do.</summary>
    private static double OfRanges(Column a, Column b)
    {
        var (narrower, wider) =
            (Math.Min(a.Most - a.Least, b.Most - b.Least) + 1, Math.Max(a.Most - a.Least, b.Most - b.Least) + 1);
        var hull = Math.Max(a.Most, b.Most) - Math.Min(a.Least, b.Least) + 1;
        var gap = Math.Max(a.Least, b.Least) - Math.Min(a.Most, b.Most);
        var points = Kin * narrower / hull;
        return gap > 2 * wider ? points - Hint : gap > 0 ? points : points + (IsOrdered(a, b) ? Hint : 0);
    }

    /// <summary>Names of one population are shared. If none is, a few that recur are likelier a category.</summary>
    private static double OfSharing(Column a, Column b)
    {
        var (shared, fewer) = (a.Values.Count(b.Values.Contains), Math.Min(a.Values.Count, b.Values.Count));
        return shared > 0 ? Math.Min(Kin, 1.5 * Kin * shared / Math.Sqrt((double)a.Values.Count * b.Values.Count))
            : a.Kind != b.Kind ? -2 * Hint
            : fewer > 1 && fewer <= Math.Sqrt(a.Keys.Length) ? -Hint
            : 0;
    }

    /// <summary>Ends are seldom equal, and seldom repeat together. Unrelated columns of few values do both.</summary>
    private static double OfRows(Column a, Column b)
    {
        var (rows, equal, pairs) = (a.Keys.Length, 0, new HashSet<long>());
        var counts = new Dictionary<string, int>(StringComparer.Ordinal);
        for (var row = 0; row < rows; row++)
        {
            equal += a.Keys[row].Length > 0 && a.Keys[row] == b.Keys[row] ? 1 : 0;
            counts[a.Keys[row]] = counts.GetValueOrDefault(a.Keys[row]) + 1;
            pairs.Add(((long)a.Keys[row].GetHashCode() << 32) + b.Keys[row].GetHashCode());
        }

        var byChance = 0.0;
        foreach (var key in b.Keys)
        {
            byChance += (double)counts.GetValueOrDefault(key) / rows;
        }

        // A copy of the ids, as a table of vertices has for its labels, would make every edge a loop.
        var loops = rows > 2 && 2 * equal > rows ? -2 * Kin
            : equal > 0 && 3 * equal >= byChance ? -Hint
            : equal == 0 && byChance >= 3 ? Hint
            : 0;
        return loops + (4 * pairs.Count < 3 * rows ? -Hint : 0);
    }

    private static double OfOne(Column column) => column switch
    {
        { IsNumeric: true, Least: < 0 } => -2 * Hint,
        { IsCounter: true, Keys.Length: > 4 } => -1.5 * Hint,
        { Values.Count: 1, Keys.Length: > 1 } => -Hint,
        _ => 0,
    };

    /// <summary>Programs list an undirected edge with its lesser end first, or last.</summary>
    private static bool IsOrdered(Column a, Column b)
    {
        var (rises, falls) = (false, false);
        for (var row = 0; row < a.Keys.Length; row++)
        {
            var order = Numerals.TryCount(a.Keys[row], out var u) && Numerals.TryCount(b.Keys[row], out var v)
                ? u.CompareTo(v)
                : 0;
            (rises, falls) = (rises || order <= 0, falls || order >= 0);
        }

        return rises != falls;
    }
}
