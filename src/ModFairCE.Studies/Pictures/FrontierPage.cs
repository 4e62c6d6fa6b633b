using ModFairCE.Analysis;
using static ModFairCE.Studies.Wording;

namespace ModFairCE.Studies;

/// <summary>The chart of a frontier: what each step towards fairness costs, and who pays for it.</summary>
public static class FrontierPage
{
    private const int MostGroups = 12;

    /// <param name="name">What to call the graph.</param>
    /// <param name="frontier">The frontier. One without points gives a page that says so.</param>
    public static string Render(string name, Frontier frontier)
    {
        var points = FrontierPoint.All(frontier);
        var graph = points.FirstOrDefault()?.Clustering.Graph;
        List<string> groups = [.. (graph?.Groups ?? []).Take(MostGroups).Select(group => group.Name)];
        var (cost, measure) = (graph?.Weighting is null ? "edits" : "cost", FrontierWording.MeasureName(frontier.Against));
        string[] columns = [cost, measure, "exactly", "proof", "effect", .. groups];
        var table = new Table("points", "The frontier", columns, points.ConvertAll(Row))
        {
            Caption = $"With each group’s {cost} per vertex."
                + (graph?.Groups.Count > MostGroups ? $" Only the first {MostGroups} groups are shown." : ""),
        };
        var charts = Page.Pair(
            Page.Chart(
                "frontier", $"{Capitalised(measure)} against {cost}", $"Each dot has the least {measure} found at its {cost}."),
            Page.Chart("averages", "Who pays", "Each group’s average in those clusterings."));
        Html body = $"""
            <p class="lead">The best trades of {cost} against {measure}, from the cheapest clustering on.
            {(graph?.Weighting is null ? null : graph.Weights.Description)}</p>
            {Page.Findings([FrontierWording.Headline(frontier), .. Ends(points, measure), .. FrontierWording.Remarks(frontier)])}
            {(points.Count > 1 ? charts : null)}
            {(points.Count > 0 ? table : null)}
            """;
        var data = points.Select(point => new
        {
            point.Clustering.Edits,
            Cost = point.Clustering.Cost.ToDouble(),
            Imbalance = point.Clustering.Imbalance.ToDouble(),
            Measure = point.Measure.ToDouble(),
            point.IsProven,
            Averages = Averages(point.Clustering),
        });
        var drawn = new { Cost = cost, Measure = measure, Groups = groups, Points = data };
        return Page.Render($"The fairness frontier of {name}", "frontier", body, drawn);
    }

    private static Cell[] Row(FrontierPoint point) =>
    [
        Cell.Amount(point.Clustering.Cost),
        Cell.Rounded(point.Measure.ToDouble()),
        point.Measure.ToString(),
        point.IsProven ? "proven" : "unproven",
        point.LevelsDown ? "levels down" : "",
        .. Averages(point.Clustering).Select(average => Cell.Rounded(average)),
    ];

    private static IEnumerable<double> Averages(Clustering clustering) =>
        clustering.Groups.Take(MostGroups).Select(group => group.Average.ToDouble());

    private static IEnumerable<string> Ends(List<FrontierPoint> points, string measure)
    {
        if (points is [var first, ..])
        {
            var conditions = List(ProblemWording.Conditions(first.Result.Problem with { Tolerance = null, MaxAverage = null }));
            yield return $"The cheapest clustering found{(conditions.Length > 0 ? $" with {conditions}" : "")} {Has(first)}.";
        }

        if (points is [_, .., var last])
        {
            yield return $"The fairest found {Has(last)}.";
        }

        string Has(FrontierPoint point) =>
            $"has {ResultWording.Spent(point.Clustering)}, and its {measure} is {Rounded(point.Measure.ToDouble())}";
    }
}
