using ModFairCE.Analysis;
using static ModFairCE.Studies.Wording;

namespace ModFairCE.Cli;

/// <summary>An audit for a person, with so many of the worst-hit vertices.</summary>
internal sealed class AuditOutput(Audit audit, int worstHit)
{
    private readonly Clustering given = audit.Clustering;
    private readonly Clustering best = audit.AsFair.Clustering!;
    private readonly Graph graph = audit.Clustering.Graph;

    private bool IsWeighted => graph.Weighting is not null;

    public void Print()
    {
        var spent = IsWeighted ? $"Cost {Amount(given.Cost)}" : Count(given.Edits, "edit");
        Terminal.Print(
            $"{spent}: {Count(given.Clusters.Count, "cluster")}, " +
            $"by {Count(given.Deletions, "deletion")} and {Count(given.Insertions, "insertion")}, from {Size(graph)}.");
        Terminal.Print(Verdict());
        if (given.Modularity is { } modularity)
        {
            Terminal.Print($"Modularity {Amount(modularity)}, against {Amount(best.Modularity!.Value)} for the best found.");
        }

        if (audit.Balance is { } balance)
        {
            Terminal.Print(
                $"Cluster balance: least {balance.Least.ToDouble():0.00}, mean {balance.Mean:0.00}, whole graph "
                + $"{balance.WholeGraph.ToDouble():0.00}; {Count(balance.OneGroupClusters, "cluster")} of one group only.");
        }

        var measure = IsWeighted ? "cost" : "edits";
        PrintTable(["group", "size", "insertions", "deletions", $"average {measure}", "best as fair"], GroupRows());
        if (given.Groups.Count > 0)
        {
            Terminal.Print(
                "The last column rests on one of possibly many tied clusterings; another may share the cost differently.");
        }

        PrintTable(["worst hit", "group", "insertions", "deletions", measure], audit.WorstHit.Take(worstHit).Select(VertexRow));
    }

    private static void PrintTable(string[] header, IEnumerable<string[]> rows)
    {
        if (rows.ToArray() is [_, ..] body)
        {
            Terminal.Print();
            Terminal.PrintTable([header, .. body]);
        }
    }

    private static string Cell(Rational value) => ResultSummary.Cell(value);

    private static string[] GroupRow(GroupEdits edits, GroupEdits atBest) =>
    [
        edits.Group.Name, $"{edits.Group.Size:N0}", $"{edits.Insertions:N0}", $"{edits.Deletions:N0}",
        Cell(edits.Average), Cell(atBest.Average),
    ];

    private string[][] GroupRows() => given.Groups.Count == 0
        ? []
        : [.. given.Groups.Zip(best.Groups, GroupRow), ["imbalance", "", "", "", Cell(given.Imbalance), Cell(best.Imbalance)]];

    private string[] VertexRow(int v) =>
    [
        graph.Ids[v], graph.GroupNameOf(v) ?? "",
        $"{given.InsertionsAt(v):N0}", $"{given.DeletionsAt(v):N0}", Amount(given.CostAt(v)),
    ];

    private string Verdict()
    {
        var kind = graph.Groups.Count < 2 ? "clustering" : "clustering that is as fair";
        var isProven = audit.AsFair.Status == SolveStatus.Optimal;
        var proof = isProven ? "proven" : $"not proven: lower bound {Bound(audit.AsFair.CostBound)}";
        if (audit.AvoidableCost == 0)
        {
            return $"No {kind} {(isProven ? "has" : "was found with")} " +
                $"{(IsWeighted ? "a lower cost" : "fewer edits")} ({proof}).";
        }

        var spent = IsWeighted ? $"costs {Amount(best.Cost)}" : $"has {Count(best.Edits, "edit")}";
        var share = audit.AvoidableCost / given.Cost;
        return $"The best {(isProven ? "" : "known ")}{kind} {spent} ({proof}), so {(isProven ? "" : "at least ")}" +
            $"{Amount(audit.AvoidableCost)} ({100 * share.ToDouble():0.#}%) can be avoided.";
    }
}
