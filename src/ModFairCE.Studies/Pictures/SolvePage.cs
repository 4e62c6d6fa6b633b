using static ModFairCE.Studies.Wording;

namespace ModFairCE.Studies;

/// <summary>The picture of one solve: the network by cluster, the colour-blind clustering beside the fair one.</summary>
public static class SolvePage
{
    private const int MostRows = 100;
    private const int WorstHitVertices = 10;

    /// <param name="name">What to call the graph.</param>
    /// <param name="result">The solve. One that found no clustering gives a page that says so.</param>
    public static string Render(string name, SolveResult result)
    {
        var graph = result.Graph;
        List<Panel> panels =
        [
            .. PanelOf("Colour-blind", result.ColourBlind),
            .. PanelOf(result.ColourBlind is null ? "Colour-blind" : result.Problem.NeedsGroups ? "Fair" : "Chosen", result),
        ];
        var picture = new PictureData(graph, panels);
        var conditions = List(ProblemWording.Conditions(result.Problem));
        var borne = graph.Weighting is null ? "edits" : "cost";
        var tooLarge = $"The network is too large to draw. "
            + $"Each disc is one of the largest clusters ({PictureData.MostClusters} at "
            + "most), with an area by its vertices and a rim by its share of inserted edges. Lines are the heaviest deletions.";
        Html figures = $"""
            <p>{(picture.DrawsVertices ? "Each shaded disc is a cluster. Point at a vertex to see what it bears." : tooLarge)}
            {picture.GroupNote}</p>
            {Page.Pair(panels.Select((panel, index) => Page.Chart($"clustering-{index + 1}", panel.Title, Caption(panel))))}
            <h2>Who bears the {borne}</h2>
            {Page.Pair(
                TableMarkup.Write(Groups(graph, panels, borne)),
                Page.Chart(
                    "burdens", $"{Capitalised(borne)} at each vertex",
                    "The further a curve reaches, the harder its group is hit."))}
            {Page.Pair(
                TableMarkup.Write(Vertices("worst-hit", "The vertices that bear most", WorstHit(panels), panels, borne)),
                TableMarkup.Write(Vertices("moved", "The vertices that move", picture.Moved, panels, borne)))}
            """;
        Html body = $"""
            <p class="lead">{Size(graph)}, clustered {(conditions.Length > 0 ? $"with {conditions}" : "colour-blind")}.
            {(graph.Weighting is null ? null : graph.Weights.Description)}</p>
            {Page.Findings(Describe(result, picture).OfType<string>())}
            {(panels.Count > 0 && graph.VertexCount > 0 ? figures : null)}
            """;
        return Page.Render($"The clusters of {name}", "picture", body, picture.Data());
    }

    private static Panel[] PanelOf(string title, SolveResult? result) =>
        result?.Clustering is { } clustering ? [new Panel(title, result, clustering)] : [];

    private static string?[] Describe(SolveResult result, PictureData picture) =>
    [
        .. ResultWording.Outcome(result),
        result.Clustering?.Modularity is { } modularity ? $"Its modularity is {Amount(modularity)}." : null,
        .. ResultWording.Caveats(result),
        ResultWording.Price(result),
        result is { Clustering: { } fair, ColourBlind.Clustering: { } blind }
            ? $"Between the two, {Count(picture.Moved.Count, "vertex moves", "vertices move")}." + (fair.Groups.Count < 2 ? ""
                : $" The imbalance goes from {Rounded(blind.Imbalance.ToDouble())} to {Rounded(fair.Imbalance.ToDouble())}.")
            : null,
        ResultWording.Shift(result),
        ResultWording.Ties(result),
    ];

    private static string Caption(Panel panel)
    {
        var clustering = panel.Clustering;
        var proof = panel.Result.Status == SolveStatus.Optimal ? "optimal" : "unproven";
        return $"{Count(clustering.Clusters.Count, "cluster")} and {ResultWording.Spent(clustering)} ({proof}): "
            + $"{Count(clustering.Insertions, "insertion")}, {Count(clustering.Deletions, "deletion")}.";
    }

    private static Table Groups(Graph graph, List<Panel> panels, string borne) => new(
        "groups",
        $"{Capitalised(borne)} per vertex, by group",
        ["group", "clustering", borne, "inserted", "deleted"],
        [
            .. from g in Enumerable.Range(0, Math.Min(graph.Groups.Count, MostRows))
               from panel in panels
               let edits = panel.Clustering.Groups[g]
               select (Cell[])
               [
                   $"{edits.Group.Name} ({edits.Group.Size:N0})",
                   panel.Title.ToLowerInvariant(),
                   Cell.Rounded(edits.Average.ToDouble()),
                   Cell.Rounded((double)edits.Insertions / edits.Group.Size),
                   Cell.Rounded((double)edits.Deletions / edits.Group.Size),
               ],
        ])
    {
        Caption = (graph.Weighting is null ? "" : "The last two columns count pairs, whatever they weigh. ")
            + Table.CutNote(graph.Groups.Count, MostRows),
    };

    private static List<int> WorstHit(List<Panel> panels) => panels is [.., { Clustering: var last }]
        ? [.. Enumerable.Range(0, last.Graph.VertexCount).OrderByDescending(last.CostAt).Take(WorstHitVertices)]
        : [];

    private static Table Vertices(string id, string title, IReadOnlyList<int> vertices, List<Panel> panels, string borne) => new(
        id,
        title,
        ["vertex", "group", .. panels.Select(panel => $"{panel.Title.ToLowerInvariant()} {borne}")],
        [
            .. from vertex in vertices.Take(MostRows)
               let graph = panels[0].Clustering.Graph
               select (Cell[])
               [
                   graph.Ids[vertex],
                   graph.GroupNameOf(vertex),
                   .. panels.Select(panel => Cell.Amount(panel.Clustering.CostAt(vertex))),
               ],
        ])
    {
        Caption = Table.CutNote(vertices.Count, MostRows),
    };
}
