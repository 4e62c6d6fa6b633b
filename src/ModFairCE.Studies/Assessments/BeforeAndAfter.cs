using ModFairCE.Assessments;
using static ModFairCE.Studies.Wording;

namespace ModFairCE.Studies;

/// <summary>The drawing of the clustering assessed beside one option, or alone if no option changes it.</summary>
internal sealed class BeforeAndAfter
{
    private readonly List<Panel> panels;
    private readonly PictureData picture;
    private readonly List<Clustering> whole;
    private readonly int leftOut;

    private BeforeAndAfter(List<(string Title, Clustering Clustering)> sides)
    {
        whole = sides.ConvertAll(side => side.Clustering);
        var graph = whole[0].Graph;
        int[] shown =
        [
            .. Enumerable.Range(0, graph.VertexCount).Where(v => graph.Neighbours(v).Length > 0
                || whole.Exists(clustering => clustering.Clusters[clustering.Labels[v]].Count > 1)),
        ];
        leftOut = graph.VertexCount - shown.Length;
        var drawn = leftOut == 0 ? graph : graph.Subgraph(shown);
        panels = sides.ConvertAll(side => PanelOf(
            side.Title, leftOut == 0 ? side.Clustering : new(drawn, Array.ConvertAll(shown, v => side.Clustering.Labels[v]))));
        picture = new PictureData(drawn, panels);
    }

    public bool NamesVertices => picture.DrawsVertices;

    /// <summary>The one that helps most comes first, and is open.</summary>
    public static List<BeforeAndAfter> Of(Assessment assessment)
    {
        var before = (AssessmentCharts.TitleOf(assessment), assessment.Clustering);
        var changes = AssessmentCharts.Changes(assessment).OrderBy(option => option.Clustering!.WorstAverage).ToList();
        return assessment.Graph.EdgeCount == 0 ? []
            : changes.Count == 0 ? [new([before])]
            : changes.ConvertAll(option => new BeforeAndAfter([before, (option.Title, option.Clustering!)]));
    }

    public object Data() => picture.Data();

    public Html Markup(int index)
    {
        var guide = NamesVertices
            ? "Each shaded disc is a cluster. Point at a vertex to see who it is."
            : $"The network is too large to draw. Each disc is one of the {PictureData.MostClusters} largest clusters at most.";
        var figures = panels.Select((panel, side) => Page.Chart(
            $"network-{index + 1}-{side + 1}",
            panel.Title,
            $"{Count(whole[side].Clusters.Count, "cluster")} and {Count(whole[side].Edits, "edit")}."));
        return $"""
            <details{(index == 0 ? " open" : "")}><summary>{panels[^1].Title}</summary>
            <p>{guide} {(leftOut > 0 ? $"Not drawn: {Count(leftOut, "isolated vertex", "isolated vertices")}." : "")}
            {picture.GroupNote}</p>
            {Page.Pair(figures)}
            </details>
            """;
    }

    private static Panel PanelOf(string title, Clustering clustering) => new(
        title,
        new SolveResult
        {
            Graph = clustering.Graph,
            Problem = Problem.ColourBlind,
            Status = SolveStatus.Feasible,
            Clustering = clustering,
            LowerBound = 0,
        },
        clustering);
}
