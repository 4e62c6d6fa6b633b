using System.Text.Json;

namespace ModFairCE.Cli;

/// <summary>What verify prints. Numbers are exact, and no sentence goes beyond what was checked.</summary>
internal static class VerdictOutput
{
    public static void Print(Verdict verdict, Graph graph, string? fault, bool asJson)
    {
        if (asJson)
        {
            Terminal.PrintJson(json => Write(json, verdict, graph, fault));
        }
        else if (fault is not null)
        {
            Terminal.Print($"Rejected. {fault}");
        }
        else
        {
            Terminal.Print($"Verified: {Claim(verdict)}");
            PrintObjective(verdict);
            Terminal.Print($"Problem: {ProblemFlags.Of(verdict)}");
        }

        if (fault is null && verdict.RestsOnUnprovenOptimum)
        {
            Terminal.Note(
                $"This holds for δ = {verdict.Delta}, and is not proven for the certificate's δnorm: "
                + "its colour-blind clustering is not proven best.");
        }
    }

    private static string Claim(Verdict verdict)
    {
        var (size, bound) = verdict.Weighting is null
            ? (Edits(verdict.Edits), $"has at least {Edits(verdict.LowerBound)}")
            : ($"{Edits(verdict.Edits)} and cost {verdict.Cost}", $"costs at least {verdict.CostBound}");
        return verdict.Status switch
        {
            SolveStatus.Optimal => $"the clustering, of {size}, is optimal.",
            SolveStatus.Infeasible => "no clustering meets the conditions.",
            SolveStatus.Feasible =>
                $"the clustering, of {size}, meets the conditions, and the best {bound}. It is not proven optimal.",
            _ => $"any clustering that meets the conditions {bound}. None is given.",
        };
    }

    private static string Edits(long? count) => count == 1 ? "1 edit" : $"{count} edits";

    private static void PrintObjective(Verdict verdict)
    {
        if (verdict is { Problem.Objective: Objective.FairestMinimal, Edits: not null })
        {
            Terminal.Print("It is not checked that none of its edits can be dropped.");
        }

        if (MeasureOf(verdict) is var (name, _) && verdict.Status != SolveStatus.Infeasible
            && (verdict.ObjectiveValue is not null || verdict.ObjectiveBound > 0))
        {
            var least = $"no clustering that meets the conditions has less than {verdict.ObjectiveBound ?? 0}";
            Terminal.Print(verdict.ObjectiveValue is { } value
                ? $"{name} is {value}, and {least}. A clustering with more than {value} may cost less."
                : $"{name}: {least}.");
        }
    }

    /// <summary>What the objective minimises before the cost, in words and as solve names it in JSON.</summary>
    private static (string Name, string Field)? MeasureOf(Verdict verdict) => verdict.Problem!.Objective switch
    {
        Objective.WorstGroup => ("The worst group's average", "worstAverage"),
        Objective.WorstVertex => ("The most that a vertex bears", "worstVertexCost"),
        Objective.Nearest => ("The distance", "distance"),
        _ => null,
    };

    private static void Write(Utf8JsonWriter json, Verdict verdict, Graph graph, string? fault)
    {
        json.WriteStartObject();
        json.WriteBoolean("verified", fault is null);
        json.WriteString("fault", fault);
        if (fault is null)
        {
            WriteClaims(json, verdict);
            WriteProblem(json, verdict, graph);
        }

        json.WriteEndObject();
    }

    private static void WriteClaims(Utf8JsonWriter json, Verdict verdict)
    {
        json.WriteString("status", ProblemFlags.Name(verdict.Status));
        if (verdict.Edits is { } edits)
        {
            json.WriteNumber("edits", edits);
        }

        json.WriteNumberOrNull("lowerBound", verdict.Weighting is null ? verdict.LowerBound : null);
        json.WriteWithExact("cost", verdict.Cost);
        json.WriteWithExact("costBound", verdict.CostBound);
        if (MeasureOf(verdict) is var (_, field))
        {
            json.WriteWithExact(field, verdict.ObjectiveValue);
            json.WriteWithExact(field + "Bound", verdict.ObjectiveBound);
        }
    }

    private static void WriteProblem(Utf8JsonWriter json, Verdict verdict, Graph graph)
    {
        var tolerance = verdict.Problem!.Tolerance;
        json.WriteString("problem", ProblemFlags.Of(verdict));
        json.WriteString("tolerance", tolerance is null ? null : tolerance.IsNormalised ? "delta-norm" : "delta");
        json.WriteWithExact("delta", verdict.Delta);
        json.WriteWithExact("deltaNorm", tolerance is { IsNormalised: true } ? tolerance.Value : null);
        json.WriteBoolean("restsOnUnprovenOptimum", verdict.RestsOnUnprovenOptimum);
        json.WriteWeighting(graph);
    }
}
