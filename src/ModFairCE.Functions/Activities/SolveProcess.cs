using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text;
using ModFairCE.Functions.Storage;

namespace ModFairCE.Functions.Activities;

/// <summary>
/// Makes one solve in a process of its own, which is this program again. Nothing can interrupt HiGHS within a linear program,
/// and one may take an hour; a process can be ended, and gives back its core and its memory at once.
/// </summary>
internal static class SolveProcess
{
    /// <summary>The program's only argument when it is such a process.</summary>
    public const string Argument = "--solve";

    /// <summary>Below this, a linear program takes no longer than starting a process does.</summary>
    private const int LeastVertices = 30;

    private const string Hooks = "DOTNET_STARTUP_HOOKS";

    public static bool IsNeededFor(PlannedSolve solve, Graph graph) =>
        solve.Method == Method.Ilp && graph.VertexCount >= LeastVertices;

    /// <summary>Blocks until the solve has ended.</summary>
    /// <param name="spec">The sweep's spec.</param>
    /// <param name="graph">The instance.</param>
    /// <param name="earlier">The results of the planned solves before this one, null where there is none.</param>
    /// <param name="cancellation">Ends the process.</param>
    public static SolveRecord Solve(
        SweepSpec spec, Graph graph, IReadOnlyList<SolveRecord?> earlier, CancellationToken cancellation)
    {
        using var process = Process.Start(Program())!;
        try
        {
            process.StandardInput.WriteLine(Line(new Order(spec, InstanceDocument.Write(graph), earlier)));
            var answer = process.StandardOutput.ReadLineAsync(CancellationToken.None).AsTask().WaitAsync(cancellation);
            return Read<SolveRecord>(answer.GetAwaiter().GetResult());
        }
        finally
        {
            process.Kill();
            process.WaitForExit();
        }
    }

    /// <summary>Reads an order and writes its result. The input stays open, and its end means that the worker has died.</summary>
    public static void Serve()
    {
        var (spec, instance, earlier) = Read<Order>(Console.ReadLine());
        _ = Task.Run(() =>
        {
            _ = Console.ReadLine();
            Process.GetCurrentProcess().Kill();
        });

        // Loading the solver is no part of a solve's time.
        var path = Graph.Create(["a", "b", "c"], [new(0, 1), new(1, 2)]);
        Solver.Solve(path, Problem.ColourBlind, new() { Method = Method.Ilp, IlpBackend = spec.IlpBackend });

        var (solver, plan) = (new InstanceSolver(InstanceDocument.Read(instance)), SweepPlan.Solves(spec));
        solver.Restore(plan, earlier);
        Console.WriteLine(Line(solver.Solve(plan[earlier.Count])));
    }

    /// <summary>Takes note of the results of the first planned solves, null where there is none.</summary>
    public static void Restore(this InstanceSolver solver, IReadOnlyList<PlannedSolve> plan, IEnumerable<SolveRecord?> records)
    {
        foreach (var (solve, record) in plan.Zip(records).Where(done => done.Second is not null))
        {
            solver.Restore(solve, record!);
        }
    }

    private static ProcessStartInfo Program()
    {
        // On Azure this process need not be dotnet itself, and the startup hooks of that host are for workers alone.
        var dotnet = Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "..", "..", "..", "dotnet");
        var hooks = Environment.GetEnvironmentVariable(Hooks)?.Split(Path.PathSeparator)
            .Where(hook => Path.GetFileName(hook).StartsWith(nameof(ModFairCE), StringComparison.Ordinal));
        return new(Path.GetFullPath(dotnet), [typeof(SolveProcess).Assembly.Location, Argument])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            Environment = { [Hooks] = string.Join(Path.PathSeparator, hooks ?? []) },
        };
    }

    /// <summary>Stored JSON is ASCII, and has no line ends.</summary>
    private static string Line<T>(T document)
        where T : IStoredDocument => Encoding.UTF8.GetString(StoredJson.Write(document));

    private static T Read<T>(string? line)
        where T : IStoredDocument =>
        StoredJson.Read<T>(Encoding.UTF8.GetBytes(line ?? throw new IOException("The other process of a solve ended early.")));

    private sealed record Order(SweepSpec Spec, byte[] Instance, IReadOnlyList<SolveRecord?> Earlier) : JobDocument;
}
