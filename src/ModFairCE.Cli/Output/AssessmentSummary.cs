using ModFairCE.Assessments;
using ModFairCE.Studies;

namespace ModFairCE.Cli;

/// <summary>An assessment as text: the findings, the warnings, and a table of the groups.</summary>
internal static class AssessmentSummary
{
    private const int Width = 100, MostRows = 20;

    public static void Print(Assessment assessment)
    {
        var unit = assessment.Graph.Weighting is null ? "edits" : "cost";
        var warnings = assessment.Warnings.Select(warning => $"Warning: {warning}");
        foreach (var paragraph in assessment.Diagnosis.Concat(warnings).Concat(assessment.Remedies))
        {
            PrintWrapped(paragraph);
        }

        Terminal.PrintTable(
        [
            ["group", "members", "isolated", "ties each", $"{unit} each", $"{unit} per tie"],
            .. assessment.Groups.OrderByDescending(group => group.Average).Take(MostRows).Select(group => (string[])
            [
                Wording.Clip(group.Group.Name),
                $"{group.Group.Size:N0}",
                $"{group.Isolated:N0}",
                Wording.Rounded(group.AverageDegree.ToDouble()),
                Wording.Rounded(group.Average.ToDouble()),
                group.PerTie is { } perTie ? Wording.Rounded(perTie.ToDouble()) : "–",
            ]),
        ]);
        if (assessment.Groups.Count > MostRows)
        {
            Terminal.Print($"and {assessment.Groups.Count - MostRows:N0} more groups, which --json lists");
        }
    }

    /// <summary>Only a terminal gets line breaks, so that a sentence can be searched for in a file.</summary>
    private static void PrintWrapped(string text)
    {
        while (!Console.IsOutputRedirected && text.Length > Width && text.LastIndexOf(' ', Width) is var end and > 0)
        {
            Terminal.Print(text[..end]);
            text = text[(end + 1)..];
        }

        Terminal.Print(text);
        Terminal.Print();
    }
}
