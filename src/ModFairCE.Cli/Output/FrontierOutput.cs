using System.Globalization;
using System.Text;
using CsvHelper;
using CsvHelper.Configuration;
using ModFairCE.Analysis;
using ModFairCE.Formats;
using ModFairCE.Studies;

namespace ModFairCE.Cli;

/// <summary>A frontier as a table for a person, as JSON and as CSV.</summary>
/// <param name="Source">The graph's path.</param>
/// <param name="Network">What was read from it.</param>
/// <param name="Frontier">Its frontier.</param>
internal sealed record FrontierOutput(string Source, Network Network, Frontier Frontier)
{
    public const string Extensions = ".csv, .json or .html";

    private const int MostGroupsShown = 6;

    private IReadOnlyList<Group> Groups => Network.Graph.Groups;

    private bool IsWeighted => Network.Graph.Weighting is not null;

    public static Action<FrontierOutput, Stream> WriterOf(string path) => Path.GetExtension(path).ToLowerInvariant() switch
    {
        ".csv" => (output, stream) => output.WriteCsv(stream),
        ".json" => (output, stream) =>
            JsonOutput.Write(stream, json => FrontierJson.Write(json, output.Frontier, output.Network)),
        ".html" => (output, stream) =>
            stream.Write(Encoding.UTF8.GetBytes(FrontierPage.Render(Path.GetFileName(output.Source), output.Frontier))),
        _ => throw new BadInputException($"{path}: the extension chooses what --out writes. End the name in {Extensions}."),
    };

    public void Print()
    {
        Terminal.Print(FrontierWording.Headline(Frontier));
        Terminal.Print($"From {Wording.Size(Network.Graph)}, in {Frontier.Elapsed.TotalSeconds:0.000} s.");
        if (Frontier.Points.Count == 0)
        {
            return;
        }

        string[] header =
        [
            IsWeighted ? "cost" : "edits", "extra", FrontierWording.MeasureName(Frontier.Against), "exactly",
            .. Groups.Take(MostGroupsShown).Select(group => $"average {group.Name}"), "proof", "",
        ];
        Terminal.Print();
        Terminal.PrintTable([header, .. FrontierPoint.All(Frontier).Select(Row)]);
        if (FrontierWording.Remarks(Frontier).ToList() is [_, ..] remarks)
        {
            Terminal.Print();
            remarks.ForEach(Terminal.Print);
        }
    }

    private static string[] Row(FrontierPoint point) =>
    [
        Wording.Amount(point.Clustering.Cost),
        $"{100 * point.Price:0.00}%",
        $"{point.Measure.ToDouble():0.000000}",
        $"{point.Measure}",
        .. point.Clustering.Groups.Take(MostGroupsShown).Select(group => ResultSummary.Cell(group.Average)),
        point.IsProven ? "proven" : $"not proven, at least {Wording.Bound(point.Result.CostBound)}",
        point.LevelsDown ? "levels down" : "",
    ];

    private List<(string Name, Func<FrontierPoint, object?> Value)> Columns()
    {
        List<(string, Func<FrontierPoint, object?>)> columns =
        [
            ("edits", point => point.Clustering.Edits),
            ("imbalance", point => point.Clustering.Imbalance.ToDouble()),
            ("status", point => Wording.Name(point.Result.Status)),
            ("lowerBound", point => IsWeighted ? null : point.Result.LowerBound),
            ("price", point => point.Price),
        ];
        foreach (var (g, group) in Groups.Index())
        {
            columns.Add(($"average {group.Name}", point => point.Clustering.Groups[g].Average.ToDouble()));
        }

        if (IsWeighted)
        {
            columns.Add(("cost", point => point.Clustering.Cost.ToDouble()));
            columns.Add(("costBound", point => point.Result.CostBound.ToDouble()));
        }

        if (Frontier.Against == FrontierMeasure.WorstGroup)
        {
            columns.Add(("worstAverage", point => point.Measure.ToDouble()));
        }

        return columns;
    }

    private void WriteCsv(Stream stream)
    {
        using var text = new StreamWriter(stream, leaveOpen: true);
        using var csv = new CsvWriter(text, new CsvConfiguration(CultureInfo.InvariantCulture) { NewLine = "\n" });
        var columns = Columns();
        WriteRow(columns.ConvertAll(column => column.Name));
        FrontierPoint.All(Frontier).ForEach(point => WriteRow(columns.ConvertAll(column => $"{column.Value(point)}")));

        void WriteRow(List<string> cells)
        {
            cells.ForEach(csv.WriteField);
            csv.NextRecord();
        }
    }
}
