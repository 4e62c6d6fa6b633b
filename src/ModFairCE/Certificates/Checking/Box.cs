using System.Numerics;

namespace ModFairCE.Certificates.Checking;

/// <summary>
/// Whole ranges for the cost ends a_c of every colour. Each permitted clustering whose cost is from the floor to the cutoff lies
/// within them. The ends of all colours add up to twice the cost.
/// </summary>
internal sealed class Box
{
    /// <summary>
    /// Stopping early only leaves the ranges wider. Narrowing takes about as many rounds as a group has members.
    /// </summary>
    private const int MostRounds = 1 << 20;

    private readonly Statement statement;
    private readonly BigInteger[] least, most;
    private bool changed;

    /// <param name="statement">The conditions.</param>
    /// <param name="floor">A cost that no permitted clustering is below.</param>
    /// <param name="cutoff">The most cost of interest, if there is one.</param>
    public Box(Statement statement, BigInteger floor = default, BigInteger? cutoff = null)
    {
        (this.statement, least) = (statement, new BigInteger[statement.GroupCount + 1]);
        most = statement.Version > 1 ? [.. statement.Capacity.Ends] : [.. statement.Sizes.Select(MostInVersion1)];
        foreach (var limit in statement.EndLimits)
        {
            Narrow(limit.Colour, limit.Least, limit.Most);
        }

        for (var g = 0; statement.Delta is not null && g < statement.GroupCount; g++)
        {
            Narrow(g, statement.GroupsCoverAll ? Balanced(g, floor).Least : 0, cutoff is { } k ? Balanced(g, k).Most : null);
        }

        // Version 1 stops here, and draws no conclusion from a range that is empty.
        IsEmpty = statement.Version > 1 && (floor > cutoff || !Propagate(floor, cutoff));
    }

    /// <summary>Whether there is no such clustering.</summary>
    public bool IsEmpty { get; }

    public BigInteger Least(int colour) => least[colour];

    public BigInteger Most(int colour) => most[colour];

    /// <summary>
    /// No clustering in the box that the variant and the limit on cost permit is dearer. It is −1 if there is none.
    /// </summary>
    public BigInteger MostCost()
    {
        var editable = (statement.Variant == Variant.Completion ? 0 : statement.Capacity.Cutting)
            + (statement.Variant == Variant.Deletion ? 0 : statement.Capacity.Joining);
        return IsEmpty ? -1 : BigInteger.Min(BigInteger.Min(statement.MaxCost ?? editable, editable), Sum(most) / 2);
    }

    /// <summary>The least cost from this one up that reaches the box and that whole numbers can balance.</summary>
    public BigInteger RoundUp(BigInteger cost)
    {
        var (groups, mostCost) = (Enumerable.Range(0, statement.GroupCount), MostCost());
        cost = BigInteger.Max(cost, (Sum(least) + 1) / 2);
        while (statement.Delta is not null && statement.GroupsCoverAll && cost <= mostCost
            && groups.Any(g => Balanced(g, cost) is var (from, to) && from > to))
        {
            cost++;
        }

        return cost;
    }

    private static BigInteger Sum(BigInteger[] ends) => ends.Aggregate(BigInteger.Add);

    /// <summary>
    /// Version 1 has no weights, so it counts n ends for each member, and it leaves ungrouped vertices room for all.
    /// </summary>
    private BigInteger MostInVersion1(long size, int colour) =>
        statement.Size * (colour == statement.GroupCount && size > 0 ? statement.Size : size);

    /// <summary>A group's ends if all groups have 2k: its average is within δ of the average of the other groups.</summary>
    private (BigInteger Least, BigInteger Most) Balanced(int group, BigInteger k)
    {
        var (size, grouped) = (statement.Sizes[group], statement.Size - statement.Sizes[^1]);
        var (middle, slack) = (new Fraction(2 * k * size, grouped), statement.Delta!.Value * size * (grouped - size) / grouped);
        return ((middle - slack).Ceiling, (middle + slack).Floor);
    }

    /// <summary>Applies the three rules until nothing changes. False if a range becomes empty.</summary>
    private bool Propagate(BigInteger floor, BigInteger? cutoff)
    {
        var round = 0;
        do
        {
            changed = false;
            if (statement.Delta is { } delta)
            {
                var groups = Enumerable.Range(0, statement.GroupCount).ToArray();
                var from = groups.Max(g => new Fraction(least[g], statement.Sizes[g])) - delta;
                var to = groups.Min(g => new Fraction(most[g], statement.Sizes[g])) + delta;
                Array.ForEach(groups, g => Narrow(g, (from * statement.Sizes[g]).Ceiling, (to * statement.Sizes[g]).Floor));
            }

            var (allLeast, allMost) = (Sum(least), Sum(most));
            for (var c = 0; c < least.Length; c++)
            {
                Narrow(c, (2 * floor) - (allMost - most[c]), (2 * cutoff) - (allLeast - least[c]));
                if (least[c] > most[c])
                {
                    return false;
                }
            }
        }
        while (changed && ++round < MostRounds);
        return true;
    }

    private void Narrow(int colour, BigInteger from, BigInteger? to)
    {
        changed |= from > least[colour] || to < most[colour];
        (least[colour], most[colour]) = (BigInteger.Max(least[colour], from), Statement.Least(most[colour], to)!.Value);
    }
}
