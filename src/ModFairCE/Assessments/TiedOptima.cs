namespace ModFairCE.Assessments;

/// <summary>What one group bears, at least and at most, in the clusterings that are as cheap as a colour-blind optimum.</summary>
/// <param name="Group">The group.</param>
/// <param name="Least">The lowest average found.</param>
/// <param name="Most">The highest average found.</param>
/// <param name="IsProven">Whether it is proven that none of them lies outside this range.</param>
public sealed record AverageRange(Group Group, Rational Least, Rational Most, bool IsProven);

/// <summary>Searches the equally cheap optima for each end of a group's range.</summary>
internal sealed class TiedOptima(Baseline baseline)
{
    /// <summary>With more groups than this, the search covers those that bear most and the one that bears least.</summary>
    private const int MostGroups = 4;

    private Graph Graph => baseline.Graph;

    /// <summary>Two groups that hold every vertex share a fixed total, so the range of one gives that of the other.</summary>
    private bool IsMirrored => Graph.Groups is [var first, var second] && first.Size + second.Size == Graph.VertexCount;

    private int[] Watched => baseline.IsOptimum ? [.. baseline.Ranked.Take(MostGroups - 1).Union([baseline.Best])] : [];

    public IEnumerable<(string Name, Descent Descent)> Searches() =>
        Watched.Take(IsMirrored ? 1 : MostGroups).SelectMany(Searches);

    /// <param name="results">By the name of their step.</param>
    /// <param name="optima">The equally cheap clusterings that any step found.</param>
    public AverageRange[] Ranges(IReadOnlyDictionary<string, StepResult> results, IReadOnlyList<Clustering> optima) =>
        Array.ConvertAll(Watched, g => new AverageRange(
            Graph.Groups[g],
            optima.Min(optimum => optimum.Groups[g].Average),
            optima.Max(optimum => optimum.Groups[g].Average),
            Searches(IsMirrored ? baseline.Worst : g)
                .All(search => results.GetValueOrDefault(search.Name)?.Status == SolveStatus.Optimal)));

    private (string Name, Descent Descent)[] Searches(int g)
    {
        var (group, cost) = (Graph.Groups[g], baseline.Clustering.Cost);
        var (grain, ceiling) = (Graph.Weights.Unit / group.Size, 2 * cost / group.Size);
        Rational Average(Clustering optimum) => optimum.Groups[g].Average;
        Problem Between(Rational least, Rational most) => new() { MaxCost = cost, GroupLimits = [new(group.Name, least, most)] };
        return
        [
            ($"least-{g}", new(Average, limit => Between(0, limit), 0, grain)),
            ($"most-{g}", new(optimum => ceiling - Average(optimum), limit => Between(ceiling - limit, ceiling), 0, grain)),
        ];
    }
}
