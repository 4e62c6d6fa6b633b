using System.Text;
using ModFairCE.Assessments;
using ModFairCE.Studies;

namespace ModFairCE.Cli;

/// <summary>A file that an assessment is written to, in the format that its extension names, or standard output.</summary>
internal sealed class AssessmentOutput(string path, Action<Assessment, Stream, AssessmentSource> write)
{
    public static AssessmentOutput Json { get; } = new("-", AssessmentJson.Write);

    public string Path => path;

    public bool IsStandardOutput => path == "-";

    public static AssessmentOutput Of(string path, bool withoutIndividuals) =>
        (path == "-" ? ".csv" : System.IO.Path.GetExtension(path).ToLowerInvariant()) switch
        {
            ".csv" when withoutIndividuals => throw new BadInputException(
                $"{path}: the table has a row for each vertex, so there is none --without-individuals. Leave one of them out."),
            ".csv" => new(path, (assessment, stream, _) => AssessmentTable.WriteCsv(assessment, stream)),
            ".json" => new(path, AssessmentJson.Write),
            ".html" => new(
                path,
                (assessment, stream, source) => stream.Write(Encoding.UTF8.GetBytes(AssessmentPage.Render(assessment, source)))),
            _ => throw new BadInputException(
                $"{path}: the extension chooses what --out writes. End the name in .html, .csv or .json."),
        };

    public void Write(Assessment assessment, AssessmentSource source)
    {
        if (IsStandardOutput)
        {
            using var output = Console.OpenStandardOutput();
            write(assessment, output, source);
        }
        else
        {
            AtomicFile.Write(path, stream => write(assessment, stream, source));
        }
    }
}
