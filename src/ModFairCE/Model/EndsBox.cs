namespace ModFairCE.Model;

/// <summary>
/// A range of whole numbers for the cost that each colour bears. A tolerance ties the ranges together, and rounding them inwards
/// again and again finds the few points that it permits: with 146 and 176 members and δ = 0, only 73t and 88t. Immutable.
/// </summary>
internal sealed class EndsBox
{
    private readonly IReadOnlyList<Group> groups;
    private readonly Rational? delta;
    private readonly long[] least, most;

    private EndsBox(IReadOnlyList<Group> groups, Rational? delta, long[] least, long[] most) =>
        (this.groups, this.delta, this.least, this.most) = (groups, delta, least, most);

    public ReadOnlySpan<long> Least => least;

    public ReadOnlySpan<long> Most => most;

    public bool IsEmpty { get; private set; }

    /// <summary>No clustering in the box costs less.</summary>
    public long LeastCost => IsEmpty ? Whole.Infinite : (least.Sum() + 1) / 2;

    public long MostCost => IsEmpty ? -1 : most.Sum() / 2;

    public static EndsBox Of(Instance instance, Colouring colouring, Measure cost)
    {
        var (graph, problem) = (instance.Graph, instance.Problem);
        var (least, most) = (new long[colouring.ColourCount], new long[colouring.ColourCount]);
        for (var v = 0; v < graph.VertexCount; v++)
        {
            most[colouring.ColourOf[v]] += cost.Attraction[v] + cost.Repulsion[v];
        }

        for (var g = 0; g < colouring.GroupCount; g++)
        {
            var (name, perAverage) = (graph.Groups[g].Name, graph.Groups[g].Size / graph.Weights.Unit);
            most[g] = problem.MaxAverage is { } average ? Math.Min(most[g], Whole.AtMost(average * perAverage)) : most[g];
            foreach (var bound in problem.GroupLimits.Where(bound => bound.Group == name))
            {
                least[g] = Math.Max(least[g], Whole.AtLeast(bound.Min * perAverage));
                most[g] = Math.Min(most[g], Whole.AtMost(bound.Max * perAverage));
            }
        }

        return new EndsBox(graph.Groups, instance.Delta / graph.Weights.Unit, least, most).Narrow(null, 0);
    }

    /// <summary>The parts in which a group bears at most so much, and more.</summary>
    public (EndsBox Below, EndsBox Above) Split(int group, long atMost)
    {
        var (below, above) = (Copy(), Copy());
        (below.most[group], above.least[group]) = (Math.Min(most[group], atMost), Math.Max(least[group], atMost + 1));
        return (below.Narrow(null, 0), above.Narrow(null, 0));
    }

    /// <summary>The part in which the cost lies from a floor to a cutoff.</summary>
    public EndsBox Within(long floor, long cutoff) =>
        new EndsBox(groups, delta, [.. least], [.. most]) { IsEmpty = IsEmpty || floor > cutoff }.Narrow(cutoff, floor);

    /// <summary>Whether throughout the box group g's average is at most δ above group h's.</summary>
    public bool Keeps(int g, int h) => new Rational(most[g], groups[g].Size) - new Rational(least[h], groups[h].Size) <= delta;

    private EndsBox Copy() => new(groups, delta, [.. least], [.. most]) { IsEmpty = IsEmpty };

    private EndsBox Narrow(long? cutoff, long floor)
    {
        for (var changed = true; changed && !IsEmpty;)
        {
            changed = false;
            for (var c = 0; c < least.Length; c++)
            {
                IsEmpty |= least[c] > most[c];
            }

            if (!IsEmpty)
            {
                changed = NarrowToCost(cutoff, floor) | (delta is { } tolerance && NarrowToTolerance(tolerance));
            }
        }

        return this;
    }

    /// <summary>The ends add up to twice the cost.</summary>
    private bool NarrowToCost(long? cutoff, long floor)
    {
        var (allLeast, allMost, changed) = (least.Sum(), most.Sum(), false);
        for (var c = 0; c < least.Length; c++)
        {
            changed |= Cut(c, (2 * floor) - (allMost - most[c]), (2 * cutoff) - (allLeast - least[c]) ?? most[c]);
        }

        return changed;
    }

    private bool NarrowToTolerance(Rational tolerance)
    {
        var (highest, lowest, changed) = (default(Rational), (Rational)Whole.Infinite, false);
        for (var g = 0; g < groups.Count; g++)
        {
            highest = new Rational(least[g], groups[g].Size) is var low && low > highest ? low : highest;
            lowest = new Rational(most[g], groups[g].Size) is var high && high < lowest ? high : lowest;
        }

        for (var g = 0; g < groups.Count; g++)
        {
            changed |= Cut(
                g, Whole.AtLeast((highest - tolerance) * groups[g].Size), Whole.AtMost((lowest + tolerance) * groups[g].Size));
        }

        return changed;
    }

    private bool Cut(int colour, long from, long to)
    {
        var changes = from > least[colour] || to < most[colour];
        (least[colour], most[colour]) = (Math.Max(least[colour], from), Math.Min(most[colour], to));
        return changes;
    }
}
