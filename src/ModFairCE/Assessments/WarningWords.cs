using ModFairCE.Formats;
using static ModFairCE.Assessments.Phrases;

namespace ModFairCE.Assessments;

/// <summary>Looks for what decides the verdict behind the reader's back, and words it.</summary>
internal sealed class WarningWords(Assessment assessment)
{
    /// <summary>A group with fewer members is tiny.</summary>
    private const int FewestMembers = 10;

    /// <summary>From one in so many vertices, the isolated ones are worth a warning whatever they decide.</summary>
    private const int ManyIsolated = 10;

    /// <summary>The user's clustering is shattered by one with so many times its clusters.</summary>
    private const int Shattering = 2;

    private readonly Graph graph = assessment.Graph;
    private readonly Clustering clustering = assessment.Clustering;
    private readonly Baseline baseline = assessment.Baseline;

    public IEnumerable<string> All() =>
        new[] { Isolated(), Tiny(), Tied(), Ungrouped(), Unproven(), Shattered(), TooLarge() }.OfType<string>();

    /// <summary>Who bears most and least among some groups, in words.</summary>
    private string Verdict(IEnumerable<GroupEdits> groups)
    {
        List<GroupEdits> ranked = [.. groups.OrderByDescending(group => group.Average)];
        var shown = Figures(ranked[0].Average, ranked[^1].Average);
        return shown[0] == shown[1]
            ? $"the groups bear the same, {shown[0]} {Unit(graph)} per member"
            : $"{Name(ranked[0].Group)} bears the most: {shown[0]} {Unit(graph)} per member, against {shown[1]} for "
                + Name(ranked[^1].Group);
    }

    /// <summary>Whether other groups bear most there than here.</summary>
    private bool Overturns(Clustering other) => !Top(other).SequenceEqual(Top(clustering));

    private static IEnumerable<string> Top(Clustering clustering) =>
        clustering.Groups.GroupBy(group => group.Average, group => group.Group.Name).MaxBy(equal => equal.Key)!;

    private string? Isolated()
    {
        int[] tied = [.. Enumerable.Range(0, graph.VertexCount).Where(v => assessment.Degrees[v] > 0)];
        var isolated = graph.VertexCount - tied.Length;
        if (isolated == 0)
        {
            return null;
        }

        var count = $"{isolated:N0} of the {Wording.Vertices(graph.VertexCount)} {(isolated == 1 ? "is" : "are")} isolated, "
            + "with no tie at all";
        var rest = new Clustering(graph.Subgraph(tied), Array.ConvertAll(tied, v => clustering.Labels[v]));
        return rest.Groups.Count < 2 ? $"{count}. Without them there would be no two groups to compare."
            : Overturns(rest) ? $"Isolated vertices decide the verdict. {count}, and without them {Verdict(rest.Groups)}."
            : isolated * ManyIsolated >= graph.VertexCount
                ? $"{count}, and count in the averages. Without them {Verdict(rest.Groups)}."
            : null;
    }

    private string? Tiny()
    {
        List<Group> tiny = [.. new[] { baseline.Worst, baseline.Best }.Select(g => graph.Groups[g]).Where(IsTiny)];
        if (tiny.Count == 0 || clustering.Imbalance == 0)
        {
            return null;
        }

        var sizes = And(tiny.Select(group => $"{Name(group)} has only {Wording.Count(group.Size, "member")}"));
        List<GroupEdits> others = [.. clustering.Groups.Where(group => !IsTiny(group.Group))];
        return $"The gap rests on {(tiny.Count > 1 ? "tiny groups" : "a tiny group")}, "
            + $"where one member can move the average far: {sizes}."
            + (others.Count < 2 ? "" : $" Among the groups of {FewestMembers} or more, {Verdict(others)}.");

        static bool IsTiny(Group group) => group.Size < FewestMembers;
    }

    private string? Tied() => assessment.AsCheap.Where(Overturns).MaxBy(other => other.Imbalance) is { } rival
        ? "The choice among equally cheap clusterings decides the verdict. "
            + $"In another that costs no more, {Verdict(rival.Groups)}."
        : null;

    private string? Ungrouped() => graph.VertexCount - graph.Groups.Sum(group => group.Size) is var count and > 0
        ? $"{Wording.Vertices(count)} {(count == 1 ? "is" : "are")} of no group. "
            + "Edits there count in the price, but in no group's average."
        : null;

    private string? Unproven() => baseline.IsGiven || baseline.IsOptimum
        ? null
        : (assessment.AsCheap.Any(other => other.Cost < clustering.Cost)
                ? "The time ran out before the cheapest clustering was found, which could "
                : "The clustering assessed is not proven to be the cheapest, which could ")
            + (baseline.Bound > 0 ? $"save up to {Bound(graph, clustering.Cost - baseline.Bound)} and " : "")
            + "share the burden differently. "
            + "Prices are counted from the one found. A longer time limit may settle it.";

    private string? Shattered()
    {
        // Isolated vertices end up alone at any scale.
        int Clusters(Clustering of) => of.Clusters.Count(cluster => cluster.Any(v => assessment.Degrees[v] > 0));
        if (assessment.Cheapest is not { } cheapest || Clusters(cheapest) < Shattering * Clusters(clustering)
            || cheapest.Cost >= clustering.Cost)
        {
            return null;
        }

        var isPlain = graph.Weighting is null or { Modularity: false, Resolution: null };
        return $"{(isPlain ? "Plain editing" : "This resolution")} would shatter your clustering: "
            + $"the cheapest one{(assessment.IsCheapestProven ? "" : " found")} "
            + $"turns {Wording.Count(Clusters(clustering), "cluster")} into {Clusters(cheapest):N0}, "
            + $"at {Cost(graph, cheapest.Cost)} against your {Figure(clustering.Cost)}. "
            + "By this measure large clusters are a burden in themselves, and the options tend to split vertices off. "
            + (isPlain
                ? "To keep your clustering's scale, judge it by modularity, or at the resolution that made it."
                : "To keep your clustering's scale, judge it at the resolution that made it.");
    }

    private string? TooLarge() => baseline is { IsGiven: true, StaysNear: false }
        ? $"Your clusters hold more than {Tuning.MostNearPairs:N0} pairs, too many to stay near. "
            + "The options are sought among all clusterings, and may hardly resemble yours."
        : null;
}
