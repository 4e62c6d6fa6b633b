using ModFairCE.Model;

namespace ModFairCE.Solving;

/// <summary>
/// What the worst-off bear, as something to minimise by asking again and again for a clustering within a limit.
/// </summary>
internal interface IWorstOff
{
    Rational Of(Clustering clustering);

    /// <summary>The problem with that limit added.</summary>
    Problem AtMost(Rational limit);

    /// <summary>The question whether any clustering is within a limit.</summary>
    Instance Within(Rational limit);

    /// <summary>The greatest value that it can take below this one.</summary>
    Rational Below(Rational value);

    /// <summary>The least value that it can take above this one.</summary>
    Rational Above(Rational value);

    /// <summary>What follows from a bound on the cost alone.</summary>
    Rational BoundFrom(long cost);
}

/// <summary>The largest group average.</summary>
internal sealed class WorstGroup(Instance instance) : IWorstOff
{
    public Rational Of(Clustering clustering) => clustering.WorstAverage;

    public Problem AtMost(Rational limit) => instance.Problem with { MaxAverage = limit };

    public Instance Within(Rational limit) => instance with { Problem = AtMost(limit), Goal = Goal.WithinAverage };

    public Rational Below(Rational value) => Imbalances.AverageBelow(instance.Graph, value);

    public Rational Above(Rational value) => Imbalances.AverageAbove(instance.Graph, value);

    /// <summary>If the groups cover the graph, one of them bears at least the average of all vertices.</summary>
    public Rational BoundFrom(long cost) =>
        cost > 0 && instance.Graph.Groups.Sum(group => group.Size) == instance.Graph.VertexCount
        ? Above(Below(instance.Graph.Weights.Unit * 2 * cost / instance.Graph.VertexCount))
        : 0;
}

/// <summary>The most cost at any one vertex.</summary>
internal sealed class WorstVertex(Instance instance) : IWorstOff
{
    private Rational Unit => instance.Graph.Weights.Unit;

    public Rational Of(Clustering clustering) => clustering.WorstVertexCost;

    public Problem AtMost(Rational limit) => instance.Problem with { MaxVertexCost = limit };

    public Instance Within(Rational limit) => instance with { Problem = AtMost(limit), Goal = Goal.WithinCap };

    public Rational Below(Rational value) => Unit * Whole.Below(value / Unit);

    public Rational Above(Rational value) => Unit * (Whole.AtMost(value / Unit) + 1);

    public Rational BoundFrom(long cost) => 0;
}
