using ModFairCE.Assessments;

namespace ModFairCE.Studies;

/// <summary>The tables of an assessment's page.</summary>
internal sealed class AssessmentTables(Assessment assessment)
{
    private const int MostRows = 100, MostNames = 3;

    private string Unit => assessment.Graph.Weighting is null ? "edits" : "cost";

    public Table Groups() => new(
        "groups",
        "The groups",
        ["group", "members", $"{Unit} per member", $"{Unit} per tie", "ties per member", "isolated"],
        [
            .. assessment.Groups.OrderByDescending(group => group.Average).Take(MostRows).Select(group => (Cell[])
            [
                group.Group.Name,
                Cell.Whole(group.Group.Size),
                Cell.Rounded(group.Average.ToDouble()),
                Cell.Rounded(group.PerTie?.ToDouble()),
                Cell.Rounded(group.AverageDegree.ToDouble()),
                Cell.Whole(group.Isolated),
            ]),
        ])
    {
        Caption = Table.CutNote(assessment.Groups.Count, MostRows),
    };

    public Table Options() => new(
        "options",
        "The options",
        ["option", Unit, "gap", "clusters", "vertices moved", "gains", "loses", "proof"],
        [
            [
                AssessmentCharts.TitleOf(assessment),
                .. Measures(assessment.Clustering),
                Cell.Whole(null),
                "",
                "",
                assessment.IsGiven ? "" : Proof(assessment.IsOptimum ? SolveStatus.Optimal : SolveStatus.Feasible),
            ],
            .. assessment.Options.Select(option => (Cell[])
            [
                option.Title,
                .. Measures(option.Clustering),
                Cell.Whole(option.Match?.Moved.Count),
                option.LevelsDown ? "nobody: it levels down" : Names(option.Gainers),
                Names(option.Losers),
                Proof(option.Status),
            ]),
        ]);

    private static string Names(IReadOnlyList<Group> groups) =>
        groups.Count > MostNames ? $"{groups.Count:N0} groups" : string.Join(", ", groups.Select(group => group.Name));

    private static string Proof(SolveStatus status) => status switch
    {
        SolveStatus.Optimal => "proven best",
        SolveStatus.Feasible => "unproven",
        SolveStatus.Infeasible => "impossible",
        _ => "none found",
    };

    private static Cell[] Measures(Clustering? clustering) =>
    [
        clustering?.Graph.Weighting is null ? Cell.Whole(clustering?.Edits) : Cell.Rounded(clustering.Cost.ToDouble()),
        Cell.Rounded(clustering?.Imbalance.ToDouble()),
        Cell.Whole(clustering?.Clusters.Count),
    ];
}
