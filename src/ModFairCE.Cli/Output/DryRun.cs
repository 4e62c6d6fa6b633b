using ModFairCE.Formats;
using ModFairCE.Studies;

namespace ModFairCE.Cli;

/// <summary>What a sweep would solve, and the most that it could cost.</summary>
internal static class DryRun
{
    /// <exception cref="BadInputException">There is nothing to solve, or too much.</exception>
    public static void Print(Dataset dataset, SweepSpec spec, CancellationToken cancellation = default)
    {
        var graphs = DatasetSampling.Samplers(dataset, spec, cancellation)
            .Select(sampler => (Entry: sampler.Describe([]), sampler.Count))
            .ToList();
        var instances = graphs.Sum(graph => (long)graph.Count);
        var solves = SweepPlan.CountSolves(spec, instances);
        var plan = SweepPlan.Solves(spec);
        Terminal.PrintTable(
        [
            ["graph", "vertices", "edges", "instances", "solves"],
            .. graphs.Select(graph => (string[])
            [
                graph.Entry.Name, $"{graph.Entry.Vertices:N0}", $"{graph.Entry.Edges:N0}", $"{graph.Count:N0}",
                $"{graph.Count * plan.Count:N0}",
            ]),
        ]);
        Terminal.Print();
        Terminal.PrintTable(
        [
            ["on each instance", "method", "most seconds"],
            .. plan.Select(solve => (string[])
            [
                solve.DeltaNorm < 1 ? $"δnorm {solve.Label}" : solve.Label,
                Wording.Name(solve.Method),
                $"{solve.MaxTime.TotalSeconds}",
            ]),
        ]);
        Terminal.Print();
        var hours = instances * plan.Sum(solve => solve.MaxTime.TotalHours);
        Terminal.Print(
            $"{Wording.Count(solves, "solve")} on {Wording.Count(instances, "instance")}: "
            + $"{Wording.Rounded(hours)} core-hours if every one reaches its time limit.");
    }
}
