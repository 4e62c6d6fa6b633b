using ModFairCE.Studies;
using static ModFairCE.Studies.Wording;

namespace ModFairCE.Cli;

/// <summary>A solve's result in a few lines for a person.</summary>
internal static class ResultSummary
{
    private const int MostGroupsShown = 30;
    private const int MostVerticesShown = 40;

    public static void Print(SolveResult result, SolveOptions options)
    {
        var clustering = result.Clustering;
        var clusters = clustering is null ? "From "
            : $"{Count(clustering.Clusters.Count, "cluster")}, by {Count(clustering.Deletions, "deletion")} " +
                $"and {Count(clustering.Insertions, "insertion")}, from ";
        PrintLines(
        [
            .. ResultWording.Outcome(result),
            Stop(result, options),
            $"{clusters}{Size(result.Graph)}, in {result.Elapsed.TotalSeconds:0.000} s.",
            clustering?.Modularity is { } modularity ? $"Modularity {Amount(modularity)}." : null,
            result is { Distance: { } distance, Problem.Objective: not Objective.Nearest }
                ? $"It differs from the given clustering in {Count(distance, "pair")}."
                : null,
            Tolerance(result),
            ResultWording.Price(result),
            ResultWording.Shift(result),
        ]);
        PrintGroups(result);
        PrintClusters(clustering);
    }

    /// <summary>An average in a table: four decimals, unless those would hide it.</summary>
    public static string Cell(Rational? value) =>
        value?.ToDouble() is { } number && number is > 0 and < 0.001 ? $"{number:0.00e0}" : $"{value?.ToDouble():0.0000}";

    private static void PrintLines(string?[] lines) => Array.ForEach([.. lines.OfType<string>()], Terminal.Print);

    private static string? Stop(SolveResult result, SolveOptions options) => result.StopReason switch
    {
        StopReason.TimeLimit => "It stopped at the time limit.",
        StopReason.Cancelled => "It was interrupted.",
        StopReason.Stalled when options is { TimeLimit: null, Method: Method.Auto or Method.Heuristic } =>
            "It stopped because more work promised little. With --time-limit S it goes on for S seconds, and may do better.",
        StopReason.Stalled => "It stopped because the method could get no further.",
        _ => null,
    };

    private static string? Tolerance(SolveResult result) => result.Delta is not { } delta ? null
        : result.Problem.Tolerance is { IsNormalised: true } given
            ? $"Tolerance {delta.ToDouble():G4}, from --delta-norm {given.Value.ToDouble():G4}."
        : $"Tolerance {delta.ToDouble():G4}.";

    private static void PrintGroups(SolveResult result)
    {
        var groups = result.Graph.Groups;
        if (groups.Count == 0)
        {
            return;
        }

        var (found, blind) = (result.Clustering, result.ColourBlind?.Clustering);
        var average = result.Graph.Weighting is null ? "average edits" : "average cost";
        List<string[]> rows = [["group", "size", average, blind is null ? "" : "colour-blind"]];
        for (var g = 0; g < Math.Min(groups.Count, MostGroupsShown); g++)
        {
            rows.Add([groups[g].Name, $"{groups[g].Size:N0}", Cell(found?.Groups[g].Average), Cell(blind?.Groups[g].Average)]);
        }

        if (groups.Count > MostGroupsShown)
        {
            rows.Add([$"({groups.Count - MostGroupsShown:N0} more)"]);
        }

        rows.Add(["imbalance", "", Cell(found?.Imbalance), Cell(blind?.Imbalance)]);
        Terminal.Print();
        Terminal.PrintTable(rows);
        PrintLines([ResultWording.Ties(result)]);
    }

    private static void PrintClusters(Clustering? clustering)
    {
        if (clustering is not { Graph: { VertexCount: > 0 and <= MostVerticesShown } graph })
        {
            return;
        }

        Terminal.Print();
        for (var c = 0; c < clustering.Clusters.Count; c++)
        {
            Terminal.Print($"cluster {c + 1}: {string.Join(", ", clustering.Clusters[c].Select(v => graph.Ids[v]))}");
        }
    }
}
