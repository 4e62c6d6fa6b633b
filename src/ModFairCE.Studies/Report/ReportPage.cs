using static ModFairCE.Studies.Page;

namespace ModFairCE.Studies;

/// <summary><c>report.html</c>. A section that the sweep has nothing for is left out.</summary>
internal sealed class ReportPage(SweepResults results, SweepSummary summary)
{
    private readonly SetTables means = new(summary);
    private readonly ReportCharts charts = new(results, summary);

    public string Render()
    {
        var hasInstances = summary.Instances > 0;
        var hasShifts = summary.MainCells(summary.Overall)
            .Any(cell => cell is { Tolerance: not PlannedSolve.ColourBlindLabel, Compared: > 0 });
        (string Id, string Heading, Html? Content)[] all =
        [
            ("instances", "The instances", hasInstances ? Instances() : null),
            ("colour-blind", "How fair is colour-blind clustering?", charts.HasImbalance ? ColourBlind() : null),
            ("edits", $"The price in {summary.Measure}", charts.HasPrice ? Price() : null),
            ("tolerance", "Where the price takes off", summary.Overall.TakeOff is not null ? TakeOff() : null),
            ("who-pays", "Who pays", hasShifts ? WhoPays() : null),
            ("proofs", "Time and proofs", hasInstances ? Proofs() : null),
            ("comparison", "The methods compared", hasInstances && summary.Spec.Methods.Count > 1 ? Methods() : null),
            ("provenance", "How this was made", Provenance.Write(summary)),
        ];
        var sections = all.Where(section => section.Content is not null).ToList();
        Html body = $"""
            <p class="lead">{Provenance.Lead(summary)}</p>
            {Page.Findings(summary.Findings)}
            <nav aria-label="Sections">{sections.Select(part => Html.Of($"<a href=\"#{part.Id}\">{part.Heading}</a>"))}</nav>
            {sections.Select(part => Html.Of($"<section id=\"{part.Id}\"><h2>{part.Heading}</h2>{part.Content}</section>"))}
            """;
        var title = summary.Spec.Dataset is { } dataset ? $"The price of fairness in {dataset}" : "The price of fairness";
        return Page.Render(title, "report", body, charts.Data());
    }

    private Html Instances() => summary.Spec.IsWeighted
        ? Html.Of($"""
            <p>A clustering costs the weight of the pairs that it cuts though they belong together, or joins though they belong
            apart. The least cost, with no regard to groups, is k∞. The notes on the graphs, below, say what each pair weighs.</p>
            {means.Datasets}
            """)
        : Html.Of($"""
            <p>A clustering is paid for in edits: edges inserted inside clusters and deleted between them. The fewest edits,
            with no regard to groups, are k∞.</p>
            {means.Datasets}
            """);

    private Html ColourBlind()
    {
        var spread = summary.Spec.Sizes.Count > 0 ? "Dots are spread sideways to be seen." : "The red group is the smallest.";
        var dots = $"A dot for each instance with a clustering. {spread}{charts.ColourBlindNote}";
        Html figures = $"""
            {Pair(
                Chart("normalised-by-size", "Δnorm against size", dots),
                Chart("average-by-size", "Δavg against size", "On a logarithmic scale."))}
            {Pair(
                Chart("normalised-by-share", "Δnorm against the red share", ""),
                Chart("average-by-share", "Δavg against the red share", ""))}
            """;
        return $"""
            <p>The imbalance Δ is the most {summary.Measure} per vertex that a group bears, less the least. Δnorm sets it against
            the largest imbalance that the same total could have{(charts.HasSpread ? ", and Δavg against twice that total" : "")}.
            {(charts.HasSpread ? GroupFindings.Ties : null)}</p>
            {(charts.HasSpread ? figures : null)}
            {means.Imbalance}
            """;
    }

    private Html Price()
    {
        var hasUnproven = summary.MainCells(summary.Overall).Any(cell => cell.Unproven > 0);
        var extra = $"Extra {summary.Measure}";
        Html spread = $"""
            {Pair(
                Chart("heat-map", $"{extra} by tolerance and set", "Means, marked as in the table below."),
                Chart("price-by-edits", $"{extra} against k∞", $"Each priced solve, coloured by its gap.{charts.FairNote}"))}
            {TableMarkup.Pair(means.Price, means.MedianPrice)}
            """;
        return $"""
            <p>A fair clustering may have an imbalance of at most δ = δnorm · 2k∞ / (the smallest group’s size), so δnorm 1 is
            colour-blind and 0 perfectly fair. Its price is the {summary.Measure} that it needs beyond k∞, as a share of k∞.</p>
            {(charts.HasSpread ? spread : TableMarkup.Write(means.Price))}
            {(hasUnproven ? TableMarkup.Fold(means.PriceBound) : null)}
            """;
    }

    private Html TakeOff()
    {
        var hasGrid = results.Plan.Any(solve => solve.DeltaNorm > 0 && solve.DeltaNorm < ToleranceGrid.LogGridStart);
        const string Reading = "A band reaches down to unproven solves’ bounds. A tolerance without a price has no dot.";
        return $"""
            <p>The price is said to take off at the loosest tolerance at which its mean is above 5%.
            {(hasGrid ? "" : "This sweep tried nothing between 0.01 and 0: a logarithmic grid shows what lies there.")}</p>
            {Pair(
                Chart("price-curves", "Price against log δnorm", Reading),
                Chart("time-curves", "Time against log δnorm", "Up to and with each tolerance. 1 and 0 are off the scale."))}
            {means.TakeOff}
            """;
    }

    private Html WhoPays() => $"""
        <p>Balance can come from helping the group that is worse off, or from burdening the others, which is levelling down.
        {GroupFindings.Ties}</p>
        {Chart("group-shifts", "Each group before and after", "Means over the solves with a clustering, as in the table below.")}
        {GroupTable.Of(summary)}
        """;

    private Html Proofs() => $"""
        {TableMarkup.Pair(means.Time, means.TimeSoFar)}
        {Pair(Chart("statuses", "How the solves ended", ""), TableMarkup.Write(means.Proven))}
        {TableMarkup.Fold(DetailTables.Exceptions(results, summary))}
        """;

    private Html Methods() => $"""
        <p>All methods face the same δ, and none starts from another’s fair clusterings. The other sections describe
        {Wording.Name(summary.Spec.Methods[0])}.</p>
        {Chart("proofs-over-time", "Solves proven within a time", "Higher and further left is better.")}
        {DetailTables.Methods(results, summary)}
        """;
}
