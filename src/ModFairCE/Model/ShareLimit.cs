namespace ModFairCE.Model;

/// <summary>A group's share of every cluster is at most, or at least, Numerator / Denominator.</summary>
internal readonly record struct ShareLimit(int Group, int Numerator, int Denominator, bool IsUpper)
{
    /// <summary>For each share in turn its least, if above 0, and its most, if below 1.</summary>
    public static ShareLimit[] Of(Instance instance)
    {
        var (limits, graph) = (new List<ShareLimit>(), instance.Graph);

        // A share that limits nothing lets the graph be split, and a component may then lack its group.
        foreach (var bound in instance.Problem.Shares.Where(bound => bound.Min > 0 || bound.Max < 1))
        {
            var group = graph.Groups.Index().First(group => group.Item.Name == bound.Group).Index;
            if (bound.Min > 0)
            {
                limits.Add(Nearest(group, bound.Min, isUpper: false, graph.VertexCount));
            }

            if (bound.Max < 1)
            {
                limits.Add(Nearest(group, bound.Max, isUpper: true, graph.VertexCount));
            }
        }

        return [.. limits];
    }

    /// <summary>What a vertex of a colour adds to a sum that must not be positive over any cluster.</summary>
    public int WeightOf(int colour) => ((colour == Group ? Denominator : 0) - Numerator) * (IsUpper ? 1 : -1);

    /// <summary>The same limit in small numbers: the nearest share within it that a cluster of this graph can have.</summary>
    private static ShareLimit Nearest(int group, Rational share, bool isUpper, int vertexCount)
    {
        var best = new ShareLimit(group, isUpper ? 0 : 1, 1, isUpper);
        for (var size = 2; size <= vertexCount; size++)
        {
            var members = isUpper ? Whole.AtMost(share * size) : Whole.AtLeast(share * size);
            var order = (members * best.Denominator).CompareTo((long)best.Numerator * size);
            best = (isUpper ? order > 0 : order < 0) ? best with { Numerator = (int)members, Denominator = size } : best;
        }

        return best;
    }
}
