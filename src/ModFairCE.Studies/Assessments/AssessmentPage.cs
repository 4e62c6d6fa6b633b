using ModFairCE.Assessments;
using static ModFairCE.Studies.Wording;

namespace ModFairCE.Studies;

/// <summary>
/// The page of an assessment: the findings, who pays, the trade-off, the network before and after, and the details.
/// </summary>
public static class AssessmentPage
{
    public static string Render(Assessment assessment, AssessmentSource? source = null)
    {
        source ??= new AssessmentSource();
        var graph = assessment.Graph;
        var (charts, tables) = (new AssessmentCharts(assessment), new AssessmentTables(assessment));
        var pictures = source.WithoutIndividuals ? [] : BeforeAndAfter.Of(assessment);
        const string Care = "Share it as you would the data, or make it without individuals.";
        var privacy = pictures.Exists(picture => picture.NamesVertices) ? $"This report names individuals. {Care}"
            : source is { WithoutIndividuals: false, Notes.Count: > 0 } ? $"The notes in this report may name individuals. {Care}"
            : "This report names no individuals.";
        var grouping =
            source.GroupBy is not { } name ? "" : name.All(char.IsAsciiDigit) ? $" by column {name}" : $" by '{Clip(name)}'";
        Html warnings = $"""
            <h2 id="warnings">Read it with care</h2>
            {Page.Findings(assessment.Warnings)}
            """;
        Html network = $"""
            <h2>The network before and after</h2>
            {pictures.Select((picture, index) => picture.Markup(index))}
            """;
        Html body = $"""
            <p class="lead">{Count(graph.VertexCount, "vertex", "vertices")} and {Count(graph.EdgeCount, "tie")},
            in {Count(graph.Groups.Count, "group")}{grouping}. {privacy}</p>
            <ul class="findings">{assessment.Diagnosis.Select((text, index) => Item(text, index == 0 ? text.Length : 0))}</ul>
            {(assessment.Warnings.Count > 0 ? warnings : null)}
            <h2>What can be done</h2>
            <ul class="findings">{assessment.Remedies.Select(text => Item(text, TitleLength(text)))}</ul>
            <h2>Who pays</h2>
            {charts.WhoPays()}
            {tables.Groups()}
            <h2>The trade-off</h2>
            {charts.TradeOff()}
            {tables.Options()}
            {(pictures.Count > 0 ? network : null)}
            <h2>Details</h2>
            {Details(assessment, source)}
            """;
        var data = new { Charts = charts.Data(), Pictures = pictures.Select(picture => picture.Data()) };
        return Page.Render($"Who pays for the clusters of {source.Name}?", "assessment", body, data);

        int TitleLength(string text) =>
            assessment.Options.Sum(option => text.StartsWith(option.Title, StringComparison.Ordinal) ? option.Title.Length : 0);
    }

    /// <summary>A finding, with so many of its first letters in bold.</summary>
    private static Html Item(string text, int bold) => $"<li><b>{text[..bold]}</b>{text[bold..]}</li>";

    private static Html Details(Assessment assessment, AssessmentSource source)
    {
        var clustering = assessment.Clustering;
        var isNear = assessment.MaxDistance is not null;
        var least = isNear ? "The least change" : "The cheapest clustering";
        (string Term, string? Meaning)[] terms =
        [
            ("Weights", assessment.Graph.Weights.Description),
            ("Modularity", clustering.Modularity is { } modularity ? $"{modularity.ToDouble():0.0000}" : null),
            ("Gap", $"The largest group average less the smallest: the imbalance Δ, here exactly {clustering.Imbalance}. "
                + $"Δnorm is {Rounded(clustering.NormalisedImbalance.ToDouble())}."),
            ("Chance", $"Two permutation tests of {assessment.Chance.Shuffles:N0} seeded shuffles, with the clustering fixed. "
                + $"A gap is called more than chance at p ≤ {Chance.Level}. Neither test shows what causes it."),
            ("Half the gap", $"{least} that leaves at most half of the gap."),
            ("Balance", $"{least} that leaves a gap of at most 1% of what the worse-off group bears now."),
            ("Near yours", isNear
                ? $"At most {Count(assessment.MaxDistance.GetValueOrDefault(), "pair")} change from together to apart, or back."
                : null),
            ("Reading", source.WithoutIndividuals || source.Notes.Count == 0 ? null : string.Join(' ', source.Notes)),
        ];
        var known = terms.Where(term => term.Meaning is not null);
        return $"<dl>{known.Select(term => Html.Of($"<dt>{term.Term}</dt><dd>{term.Meaning}</dd>"))}</dl>";
    }
}
