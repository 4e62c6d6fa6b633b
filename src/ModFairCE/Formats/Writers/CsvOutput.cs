using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;

namespace ModFairCE.Formats;

/// <summary>
/// Writes rows as CSV in which every cell stays text: for a spreadsheet no formula, and for a reader no comment.
/// </summary>
internal static class CsvOutput
{
    public static void WriteClusters(Clustering clustering, Clustering? audited, Stream stream)
    {
        List<Field> fields = [.. Export.ClusterFields(clustering, ""), .. Export.ClusterFields(audited, "audited_")];
        Write(stream, ["vertex", "group", .. fields.Select(field => field.Name)], clustering.Graph.Ids.Select(
            (id, v) => (string?[])[id, clustering.Graph.GroupNameOf(v), .. fields.Select(field => field.ValueAt(v))]));
    }

    public static void Write(Stream stream, string[] header, IEnumerable<string?[]> rows)
    {
        var configuration = new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            NewLine = "\n",
            ShouldQuote = cell => SpreadsheetText.NeedsQuotes(cell.Field ?? ""),
        };
        using var csv = new CsvWriter(Export.Text(stream), configuration);
        foreach (var row in rows.Prepend(header))
        {
            foreach (var cell in row)
            {
                csv.WriteField(SpreadsheetText.Guard(cell ?? ""));
            }

            csv.NextRecord();
        }
    }
}
