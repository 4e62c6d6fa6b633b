using ModFairCE.Model;

namespace ModFairCE.Solving;

/// <summary>What the results in <see cref="SolveOptions.Earlier"/> say about another problem on the same graph.</summary>
internal sealed class EarlierResults(Graph graph, SolveOptions options)
{
    private readonly List<SolveResult> results = [.. options.Earlier.Where(result => ReferenceEquals(result.Graph, graph))];

    public IEnumerable<Clustering> Clusterings => results.Select(result => result.Clustering).OfType<Clustering>();

    /// <summary>Those whose bounds may be used. A certificate can hold only what this run proves.</summary>
    private List<SolveResult> Trusted => options.Certify ? [] : results;

    /// <summary>A colour-blind result of a variant. If δnorm is to rest on it, not one that got only a glance.</summary>
    public SolveResult? ColourBlind(Variant variant, bool normalises)
    {
        foreach (var result in Trusted)
        {
            var candidate = result.ColourBlind ?? result;
            var wasCutShort = candidate.Status != SolveStatus.Optimal
                && result is { ColourBlind: not null, Problem.Tolerance: not { IsNormalised: true } };
            if (candidate is { Problem.IsColourBlind: true, Clustering: not null } && candidate.Problem.Variant == variant
                && !(normalises && wasCutShort))
            {
                return candidate;
            }
        }

        return null;
    }

    /// <summary>The best bound, in units, on the cost of what an instance permits.</summary>
    public long BoundFor(Instance instance)
    {
        var bound = 0L;
        foreach (var result in Trusted.FindAll(result => Relaxes(result, instance)))
        {
            bound = Math.Max(
                bound, result.Status == SolveStatus.Infeasible
                    ? Whole.Infinite
                    : Whole.AtLeast(result.CostBound / graph.Weights.Unit));
        }

        return bound;
    }

    /// <summary>Whether every clustering that an instance permits is permitted in an earlier result too.</summary>
    private static bool Relaxes(SolveResult result, Instance instance)
    {
        var (loose, tight) = (result.Problem, instance.Problem);
        return loose.Objective == Objective.FewestEdits
            && (loose.Variant == Variant.Editing || loose.Variant == tight.Variant)
            && (loose.Tolerance is null || instance.Delta <= result.Delta)
            && (loose.MaxAverage is null || tight.MaxAverage <= loose.MaxAverage)
            && (loose.MaxCost is null || tight.MaxCost <= loose.MaxCost)
            && (loose.MaxEdits is null || tight.MaxEdits <= loose.MaxEdits)
            && (loose.MaxMonoEdits is null || tight.MaxMonoEdits <= loose.MaxMonoEdits)
            && (loose.VertexCap is null || tight.VertexCap <= loose.VertexCap)
            && (loose.MaxDistance is null || (tight.MaxDistance <= loose.MaxDistance && tight.Near == loose.Near))
            && (!loose.MonoOnly || tight.MonoOnly)
            && loose.GroupLimits.All(tight.GroupLimits.Contains)
            && loose.Shares.All(tight.Shares.Contains);
    }
}
