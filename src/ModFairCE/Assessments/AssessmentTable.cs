using System.Text;
using ModFairCE.Formats;

namespace ModFairCE.Assessments;

/// <summary>An assessment's clusterings as a spreadsheet: a row for each vertex, and a column for each option.</summary>
public static class AssessmentTable
{
    /// <summary>
    /// Writes CSV in UTF-8, with the byte-order mark that Excel needs, and leaves the stream open. A vertex that stays where it
    /// was has the same number in every column. An option that has no clustering has an empty column.
    /// </summary>
    public static void WriteCsv(Assessment assessment, Stream stream)
    {
        var graph = assessment.Graph;
        stream.Write(Encoding.UTF8.Preamble);
        CsvOutput.Write(
            stream,
            ["vertex", "group", "assessed", .. assessment.Options.Select(option => option.Name)],
            Enumerable.Range(0, graph.VertexCount).Select(v => (string?[])
            [
                graph.Ids[v],
                graph.GroupNameOf(v),
                Numerals.Text(assessment.Clustering.Labels[v] + 1),
                .. assessment.Options.Select(option => option.Match is { } match ? Numerals.Text(match.Numbers[v]) : null),
            ]));
    }
}
