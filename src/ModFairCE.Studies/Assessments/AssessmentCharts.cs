using ModFairCE.Assessments;

namespace ModFairCE.Studies;

/// <summary>The charts of an assessment's page. <c>Browser/assessment/data.ts</c> declares the shape of their data.</summary>
internal sealed class AssessmentCharts(Assessment assessment)
{
    private const int MostGroups = 12;

    /// <summary>If there are more groups than colours: those that bear most, and the one that bears least.</summary>
    private readonly int[] drawn =
        Enumerable.Range(0, assessment.Groups.Count).OrderByDescending(g => assessment.Groups[g].Average).ToArray() is var ranked
            ? [.. ranked.Take(MostGroups - 1).Union([ranked[^1]]).Order()]
            : [];

    private string Unit => assessment.Graph.Weighting is null ? "edits" : "cost";

    public static string TitleOf(Assessment assessment) => assessment.IsGiven ? "Your clustering" : "Ignoring the groups";

    /// <summary>The options that change something, each clustering once.</summary>
    public static List<FairerOption> Changes(Assessment assessment) =>
    [
        .. assessment.Options.Where(option => option.Distance > 0
            && assessment.Options.First(other => other.Clustering?.DistanceTo(option.Clustering!) == 0) == option),
    ];

    public Html WhoPays()
    {
        var cut = drawn.Length < assessment.Groups.Count
            ? $" The {MostGroups - 1} groups that bear most are drawn, and the one that bears least."
            : "";
        var ranges = assessment.TiedOptima.Any(range => range.Least != range.Most)
            ? " A black line spans the equally cheap clusterings that were found."
            : "";
        return Page.Pair(
            Page.Chart("per-member", "Per member", $"What a member of each group bears on average.{ranges}{cut}"),
            Page.Chart("per-tie", "Per tie", "A group with more ties has more to lose. This allows for it."));
    }

    public Html TradeOff() => Changes(assessment).Count == 0
        ? Html.Of($"<p>No option changes the clustering.</p>")
        : Page.Pair(
            Page.Chart("gains", "Who gains and who loses", "A dot to the left of its group’s dashed line is a gain."),
            Page.Chart("prices", "The price of a smaller gap", "Lower is more equal, and further left is cheaper."));

    public object Data() => new
    {
        Unit,
        Groups = drawn.Select(g => assessment.Groups[g]).Select(group => new
        {
            group.Group.Name,
            Average = group.Average.ToDouble(),
            PerTie = group.PerTie?.ToDouble(),
            Range = assessment.TiedOptima
                .Where(range => range.Group == group.Group && range.Least != range.Most)
                .Select(range => new[] { range.Least.ToDouble(), range.Most.ToDouble() })
                .FirstOrDefault(),
        }),
        Choices = Changes(assessment)
            .Select(option => Choice(option.Title, option.Clustering!, option.LevelsDown))
            .Prepend(Choice(TitleOf(assessment), assessment.Clustering, levelsDown: false)),
    };

    private object Choice(string title, Clustering clustering, bool levelsDown) => new
    {
        Title = title,
        Cost = clustering.Cost.ToDouble(),
        Gap = clustering.Imbalance.ToDouble(),
        LevelsDown = levelsDown,
        Averages = drawn.Select(g => clustering.Groups[g].Average.ToDouble()),
    };
}
